package core

import (
	"math"

	"github.com/binsight/binsight/core/internal/bound"
)

// Stop says why a run ended.
type Stop string

// The reasons to stop.
const (
	Optimal   Stop = "optimal"    // the default solver proved its packing the best
	Converged Stop = "converged"  // the method had nothing left to try
	TimeLimit Stop = "time-limit" // the limit on time or on work was reached
	Aborted   Stop = "aborted"    // the context ended
)

// Bin is one bin of a result.
type Bin struct {
	Items []int   // indexes into Instance.Items, repeated for counts
	Load  float64 // the total of the sizes, without kerf or trim, in the unit of the first capacity
	Type  int     // index into Instance.BinTypes, if there are any
}

// Result is a packing, and what is known about it.
type Result struct {
	Bins       []Bin
	Cost       float64 // without bin types, the number of bins
	LowerBound float64 // on Cost
	BoundBy    string  // the argument behind LowerBound: "sum", "l2", "rules", "lp" or "search"
	Optimal    bool    // true only when proved
	Stop       Stop

	SumBound, L2Bound int          // the two classic bounds on the number of bins
	Certificate       *Certificate // where the linear programme gives the bound, without bin types
	Objective         float64      // the paper's f: the mean of the k-th powers of the loads
	Evaluations       int64        // exchanges looked at, as the paper counts them
	Checks            int          // calls of Options.Accepts
	Warnings          []*Error
}

// Certificate proves a bound. No feasible bin's values total more than BinValue,
// so the bins number at least Σ count × value / BinValue.
type Certificate struct {
	Values   []int64 // by item
	BinValue int64
}

// Progress is the state of a run.
type Progress struct {
	Bins             int
	Cost, LowerBound float64 // as in Result
	Evaluations      int64
}

func (r *run) progress(bins int, cost int64) Progress {
	return Progress{bins, r.costValue(cost), r.costValue(r.status.Bound.Cost), r.status.Evaluations}
}

func (r *run) costValue(cost int64) float64 {
	if r.compiled.Priced {
		return r.compiled.Costs.Value(float64(cost))
	}
	return float64(cost)
}

func (r *run) result() *Result {
	p, c := r.packing, r.compiled
	result := &Result{
		Bins: make([]Bin, 0, p.Used), Cost: r.costValue(p.Cost), LowerBound: r.costValue(r.status.Bound.Cost),
		BoundBy: string(r.status.Bound.By), Optimal: p.Cost == r.status.Bound.Cost,
		SumBound: int(r.quick.Sum), L2Bound: int(r.quick.L2), Evaluations: r.status.Evaluations, Warnings: c.Warnings,
	}
	items := make([]int, 0, len(p.ItemOf))
	var powers float64
	steps, units := c.Scale.Ratio()
	for b := range p.Bins {
		bin, first := &p.Bins[b], len(items)
		if len(bin.Pieces) == 0 {
			continue
		}
		for _, piece := range bin.Pieces {
			items = append(items, int(piece))
		}
		load := float64(bin.Load-int64(len(bin.Pieces))*c.Kerf) * units / steps
		result.Bins = append(result.Bins, Bin{items[first:len(items):len(items)], load, bin.Type})
		powers += r.power(bin.Load)
		if c.CostRests != nil && c.CostRests[bin.Type] > 0 { // the proof was about a lower cost than the true one
			result.Cost, result.Optimal = result.Cost+c.CostRests[bin.Type], false
		}
	}
	for i, piece := range items { // in a loop of their own, the scattered look-ups overlap
		items[i] = int(p.ItemOf[piece])
	}
	result.Objective = r.objective(powers)
	if c.Oracle != nil {
		result.Checks = c.Oracle.Calls
	}
	if r.status.Bound.By == bound.ByLP && r.status.Values != nil && !c.Priced {
		result.Certificate = &Certificate{r.status.Values, r.status.BinValue}
	}
	result.Stop = r.stop(result.Optimal)
	return result
}

func (r *run) stop(optimal bool) Stop {
	switch {
	case optimal && !r.options.named():
		return Optimal
	case !r.meter.Stopped():
		return Converged
	case r.ctx.Err() != nil:
		return Aborted
	}
	return TimeLimit
}

func (r *run) power(load int64) float64 {
	if x := float64(load); r.options.Exponent == 2 {
		return x * x
	}
	return math.Pow(float64(load), r.options.Exponent)
}

// objective turns Σ loadᵏ, in steps, into f, in the instance's unit.
func (r *run) objective(powers float64) float64 {
	if r.packing.Used == 0 {
		return 0
	}
	return powers / float64(r.packing.Used) / math.Pow(r.compiled.Scale.StepsPerUnit(), r.options.Exponent)
}

// Package solver is the default solver.
package solver

import (
	"github.com/binsight/binsight/core/internal/bound"
	"github.com/binsight/binsight/core/internal/construct"
	"github.com/binsight/binsight/core/internal/effort"
	"github.com/binsight/binsight/core/internal/model"
	"github.com/binsight/binsight/core/internal/random"
	"github.com/binsight/binsight/core/internal/search"
)

// Status is what is known so far.
type Status struct {
	Bins        int // of the best whole packing; 0 while there is none
	Cost        int64
	Bound       bound.Bound
	Evaluations int64
	// Values, by item, and BinValue certify a bound that the linear programme gave.
	Values   []int64
	BinValue int64
}

// Solver is one run of the default solver.
type Solver struct {
	Meter  *effort.Meter
	Random *random.Source
	Status *Status
	OnGain func()
}

// Run packs the pieces, and returns those for which no bin could be had.
func (s Solver) Run(p *model.Packing) []int32 {
	if leftOver := (construct.Method{Fit: construct.FirstFit, Decreasing: true}).Run(p, s.Meter); leftOver != nil {
		return leftOver
	}
	s.Status.Bins, s.Status.Cost = p.Used, p.Cost
	s.OnGain()
	_ = search.Search{Strategy: search.Prioritized, Exchange: 2, Exponent: 2, Meter: s.Meter, Evaluations: &s.Status.Evaluations}.Run(p)
	p.Downsize()
	return nil
}

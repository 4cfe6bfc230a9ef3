package solver

import (
	"github.com/binsight/binsight/core/internal/order"
	"github.com/binsight/binsight/core/internal/random"
	"github.com/binsight/binsight/core/internal/stable"
)

// partWork is the most work that one part gets.
const partWork = 100_000_000

// repackPart improves an order that is too large to solve whole: it takes some bins out of the best plan, those
// with the most free room and some others, and solves them as an order of their own.
func (e *engine) repackPart(t *tree) {
	pieces := partKinds + t.random.IntN(2*partKinds)
	if e.plain() {
		pieces = partKinds + t.random.IntN(mostPoolPieces/2)
	}
	taken, kept := e.split(pieces, t.random)
	t.meter.Spend(60 * len(e.plan))
	o, kinds := e.Extract(taken)
	for _, batch := range kept {
		if !e.oneType() {
			o.Stock[batch.Type].Max -= int64(batch.Times)
		}
	}
	g := &part{engine: e, kept: kept, kinds: kinds, cost: e.Cost(taken)}
	t.meter.Within(partWork, func() {
		if !e.plain() {
			t.dive(g, node{order: o}, 0)
			return
		}
		if o.Weight() <= int64(taken.Bins()-1)*o.Stock[0].Room && o.Pieces() <= mostPoolPieces {
			shrink(o, func(plan order.Plan) { g.offer(plan) }, func() int { return int(g.cost / o.Stock[0].Cost) }, t.meter, t.random)
		}
	})
}

// split takes bins with about so many pieces from the best plan: half of them for their free room, half at random.
func (e *engine) split(pieces int, source *random.Source) (taken, kept order.Plan) {
	kept = append(kept, e.plan...)
	random.Shuffle(source, kept)
	byRoom := make([]int, len(kept))
	for i := range byRoom {
		byRoom[i] = i
	}
	free := func(i int) int64 { return e.Stock[kept[i].Type].Room - kept[i].Load }
	stable.Sort(byRoom, func(a, b int) bool { return free(a) > free(b) })
	for turn := 0; pieces > 0 && turn < 2*len(kept); turn++ {
		i := turn / 2
		if turn%2 == 0 {
			i = byRoom[i]
		}
		if batch := &kept[i]; batch.Times > 0 {
			batch.Times--
			taken = append(taken, order.Batch{Pattern: batch.Pattern, Times: 1})
			for _, p := range batch.Parts {
				pieces -= p.Count
			}
		}
	}
	left := kept[:0]
	for _, batch := range kept {
		if batch.Times > 0 {
			left = append(left, batch)
		}
	}
	return taken, left
}

// part is the goal of a cheaper plan for some of the bins.
type part struct {
	engine *engine
	kept   order.Plan
	kinds  []int // the whole order's name for each kind of the part
	cost   int64
}

func (g *part) cutoff() int64 { return g.cost }
func (g *part) floor() int64  { return 0 }

func (g *part) offer(plan order.Plan) {
	cost := g.engine.Cost(plan)
	if cost >= g.cost {
		return
	}
	whole := append(order.Plan(nil), g.kept...)
	for _, batch := range plan {
		parts := append([]order.Part(nil), batch.Parts...)
		for i := range parts {
			parts[i].Kind = g.kinds[parts[i].Kind]
		}
		whole = append(whole, order.Batch{Pattern: g.engine.Pattern(batch.Type, parts), Times: batch.Times})
	}
	g.cost = cost
	g.engine.offer(whole)
}

package core

import "github.com/binsight/binsight/core/internal/model"

// StepKind says what a step did.
type StepKind int

// The kinds of step.
const (
	Place    StepKind = iota // one piece enters bin A
	Exchange                 // pieces pass between bins A and B
	Repack                   // every packed piece moves into new bins, numbered from 0 again
)

// Move is a piece arriving in a bin. Pieces are numbered from 0 in the order of the items, counts expanded.
// Bins are numbered from 0 in the order of opening, and keep their number when others empty.
type Move struct{ Piece, To int }

// Step is one change to the packing. It and its slices are valid only during Options.OnStep.
type Step struct {
	Kind      StepKind
	A, B      int
	Moves     []Move
	Opened    []int // the type of each bin that the step opened
	Progress        // after the step
	Objective float64
}

// stepReporter turns a packing's changes into steps, keeping the objective up to date as it goes.
type stepReporter struct {
	*run
	step   Step
	powers []float64 // by bin
	total  float64
}

func (s *stepReporter) report(change model.Change) {
	s.step = Step{A: change.A, B: change.B, Moves: s.step.Moves[:0], Opened: s.step.Opened[:0]}
	switch change.Kind {
	case model.Placed:
		s.step.Kind = Place
		s.arrive(change.A, change.IntoA)
	case model.Exchanged:
		s.step.Kind = Exchange
		s.arrive(change.B, change.IntoB)
		s.arrive(change.A, change.IntoA)
	case model.Replaced:
		s.step.Kind, s.powers, s.total = Repack, s.powers[:0], 0
		for b := range s.packing.Bins {
			s.arrive(b, s.packing.Bins[b].Pieces)
		}
	}
	s.step.Progress = s.progress(s.packing.Used, s.packing.Cost)
	s.step.Objective = s.objective(s.total)
	s.options.OnStep(&s.step)
}

func (s *stepReporter) arrive(b int, pieces []int32) {
	bin := &s.packing.Bins[b]
	if b == len(s.powers) {
		s.powers, s.step.Opened = append(s.powers, 0), append(s.step.Opened, bin.Type)
	}
	power := s.power(bin.Load)
	s.total += power - s.powers[b]
	s.powers[b] = power
	for _, piece := range pieces {
		s.step.Moves = append(s.step.Moves, Move{int(piece), b})
	}
}

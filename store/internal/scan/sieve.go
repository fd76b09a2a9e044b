package scan

import (
	"cmp"
	"iter"
	"slices"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/batch"
)

// sieve drops ideals by what a condition says in closed form, before their walks are taken. It halves
// a degree's blocks for as long as ranges leave room for a match, and within a block solves, case by
// case, the conditions that are linear in u1 and u2.
type sieve struct {
	machine   *batch.Machine
	columns   []*schema.Column
	inputs    []batch.Input
	conjuncts []batch.Reg
	// A match meets all the conditions of some case.
	cases  [][]batch.Reg
	solved []run
	u1, u2 int
	lines  []batch.Line
	ideals []engine.Ideal
}

func newSieve(where *expr.Node) *sieve {
	program := batch.NewProgram(func(s *expr.Symbol) *expr.Node {
		if s == schema.Side.Symbol {
			return sideFormula
		}
		return schema.Of(s).Formula
	})
	s := new(sieve)
	truths := func(conditions []*expr.Node) (registers []batch.Reg) {
		for _, n := range conditions {
			if value, ok := program.Add(n); ok {
				registers = append(registers, program.Truth(value).Num)
			}
		}
		return registers
	}
	where = withoutFamilies(cmp.Or(where, expr.Bool(true)))
	s.conjuncts = truths(conjunctsOf(where))
	for _, conditions := range casesOf(where) {
		s.cases = append(s.cases, truths(conjunctsOf(expr.All(conditions...))))
	}
	for _, symbol := range program.Inputs {
		s.columns = append(s.columns, schema.Of(symbol))
	}
	s.u1, s.u2 = slices.Index(s.columns, schema.U1), slices.Index(s.columns, schema.U2)
	s.inputs, s.machine = make([]batch.Input, len(s.columns)), batch.NewMachine(program, s)
	return s
}

// allows reports whether a run of blocks of one degree may hold a match.
func (s *sieve) allows(first, last engine.Block) bool {
	b := boxOf(first, last)
	for slot, c := range s.columns {
		s.inputs[slot] = b.input(c)
	}
	s.machine.Enter(s.inputs)
	return slices.ContainsFunc(s.cases, s.possible)
}

func (s *sieve) possible(conditions []batch.Reg) bool {
	return !slices.ContainsFunc(conditions, func(r batch.Reg) bool { return s.machine.State(r).Range.Hi == 0 })
}

// runs yields, in catalogue order, ideals of a degree among which are all that match.
func (s *sieve) runs(degree int64) iter.Seq[run] {
	return func(yield func(run) bool) {
		if degree > 2 && !s.halve(engine.Block{D1: 2, D2: degree}, engine.Block{D1: degree - 1, D2: degree}, yield) {
			return
		}
		s.halve(engine.Block{D1: degree, D2: 2}, engine.Block{D1: degree, D2: degree}, yield)
	}
}

// halve takes blocks that differ in d1 alone or in d2 alone.
func (s *sieve) halve(first, last engine.Block, yield func(run) bool) bool {
	switch {
	case !s.allows(first, last):
		return true
	case first == last:
		return s.solve(first, yield)
	}
	return s.halve(first, engine.Block{D1: (first.D1 + last.D1) / 2, D2: (first.D2 + last.D2) / 2}, yield) &&
		s.halve(engine.Block{D1: min((first.D1+last.D1)/2+1, last.D1), D2: min((first.D2+last.D2)/2+1, last.D2)}, last, yield)
}

// solve yields the union of the cases' runs in a block.
func (s *sieve) solve(b engine.Block, yield func(run) bool) bool {
	if len(s.cases) == 1 {
		return s.solveCase(b, s.cases[0], yield)
	}
	s.solved = s.solved[:0]
	for _, conditions := range s.cases {
		if s.possible(conditions) {
			s.solveCase(b, conditions, func(r run) bool { s.solved = append(s.solved, r); return true })
		}
	}
	slices.SortFunc(s.solved, func(a, b run) int { return int(cmp.Or(a.first.U1-b.first.U1, a.first.U2-b.first.U2)) })
	var u1, end int64
	for _, r := range s.solved {
		if r.first.U1 == u1 && r.first.U2 < end {
			r.first.U2, r.count = end, r.first.U2+r.count-end
		}
		if r.count <= 0 {
			continue
		}
		if u1, end = r.first.U1, r.first.U2+r.count; !yield(r) {
			return false
		}
	}
	return true
}

func (s *sieve) solveCase(b engine.Block, conditions []batch.Reg, yield func(run) bool) bool {
	s.lines = s.lines[:0]
	for _, r := range conditions {
		s.lines = s.machine.Lines(s.lines, r, s.u1, s.u2)
	}
	u1s, u2s := batch.Range{Lo: 1, Hi: b.D1 - 1}, batch.Range{Lo: 1, Hi: b.D2 - 1}
	s.lines = slices.DeleteFunc(s.lines, func(line batch.Line) bool {
		if line.Y == 0 {
			u1s = batch.Solve(u1s, line.X, line.Within)
		} else if line.X == 0 {
			u2s = batch.Solve(u2s, line.Y, line.Within)
		}
		return line.X == 0 || line.Y == 0
	})
	for u1 := u1s.Lo; u1 <= u1s.Hi && !u2s.Empty(); u1++ {
		left := u2s
		for _, line := range s.lines {
			left = batch.Solve(left, line.Y, batch.Range{Lo: line.Within.Lo - line.X*u1, Hi: line.Within.Hi - line.X*u1})
		}
		if !left.Empty() && !yield(run{engine.Ideal{D1: b.D1, D2: b.D2, U1: u1, U2: left.Lo}, left.Hi - left.Lo + 1}) {
			return false
		}
	}
	return true
}

// keep drops, from ideals of one degree in catalogue order, those that fail a conjunct in closed form.
func (s *sieve) keep(ideals []engine.Ideal) []engine.Ideal {
	first, last := ideals[0], ideals[len(ideals)-1]
	if !s.allows(engine.Block{D1: first.D1, D2: first.D2}, engine.Block{D1: last.D1, D2: last.D2}) {
		return ideals[:0]
	}
	for _, r := range s.conjuncts {
		if s.machine.State(r).Grain != batch.ByItem {
			continue
		}
		s.ideals = ideals
		s.machine.Items(len(ideals))
		kept := 0
		for k, truth := range s.machine.Eval(r) {
			ideals[kept] = ideals[k]
			kept += int(truth)
		}
		ideals = ideals[:kept]
	}
	return ideals
}

// Load gives the machine a positional column of the ideals that keep has.
func (s *sieve) Load(slot int, _ batch.Grain, out []int64) {
	c := s.columns[slot]
	for k := range out {
		switch i := &s.ideals[k]; c {
		case schema.D1:
			out[k] = i.D1
		case schema.D2:
			out[k] = i.D2
		case schema.U1:
			out[k] = i.U1
		case schema.U2:
			out[k] = i.U2
		default:
			out[k], _ = i.ID()
		}
	}
}

func (s *sieve) CellCount() int { return 0 }

func (s *sieve) Cells() []int64 { return nil }

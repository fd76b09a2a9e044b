package scan

import (
	"iter"
	"slices"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/batch"
)

// sieve drops ideals by what a condition says in closed form, before their walks are taken. It halves
// a degree's blocks for as long as ranges leave room for a match, and within a block solves the
// conditions that are linear in u1 and u2.
type sieve struct {
	machine   *batch.Machine
	columns   []*schema.Column
	inputs    []batch.Input
	conjuncts []batch.Reg
	u1, u2    int
	lines     []batch.Line
	ideals    []engine.Ideal
}

func newSieve(where *expr.Node) *sieve {
	program := batch.NewProgram(func(s *expr.Symbol) *expr.Node {
		if s == schema.Side.Symbol {
			return sideFormula
		}
		return schema.Of(s).Formula
	})
	s := new(sieve)
	for _, n := range conjunctsOf(where) {
		if value, ok := program.Add(withoutFamilies(n)); ok {
			s.conjuncts = append(s.conjuncts, program.Truth(value).Num)
		}
	}
	for _, symbol := range program.Inputs {
		s.columns = append(s.columns, schema.Of(symbol))
	}
	s.u1, s.u2 = slices.Index(s.columns, schema.U1), slices.Index(s.columns, schema.U2)
	s.inputs, s.machine = make([]batch.Input, len(s.columns)), batch.NewMachine(program, s)
	return s
}

// excess has the sign of u1/d1 + u2/d2 − 1.
var excess = expr.New(expr.Sub,
	expr.New(expr.Add, expr.New(expr.Mul, schema.U1.Node(), schema.D2.Node()), expr.New(expr.Mul, schema.U2.Node(), schema.D1.Node())),
	expr.New(expr.Mul, schema.D1.Node(), schema.D2.Node()))

var sideFormula = expr.New(expr.Add, expr.New(expr.Sign, excess), expr.Int(int64(engine.On)))

// maxFamilies bounds the families of one test that are turned into their conditions.
const maxFamilies = 64

// withoutFamilies replaces each test for given families or sides by its conditions on the parameters.
func withoutFamilies(n *expr.Node) *expr.Node {
	if (n.Op == expr.Eq || n.Op == expr.In) && len(n.Args) <= maxFamilies+1 &&
		(n.Args[0].Symbol == schema.Family.Symbol || n.Args[0].Symbol == schema.Side.Symbol) {
		some := expr.Bool(false)
		for _, item := range n.Args[1:] {
			key, ok := item.Value.Int64()
			if item.Op != expr.Const || !ok {
				return n
			}
			some = expr.New(expr.Or, some, conditionsOf(schema.Of(n.Args[0].Symbol), key))
		}
		return some
	}
	replaced := *n
	replaced.Args = make([]*expr.Node, len(n.Args))
	for k, arg := range n.Args {
		replaced.Args[k] = withoutFamilies(arg)
	}
	return &replaced
}

func conditionsOf(c *schema.Column, key int64) *expr.Node {
	if c == schema.Side && key >= 0 && key <= int64(engine.Above) {
		return expr.New([...]expr.Op{expr.Lt, expr.Eq, expr.Gt}[key], excess, expr.Int(0))
	}
	if c == schema.Side || key < 0 || key > 3*engine.MaxExponent*engine.MaxExponent || schema.FamilyOf(key).Validate() != nil {
		return expr.Bool(false)
	}
	var all *expr.Node
	for _, condition := range schema.FamilyOf(key).Conditions() {
		sum, f := expr.Int(0), condition.Form
		for k, column := range []*schema.Column{schema.D1, schema.D2, schema.U1, schema.U2} {
			if factor := [...]int64{f.D1, f.D2, f.U1, f.U2}[k]; factor != 0 {
				sum = expr.New(expr.Add, sum, expr.New(expr.Mul, expr.Int(factor), column.Node()))
			}
		}
		relation := map[engine.Relation]expr.Op{engine.Positive: expr.Gt, engine.NonNegative: expr.Ge, engine.Zero: expr.Eq}
		all = expr.All(all, expr.New(relation[condition.Relation], sum, expr.Int(0)))
	}
	return all
}

// allows reports whether a run of blocks of one degree may hold a match.
func (s *sieve) allows(first, last engine.Block) bool {
	b := boxOf(first, last)
	for slot, c := range s.columns {
		s.inputs[slot] = b.input(c)
	}
	s.machine.Enter(s.inputs)
	return !slices.ContainsFunc(s.conjuncts, func(r batch.Reg) bool { return s.machine.State(r).Range.Hi == 0 })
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

func (s *sieve) solve(b engine.Block, yield func(run) bool) bool {
	s.lines = s.lines[:0]
	for _, r := range s.conjuncts {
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

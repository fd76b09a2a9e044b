// Package scan is the one scan. It finds the ideals that meet a condition and evaluates expressions
// on them, a block at a time and on several cores. Search, counts, statistics, tables, exports, the
// finder and recognised SQL all run on it.
//
// It reads a layer of a stored block only where the one above leaves the answer open: the bounds,
// the cells, then the vectors with a value per ideal. Past the stored degree it lists the ideals that
// the condition's closed forms allow, and computes their columns.
package scan

import (
	"slices"

	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/batch"
	"reescatalogue/store/internal/block"
)

// Extent is the ideals up to Degree, of which Source has those up to Stored.
type Extent struct {
	// Source may be nil if Stored is below 2.
	Source         *Source
	Stored, Degree int64
}

// Plan says what a scan is for. Its expressions are in the vocabulary of engine/schema.
type Plan struct {
	// Where picks the ideals at which it is true. Nil picks all.
	Where *expr.Node
	// Lenient also picks an ideal at which Where cannot be evaluated, which otherwise is an error.
	Lenient bool
	// Values are the expressions that visitors may ask for, by their places in this list.
	Values []*expr.Node
}

// Scan is a compiled plan. It is safe for concurrent use.
type Scan struct {
	Extent
	plan    Plan
	program *batch.Program
	// columns and parts describe the program's inputs; a positional one has no parts.
	columns []*schema.Column
	parts   []*block.Column
	// conjuncts holds those of Where, with the ones that the program cannot compute last.
	conjuncts, values []term
}

// term is an expression as the program has it.
type term struct {
	node *expr.Node
	// For a conjunct, value.Num tells where it is true.
	value   batch.Value
	lowered bool
	// reads lists the columns that exact evaluation reads, and calls tells that it needs the ideal.
	reads []read
	calls bool
}

type read struct {
	symbol *expr.Symbol
	reg    batch.Reg
}

// New compiles a plan.
func New(extent Extent, plan Plan) *Scan {
	s := &Scan{Extent: extent, plan: plan, program: batch.NewProgram(unstored)}
	s.Stored = min(s.Stored, s.Degree)
	for _, n := range conjunctsOf(plan.Where) {
		s.addConjunct(s.term(n))
	}
	slices.SortStableFunc(s.conjuncts, func(a, b term) int { return int(bit(b.lowered) - bit(a.lowered)) })
	for _, n := range plan.Values {
		s.values = append(s.values, s.term(n))
	}
	for _, symbol := range s.program.Inputs {
		c := schema.Of(symbol)
		s.columns, s.parts = append(s.columns, c), append(s.parts, block.ColumnOf(c))
	}
	return s
}

// unstored returns the formula of a column that has no parts.
func unstored(s *expr.Symbol) *expr.Node {
	if c := schema.Of(s); block.ColumnOf(c) == nil {
		return c.Formula
	}
	return nil
}

func conjunctsOf(n *expr.Node) []*expr.Node {
	switch {
	case n == nil:
		return nil
	case n.Op == expr.And:
		return append(conjunctsOf(n.Args[0]), conjunctsOf(n.Args[1])...)
	}
	return []*expr.Node{n}
}

func (s *Scan) term(n *expr.Node) term {
	t := term{node: n}
	t.value, t.lowered = s.program.Add(n)
	s.addReads(&t, n)
	return t
}

// addReads notes the inputs on which an expression depends.
func (s *Scan) addReads(t *term, n *expr.Node) {
	for part := range n.Walk() {
		switch {
		case part.Op == expr.Call:
			t.calls = true
		case part.Op != expr.Name || slices.ContainsFunc(t.reads, func(r read) bool { return r.symbol == part.Symbol }):
		case unstored(part.Symbol) != nil:
			s.addReads(t, unstored(part.Symbol))
		default:
			value, _ := s.program.Add(part)
			t.reads = append(t.reads, read{part.Symbol, value.Num})
		}
	}
}

// addConjunct merges two that confine the same value to sets, so that it is read once.
func (s *Scan) addConjunct(t term) {
	if t.lowered {
		t.value = s.program.Truth(t.value)
	}
	operand, _, isSet := s.program.Membership(t.value.Num)
	for k := range s.conjuncts {
		other := &s.conjuncts[k]
		if same, _, ok := s.program.Membership(other.value.Num); t.lowered && other.lowered && isSet && ok && same == operand {
			other.node, other.value.Num = expr.All(other.node, t.node), s.program.And(other.value.Num, t.value.Num)
			s.addReads(other, t.node)
			return
		}
	}
	s.conjuncts = append(s.conjuncts, t)
}

func bit(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// Package batch evaluates expression trees on many ideals at once, in 64-bit integers.
//
// A Program holds total operations on integers: a fraction is a numerator and a denominator, and
// NULL is a further flag. A Machine first runs it on the ranges of the inputs, which settles what is
// constant and rules out overflow, and then on vectors. What it cannot take is left to expr's Eval.
package batch

import (
	"slices"

	"reescatalogue/engine/expr"
)

// Reg names the result of an operation.
type Reg int32

type opcode uint8

// A divisor of 0 gives 0, and so does the root of a negative number. From opLess on, the results
// are 0 or 1, and so are the arguments of opAnd and opOr.
const (
	opConst opcode = iota
	opInput
	opAdd
	opSub
	opMul
	opDiv // rounds down
	opMod // has the divisor's sign
	opMin
	opMax
	opGCD
	opIsqrt
	opChoose // b where c is 0, else a
	opLess
	opLessEqual
	opEqual
	opUnequal
	opWithin
	opAnd
	opOr
)

// op has the arguments a, b and c, of which those that it does not use are the constant 0. value
// is a constant, or numbers an input or a set.
type op struct {
	code    opcode
	a, b, c Reg
	value   int64
}

// Every program starts with these constants.
const (
	zero Reg = iota
	one
)

// Program is a list of operations, each after its arguments, and none twice.
type Program struct {
	// Inputs lists the symbols whose values the program reads.
	Inputs []*expr.Symbol

	ops    []op
	sets   []Set
	known  map[op]Reg
	values map[*expr.Node]Value
	inline func(*expr.Symbol) *expr.Node
}

// NewProgram returns an empty program. inline gives the expression that is to stand for a symbol,
// or nil if the symbol is an input.
func NewProgram(inline func(*expr.Symbol) *expr.Node) *Program {
	p := &Program{known: map[op]Reg{}, values: map[*expr.Node]Value{}, inline: inline}
	p.constant(0)
	p.constant(1)
	return p
}

func (p *Program) push(o op) Reg {
	r, known := p.known[o]
	if !known {
		r = Reg(len(p.ops))
		p.ops, p.known[o] = append(p.ops, o), r
	}
	return r
}

func (p *Program) constant(n int64) Reg { return p.push(op{code: opConst, value: n}) }

func (p *Program) input(s *expr.Symbol) Reg {
	slot := slices.Index(p.Inputs, s)
	if slot < 0 {
		slot, p.Inputs = len(p.Inputs), append(p.Inputs, s)
	}
	return p.push(op{code: opInput, value: int64(slot)})
}

// Slot returns the place in Inputs of a register that is an input.
func (p *Program) Slot(r Reg) (slot int, ok bool) {
	return int(p.ops[r].value), p.ops[r].code == opInput
}

// Membership returns the operand and the set of a register that tests whether one is in the other.
func (p *Program) Membership(r Reg) (operand Reg, set Set, ok bool) {
	if o := p.ops[r]; o.code == opWithin {
		return o.a, p.sets[o.value], true
	}
	return 0, nil, false
}

// apply adds an operation on two arguments, or what is simpler and the same.
func (p *Program) apply(code opcode, a, b Reg) Reg {
	x, y := p.ops[a], p.ops[b]
	if x.code == opConst && y.code == opConst {
		if r := bound(code, Range{x.value, x.value}, Range{y.value, y.value}); r.Lo == r.Hi {
			return p.constant(r.Lo)
		}
	}
	switch {
	case code == opMod && b == one:
		return zero
	case (code == opMul || code == opDiv) && b == one, (code == opAdd || code == opSub) && b == zero:
		return a
	case code == opMul && a == one, code == opAdd && a == zero:
		return b
	}
	return p.push(op{code: code, a: a, b: b})
}

// compare adds opLess, opLessEqual or opEqual. A comparison with a constant becomes a set, so that
// several on one operand merge.
func (p *Program) compare(code opcode, a, b Reg) Reg {
	x, y, strict := p.ops[a], p.ops[b], bit(code == opLess)
	switch {
	case y.code == opConst && code == opEqual:
		return p.within(a, SetOf(y.value))
	case y.code == opConst:
		return p.within(a, Set{{Unbounded.Lo, y.value - strict}})
	case x.code == opConst && code == opEqual:
		return p.within(b, SetOf(x.value))
	case x.code == opConst:
		return p.within(b, Set{{x.value + strict, Unbounded.Hi}})
	}
	return p.push(op{code: code, a: a, b: b})
}

func (p *Program) within(a Reg, s Set) Reg {
	switch x := p.ops[a]; {
	case x.code == opConst:
		return Reg(bit(s.Has(x.value)))
	case x.code >= opLess && s.Has(1) && !s.Has(0):
		return a
	case x.code >= opLess && s.Has(0) && !s.Has(1) && x.code < opAnd:
		return p.not(a)
	}
	k := slices.IndexFunc(p.sets, func(t Set) bool { return slices.Equal(s, t) })
	if k < 0 {
		k, p.sets = len(p.sets), append(p.sets, s)
	}
	return p.push(op{code: opWithin, a: a, value: int64(k)})
}

func (p *Program) isZero(a Reg) Reg { return p.within(a, SetOf(0)) }

func (p *Program) negative(a Reg) Reg { return p.compare(opLess, a, zero) }

func (p *Program) not(a Reg) Reg {
	switch x := p.ops[a]; x.code {
	case opLess:
		return p.push(op{code: opLessEqual, a: x.b, b: x.a})
	case opLessEqual:
		return p.push(op{code: opLess, a: x.b, b: x.a})
	case opEqual:
		return p.push(op{code: opUnequal, a: x.a, b: x.b})
	case opUnequal:
		return p.push(op{code: opEqual, a: x.a, b: x.b})
	case opWithin:
		return p.within(x.a, p.sets[x.value].Complement())
	}
	return p.isZero(a)
}

// And returns the conjunction of two registers that hold 0 or 1.
func (p *Program) And(a, b Reg) Reg { return p.connect(opAnd, one, a, b) }

func (p *Program) or(a, b Reg) Reg { return p.connect(opOr, zero, a, b) }

func (p *Program) connect(code opcode, neutral, a, b Reg) Reg {
	switch {
	case a == neutral || b == one-neutral || a == b:
		return b
	case b == neutral || a == one-neutral:
		return a
	}
	x, s, isSet := p.Membership(a)
	y, t, alsoSet := p.Membership(b)
	switch {
	case !isSet || !alsoSet || x != y:
		return p.push(op{code: code, a: a, b: b})
	case code == opAnd:
		return p.within(x, s.Intersect(t))
	}
	return p.within(x, Union(slices.Concat(s, t)))
}

func (p *Program) choose(test, yes, no Reg) Reg {
	switch {
	case test == one || yes == no:
		return yes
	case test == zero:
		return no
	}
	return p.push(op{code: opChoose, a: yes, b: no, c: test})
}

func bit(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

package batch

import "reescatalogue/engine/expr"

// maxFactors bounds the exponent of a power and the lower index of a binomial that are multiplied out.
const maxFactors = 12

func (p *Program) neg(a Reg) Reg { return p.apply(opSub, zero, a) }

func (p *Program) abs(a Reg) Reg { return p.apply(opMax, a, p.neg(a)) }

func (p *Program) sign(a Reg) Reg { return p.apply(opMin, p.apply(opMax, a, p.constant(-1)), one) }

func (p *Program) floor(x Value) Reg { return p.apply(opDiv, x.Num, x.Den) }

func (p *Program) ceil(x Value) Reg {
	if x.Den == one {
		return x.Num
	}
	return p.neg(p.apply(opDiv, p.neg(x.Num), x.Den))
}

// integer is x where that is a whole number, and NULL elsewhere.
func (p *Program) integer(x Value) Value {
	return Value{p.floor(x), one, p.or(x.Null, p.not(p.isZero(p.apply(opMod, x.Num, x.Den))))}
}

func (p *Program) unary(op expr.Op, x Value) (Value, bool) {
	switch op {
	case expr.Neg:
		return Value{p.neg(x.Num), x.Den, x.Null}, true
	case expr.Abs:
		return Value{p.abs(x.Num), x.Den, x.Null}, true
	case expr.Sign:
		return Value{p.sign(x.Num), one, x.Null}, true
	case expr.Floor:
		return Value{p.floor(x), one, x.Null}, true
	case expr.Ceil:
		return Value{p.ceil(x), one, x.Null}, true
	case expr.Trunc:
		return Value{p.choose(p.negative(x.Num), p.ceil(x), p.floor(x)), one, x.Null}, true
	case expr.Isqrt:
		return Value{p.apply(opIsqrt, p.floor(x), zero), one, p.or(x.Null, p.negative(x.Num))}, true
	}
	return Value{}, false
}

var linearOps = map[expr.Op]opcode{expr.Add: opAdd, expr.Sub: opSub, expr.Mod: opMod, expr.Min: opMin, expr.Max: opMax}

func (p *Program) binary(op expr.Op, x, y Value) (Value, bool) {
	if code, ok := linearOps[op]; ok {
		return p.linear(code, x, y), true
	}
	switch op {
	case expr.Mul:
		return p.product(x, y), true
	case expr.Div:
		return p.product(x, p.inverse(y)), true
	case expr.GCD, expr.LCM:
		x, y = p.integer(x), p.integer(y)
		result := p.apply(opGCD, x.Num, y.Num)
		if op == expr.LCM {
			result = p.abs(p.apply(opMul, p.apply(opDiv, x.Num, result), y.Num))
		}
		return Value{result, one, p.or(x.Null, y.Null)}, true
	case expr.NullIf:
		x.Null = p.or(x.Null, p.And(p.not(y.Null), p.order(opEqual, x, y)))
		return x, true
	case expr.Coalesce:
		return p.either(x.Null, y, x), true
	}
	k := p.ops[y.Num]
	switch {
	case k.code != opConst || y != whole(y.Num) || k.value > maxFactors || k.value < -maxFactors:
	case op == expr.Pow:
		return p.power(x, k.value), true
	case op == expr.Binomial && k.value >= 0:
		return p.binomial(p.integer(x), k.value), true
	}
	return Value{}, false
}

// linear applies an operation that commutes with scaling both arguments.
func (p *Program) linear(code opcode, x, y Value) Value {
	a, b := p.common(x, y)
	v := Value{p.apply(code, a, b), x.Den, p.or(x.Null, y.Null)}
	if x.Den != y.Den {
		v.Den = p.apply(opMul, x.Den, y.Den)
	}
	if code == opMod {
		v.Null = p.or(v.Null, p.isZero(y.Num))
	}
	return v
}

func (p *Program) product(x, y Value) Value {
	return Value{p.apply(opMul, x.Num, y.Num), p.apply(opMul, x.Den, y.Den), p.or(x.Null, y.Null)}
}

func (p *Program) inverse(x Value) Value {
	return Value{p.apply(opMul, x.Den, p.sign(x.Num)), p.apply(opMax, p.abs(x.Num), one), p.or(x.Null, p.isZero(x.Num))}
}

func (p *Program) power(x Value, exponent int64) Value {
	if exponent < 0 {
		x, exponent = p.inverse(x), -exponent
	}
	v := Value{one, one, x.Null}
	for range exponent {
		v = p.product(v, x)
	}
	return v
}

func (p *Program) binomial(n Value, k int64) Value {
	product, factorial := one, int64(1)
	for step := range k {
		product, factorial = p.apply(opMul, product, p.apply(opSub, n.Num, p.constant(step))), factorial*(step+1)
	}
	return Value{p.apply(opDiv, product, p.constant(factorial)), one, n.Null}
}

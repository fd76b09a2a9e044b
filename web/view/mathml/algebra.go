package mathml

import "reescatalogue/engine"

// The letter and index of each variable, in the order of an engine.Monomial.
var variables = [5]string{
	"<mi>T</mi><mn>0</mn>", "<mi>T</mi><mn>1</mn>", "<mi>X</mi><mn>0</mn>", "<mi>X</mi><mn>1</mn>", "<mi>X</mi><mn>2</mn>",
}

// power appends an indexed letter to a power, and nothing for the exponent 0.
func (e Expr) power(indexed string, exponent int64) Expr {
	switch exponent {
	case 0:
		return e
	case 1:
		return e.element("<msub>", indexed, "</msub>")
	}
	return append(e.element("<msubsup>", indexed, "").Number(exponent), "</msubsup>"...)
}

// Power appends letter^exponent, and nothing for the exponent 0.
func (e Expr) Power(letter string, exponent int64) Expr {
	switch exponent {
	case 0:
		return e
	case 1:
		return e.element("<mi>", letter, "</mi>")
	}
	return append(e.element("<msup><mi>", letter, "</mi>").Number(exponent), "</msup>"...)
}

// Factors appends the powers in m, which for the monomial 1 is nothing.
func (e Expr) Factors(m engine.Monomial) Expr {
	for k, exponent := range m {
		e = e.power(variables[k], exponent)
	}
	return e
}

// Monomial appends m.
func (e Expr) Monomial(m engine.Monomial) Expr {
	if m == (engine.Monomial{}) {
		return e.Number(1)
	}
	return e.Factors(m)
}

// Sign appends the sign of a term. The first term of a sum goes without a plus.
func (e Expr) Sign(negative, first bool) Expr {
	switch {
	case negative:
		return append(e, "<mo>−</mo>"...)
	case first:
		return e
	}
	return append(e, "<mo>+</mo>"...)
}

// Binomial sets lead − tail.
func Binomial(b engine.Binomial) Expr { return make(Expr, 0, 320).Binomial(b) }

// Binomial appends lead − tail.
func (e Expr) Binomial(b engine.Binomial) Expr {
	return e.Monomial(b.Lead).Sign(true, false).Monomial(b.Tail)
}

// Ideal sets the three generators of i in angle brackets.
func Ideal(i engine.Ideal) Expr { return make(Expr, 0, 384).Ideal(i) }

// Ideal appends what the function [Ideal] sets.
func (e Expr) Ideal(i engine.Ideal) Expr {
	e = e.Then("⟨")
	for k, corner := range i.Corners() {
		if k > 0 {
			e = e.Then(",")
		}
		e = e.Monomial(engine.Monomial{corner.T0, corner.T1})
	}
	return e.Then("⟩")
}

// term is a multiple of a product of parameters, which is written as [Of] reads it.
type term struct {
	coefficient int64
	product     string
}

// sum appends the positive terms, then the negative ones. The tag operator opens each sign.
func (e Expr) sum(operator string, terms ...term) Expr {
	start := len(e)
	for _, negative := range [...]bool{false, true} {
		for _, t := range terms {
			switch {
			case t.coefficient == 0 || t.coefficient < 0 != negative:
				continue
			case negative:
				e = e.element(operator, "−", "</mo>")
			case len(e) > start:
				e = e.element(operator, "+", "</mo>")
			}
			if size := max(t.coefficient, -t.coefficient); size > 1 {
				e = e.Number(size)
			}
			e = e.Then(t.product)
		}
	}
	if len(e) == start {
		return e.Number(0)
	}
	return e
}

// Form appends a linear form in the parameters.
func (e Expr) Form(f engine.Form) Expr { return e.form("<mo>", f) }

func (e Expr) form(operator string, f engine.Form) Expr {
	return e.sum(operator, term{f.D1, "d_1"}, term{f.D2, "d_2"}, term{f.U1, "u_1"}, term{f.U2, "u_2"})
}

// Quadric appends a quadratic form in the parameters.
func (e Expr) Quadric(q engine.Quadric) Expr {
	return e.sum("<mo>", term{q.D1D2, "d_1d_2"}, term{q.D1U2, "d_1u_2"}, term{q.U1D2, "u_1d_2"}, term{q.U1U2, "u_1u_2"})
}

// Symbolic appends a monomial whose exponents depend on the parameters.
func (e Expr) Symbolic(m engine.SymbolicMonomial) Expr {
	if m == (engine.SymbolicMonomial{}) {
		return e.Number(1)
	}
	for k, exponent := range [...]engine.Form{m.T0, m.T1} {
		if exponent != (engine.Form{}) {
			e = append(e.element("<msubsup>", variables[k], "<mrow>").form(tight, exponent), "</mrow></msubsup>"...)
		}
	}
	return e.Factors(engine.Monomial{engine.X0: m.X0, engine.X1: m.X1, engine.X2: m.X2})
}

// Fraction appends p over t, or p alone if t is 1.
func (e Expr) Fraction(f engine.Fraction) Expr {
	if f.T == 1 {
		return e.Number(f.P)
	}
	return e.Then(`\frac##`, f.P, f.T)
}

// Over sets a fraction of two formulas.
func Over(numerator, denominator Expr) Expr {
	e := append(make(Expr, 0, len(numerator)+len(denominator)+48), "<mfrac><mrow>"...)
	e = append(append(e, numerator...), "</mrow><mrow>"...)
	return append(append(e, denominator...), "</mrow></mfrac>"...)
}

package view

import (
	"reescatalogue/engine"
	"reescatalogue/web/view/mathml"
)

// fibreCone sets the fibre cone of a family's ideals as a quotient ring.
func fibreCone(f engine.Family) formula {
	equation, hasLead, hasTail := f.FibreCone()
	e := mathml.Of("K[X_0,X_1,X_2]/(")
	if hasLead {
		e = e.Monomial(equation.Lead)
	}
	if hasTail {
		e = e.Sign(hasLead, true).Monomial(equation.Tail)
	}
	return formula{e.Then(")")}
}

// term adds coefficient times the product, unless the coefficient is 0. An empty product is 1.
func (f formula) term(coefficient int64, product mathml.Expr) formula {
	size := max(coefficient, -coefficient)
	switch {
	case size == 0:
		return f
	case size > 1 || len(product) == 0:
		product = append(make(mathml.Expr, 0, len(product)+48).Number(size), product...)
	}
	return f.plus(coefficient < 0, product)
}

// lengthPolynomial sets "ℓ(R/power) = e0·C(n+1,2) − e1·n + e2".
func lengthPolynomial(power string, e0, e1, e2 int64) formula {
	f := formula{mathml.Of("ℓ(R/").Then(power).Then(") ="), mathml.Of(`#\binom{n+1}2`, e0).Display()}
	return f.term(-e1, mathml.Of("n")).term(e2, nil)
}

// hilbertTerms returns the h-polynomial, or nil past the limit on generators.
func (d *IdealData) hilbertTerms() []engine.HilbertTerm {
	if d.Resolution == nil {
		return nil
	}
	return d.Row.Ideal().AppendHPolynomial(nil)
}

func hPolynomial(terms []engine.HilbertTerm) formula {
	f := formula{mathml.Of("h(z) = #", terms[0].H)}
	for _, t := range firstShown(terms)[1:] {
		f = f.term(t.H, mathml.Expr{}.Power("z", t.N))
	}
	return f.ending(len(terms))
}

// ending marks a sum of that many terms as cut, if it is.
func (f formula) ending(terms int) formula {
	if terms > Shown {
		return f.plus(false, mathml.Of("⋯"))
	}
	return f
}

func seriesMonomial(e mathml.Expr, d engine.Multidegree) mathml.Expr {
	return e.Power("x", d[0]).Power("y", d[1]).Power("z", d[2])
}

func seriesNumerator(terms []engine.SeriesTerm) formula {
	f := append(make(formula, 0, Shown+1), mathml.Of("N = 1"))
	for _, t := range firstShown(terms)[1:] {
		f = f.term(t.Coefficient, seriesMonomial(make(mathml.Expr, 0, 128), t.Degree))
	}
	return f.ending(len(terms))
}

// seriesFraction sets N over the product of 1 − (degree) for the five variables.
func seriesFraction(i engine.Ideal) formula {
	e := make(mathml.Expr, 0, 1024).Then("(1-x)(1-y)")
	for _, corner := range i.Corners() {
		e = seriesMonomial(e.Then("(1-"), engine.Multidegree{corner.T0, corner.T1, 1}).Then(")")
	}
	return formula{mathml.Over(mathml.Of("N"), e).Display()}
}

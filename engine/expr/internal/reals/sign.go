package reals

import (
	"math/big"
	"slices"

	"reescatalogue/engine/expr/exact"
)

// precisions are the numbers of bits to which a form is computed, until one of them suffices.
var precisions = []precision{96, 1024}

func (s sum) sign() int {
	if len(s) == 0 {
		return 0
	}
	first := s[0].coefficient
	if !slices.ContainsFunc(s, func(t term) bool { return exact.Sign(t.coefficient) != exact.Sign(first) }) {
		return exact.Compare(first, zero)
	}
	for k, p := range precisions {
		if sign := s.bounds(p).sign(); sign != 0 || k == 0 && s.vanishes() {
			return sign
		}
	}
	panic(exact.Undecided)
}

// vanishes tries to prove that s = 0, by removing one square root after another: a + b√c is 0 if
// a − b√c is not, and their product is.
func (s sum) vanishes() (proved bool) {
	_ = exact.Catch(func() {
		for len(s) > 0 {
			conjugate := s.conjugate()
			if conjugate == nil || conjugate.bounds(precisions[0]).sign() == 0 {
				return
			}
			s = s.times(conjugate)
		}
		proved = true
	})
	return proved
}

// conjugate changes the sign of the outermost root, or returns nil unless that is a square root.
func (s sum) conjugate() sum {
	outermost := ""
	for _, t := range s {
		for _, f := range t.factors {
			if f.kind == radicand && len(f.key) > len(outermost) {
				outermost = f.key
			}
		}
	}
	if outermost == "" {
		return nil
	}
	s = slices.Clone(s)
	for k, t := range s {
		if at := slices.IndexFunc(t.factors, func(f factor) bool { return f.key == outermost }); at >= 0 {
			if exact.Compare(t.factors[at].exponent, half) != 0 {
				return nil
			}
			s[k].coefficient = exact.Neg(t.coefficient)
		}
	}
	return s
}

func (x form) floor() exact.Number {
	for _, p := range precisions {
		b := x.bounds(p)
		low, high := floorOf(b.low), floorOf(b.high)
		switch exact.Sub(high, low) {
		case zero:
			return low
		case one:
			if x.plus(whole(constant(exact.Neg(high)))).num.sign() < 0 {
				return low
			}
			return high
		}
	}
	panic(exact.Undecided)
}

func floorOf(f *big.Float) exact.Number {
	if f.MantExp(nil) > 2048 {
		panic(exact.Undecided)
	}
	n, accuracy := f.Int(nil)
	if accuracy == big.Above {
		n.Sub(n, big.NewInt(1))
	}
	return exact.FromRat(new(big.Rat).SetInt(n))
}

func (x form) bounds(p precision) bounds { return p.over(x.num.bounds(p), x.den.bounds(p)) }

func (s sum) bounds(p precision) bounds {
	total := p.of(zero)
	for _, t := range s {
		product := p.of(t.coefficient)
		for _, f := range t.factors {
			product = p.times(product, f.bounds(p))
		}
		total = p.plus(total, product)
	}
	return total
}

func (f factor) bounds(p precision) bounds {
	b := f.of.bounds(p)
	if f.kind == exponential {
		return p.exp(p.times(b, p.of(f.exponent)))
	}
	if f.kind == logarithm {
		b = p.log(b)
	}
	switch {
	case exact.Compare(f.exponent, one) == 0:
		return b
	case exact.Compare(f.exponent, half) == 0:
		return p.sqrt(b)
	}
	return p.exp(p.times(p.log(b), p.of(f.exponent)))
}

package reals

import "reescatalogue/engine/expr/exact"

// power raises a positive number to a rational power.
func (x form) power(q exact.Number) form {
	if exact.Compare(q, zero) < 0 {
		x, q = form{x.den, x.num}, exact.Neg(q)
	}
	return form{x.num.power(q), x.den.power(q)}
}

// power raises a positive number to a rational power that is not negative.
func (s sum) power(q exact.Number) sum {
	if len(s) > 1 {
		return newAtom(radicand, whole(s)).power(q)
	}
	product := unit
	for _, f := range append(primes(s[0].coefficient), s[0].factors...) {
		product = product.times(f.power(exact.Mul(f.exponent, q)))
	}
	return product
}

// power takes a negative exponent only for a rational radicand.
func (a *atom) power(q exact.Number) sum {
	times := zero
	if a.kind == radicand {
		times = exact.Floor(q)
	}
	product := unit
	if rest := exact.Sub(q, times); !rest.IsZero() {
		product = newTerm(one, factor{a, rest})
	}
	if c, ok := a.of.num.ratio(unit); ok {
		return product.scaled(exact.Pow(c, times))
	}
	n, ok := times.Int64()
	if !ok || n > 64 {
		panic(exact.Undecided)
	}
	for range n {
		product = product.times(a.of.num)
	}
	return product
}

// primes writes a positive rational as a product of powers of integers, which are prime unless they
// are too large to split.
func primes(c exact.Number) (factors []factor) {
	add := func(base exact.Number, exponent int64) {
		if exponent != 0 {
			factors = append(factors, factor{newAtom(radicand, whole(constant(base))), exact.Int(exponent)})
		}
	}
	num, den := c.Parts()
	for k, n := range []exact.Number{num, den} {
		sign, last := int64(1-2*k), int64(1<<16)
		if _, ok := n.Int64(); !ok {
			last = 1 << 8
		}
		for d := int64(2); d <= last && exact.Compare(exact.Int(d*d), n) <= 0; d += 1 + d%2 {
			count := int64(0)
			for ; exact.Mod(n, exact.Int(d)).IsZero(); count++ {
				n = exact.Floor(exact.Div(n, exact.Int(d)))
			}
			add(exact.Int(d), sign*count)
		}
		for ; n != one; sign *= 2 {
			root, ok := exact.RationalPow(n, half)
			if !ok {
				add(n, sign)
				break
			}
			n = root
		}
	}
	return factors
}

// log returns the logarithm of a positive number.
func (x form) log() form { return x.num.log().plus(x.den.log().scaled(exact.Int(-1))) }

func (s sum) log() form {
	if len(s) > 1 {
		return plainLog(s)
	}
	total := whole(nil)
	for _, f := range append(primes(s[0].coefficient), s[0].factors...) {
		var part form
		switch _, rational := f.of.num.ratio(unit); {
		case f.kind == exponential:
			part = f.of
		case f.kind == logarithm:
			part = plainLog(f.power(one))
		case rational:
			part = plainLog(f.of.num)
		default:
			part = f.of.log()
		}
		total = total.plus(part.scaled(f.exponent))
	}
	return total
}

// plainLog makes the logarithm of a positive number an atom, or the negative of one.
func plainLog(s sum) form {
	switch s.plus(constant(exact.Int(-1))).sign() {
	case 1:
		return whole(newAtom(logarithm, whole(s)).power(one))
	case -1:
		return whole(newAtom(logarithm, form{unit, s}).power(one).scaled(exact.Int(-1)))
	}
	return whole(nil)
}

// exp returns e^x, a term of x at a time.
func (x form) exp() form {
	if c, ok := x.den.ratio(unit); ok {
		x = whole(x.num.scaled(exact.Div(one, c)))
	}
	_, undivided := x.den.ratio(unit)
	product := whole(unit)
	for _, t := range x.num {
		base := whole(newAtom(exponential, form{sum{{one, t.factors, t.key}}, x.den}).power(one))
		if undivided && len(t.factors) == 1 && t.factors[0].kind == logarithm && exact.Compare(t.factors[0].exponent, one) == 0 {
			base = t.factors[0].of
		}
		product = product.times(base.power(t.coefficient))
	}
	return product
}

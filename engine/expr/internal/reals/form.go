package reals

import (
	"cmp"
	"slices"
	"strings"

	"reescatalogue/engine/expr/exact"
)

// form is a quotient of sums of products of atoms. Its denominator is positive. Every step on forms
// is an identity of real numbers, so a form whose terms cancel is 0. The converse is never assumed.
// The steps give up with an exact.Fault.
type form struct{ num, den sum }

// sum has its terms in the order of their keys, which differ. The empty sum is 0.
type sum []term

// term is a rational multiple, other than 0, of a product of powers of different atoms.
type term struct {
	coefficient exact.Number
	// factors are in the order of their atoms' keys, and have positive exponents.
	factors []factor
	key     string
}

type factor struct {
	*atom
	exponent exact.Number
}

// atom is a positive number that the rules do not take apart. Atoms with one key are equal.
type atom struct {
	kind atomKind
	of   form
	key  string
}

type atomKind byte

const (
	// A radicand is its form, which has the denominator 1. Its exponents are less than 1.
	radicand    atomKind = 'r'
	logarithm   atomKind = 'l'
	exponential atomKind = 'e'
)

// The limits on forms, which bound the time of each step.
const (
	mostProducts = 1024
	longestKey   = 512
)

func newAtom(kind atomKind, of form) *atom {
	var key strings.Builder
	key.WriteByte(byte(kind))
	for _, s := range []sum{of.num, of.den} {
		key.WriteByte('(')
		for _, t := range s {
			key.WriteString(t.coefficient.String() + t.key + ";")
		}
		key.WriteByte(')')
	}
	return &atom{kind, of, key.String()}
}

func newTerm(coefficient exact.Number, factors ...factor) sum {
	key := ""
	for _, f := range factors {
		key += f.key + f.exponent.String()
	}
	if len(key) > longestKey {
		panic(exact.Undecided)
	}
	return sum{{coefficient, factors, key}}
}

func constant(c exact.Number) sum {
	if c.IsZero() {
		return nil
	}
	return sum{{coefficient: c}}
}

var unit = constant(one)

func whole(s sum) form { return form{s, unit} }

// gather adds up the like terms of a list, which it overwrites.
func gather(terms sum) sum {
	slices.SortFunc(terms, func(a, b term) int { return cmp.Compare(a.key, b.key) })
	s := terms[:0]
	for _, t := range terms {
		if last := len(s) - 1; last >= 0 && s[last].key == t.key {
			s[last].coefficient = exact.Add(s[last].coefficient, t.coefficient)
		} else {
			s = append(s, t)
		}
	}
	return slices.DeleteFunc(s, func(t term) bool { return t.coefficient.IsZero() })
}

func (s sum) plus(r sum) sum { return gather(slices.Concat(s, r)) }

// scaled multiplies by a number other than 0.
func (s sum) scaled(c exact.Number) sum {
	s = slices.Clone(s)
	for k := range s {
		s[k].coefficient = exact.Mul(s[k].coefficient, c)
	}
	return s
}

func (s sum) times(r sum) sum {
	var terms sum
	for _, a := range s {
		for _, b := range r {
			if terms = append(terms, a.times(b)...); len(terms) > mostProducts {
				panic(exact.Undecided)
			}
		}
	}
	return gather(terms)
}

func (t term) times(u term) sum {
	coefficient := exact.Mul(t.coefficient, u.coefficient)
	if t.key == "" || u.key == "" {
		return sum{{coefficient, slices.Concat(t.factors, u.factors), t.key + u.key}}
	}
	all := slices.Concat(t.factors, u.factors)
	slices.SortFunc(all, func(a, b factor) int { return cmp.Compare(a.key, b.key) })
	var factors []factor
	var freed []sum
	for k := 0; k < len(all); k++ {
		f := all[k]
		if k+1 < len(all) && all[k+1].key == f.key {
			k++
			f.exponent = exact.Add(f.exponent, all[k].exponent)
		}
		if f.kind == radicand && exact.Compare(f.exponent, one) >= 0 {
			f.exponent, freed = exact.Sub(f.exponent, one), append(freed, f.of.num)
		}
		if !f.exponent.IsZero() {
			factors = append(factors, f)
		}
	}
	product := newTerm(coefficient, factors...)
	for _, s := range freed {
		product = product.times(s)
	}
	return product
}

// ratio returns the rational c with s = c·r term by term, if there is one.
func (s sum) ratio(r sum) (c exact.Number, ok bool) {
	if len(s) == 0 || len(s) != len(r) {
		return zero, len(s) == 0
	}
	c = exact.Div(s[0].coefficient, r[0].coefficient)
	return c, slices.EqualFunc(s, r, func(a, b term) bool {
		return a.key == b.key && exact.Compare(a.coefficient, exact.Mul(c, b.coefficient)) == 0
	})
}

func (x form) plus(y form) form {
	if c, ok := x.den.ratio(y.den); ok {
		return form{x.num.plus(y.num.scaled(c)), x.den}
	}
	return form{x.num.times(y.den).plus(y.num.times(x.den)), x.den.times(y.den)}
}

func (x form) times(y form) form {
	if len(x.num) == 0 || len(y.num) == 0 {
		return whole(nil)
	}
	if c, ok := x.num.ratio(y.den); ok {
		return form{y.num.scaled(c), x.den}
	}
	if c, ok := y.num.ratio(x.den); ok {
		return form{x.num.scaled(c), y.den}
	}
	return form{x.num.times(y.num), x.den.times(y.den)}
}

func (x form) scaled(c exact.Number) form { return form{x.num.scaled(c), x.den} }

// over divides by a number other than 0.
func (x form) over(y form) form {
	sign := exact.Int(int64(y.num.sign()))
	return x.times(form{y.den.scaled(sign), y.num.scaled(sign)})
}

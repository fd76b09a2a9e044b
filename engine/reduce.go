package engine

import (
	"cmp"
	"slices"
)

// Point is the monomial T0^T0·T1^T1 of the polynomial ring in two variables.
type Point struct{ T0, T1 int64 }

// Reduction is a list of monomials brought to the catalogue's form (§2).
type Reduction struct {
	// Minimal holds the minimal generators, by falling power of T0.
	Minimal []Point
	// Redundant holds the other monomials: repeats and multiples of a minimal generator.
	Redundant []Point
	// Factor is the gcd of the generators. Dividing by it leaves the Rees ideal as it is.
	Factor Point
}

// Reduce finds the minimal generators and the gcd of monomials with non-negative exponents.
func Reduce(monomials []Point) Reduction {
	sorted := slices.SortedFunc(slices.Values(monomials), func(a, b Point) int {
		return cmp.Or(cmp.Compare(a.T1, b.T1), cmp.Compare(a.T0, b.T0))
	})
	var r Reduction
	for _, m := range sorted {
		if len(r.Minimal) > 0 && m.T0 >= r.Factor.T0 {
			r.Redundant = append(r.Redundant, m)
			continue
		}
		r.Minimal = append(r.Minimal, m)
		r.Factor = Point{m.T0, sorted[0].T1}
	}
	return r
}

// Ideal returns the quotient by Factor. ok is false unless there are three minimal generators.
// The result may still be past the exponent limit.
func (r Reduction) Ideal() (i Ideal, ok bool) {
	if len(r.Minimal) != 3 {
		return Ideal{}, false
	}
	m, f := r.Minimal, r.Factor
	return Ideal{D1: m[0].T0 - f.T0, D2: m[2].T1 - f.T1, U1: m[1].T0 - f.T0, U2: m[1].T1 - f.T1}, true
}

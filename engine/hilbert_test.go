package engine

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
	"testing"
)

// staircase returns the minimal generators of Iⁿ by rising power of T0, found among all products.
func staircase(i Ideal, n int64) (corners []Point) {
	var products []Point
	for a := range n + 1 {
		for b := range n + 1 - a {
			products = append(products, Point{a*i.D1 + b*i.U1, b*i.U2 + (n-a-b)*i.D2})
		}
	}
	slices.SortFunc(products, func(a, b Point) int { return cmp.Or(cmp.Compare(a.T0, b.T0), cmp.Compare(a.T1, b.T1)) })
	for _, p := range products {
		if len(corners) == 0 || p.T1 < corners[len(corners)-1].T1 {
			corners = append(corners, p)
		}
	}
	return corners
}

// under counts the monomials under a staircase.
func under(corners []Point) (count int64) {
	for k, next := range corners[1:] {
		count += (next.T0 - corners[k].T0) * corners[k].T1
	}
	return count
}

func TestHilbertDataByCounting(t *testing.T) {
	for _, i := range sampleUpTo(13, 60) {
		v := i.Invariants()
		// Three zeros stand for the negative powers; lengths[n+3] belongs to Iⁿ.
		lengths := make([]int64, 3)
		for n := range v.RelationType + 5 {
			corners := staircase(i, n)
			length := under(corners)
			lengths = append(lengths, length)
			same(t, i, "colength of a power", i.PowerColength(n), length)
			same(t, i, "generators of a power", v.Family.PowerGenerators(n), int64(len(corners)))
			if n >= v.RelationType-2 {
				same(t, i, "Hilbert polynomial", v.E0*n*(n+1)/2-v.E1*n+v.E2, length)
			}
		}
		same(t, i, "colength", v.Colength, lengths[4])

		// The h-polynomial is the third difference of the lengths, and λₙ the sum of hₙ, hₙ₊₁, ….
		var terms []HilbertTerm
		var lambda int64
		for k := len(lengths) - 1; k >= 4; k-- {
			if h := lengths[k] - 3*lengths[k-1] + 3*lengths[k-2] - lengths[k-3]; h != 0 {
				lambda += h
				terms = append(terms, HilbertTerm{int64(k - 4), h, lambda})
			}
		}
		slices.Reverse(terms)
		same(t, i, "h-polynomial", i.AppendHPolynomial(nil), terms)
	}
}

// outsideClosure counts the lattice points outside n times the Newton polyhedron: those under the
// chord between the pure powers and under one of the two lines through the middle generator.
func outsideClosure(i Ideal, n int64) (count int64) {
	for x := range n * i.D1 {
		for y := range n * i.D2 {
			if x*i.D2+y*i.D1 < n*i.D1*i.D2 && (x*i.U2+y*(i.D1-i.U1) < n*i.D1*i.U2 || x*(i.D2-i.U2)+y*i.U1 < n*i.U1*i.D2) {
				count++
			}
		}
	}
	return count
}

func TestIntegralClosureByCounting(t *testing.T) {
	for i := range Ideals(2, 16) {
		v := i.Invariants()
		for n := int64(1); n <= 3; n++ {
			outside := outsideClosure(i, n)
			same(t, i, "normal Hilbert polynomial", v.E0*n*(n+1)/2-v.NormalE1*n, outside)
			if n == 1 || v.IntegrallyClosed {
				same(t, i, "integrally closed", v.IntegrallyClosed, outside == under(staircase(i, n)))
			}
		}
	}
}

// The columns of the Newton polygon can still be counted at the exponent limit.
func TestNormalE1OfLargeIdeals(t *testing.T) {
	for _, i := range largeIdeals()[:60] {
		var outside int64
		polygon := i.NewtonPolygon()
		for k, high := range polygon[1:] {
			low := polygon[k]
			width := low.T0 - high.T0
			for x := range width {
				outside += high.T1 - x*(high.T1-low.T1)/width
			}
		}
		v := i.Invariants()
		same(t, i, "e0 − ē1", v.E0-v.NormalE1, outside)
	}
}

func TestSeriesNumeratorByCounting(t *testing.T) {
	for _, i := range sampleUpTo(10, 20) {
		// (1 − T0)(1 − T1) times the series of Iⁿ is its outer corners minus its inner ones.
		last := i.Invariants().RelationType + 3
		series := map[Multidegree]int64{}
		for n := range last + 1 {
			corners := staircase(i, n)
			for k, c := range corners {
				series[Multidegree{c.T0, c.T1, n}]++
				if k > 0 {
					series[Multidegree{c.T0, corners[k-1].T1, n}]--
				}
			}
		}
		for _, x := range []Point{{i.D1, 0}, {i.U1, i.U2}, {0, i.D2}} {
			for d, c := range maps.Clone(series) {
				series[Multidegree{d[0] + x.T0, d[1] + x.T1, d[2] + 1}] -= c
			}
		}
		maps.DeleteFunc(series, func(d Multidegree, c int64) bool { return c == 0 || d[2] > last })

		got := map[Multidegree]int64{}
		for _, term := range resolved(t, i).SeriesNumerator() {
			got[term.Degree] = term.Coefficient
		}
		same(t, i, "numerator", got, series)
	}
}

func bigProduct(factors ...int64) *big.Int {
	product := big.NewInt(1)
	for _, f := range factors {
		product.Mul(product, big.NewInt(f))
	}
	return product
}

// exactCoefficients returns e0, e1 and e2 as h(1), h′(1) and h″(1)/2, and the colength of I¹⁰⁰⁰,
// with no bound on their size.
func exactCoefficients(terms []HilbertTerm) (values [4]string) {
	var sums [4]big.Int
	for _, term := range terms {
		m := max(1000-term.N, 0)
		for k, weight := range [4]int64{1, term.N, term.N * (term.N - 1) / 2, m * (m + 1) / 2} {
			sums[k].Add(&sums[k], bigProduct(weight, term.H))
		}
	}
	for k := range sums {
		values[k] = sums[k].String()
	}
	return values
}

func TestHilbertDataDoNotOverflow(t *testing.T) {
	for _, i := range slices.Concat(extremeIdeals, largeIdeals()) {
		v, terms := i.Invariants(), i.AppendHPolynomial(nil)
		same(t, i, "terms", int64(len(terms)), v.Betti[0]-1)
		// λ falls from e0 ≤ 10¹² to 0, which a product that had wrapped around would not.
		if k := slices.IndexFunc(terms, func(term HilbertTerm) bool { return term.H <= 0 || term.Lambda > i.D1*i.D2 }); k >= 0 {
			t.Fatalf("%v: term %+v", i, terms[k])
		}
		var got [4]string
		for k, value := range [4]int64{v.E0, v.E1, v.E2, i.PowerColength(1000)} {
			got[k] = big.NewInt(value).String()
		}
		same(t, i, "e0, e1, e2 and a colength", got, exactCoefficients(terms))
	}
}

// ⟨T0^d, T0·T1^(d−1), T1^d⟩ has λₙ = (d − n)·1, so e1 = C(d,2) and e2 = C(d,3).
func TestLongestWalk(t *testing.T) {
	const d = MaxExponent
	v := Ideal{d, d, 1, d - 1}.Invariants()
	same(t, v.Family, "r, e0, e1, e2", []int64{v.Betti[0], v.E0, v.E1, v.E2}, []int64{d + 1, d * d, d * (d - 1) / 2, d * (d - 1) * (d - 2) / 6})
}

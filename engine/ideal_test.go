package engine

import (
	"cmp"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestValidateNamesTheCause(t *testing.T) {
	for cause, i := range map[string]Ideal{
		"d1 must be positive, but is 0":           {},
		"u2 must be positive, but is -1":          {3, 3, 1, -1},
		"u1 = 3 and d1 = 3":                       {3, 4, 3, 1},
		"u2 = 5 and d2 = 4":                       {3, 4, 1, 5},
		"d2 = 1000001 is past the exponent limit": {2, MaxExponent + 1, 1, 1},
		"u1 = 9223372036854775807 is past":        {2, 2, math.MaxInt64, 1},
	} {
		requireError(t, i, i.Validate(), cause)
	}
}

func TestPrimitiveIdeal(t *testing.T) {
	for _, i := range append(sample(12), extremeIdeals...) {
		first, second := big.NewRat(i.U1, i.D1), big.NewRat(i.U2, i.D2)
		want := Ideal{first.Denom().Int64(), second.Denom().Int64(), first.Num().Int64(), second.Num().Int64()}
		v := i.Invariants()
		same(t, i, "primitive ideal", i.Primitive(), want)
		same(t, i, "primitive", v.Primitive, i == want)
		same(t, i, "primitive ideal's family", want.Invariants().Family, v.Family)
	}
}

func TestPlainInvariants(t *testing.T) {
	type plain struct {
		topDegree             int64
		planeCurve, canonical bool
	}
	for i, want := range map[Ideal]plain{
		example31: {15, false, true}, example41: {21, true, false}, {5, 5, 4, 4}: {8, false, true}, {4, 6, 2, 3}: {6, false, false},
	} {
		v := i.Invariants()
		same(t, i, "top degree, plane curve, canonical", plain{v.TopDegree, v.PlaneCurve, v.Canonical}, want)
	}
}

func TestNewtonPolygon(t *testing.T) {
	same(t, "below", "vertices", Ideal{7, 5, 2, 3}.NewtonPolygon(), []Point{{7, 0}, {2, 3}, {0, 5}})
	same(t, "on", "vertices", example41.NewtonPolygon(), []Point{{21, 0}, {0, 21}})
	same(t, "above", "vertices", example31.NewtonPolygon(), []Point{{15, 0}, {0, 13}})
}

func TestNeighbours(t *testing.T) {
	same(t, "2.2.1.1", "neighbours", Ideal{2, 2, 1, 1}.Neighbours(), []Ideal{{3, 2, 1, 1}, {2, 3, 1, 1}})
	const d = MaxExponent
	same(t, "at the limit", "neighbours", Ideal{d, 5, 1, 2}.Neighbours(), []Ideal{
		{d - 1, 5, 1, 2}, {d, 4, 1, 2}, {d, 6, 1, 2}, {d, 5, 2, 2}, {d, 5, 1, 1}, {d, 5, 1, 3},
	})
}

func catalogueOrder(a, b Ideal) int {
	return slices.Compare([]int64{max(a.D1, a.D2), a.D1, a.D2, a.U1, a.U2}, []int64{max(b.D1, b.D2), b.D1, b.D2, b.U1, b.U2})
}

func TestIDsAreRanksInCatalogueOrder(t *testing.T) {
	const degree = 15
	var all []Ideal
	for n := range int64(1 << 16) {
		if i := (Ideal{n & 15, n >> 4 & 15, n >> 8 & 15, n >> 12}); 0 < i.U1 && i.U1 < i.D1 && 0 < i.U2 && i.U2 < i.D2 {
			all = append(all, i)
		}
	}
	slices.SortFunc(all, catalogueOrder)
	same(t, degree, "ideals", slices.Collect(Ideals(0, degree)), all)
	same(t, degree, "ideals from degree 7", slices.Collect(Ideals(7, degree)), all[Count(6):Count(degree)])
	for k, i := range all {
		id, _ := i.ID()
		back, _ := FromID(id)
		same(t, i, "id", id, int64(k+1))
		same(t, id, "ideal", back, i)
	}
}

func TestLargeIDs(t *testing.T) {
	const d = MaxRankedDegree
	const last = (d * (d - 1) / 2) * (d * (d - 1) / 2)
	top, _ := FromID(last)
	same(t, last, "ideal", top, Ideal{d, d, d - 1, d - 1})
	random := rand.New(rand.NewPCG(3, 4))
	for range 500 {
		id := 1 + random.Int64N(last-1)
		i, _ := FromID(id)
		next, _ := FromID(id + 1)
		back, ok := i.ID()
		if !ok || back != id || i.Validate() != nil || catalogueOrder(i, next) >= 0 {
			t.Fatalf("id %d is %v, whose id is %d; next comes %v", id, i, back, next)
		}
	}
	for _, id := range []int64{math.MinInt64, 0, last + 1, math.MaxInt64} {
		if i, ok := FromID(id); ok {
			t.Errorf("id %d is %v", id, i)
		}
	}
	if id, ok := (Ideal{2, d + 1, 1, 1}).ID(); ok {
		t.Errorf("an ideal past the last ranked degree has the id %d", id)
	}
}

func TestReduceAgainstDivisibility(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	falling := func(a, b Point) int { return cmp.Or(cmp.Compare(b.T0, a.T0), cmp.Compare(b.T1, a.T1)) }
	for range 5000 {
		monomials := make([]Point, 1+random.IntN(8))
		factor := Point{9, 9}
		for k := range monomials {
			monomials[k] = Point{random.Int64N(9), random.Int64N(9)}
			factor = Point{min(factor.T0, monomials[k].T0), min(factor.T1, monomials[k].T1)}
		}
		var minimal, redundant []Point
		for _, m := range slices.SortedFunc(slices.Values(monomials), falling) {
			divides := func(n Point) bool { return n != m && n.T0 <= m.T0 && n.T1 <= m.T1 }
			if slices.Contains(minimal, m) || slices.ContainsFunc(monomials, divides) {
				redundant = append(redundant, m)
			} else {
				minimal = append(minimal, m)
			}
		}
		r := Reduce(monomials)
		same(t, monomials, "minimal", r.Minimal, minimal)
		same(t, monomials, "redundant", slices.SortedFunc(slices.Values(r.Redundant), falling), redundant)
		same(t, monomials, "factor", r.Factor, factor)
		i, ok := r.Ideal()
		same(t, monomials, "has three generators", ok, len(minimal) == 3)
		for k := 0; ok && k < 3; k++ {
			c := i.Corners()[k]
			same(t, monomials, "generator", Point{c.T0 + factor.T0, c.T1 + factor.T1}, minimal[k])
		}
	}
	same(t, "no monomials", "reduction", Reduce(nil), Reduction{})
}

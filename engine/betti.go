package engine

import (
	"cmp"
	"slices"
)

// BettiRow gives the number of basis elements of F0, F1 and F2 that have one degree.
type BettiRow[D any] struct {
	Degree D
	Counts [3]int64
}

func bettiTable[D comparable](bases [3][]Multidegree, grade func(Multidegree) D, compare func(a, b D) int) []BettiRow[D] {
	type element struct {
		degree D
		step   int
	}
	elements := make([]element, 0, len(bases[0])+len(bases[1])+len(bases[2]))
	for step, degrees := range bases {
		for _, degree := range degrees {
			elements = append(elements, element{grade(degree), step})
		}
	}
	slices.SortFunc(elements, func(a, b element) int { return compare(a.degree, b.degree) })
	table := make([]BettiRow[D], 0, len(elements))
	for k, e := range elements {
		if k == 0 || e.degree != elements[k-1].degree {
			table = append(table, BettiRow[D]{Degree: e.degree})
		}
		table[len(table)-1].Counts[e.step]++
	}
	return table
}

// MultigradedBetti returns the Betti numbers by multidegree, ordered by Rees degree, then T0, T1.
func (r *Resolution) MultigradedBetti() []BettiRow[Multidegree] {
	return bettiTable(r.Degrees, func(d Multidegree) Multidegree { return d }, func(a, b Multidegree) int {
		return cmp.Or(cmp.Compare(a[2], b[2]), cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1]))
	})
}

// ReesBetti returns the Betti numbers by rising Rees degree.
func (r *Resolution) ReesBetti() []BettiRow[int64] {
	return bettiTable(r.Degrees, func(d Multidegree) int64 { return d[2] }, cmp.Compare[int64])
}

// StandardBetti returns the Betti numbers by rising degree when all five variables have degree 1.
// That grading exists for plane curves only; for other ideals the result is nil.
func (r *Resolution) StandardBetti() []BettiRow[int64] {
	if !r.Ideal.PlaneCurve() {
		return nil
	}
	return bettiTable(r.Degrees, func(d Multidegree) int64 { return d[0] + d[1] - (r.Ideal.D1-1)*d[2] }, cmp.Compare[int64])
}

// Bidegree holds the degree in T0, T1 and the degree in X0, X1, X2, each variable having degree 1.
type Bidegree [2]int64

// BigradedBetti returns the Betti numbers by bidegree, ordered by X-degree, then T-degree. That
// grading exists for plane curves only; for other ideals the result is nil.
func (r *Resolution) BigradedBetti() []BettiRow[Bidegree] {
	if !r.Ideal.PlaneCurve() {
		return nil
	}
	grade := func(d Multidegree) Bidegree { return Bidegree{d[0] + d[1] - r.Ideal.D1*d[2], d[2]} }
	return bettiTable(r.Degrees, grade, func(a, b Bidegree) int { return cmp.Or(cmp.Compare(a[1], b[1]), cmp.Compare(a[0], b[0])) })
}

// SeriesTerm is Coefficient times the monomial with exponents Degree.
type SeriesTerm struct {
	Coefficient int64
	Degree      Multidegree
}

// SeriesNumerator returns the numerator of the multigraded Hilbert series of the Rees algebra,
// starting with the constant 1. The denominator is the product of 1 − (degree) over the variables.
func (r *Resolution) SeriesNumerator() []SeriesTerm {
	table := r.MultigradedBetti()
	terms := append(make([]SeriesTerm, 0, len(table)+1), SeriesTerm{Coefficient: 1})
	for _, row := range table {
		if c := -row.Counts[0] + row.Counts[1] - row.Counts[2]; c != 0 {
			terms = append(terms, SeriesTerm{c, row.Degree})
		}
	}
	return terms
}

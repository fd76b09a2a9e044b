package engine

import (
	"slices"
	"testing"
)

// powersRecord is a line of the fixture that scripts/powers-fixture.m2 prints.
type powersRecord struct {
	Ideal     [4]int64
	Reduction [2][][2]int64
	Powers    []struct {
		Regularity, Colength, Lambda int64
		VNumber                      int64 `json:"v_number"`
		Degrees                      [2][]int64
	}
	Closure           [][2]int64
	ClosureRegularity int64 `json:"closure_regularity"`
	Bidegrees         [][]Bidegree
}

func exponents(points []Point) (pairs [][2]int64) {
	for _, p := range points {
		pairs = append(pairs, [2]int64{p.T0, p.T1})
	}
	slices.SortFunc(pairs, func(a, b [2]int64) int { return slices.Compare(a[:], b[:]) })
	return pairs
}

// countDegrees and tableCounts bring lists of degrees and Betti tables to one form.
func countDegrees[D comparable](steps [][]D) map[D][3]int64 {
	counts := map[D][3]int64{}
	for step, degrees := range steps {
		for _, d := range degrees {
			row := counts[d]
			row[step]++
			counts[d] = row
		}
	}
	return counts
}

func tableCounts[D comparable](table []BettiRow[D]) map[D][3]int64 {
	counts := map[D][3]int64{}
	for _, row := range table {
		counts[row.Degree] = row.Counts
	}
	return counts
}

func TestPowersAgainstMacaulay2(t *testing.T) {
	var powers, closures, curves int
	for _, m := range readLines[powersRecord](t, "testdata/powers.jsonl.gz") {
		i := Ideal{m.Ideal[0], m.Ideal[1], m.Ideal[2], m.Ideal[3]}
		for k, sum := range i.MinimalReduction() {
			slices.SortFunc(m.Reduction[k], func(a, b [2]int64) int { return slices.Compare(a[:], b[:]) })
			same(t, i, "reduction", exponents(sum), m.Reduction[k])
		}
		for k, want := range m.Powers {
			p := power(t, i, int64(k+1))
			same(t, p, "reg, v, colength and λ", [4]int64{p.Regularity(), p.VNumber(), p.Colength().Int64(), i.Lambda(p.n)},
				[4]int64{want.Regularity, want.VNumber, want.Colength, want.Lambda})
			r, _ := p.Resolve()
			same(t, p, "Betti numbers", tableCounts(r.Betti()), countDegrees(want.Degrees[:]))
			powers++
		}
		if m.Closure != nil {
			same(t, i, "closure", exponents(slices.Collect(i.ClosureGenerators())), m.Closure)
			same(t, i, "its regularity", i.IntegralClosure().Regularity, m.ClosureRegularity)
			closures++
		}
		same(t, i, "bigraded Betti numbers", tableCounts(resolved(t, i).BigradedBetti()), countDegrees(m.Bidegrees))
		if m.Bidegrees != nil {
			curves++
		}
	}
	same(t, "fixture", "powers, closures and curves", [3]int{powers, closures, curves}, [3]int{225*7 + 12*12, 100, 18})
}

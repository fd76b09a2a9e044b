package engine

import (
	"compress/gzip"
	"encoding/json"
	"os"
	"slices"
	"testing"
)

// macaulay2Record is a line of the fixture that scripts/macaulay2-fixture.sh writes.
type macaulay2Record struct {
	Ideal                [4]int64
	Generators, Groebner [][2]Monomial
	// Degrees has a list for each non-zero module of the minimal resolution.
	Degrees     [][]Multidegree
	GradedDepth int64 `json:"graded_depth"`
}

func (m macaulay2Record) ideal() Ideal { return Ideal{m.Ideal[0], m.Ideal[1], m.Ideal[2], m.Ideal[3]} }

func readFixture(t *testing.T) []macaulay2Record {
	t.Helper()
	return readLines[macaulay2Record](t, "testdata/macaulay2.jsonl.gz")
}

func readLines[Record any](t *testing.T, path string) (records []Record) {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	lines, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	for decoder := json.NewDecoder(lines); decoder.More(); {
		var record Record
		if err := decoder.Decode(&record); err != nil {
			t.Fatal(err)
		}
		records = append(records, record)
	}
	return records
}

// sortedPairs puts binomials in the fixture's form and order.
func sortedPairs(binomials []Binomial) (pairs [][2]Monomial) {
	for _, b := range binomials {
		pairs = append(pairs, [2]Monomial{b.Lead, b.Tail})
	}
	slices.SortFunc(pairs, func(a, b [2]Monomial) int { return slices.Compare(a[0][:], b[0][:]) })
	return pairs
}

func TestAgainstMacaulay2(t *testing.T) {
	small, long := map[Ideal]bool{}, map[Side]int{}
	for _, m := range readFixture(t) {
		i := m.ideal()
		r := resolved(t, i)
		same(t, i, "generators", sortedPairs(r.Generators), m.Generators)
		same(t, i, "Gröbner basis", sortedPairs(r.NonMinimal().Generators), m.Groebner)

		got, want := map[Multidegree][3]int64{}, map[Multidegree][3]int64{}
		for _, row := range r.MultigradedBetti() {
			got[row.Degree] = row.Counts
		}
		for step, degrees := range m.Degrees {
			for _, d := range degrees {
				counts := want[d]
				counts[step]++
				want[d] = counts
			}
		}
		same(t, i, "multigraded Betti numbers", got, want)
		same(t, i, "shape", i.Invariants().Shape, m.shape())
		requireFibreCone(t, m)

		if i.Degree() <= 10 {
			small[i] = true
		} else if len(m.Generators) >= 8 {
			long[i.Side()]++
		}
	}
	same(t, "fixture", "ideals of degree ≤ 10", len(small), 2025)
	same(t, "fixture", "long resolutions", long, map[Side]int{Below: 120, On: 120, Above: 120})
}

// shape derives the invariants from Macaulay2's resolution by their definitions. It gives the
// regularity in the Rees degree as ReductionNumber.
func (m macaulay2Record) shape() Shape {
	length := int64(len(m.Degrees))
	s := Shape{ProjDim: length - 1, AlgebraDepth: 5 - length, GradedDepth: m.GradedDepth, CohenMacaulay: 5-length == 3}
	for step, degrees := range m.Degrees {
		s.Betti[step] = int64(len(degrees))
		for _, d := range degrees {
			s.ReductionNumber = max(s.ReductionNumber, d[2]-int64(step+1))
		}
	}
	for _, d := range m.Degrees[0] {
		s.RelationType = max(s.RelationType, d[2])
	}
	return s
}

// requireFibreCone sets T0 = T1 = 0 in Macaulay2's generators.
func requireFibreCone(t *testing.T, m macaulay2Record) {
	t.Helper()
	var got, want []Monomial
	for _, g := range m.Generators {
		want = append(want, slices.DeleteFunc(g[:], func(term Monomial) bool { return term[T0]+term[T1] > 0 })...)
	}
	equation, hasLead, hasTail := m.ideal().Invariants().Family.FibreCone()
	if hasLead {
		got = append(got, equation.Lead)
	}
	if hasTail {
		got = append(got, equation.Tail)
	}
	same(t, m.ideal(), "fibre cone", got, want)
}

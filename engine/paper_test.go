package engine

import (
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	example31 = Ideal{15, 13, 9, 6}
	example41 = Ideal{21, 21, 6, 15}
)

// monomialOf reads a product such as "T1^6 X0".
func monomialOf(text string) (m Monomial) {
	for factor := range strings.FieldsSeq(text) {
		name, power, _ := strings.Cut(factor, "^")
		exponent, _ := strconv.ParseInt(power, 10, 64)
		m[slices.Index([]string{"T0", "T1", "X0", "X1", "X2"}, name)] = max(exponent, 1)
	}
	return m
}

// binomialsOf reads binomials as the paper prints them, in either order, and puts the lead first.
func binomialsOf(texts ...string) (binomials []Binomial) {
	for _, text := range texts {
		left, right, _ := strings.Cut(text, "-")
		b := Binomial{monomialOf(left), monomialOf(right)}
		if b.Tail[X1] > 0 {
			b.Lead, b.Tail = b.Tail, b.Lead
		}
		binomials = append(binomials, b)
	}
	return binomials
}

// The tables leave an extreme blank where it stays the same; here it is repeated.
func TestTable1(t *testing.T) {
	row := func(j, a1, b1, a2, b2, max1, max2, min1, min2 int64, added ...string) Step {
		return Step{j, [2]int64{a1, a2}, [2]int64{b1, b2}, [2]int64{min1, min2}, [2]int64{max1, max2}, binomialsOf(added...)}
	}
	same(t, example31, "trace", slices.Collect(example31.Algorithm1()), []Step{
		row(1, 9, 0, 6, 0, 9, 6, 9, 6, "T1^6 X0 - T0^6 X1", "T1^7 X1 - T0^9 X2"),
		row(2, 3, 1, 12, 0, 9, 12, 3, 6, "T1 X1^2 - T0^3 X0 X2"),
		row(3, 12, 1, 5, 1, 12, 12, 3, 5, "T1^5 X0^2 X2 - T0^3 X1^3"),
		row(4, 6, 2, 11, 1, 12, 12, 3, 5),
		row(5, 0, 3, 4, 2, 12, 12, 0, 4, "T1^4 X0^3 X2^2 - X1^5"),
	})
}

func TestTable2(t *testing.T) {
	row := func(j, a, b, most, least int64, added ...string) Step {
		return Step{j, [2]int64{a}, [2]int64{b}, [2]int64{least}, [2]int64{most}, binomialsOf(added...)}
	}
	same(t, example41, "trace", slices.Collect(example41.Algorithm2()), []Step{
		row(1, 6, 0, 6, 6, "T1^15 X0 - T0^15 X1", "T1^6 X1 - T0^6 X2"),
		row(2, 12, 0, 12, 6, "T1^9 X0 X2 - T0^9 X1^2"),
		row(3, 18, 0, 18, 6, "T1^3 X0 X2^2 - T0^3 X1^3"),
		row(4, 3, 1, 18, 3, "T1^3 X1^4 - T0^3 X0 X2^3"),
		row(5, 9, 1, 18, 3),
		row(6, 15, 1, 18, 3),
		row(7, 0, 2, 18, 0, "X1^7 - X0^2 X2^5"),
	})
}

func TestPaperGraphs(t *testing.T) {
	r := resolved(t, example31)
	graph := Graph{
		Nodes:     []Node{{1, true}, {2, false}, {3, false}, {4, true}, {5, false}},
		Edges:     []Edge{{1, 3}, {2, 3}, {1, 4}, {3, 4}, {3, 5}, {4, 5}},
		Triangles: []Triangle{{1, 3, 4}, {3, 4, 5}},
	}
	same(t, example31, "Rees graph", r.Graph(), graph)
	same(t, example31, "augmented graph", r.NonMinimal().Graph(), Graph{
		Nodes:     append([]Node{{0, false}}, graph.Nodes...),
		Edges:     append([]Edge{{0, 2}, {1, 2}}, graph.Edges...),
		Triangles: append([]Triangle{{1, 2, 3}}, graph.Triangles...),
	})
}

func TestPaperGroebnerBases(t *testing.T) {
	same(t, example31, "basis", resolved(t, example31).NonMinimal().Generators, binomialsOf(
		"T1^13 X0 - T0^15 X2", "T1^6 X0 - T0^6 X1", "T1^7 X1 - T0^9 X2", "T1 X1^2 - T0^3 X0 X2",
		"T1^5 X0^2 X2 - T0^3 X1^3", "T1^4 X0^3 X2^2 - X1^5"))
	same(t, example41, "basis", resolved(t, example41).NonMinimal().Generators, binomialsOf(
		"T1^21 X0 - T0^21 X2", "T1^15 X0 - T0^15 X1", "T1^6 X1 - T0^6 X2", "T1^9 X0 X2 - T0^9 X1^2",
		"T1^3 X0 X2^2 - T0^3 X1^3", "T1^3 X1^4 - T0^3 X0 X2^3", "X1^7 - X0^2 X2^5"))
}

// The matrices of §5.4, with v and w worked out for Example 3.1.
func TestPaperSyzygies(t *testing.T) {
	n, m := resolved(t, example31).NonMinimal(), monomialOf
	same(t, example31, "s(0,2), s(1,2), s(1,3), s(2,3)", n.Differentials[0][:12], []Entry{
		{1, 1, 1, m("X1")}, {2, 1, 1, m("T0^9 X2")}, {3, 1, -1, m("T1^6 X0")},
		{1, 2, 1, m("")}, {2, 2, 1, m("T1^7")}, {3, 2, -1, m("T0^6")},
		{2, 3, 1, m("T1 X1")}, {3, 3, 1, m("X0")}, {4, 3, -1, m("T0^6")},
		{2, 4, 1, m("T0^3 X2")}, {3, 4, 1, m("X1")}, {4, 4, -1, m("T1^6")},
	})
	same(t, example31, "s(1,2,3)", n.Differentials[1][:4], []Entry{
		{1, 1, -1, m("")}, {2, 1, 1, m("X1")}, {3, 1, -1, m("T1^6")}, {4, 1, 1, m("T0^6")},
	})
}

func TestWorkedValues(t *testing.T) {
	for _, c := range []struct {
		ideal         Ideal
		label, family string
		reesDegrees   []int64
		lengths       [4]int64
	}{
		{example31, "15.13.9.6", "3-5-above", []int64{1, 1, 2, 3, 5}, [4]int64{153, 195, 54, 21}},
		{example41, "21.21.6.15", "2-7-on", []int64{1, 1, 2, 3, 4, 7}, [4]int64{351, 441, 189, 198}},
		{Ideal{12, 11, 5, 6}, "12.11.5.6", "3-7-below", []int64{1, 1, 2, 3, 5, 7}, [4]int64{97, 127, 43, 29}},
		{Ideal{7, 5, 2, 3}, "7.5.2.3", "1-3-below", []int64{1, 1, 2, 3}, [4]int64{25, 31, 8, 2}},
	} {
		v := c.ideal.Invariants()
		var degrees []int64
		for _, g := range resolved(t, c.ideal).Generators {
			degrees = append(degrees, g.ReesDegree())
		}
		same(t, c.label, "label", c.ideal.String(), c.label)
		same(t, c.label, "family", v.Family.String(), c.family)
		same(t, c.label, "Rees degrees", degrees, c.reesDegrees)
		same(t, c.label, "colength, e0, e1, e2", [4]int64{v.Colength, v.E0, v.E1, v.E2}, c.lengths)
	}
}

func TestWorkedCounts(t *testing.T) {
	var byGenerators []int
	for i := range Ideals(2, 20) {
		r := int(i.Invariants().Betti[0])
		for len(byGenerators) <= r {
			byGenerators = append(byGenerators, 0)
		}
		byGenerators[r]++
	}
	same(t, "degree ≤ 20", "ideals with 0 to 7 generators", byGenerators[:8], []int{0, 0, 0, 19900, 8244, 3914, 1828, 898})
	same(t, "degree ≤ 20", "most generators", len(byGenerators)-1, 21)

	families := map[Family]bool{}
	for k, want := range []int{73, 293, 643, 1143} {
		degree := int64(10*k + 10)
		for i := range Ideals(degree-9, degree) {
			families[i.Invariants().Family] = true
		}
		same(t, degree, "families", len(families), want)
	}
	same(t, "degrees 20, 40, 100", "ideals", []int64{Count(20), Count(40), Count(100)}, []int64{36_100, 608_400, 24_502_500})
}

package engine

import (
	"slices"
	"testing"
)

// integral reports whether m lies on or above a segment between two generators, or above one of them.
func integral(i Ideal, m Point) bool {
	c := i.Corners()
	for _, pair := range [][2]Point{{c[2], c[1]}, {c[1], c[0]}, {c[2], c[0]}} {
		left, right := pair[0], pair[1]
		if m.T0 >= left.T0 && m.T1 >= right.T1 && (m.T1-left.T1)*(right.T0-left.T0) >= (right.T1-left.T1)*(m.T0-left.T0) {
			return true
		}
	}
	return false
}

func TestClosureByLatticePoints(t *testing.T) {
	for i := range Ideals(2, 13) {
		var inside []Point
		c := i.IntegralClosure()
		for x := range i.D1 + 1 {
			for y := range i.D2 + 1 {
				m := Point{x, y}
				if integral(i, m) {
					inside = append(inside, m)
				}
				if slices.ContainsFunc(c.Valuations, func(v Valuation) bool { return v.T0*x+v.T1*y < v.Value }) == integral(i, m) {
					t.Fatalf("%v: the valuations %v misjudge %v", i, c.Valuations, m)
				}
			}
		}
		want := Reduce(inside).Minimal
		slices.Reverse(want)
		same(t, i, "generators", slices.Collect(i.ClosureGenerators()), want)
		reg, _ := regularityAndV(want)
		same(t, i, "μ, colength and reg", [3]int64{c.GeneratorCount, c.Colength, c.Regularity}, [3]int64{int64(len(want)), under(want), reg})
	}
}

func TestClosuresOfLargeIdeals(t *testing.T) {
	for _, i := range slices.Concat(extremeIdeals[5:], largeIdeals()[:12]) {
		generators, c := slices.Collect(i.ClosureGenerators()), i.IntegralClosure()
		for _, m := range generators {
			if !integral(i, m) || integral(i, Point{m.T0 - 1, m.T1}) || integral(i, Point{m.T0, m.T1 - 1}) {
				t.Fatalf("%v: %v is no minimal generator", i, m)
			}
		}
		reg, _ := regularityAndV(generators)
		same(t, i, "μ, colength and reg", [3]int64{c.GeneratorCount, c.Colength, c.Regularity}, [3]int64{int64(len(generators)), under(generators), reg})
	}
}

func TestReesValuationsOfAnIdealBelowTheLine(t *testing.T) {
	i := Ideal{8, 5, 2, 2}
	same(t, i, "valuations", i.IntegralClosure().Valuations, []Valuation{{1, 3, 8}, {3, 2, 10}})
}

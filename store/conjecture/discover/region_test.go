package discover

import (
	"slices"
	"testing"

	"reescatalogue/engine"
)

func TestRegionHasEveryPairOfValues(t *testing.T) {
	r := ask(t, Question{Target: "betti0", Using: "t", Plot: true})
	want := map[[2]float64]bool{}
	for i := range engine.Ideals(2, 20) {
		v := i.Invariants()
		want[[2]float64{float64(v.Family.T), float64(v.Betti[0])}] = true
	}
	if len(r.Region.Points) != len(want) || r.Region.ToDegree != 20 {
		t.Errorf("%d points to degree %d, want %d", len(r.Region.Points), r.Region.ToDegree, len(want))
	}
	for _, p := range r.Region.Points {
		if !want[[2]float64{p.X, p.Y}] || p.Extremal != (p.Y == p.X+1) {
			t.Errorf("%+v", p)
		}
	}
	if k := slices.Index(texts(r), "betti0 <= t + 1"); !slices.Equal(r.Region.Curves[k], [][2]float64{{2, 3}, {20, 21}}) {
		t.Error(r.Region.Curves)
	}
}

func TestADenseRegionIsThinnedAndKeepsItsExtremalIdeals(t *testing.T) {
	r := ask(t, Question{Target: "e0", Using: "colength", Plot: true})
	var top float64
	for _, p := range r.Region.Points {
		if 3*p.Y == 4*p.X && !p.Extremal {
			t.Errorf("%+v attains a bound", p)
		}
		top = max(top, p.Y)
	}
	if n := len(r.Region.Points); n < mostPoints/8 || n > mostPoints || top < 390 {
		t.Errorf("%d points up to %v", n, top)
	}
}

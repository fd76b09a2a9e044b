package engine

import "testing"

func TestFirstIdealOfAFamily(t *testing.T) {
	met := map[Family]bool{}
	for i := range Ideals(2, 24) {
		f := i.Invariants().Family
		if met[f] {
			continue
		}
		met[f] = true
		if first, ok := f.First(); !ok || first != i || f.FirstDegree() != i.Degree() {
			t.Errorf("%s starts with %s in degree %d, want %s", f, first, f.FirstDegree(), i)
		}
	}
}

package schema1

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"reescatalogue/engine"
)

// Small catalogues have only narrow vectors, so every width is tried here against a plain slice.
func TestVectorsOfEveryWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, spread := range []int64{0, 1, 255, 256, 65_535, 65_536, 1<<24 - 1, 1 << 24, 1<<32 - 1} {
		const n, base = 300, 7
		plain, all := make([]int64, n), make([]int32, n)
		for k := range plain {
			plain[k], all[k] = base+[]int64{0, spread, min(3, spread), random.Int64N(spread + 1)}[k%4], int32(k)
		}
		packed := appendVector(nil, n, base, base+spread, func(k int) int64 { return plain[k] })
		v, err := ReadVector(packed, n)
		if got := v.Gather(make([]int64, n), all); err != nil || !slices.Equal(got, plain) {
			t.Fatalf("spread %d: got %v with the error %v, want %v", spread, got, err, plain)
		}
		where := func(test func(int64) bool) []int32 {
			return slices.DeleteFunc(slices.Clone(all), func(k int32) bool { return !test(plain[k]) })
		}
		ends := []int64{math.MinInt64, 0, base, base + 1, base + spread/2, base + spread, base + spread + 1, 1 << 40, math.MaxInt64}
		for _, lo := range ends {
			for _, hi := range ends {
				if got := v.Between(make([]int32, n), lo, hi); !slices.Equal(got, where(func(x int64) bool { return lo <= x && x <= hi })) {
					t.Errorf("spread %d: from %d to %d are the positions %v", spread, lo, hi, got)
				}
			}
		}
		marks := make([]int64, base+4)
		marks[base+3] = 1
		if got := v.Marked(make([]int32, n), marks); !slices.Equal(got, where(func(x int64) bool { return x == base+3 })) {
			t.Errorf("spread %d: the marked positions are %v", spread, got)
		}
		for _, damaged := range [][]byte{nil, packed[:len(packed)-1], append(packed, 0)} {
			if _, err := ReadVector(damaged, n); err == nil {
				t.Errorf("spread %d: %d of %d bytes are read without an error", spread, len(damaged), len(packed))
			}
		}
	}
}

func TestFamilyIDsRiseWithTThenPThenSide(t *testing.T) {
	var last int64
	for den := int64(2); den <= 60; den++ {
		for p := int64(1); p < den; p++ {
			for _, side := range []engine.Side{engine.Below, engine.On, engine.Above} {
				f := engine.Family{P: p, T: den, Side: side}
				if id := FamilyID(f); id <= last || FamilyOf(id) != f {
					t.Fatalf("%s has the id %d after %d, which is read as %s", f, id, last, FamilyOf(id))
				}
				last = FamilyID(f)
			}
		}
	}
}

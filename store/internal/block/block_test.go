package block

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/batch"
)

func TestVectorsHoldEverySigned64BitValue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for width := range 65 {
		values, indices := make([]int64, 50), make([]int32, 50)
		for k := range values {
			values[k] = int64(random.Uint64()) >> (64 - width) * int64(min(width, 1))
		}
		if width == 64 {
			values[3], values[7] = math.MinInt64, math.MaxInt64
		}
		vectors, err := seal(7, appendVector(nil, values, batch.RangeOf(values))).Vectors()
		if err != nil {
			t.Fatal(err)
		}
		got := make([]int64, len(values))
		if vectors[0].Decode(got, 0); !slices.Equal(got, values) {
			t.Fatalf("%d bits: decoded %v, want %v", width, got, values)
		}
		r := batch.RangeOf(values[:2])
		var wantIndices []int32
		var want []int64
		for k, v := range values {
			if r.Lo <= v && v <= r.Hi {
				wantIndices, want = append(wantIndices, int32(k)), append(want, v)
			}
		}
		indices = vectors[0].Between(indices, r)
		if vectors[0].Gather(got, indices); !slices.Equal(indices, wantIndices) || !slices.Equal(got[:len(want)], want) {
			t.Fatalf("%d bits: %v holds %v, want %v", width, r, indices, wantIndices)
		}
	}
}

func TestAPartUnderAnotherIDIsDamaged(t *testing.T) {
	part := seal(7, appendVector(nil, []int64{1}, batch.Range{Lo: 1, Hi: 1}))
	part.ID++
	if _, err := part.Vectors(); err == nil {
		t.Error("it was read")
	}
}

func TestNoTwoPartsShareAnAddress(t *testing.T) {
	all := []Address{Membership, Sizes, Firsts}
	for _, c := range Columns() {
		all = append(all, c.Bounds, c.Values)
	}
	if slices.Sort(all); len(slices.Compact(slices.Clone(all))) != len(all) {
		t.Errorf("two columns' names have the same checksum: rename one. %v", all)
	}
}

func TestFormulasAgreeWithTheEngine(t *testing.T) {
	ideals := slices.Collect(engine.Ideals(2, 14))
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		d1, d2 := 2+random.Int64N(engine.MaxExponent-1), 2+random.Int64N(engine.MaxExponent-1)
		ideals = append(ideals, engine.Ideal{D1: d1, D2: d2, U1: 1 + random.Int64N(d1-1), U2: 1 + random.Int64N(d2-1)})
	}
	var columns []*schema.Column
	for _, name := range []string{"colength", "e0", "normal_e1", "top_degree", "betti1", "algebra_depth", "primitive", "integrally_closed"} {
		columns = append(columns, schema.Lookup(name))
	}
	values := NewComputer(columns).Compute(ideals)
	flag := map[bool]int64{true: 1}
	for k, i := range ideals {
		r := notation.NewRow(i)
		for c, want := range []int64{r.Colength, r.E0, r.NormalE1, r.TopDegree, r.Betti1, r.AlgebraDepth, flag[r.Primitive], flag[r.IntegrallyClosed]} {
			if values[c][k] != want {
				t.Fatalf("%s of %s is %d, want %d", columns[c].Name, i, values[c][k], want)
			}
		}
	}
}

package engine

import (
	"slices"
	"testing"
)

// benchmarkIdeals returns every 97th block of degree ≤ 100, whole and in catalogue order, so that
// ideals follow each other as they do in a build.
func benchmarkIdeals() (ideals []Ideal) {
	count := 0
	for degree := range int64(101) {
		for block := range Blocks(degree) {
			if count++; count%97 == 0 {
				ideals = slices.AppendSeq(ideals, block.Ideals())
			}
		}
	}
	return ideals
}

// perIdeal times one call of work an operation, going round the indices of count ideals.
func perIdeal(b *testing.B, count int, work func(index int) error) {
	b.ReportAllocs()
	index := 0
	for b.Loop() {
		if err := work(index); err != nil {
			b.Fatal(err)
		}
		if index++; index == count {
			index = 0
		}
	}
}

func BenchmarkComputeAndEncode(b *testing.B) {
	var (
		r    Resolution
		data []byte
	)
	ideals := benchmarkIdeals()
	perIdeal(b, len(ideals), func(k int) (err error) {
		if err = r.Compute(ideals[k]); err == nil {
			data, err = r.AppendBinary(data[:0])
		}
		return err
	})
}

func BenchmarkDecodeAndCheck(b *testing.B) {
	var stored [][]byte
	for _, i := range benchmarkIdeals() {
		stored = append(stored, slices.Clone(encoded(b, resolved(b, i))))
	}
	var r Resolution
	perIdeal(b, len(stored), func(k int) error {
		if err := r.UnmarshalBinary(stored[k]); err != nil {
			return err
		}
		return r.Check()
	})
}

func BenchmarkInvariants(b *testing.B) {
	var v Invariants
	ideals := benchmarkIdeals()
	perIdeal(b, len(ideals), func(k int) error {
		v = ideals[k].Invariants()
		return nil
	})
	same(b, v.Family, "error", v.Family.Validate(), nil)
}

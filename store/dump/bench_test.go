package dump

import (
	"io"
	"testing"

	"reescatalogue/engine"
)

const benchmarkDegree = 30

func reportPerIdeal(b *testing.B, ideals int64) {
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(int64(b.N)*ideals), "ns/ideal")
}

func BenchmarkDump(b *testing.B) {
	c, dir := build(b, benchmarkDegree), b.TempDir()
	for b.Loop() {
		mustDump(b, c, dir, Options{})
	}
	reportPerIdeal(b, engine.Count(benchmarkDegree))
}

func BenchmarkExport(b *testing.B) {
	s := snapshot(b, build(b, benchmarkDegree))
	for _, format := range []Format{CSV, JSONL, Parquet} {
		b.Run(string(format), func(b *testing.B) {
			for b.Loop() {
				_, err := newExport(b, "differentials", format, "").Write(b.Context(), s, io.Discard)
				check(b, err)
			}
			reportPerIdeal(b, s.Size())
		})
	}
}

func BenchmarkSlice(b *testing.B) {
	const degree = 60
	for b.Loop() {
		s, err := NewSlices(b.TempDir(), nil)
		check(b, err)
		_, err = s.Write(b.Context(), degree, nil)
		check(b, err)
	}
	reportPerIdeal(b, degreeRow(degree).IdealCount)
}

package block

import "testing"

func BenchmarkPack(b *testing.B) {
	segment, packer := Segments(100)[7], NewPacker(Columns())
	for b.Loop() {
		if _, err := packer.Pack(&segment, nil); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(segment.LastID-segment.FirstID+1), "ns/ideal")
}

// Package block packs the columns of the ideals, so that a scan can skip or read them without rows.
//
// The ideals with one (d1, d2) are a block, and a run of blocks is a Segment. A column has a Part
// with its bounds in each block of a segment, and one with its values: for each cell if it is
// constant on the cells, and else for each ideal. The cells of a block group its ideals by family
// and by the facets that engine/schema declares.
//
// The segments, the ids of the parts and their bytes are part of the database's format.
package block

import "reescatalogue/engine"

// Segment is a run of blocks of one degree, which are stored together.
type Segment struct {
	Degree int64
	// Index counts the degree's segments from 0.
	Index           int
	Blocks          []engine.Block
	FirstID, LastID int64
}

// segmentSize is the number of ideals at which a segment ends. A part is then large enough that
// reading it costs little more than copying it, and small enough that a page reads little in vain.
const segmentSize = 1 << 16

// Segments returns those of a degree in catalogue order.
func Segments(degree int64) []Segment {
	var segments []Segment
	next := Segment{Degree: degree, FirstID: engine.Count(degree-1) + 1, LastID: engine.Count(degree - 1)}
	for b := range engine.Blocks(degree) {
		next.Blocks, next.LastID = append(next.Blocks, b), next.LastID+b.Size()
		if next.LastID-next.FirstID >= segmentSize || b.D1 == b.D2 {
			segments = append(segments, next)
			next = Segment{Degree: degree, Index: len(segments), FirstID: next.LastID + 1, LastID: next.LastID}
		}
	}
	return segments
}

package worker

import (
	"cmp"
	"crypto/sha256"
	"hash"
	"maps"
	"slices"

	"reescatalogue/engine"
	block "reescatalogue/store/worker/internal/schema1"
)

// summary gathers what is stored about a degree as a whole.
type summary struct {
	degree   int64
	hash     hash.Hash
	families map[int64]*familyShare
	tallies  map[tallyRow]int64
}

// familyShare is the part of a family that has one degree.
type familyShare struct {
	id    int64
	first engine.Ideal
	count int64
}

// tallyRow is a row of stored_tallies.
type tallyRow struct {
	Degree     int64  `db:"degree"`
	Name       string `db:"name"`
	Value      int64  `db:"value"`
	IdealCount int64  `db:"ideal_count"`
}

// degreeRow is a row of stored_degrees.
type degreeRow struct {
	Degree        int64  `db:"degree"`
	FirstID       int64  `db:"first_id"`
	LastID        int64  `db:"last_id"`
	EngineVersion int64  `db:"engine_version"`
	Checksum      []byte `db:"checksum"`
}

func newSummary(degree int64) *summary {
	return &summary{degree: degree, hash: sha256.New(), families: map[int64]*familyShare{}, tallies: map[tallyRow]int64{}}
}

func (s *summary) add(b *batch) {
	s.hash.Write(b.checksum[:])
	for _, cell := range b.packed.Cells {
		id := cell.First[block.Family]
		if s.families[id] == nil {
			s.families[id] = &familyShare{id: id, first: idealOf(cell.First)}
		}
		s.families[id].count += cell.Size
		for _, tallied := range block.Tallied {
			s.tallies[tallyRow{Degree: s.degree, Name: tallied.Name, Value: cell.First[tallied.Key]}] += cell.Size
		}
	}
}

func (s *summary) row() degreeRow {
	return degreeRow{s.degree, engine.Count(s.degree-1) + 1, engine.Count(s.degree), engine.Version, s.hash.Sum(nil)}
}

// shares returns the degree's families by id.
func (s *summary) shares() []*familyShare {
	return slices.SortedFunc(maps.Values(s.families), func(a, b *familyShare) int { return cmp.Compare(a.id, b.id) })
}

// tallyRows returns the degree's tallies by name and value.
func (s *summary) tallyRows() []tallyRow {
	rows := make([]tallyRow, 0, len(s.tallies))
	for row, count := range s.tallies {
		row.IdealCount = count
		rows = append(rows, row)
	}
	slices.SortFunc(rows, func(a, b tallyRow) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Value, b.Value)) })
	return rows
}

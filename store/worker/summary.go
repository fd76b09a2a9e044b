package worker

import (
	"crypto/sha256"
	"hash"
	"iter"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
)

// summary gathers what is stored about a degree as a whole.
type summary struct {
	degree int64
	hash   hash.Hash
	// counts has the number of the degree's ideals at the key of each family.
	counts []int64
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
	return &summary{degree, sha256.New(), make([]int64, schema.FamilyKey(engine.Family{T: degree + 1}))}
}

// add counts a block, given its checksum and the key of each ideal's family.
func (s *summary) add(checksum [sha256.Size]byte, families []int64) {
	s.hash.Write(checksum[:])
	for _, key := range families {
		s.counts[key]++
	}
}

func (s *summary) row() degreeRow {
	return degreeRow{s.degree, engine.Count(s.degree-1) + 1, engine.Count(s.degree), engine.Version, s.hash.Sum(nil)}
}

// shares yields, by rising key, each family that has ideals of the degree, and their number.
func (s *summary) shares() iter.Seq2[int64, int64] {
	return func(yield func(key, count int64) bool) {
		for key, count := range s.counts {
			if count > 0 && !yield(int64(key), count) {
				return
			}
		}
	}
}

// newFamilies returns the keys of the families whose first ideal has the degree.
func (s *summary) newFamilies() (keys []int64) {
	for key := range s.shares() {
		if schema.FamilyOf(key).FirstDegree() == s.degree {
			keys = append(keys, key)
		}
	}
	return keys
}

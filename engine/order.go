package engine

import (
	"iter"
	"sort"
)

// MaxRankedDegree is the last degree whose ideals have an id.
const MaxRankedDegree = 10_000

// Count returns the number of ideals of degree at most degree, which is also the last id among
// them. The degree must not exceed MaxRankedDegree.
func Count(degree int64) int64 {
	if degree < 2 {
		return 0
	}
	pairs := degree * (degree - 1) / 2
	return pairs * pairs
}

// Block is the set of ideals with given d1 and d2. Its ids are consecutive.
type Block struct{ D1, D2 int64 }

// Blocks yields the blocks of one degree in catalogue order.
func Blocks(degree int64) iter.Seq[Block] {
	return func(yield func(Block) bool) {
		for d1 := int64(2); d1 < degree; d1++ {
			if !yield(Block{d1, degree}) {
				return
			}
		}
		for d2 := int64(2); d2 <= degree; d2++ {
			if !yield(Block{degree, d2}) {
				return
			}
		}
	}
}

// Size returns the number of ideals in the block.
func (b Block) Size() int64 { return (b.D1 - 1) * (b.D2 - 1) }

// FirstID returns the id of d1.d2.1.1.
func (b Block) FirstID() int64 {
	degree := max(b.D1, b.D2)
	// The blocks with one parameter equal to degree and the other below d hold this many ideals.
	before := func(d int64) int64 { return (degree - 1) * (d - 1) * (d - 2) / 2 }
	id := Count(degree-1) + before(b.D1) + 1
	if b.D1 == degree {
		id += before(b.D2)
	}
	return id
}

// Ideals yields the block's ideals in catalogue order.
func (b Block) Ideals() iter.Seq[Ideal] {
	return func(yield func(Ideal) bool) {
		for u1 := int64(1); u1 < b.D1; u1++ {
			for u2 := int64(1); u2 < b.D2; u2++ {
				if !yield(Ideal{b.D1, b.D2, u1, u2}) {
					return
				}
			}
		}
	}
}

// Ideals yields the ideals whose degree lies between from and to inclusive, in catalogue order: by
// degree, d1, d2, u1, u2.
func Ideals(from, to int64) iter.Seq[Ideal] {
	return func(yield func(Ideal) bool) {
		for degree := from; degree <= to; degree++ {
			for block := range Blocks(degree) {
				for i := range block.Ideals() {
					if !yield(i) {
						return
					}
				}
			}
		}
	}
}

// ID returns the ideal's rank from 1 in catalogue order. ok is false past MaxRankedDegree.
func (i Ideal) ID() (id int64, ok bool) {
	if i.Degree() > MaxRankedDegree {
		return 0, false
	}
	return Block{i.D1, i.D2}.FirstID() + (i.U1-1)*(i.D2-1) + i.U2 - 1, true
}

// FromID returns the ideal with the given id. ok is false if there is none.
func FromID(id int64) (i Ideal, ok bool) {
	if id < 1 || id > Count(MaxRankedDegree) {
		return Ideal{}, false
	}
	degree := int64(sort.Search(MaxRankedDegree, func(d int) bool { return Count(int64(d)) >= id }))
	for b := range Blocks(degree) {
		if offset := id - b.FirstID(); offset < b.Size() {
			return Ideal{b.D1, b.D2, offset/(b.D2-1) + 1, offset%(b.D2-1) + 1}, true
		}
	}
	return Ideal{}, false
}

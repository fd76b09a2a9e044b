package block

import "reescatalogue/engine"

// Locator is engine.FromID for ids that mostly lie in the block of the one before.
type Locator struct {
	block       engine.Block
	first, size int64
}

// Ideal returns the ideal with a valid id.
func (l *Locator) Ideal(id int64) engine.Ideal {
	if id < l.first || id >= l.first+l.size {
		i, _ := engine.FromID(id)
		l.block = engine.Block{D1: i.D1, D2: i.D2}
		l.first, l.size = l.block.FirstID(), l.block.Size()
	}
	offset, width := uint32(id-l.first), uint32(l.block.D2-1)
	return engine.Ideal{D1: l.block.D1, D2: l.block.D2, U1: int64(offset/width) + 1, U2: int64(offset%width) + 1}
}

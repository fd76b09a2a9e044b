package schema1

import (
	"encoding/binary"

	"reescatalogue/engine"
)

// Part numbers the blobs of a block in stored_vectors.
type Part int

// After these two parts come the vectors of the keys U1 to NormalE1.
const (
	// CellsPart holds the number of cells, the vector of their sizes, and a vector per key on cells.
	CellsPart Part = iota
	// MembershipPart is the vector of each ideal's cell.
	MembershipPart

	partCount = 2 + int(ID-U1)
)

// Part returns the part that holds a key other than ID that is not on cells.
func (k Key) Part() Part { return Part(2 + k - U1) }

// VectorID returns the id in stored_vectors of a part of the block that starts at firstID.
func VectorID(firstID int64, part Part) int64 { return 16*firstID + int64(part) }

// Bounds holds the least and the greatest value of each key in a block.
type Bounds struct{ Min, Max Values }

// Size returns the number of ideals in the block.
func (b *Bounds) Size() int { return int(b.Max[ID] - b.Min[ID] + 1) }

// ReadBounds decodes stored_blocks.bounds: the least and greatest value of each key, as varints.
func ReadBounds(data []byte) (*Bounds, error) {
	b := new(Bounds)
	for key := range keyCount {
		for _, value := range [...]*int64{&b.Min[key], &b.Max[key]} {
			n, size := binary.Uvarint(data)
			if size <= 0 {
				return nil, ErrDamaged
			}
			*value, data = int64(n), data[size:]
		}
	}
	first, ok := engine.FromID(b.Min[ID])
	if !ok || len(data) > 0 || int64(b.Size()) != (engine.Block{D1: first.D1, D2: first.D2}).Size() {
		return nil, ErrDamaged
	}
	return b, nil
}

// Cells is the decoded CellsPart.
type Cells struct {
	Len   int
	Sizes Vector
	Keys  [cellKeyCount]Vector
}

// Read decodes the CellsPart of a block of n ideals, without copying.
func (c *Cells) Read(part []byte, n int) error {
	count, size := binary.Uvarint(part)
	if size <= 0 || count > uint64(n) {
		return ErrDamaged
	}
	c.Len = int(count)
	var err error
	c.Sizes, part, err = readVector(part[size:], c.Len)
	for key := 0; key < len(c.Keys) && err == nil; key++ {
		c.Keys[key], part, err = readVector(part, c.Len)
	}
	return err
}

// Packed is a block's search data as they are stored.
type Packed struct {
	Bounds []byte
	Parts  [partCount][]byte
	// Cells lists the cells in the order of their first ideals.
	Cells []Cell
}

// Cell is the Size ideals of a block that have the family and the flags of the ideal First.
type Cell struct {
	First *Values
	Size  int64
}

// Pack packs the ideals of one block, given in catalogue order.
func Pack(rows []Values) Packed {
	var p Packed
	bounds := Bounds{Min: rows[0], Max: rows[0]}
	widen := func(row *Values, from, to Key) {
		for key := from; key < to; key++ {
			bounds.Min[key], bounds.Max[key] = min(bounds.Min[key], row[key]), max(bounds.Max[key], row[key])
		}
	}
	cellOf, membership := map[int64]int{}, make([]int64, len(rows))
	var largest int64
	for k := range rows {
		row := &rows[k]
		name := row[Family]<<4 | row[IntegrallyClosed]<<3 | row[PlaneCurve]<<2 | row[Primitive]<<1 | row[Canonical]
		cell, known := cellOf[name]
		if !known {
			cell, cellOf[name] = len(p.Cells), len(p.Cells)
			p.Cells = append(p.Cells, Cell{First: row})
			widen(row, 0, cellKeyCount)
		}
		p.Cells[cell].Size++
		membership[k], largest = int64(cell), max(largest, p.Cells[cell].Size)
		widen(row, cellKeyCount, keyCount)
	}

	cells := binary.AppendUvarint(nil, uint64(len(p.Cells)))
	cells = appendVector(cells, len(p.Cells), 0, largest, func(c int) int64 { return p.Cells[c].Size })
	for key := range keyCount {
		lowest, highest := bounds.Min[key], bounds.Max[key]
		p.Bounds = binary.AppendUvarint(binary.AppendUvarint(p.Bounds, uint64(lowest)), uint64(highest))
		if key.OnCells() {
			cells = appendVector(cells, len(p.Cells), lowest, highest, func(c int) int64 { return p.Cells[c].First[key] })
		} else if key != ID {
			p.Parts[key.Part()] = appendVector(nil, len(rows), lowest, highest, func(k int) int64 { return rows[k][key] })
		}
	}
	p.Parts[CellsPart] = cells
	p.Parts[MembershipPart] = appendVector(nil, len(rows), 0, int64(len(p.Cells)-1), func(k int) int64 { return membership[k] })
	return p
}

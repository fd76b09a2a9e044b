// Package schema1 computes the search data that a file of schema 1 holds. Only verify reads those.
package schema1

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/block"
)

// The format knows its columns by their places: first those that are constant on a cell, then
// those that have a vector of their own, then the id.
var (
	onCells = strings.Fields(`d1 d2 degree family side betti0 betti1 betti2 projdim algebra_depth cohen_macaulay
		relation_type reduction_number integrally_closed plane_curve primitive canonical`)
	names   = slices.Concat(onCells, strings.Fields("u1 u2 top_degree colength e0 e1 e2 normal_e1 id"))
	flags   = strings.Fields("integrally_closed plane_curve primitive canonical")
	tallied = slices.Concat(flags, strings.Fields("betti0 relation_type side cohen_macaulay"))
)

// PartsPerID is the factor from a block's first id to the id of its first row in stored_vectors.
const PartsPerID = 16

// Tally names a row of stored_tallies within its degree.
type Tally struct {
	Name  string
	Value int64
}

// Packer packs one block after another.
type Packer struct {
	// Tallies counts the ideals that were packed since the caller last cleared it.
	Tallies  map[Tally]int64
	computer *block.Computer
}

// NewPacker returns a packer with no tallies.
func NewPacker() *Packer {
	var columns []*schema.Column
	for _, name := range names {
		columns = append(columns, schema.Lookup(name))
	}
	return &Packer{map[Tally]int64{}, block.NewComputer(columns)}
}

// Pack returns a block's value of stored_blocks.bounds, and its rows of stored_vectors in order.
func (p *Packer) Pack(b engine.Block) (bounds []byte, parts [][]byte) {
	values := p.computer.Compute(slices.Collect(b.Ideals()))
	membership, firsts, sizes := cells(values)
	for _, name := range tallied {
		column := values[slices.Index(names, name)]
		for cell, first := range firsts {
			p.Tallies[Tally{name, column[first]}] += sizes[cell]
		}
	}
	parts = [][]byte{appendVector(binary.AppendUvarint(nil, uint64(len(sizes))), sizes, 0), appendVector(nil, membership, 0)}
	for k, column := range values {
		lowest := slices.Min(column)
		bounds = binary.AppendUvarint(binary.AppendUvarint(bounds, uint64(lowest)), uint64(slices.Max(column)))
		if k < len(onCells) {
			picked := make([]int64, len(firsts))
			for cell, first := range firsts {
				picked[cell] = column[first]
			}
			parts[0] = appendVector(parts[0], picked, lowest)
		} else if k < len(values)-1 {
			parts = append(parts, appendVector(nil, column, lowest))
		}
	}
	return bounds, parts
}

// cells groups the ideals by family and flags, in the order of their first ideals.
func cells(values [][]int64) (membership, firsts, sizes []int64) {
	membership = slices.Clone(values[slices.Index(names, "family")])
	for _, flag := range flags {
		for k, bit := range values[slices.Index(names, flag)] {
			membership[k] = membership[k]<<1 | bit
		}
	}
	numbers := map[int64]int64{}
	for k, name := range membership {
		cell, known := numbers[name]
		if !known {
			cell = int64(len(sizes))
			numbers[name], firsts, sizes = cell, append(firsts, int64(k)), append(sizes, 0)
		}
		membership[k] = cell
		sizes[cell]++
	}
	return membership, firsts, sizes
}

// appendVector writes the base as a varint, a byte with the width, and each value's excess over the
// base in that many bytes, low byte first.
func appendVector(b []byte, values []int64, base int64) []byte {
	width := (bits.Len64(uint64(slices.Max(values)-base)) + 7) / 8
	b = append(binary.AppendUvarint(b, uint64(base)), byte(width))
	for _, value := range values {
		b = binary.LittleEndian.AppendUint32(b, uint32(value-base))
		b = b[:len(b)-4+width]
	}
	return b
}

package schema1

import (
	"encoding/binary"
	"errors"
	"math"
	"math/bits"
)

// ErrDamaged reports packed data that do not decode.
var ErrDamaged = errors.New("the search data are damaged; run `catalog verify`")

// Vector is a packed list of integers: the least of them as a varint, a byte that gives the width
// (0 to 4), and each one's excess over the least in that many bytes, low byte first.
type Vector struct {
	base  int64
	width int
	data  []byte
}

// appendVector packs n values that lie between lowest and highest, which differ by less than 2³².
func appendVector(b []byte, n int, lowest, highest int64, value func(int) int64) []byte {
	width := (bits.Len64(uint64(highest-lowest)) + 7) / 8
	b = append(binary.AppendUvarint(b, uint64(lowest)), byte(width))
	for k := range n {
		b = binary.LittleEndian.AppendUint32(b, uint32(value(k)-lowest))
		b = b[:len(b)-4+width]
	}
	return b
}

// readVector reads a vector of n values from the start of b, without copying.
func readVector(b []byte, n int) (v Vector, rest []byte, err error) {
	base, size := binary.Uvarint(b)
	if size <= 0 || size == len(b) || b[size] > 4 || len(b)-size-1 < n*int(b[size]) {
		return Vector{}, nil, ErrDamaged
	}
	width, data := int(b[size]), b[size+1:]
	return Vector{int64(base), width, data[:n*width]}, data[n*width:], nil
}

// ReadVector reads a part that holds a value for each of the block's n ideals.
func ReadVector(part []byte, n int) (Vector, error) {
	v, rest, err := readVector(part, n)
	if len(rest) > 0 {
		return Vector{}, ErrDamaged
	}
	return v, err
}

// Gather sets values[n] to the vector's value at indices[n]. It returns values, cut to that length.
func (v Vector) Gather(values []int64, indices []int32) []int64 {
	values = values[:len(indices)]
	base, data := v.base, v.data
	switch v.width {
	case 0:
		for n := range values {
			values[n] = base
		}
	case 1:
		for n, k := range indices {
			values[n] = base + int64(data[k])
		}
	case 2:
		for n, k := range indices {
			values[n] = base + int64(binary.LittleEndian.Uint16(data[2*k:2*k+2]))
		}
	case 3:
		for n, k := range indices {
			b := data[3*k : 3*k+3]
			values[n] = base + (int64(b[0]) | int64(b[1])<<8 | int64(b[2])<<16)
		}
	default:
		for n, k := range indices {
			values[n] = base + int64(binary.LittleEndian.Uint32(data[4*k:4*k+4]))
		}
	}
	return values
}

// Between writes over indices the positions whose values lie from lo to hi, and returns them. It is
// the inner loop of a search. indices must have the vector's length.
func (v Vector) Between(indices []int32, lo, hi int64) []int32 {
	lo, hi = max(lo, v.base), min(hi, v.base+math.MaxUint32)
	if hi < lo {
		return nil
	}
	// One unsigned comparison tests both ends, and compiles without a branch.
	from, span, data, kept := uint32(lo-v.base), uint32(hi-lo), v.data, 0
	take := func(k int, excess uint32) {
		indices[kept] = int32(k)
		if excess-from <= span {
			kept++
		}
	}
	switch v.width {
	case 1:
		for k, b := range data {
			take(k, uint32(b))
		}
	case 2:
		for k := 0; len(data) >= 2; k, data = k+1, data[2:] {
			take(k, uint32(binary.LittleEndian.Uint16(data)))
		}
	case 3:
		for k := 0; len(data) >= 3; k, data = k+1, data[3:] {
			take(k, uint32(binary.LittleEndian.Uint16(data))|uint32(data[2])<<16)
		}
	default:
		var word [4]byte
		for k := range indices {
			copy(word[:v.width], data[k*v.width:])
			take(k, binary.LittleEndian.Uint32(word[:]))
		}
	}
	return indices[:kept]
}

// Marked is Between for the positions whose values index a 1 in marks, which holds only 0 and 1.
func (v Vector) Marked(indices []int32, marks []int64) []int32 {
	data, kept := v.data, 0
	take := func(k int, excess int64) {
		indices[kept] = int32(k)
		if value := v.base + excess; uint64(value) < uint64(len(marks)) {
			kept += int(marks[value])
		}
	}
	switch v.width {
	case 1:
		for k, b := range data {
			take(k, int64(b))
		}
	case 2:
		for k := 0; len(data) >= 2; k, data = k+1, data[2:] {
			take(k, int64(binary.LittleEndian.Uint16(data)))
		}
	default:
		var word [8]byte
		for k := range indices {
			copy(word[:v.width], data[k*v.width:])
			take(k, int64(binary.LittleEndian.Uint64(word[:])))
		}
	}
	return indices[:kept]
}

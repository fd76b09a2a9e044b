package block

import (
	"encoding/binary"
	"math/bits"

	"reescatalogue/store/internal/batch"
)

// Vector is a packed list of signed 64-bit integers: their number and the least of them as varints,
// a byte that gives the width (0 to 4, or 8), and each one's excess over the least in that many
// bytes, low byte first.
type Vector struct {
	count, width int
	base         int64
	data         []byte
}

// Len returns the number of values.
func (v Vector) Len() int { return v.count }

// appendVector packs values that lie in r.
func appendVector(b []byte, values []int64, r batch.Range) []byte {
	width := (bits.Len64(uint64(r.Hi-r.Lo)) + 7) / 8
	if width > 4 {
		width = 8
	}
	b = append(binary.AppendVarint(binary.AppendUvarint(b, uint64(len(values))), r.Lo), byte(width))
	at := len(b)
	b = append(b, make([]byte, width*len(values)+8)...)
	for _, value := range values {
		binary.LittleEndian.PutUint64(b[at:], uint64(value-r.Lo))
		at += width
	}
	return b[:at]
}

// readVector reads a vector from the start of b, without copying.
func readVector(b []byte) (v Vector, rest []byte, ok bool) {
	count, size := binary.Uvarint(b)
	if size <= 0 || count > 1<<31 {
		return Vector{}, nil, false
	}
	b = b[size:]
	base, size := binary.Varint(b)
	if size <= 0 || size == len(b) {
		return Vector{}, nil, false
	}
	width, data := int(b[size]), b[size+1:]
	if width > 4 && width != 8 || len(data) < int(count)*width {
		return Vector{}, nil, false
	}
	return Vector{int(count), width, base, data[:int(count)*width]}, data[int(count)*width:], true
}

// Decode fills values with the vector's values from a position on.
func (v Vector) Decode(values []int64, from int) {
	base, data := v.base, v.data[from*v.width:(from+len(values))*v.width]
	switch v.width {
	case 1:
		for k, b := range data[:len(values)] {
			values[k] = base + int64(b)
		}
	case 2:
		for ; len(values) >= 4 && len(data) >= 8; values, data = values[4:], data[8:] {
			w := binary.LittleEndian.Uint64(data)
			values[0], values[1] = base+int64(uint16(w)), base+int64(uint16(w>>16))
			values[2], values[3] = base+int64(uint16(w>>32)), base+int64(w>>48)
		}
		for k := range values {
			values[k] = base + int64(binary.LittleEndian.Uint16(data[2*k:]))
		}
	case 3:
		for k := 0; k < len(values) && len(data) >= 3; k, data = k+1, data[3:] {
			values[k] = base + int64(uint32(binary.LittleEndian.Uint16(data))|uint32(data[2])<<16)
		}
	default:
		for k := range values {
			values[k] = v.At(from + k)
		}
	}
}

// At returns one value.
func (v Vector) At(k int) int64 {
	switch v.width {
	case 0:
		return v.base
	case 1:
		return v.base + int64(v.data[k])
	}
	var word [8]byte
	copy(word[:v.width], v.data[k*v.width:])
	return v.base + int64(binary.LittleEndian.Uint64(word[:]))
}

// Gather sets values[n] to the vector's value at indices[n]. The indices must rise.
func (v Vector) Gather(values []int64, indices []int32) {
	values = values[:len(indices)]
	base, data := v.base, v.data
	switch {
	case len(indices) == 0:
	case int(indices[len(indices)-1]-indices[0]) == len(indices)-1:
		v.Decode(values, int(indices[0]))
	case v.width == 1:
		for n, k := range indices {
			values[n] = base + int64(data[k])
		}
	case v.width == 2:
		for n, k := range indices {
			values[n] = base + int64(binary.LittleEndian.Uint16(data[2*k:2*k+2]))
		}
	case v.width == 3:
		for n, k := range indices {
			b := data[3*k : 3*k+3]
			values[n] = base + (int64(b[0]) | int64(b[1])<<8 | int64(b[2])<<16)
		}
	default:
		for n, k := range indices {
			values[n] = v.At(int(k))
		}
	}
}

// Between writes over indices the positions whose values lie in r, and returns them. It is the
// inner loop of a search. indices must have the vector's length.
func (v Vector) Between(indices []int32, r batch.Range) []int32 {
	if r.Lo = max(r.Lo, v.base); r.Empty() {
		return indices[:0]
	}
	// One unsigned comparison tests both ends, and compiles without a branch.
	from, span, data, kept := uint64(r.Lo-v.base), uint64(r.Hi-r.Lo), v.data, 0
	take := func(k int, excess uint64) {
		indices[kept] = int32(k)
		if excess-from <= span {
			kept++
		}
	}
	switch v.width {
	case 1:
		for k, b := range data {
			take(k, uint64(b))
		}
	case 2:
		for k := 0; len(data) >= 2; k, data = k+1, data[2:] {
			take(k, uint64(binary.LittleEndian.Uint16(data)))
		}
	case 3:
		for k := 0; len(data) >= 3; k, data = k+1, data[3:] {
			take(k, uint64(binary.LittleEndian.Uint16(data))|uint64(data[2])<<16)
		}
	default:
		for k := range indices {
			take(k, uint64(v.At(k)-v.base))
		}
	}
	return indices[:kept]
}

// Marked is Between for the positions whose values index a 1 in marks, which holds only 0 and 1.
func (v Vector) Marked(indices []int32, marks []int64) []int32 {
	data, kept := v.data, 0
	take := func(k int, value int64) {
		indices[kept] = int32(k)
		kept += int(marks[value])
	}
	switch v.width {
	case 1:
		for k, b := range data {
			take(k, v.base+int64(b))
		}
	case 2:
		for k := 0; len(data) >= 2; k, data = k+1, data[2:] {
			take(k, v.base+int64(binary.LittleEndian.Uint16(data)))
		}
	default:
		for k := range indices {
			take(k, v.At(k))
		}
	}
	return indices[:kept]
}

package parquetfile

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"

	"github.com/parquet-go/parquet-go/format"
)

// MaxRows is the most rows of a row group, so that an index into a dictionary fits three bytes.
const MaxRows = 1 << 24

// chunk is one column of the row group in hand.
type chunk struct {
	Column
	pages     []byte
	rawSize   int64
	encodings []format.Encoding

	// dictionary holds the entries in plain encoding. small and large give a key's index plus one.
	dictionary []byte
	entries    int32
	small      []int32
	large      map[int64]int32
	lastKey    int64

	least, most         int64
	leastText, mostText []byte
}

func (c *chunk) reset() {
	clear(c.small)
	*c = chunk{Column: c.Column, pages: c.pages[:0], dictionary: c.dictionary[:0], small: c.small, least: math.MaxInt64, most: math.MinInt64}
}

// smallKeys is the number of keys, from −1 on, that are looked up without hashing.
const smallKeys = 1 << 15

func (c *chunk) lookUp(indexes []int32, keys []int64) []int32 {
	if c.small == nil {
		c.small = make([]int32, smallKeys)
	}
	indexes = slices.Grow(indexes, len(keys))[:len(keys)]
	small := (*[smallKeys]int32)(c.small)
	for k, key := range keys {
		if place := uint64(key + 1); place < smallKeys && small[place] != 0 {
			indexes[k] = small[place] - 1
		} else {
			indexes[k] = c.lookUpSlowly(key) - 1
		}
	}
	return indexes
}

func (c *chunk) lookUpSlowly(key int64) int32 {
	if index := c.large[key]; index != 0 {
		return index
	}
	c.enter(key)
	if place := uint64(key + 1); place < smallKeys {
		c.small[place] = c.entries
	} else if c.large == nil {
		c.large = map[int64]int32{key: c.entries}
	} else {
		c.large[key] = c.entries
	}
	return c.entries
}

func (c *chunk) enter(key int64) {
	c.dictionary, c.lastKey = c.appendPlain(c.dictionary, key), key
	c.entries++
}

// appendRuns writes each run of a key as a run of its index, three bytes wide.
func (c *chunk) appendRuns(dst []byte, keys []int64) []byte {
	dst = append(dst, 24)
	for len(keys) > 0 {
		run := 1
		for run < len(keys) && keys[run] == keys[0] {
			run++
		}
		if c.entries == 0 || keys[0] != c.lastKey {
			c.enter(keys[0])
		}
		index := c.entries - 1
		dst = append(binary.AppendUvarint(dst, uint64(run)<<1), byte(index), byte(index>>8), byte(index>>16))
		keys = keys[run:]
	}
	return dst
}

func (c *chunk) appendPlain(dst []byte, key int64) []byte {
	if c.Type == Int64 {
		c.least, c.most = min(c.least, key), max(c.most, key)
		return binary.LittleEndian.AppendUint64(dst, uint64(key))
	}
	start := len(dst) + 4
	dst = c.Append(append(dst, 0, 0, 0, 0), key)
	binary.LittleEndian.PutUint32(dst[start-4:], uint32(len(dst)-start))
	if text := dst[start:]; c.Type == String {
		if c.leastText == nil || bytes.Compare(text, c.leastText) < 0 {
			c.leastText = append(c.leastText[:0], text...)
		}
		if bytes.Compare(text, c.mostText) > 0 {
			c.mostText = append(c.mostText[:0], text...)
		}
	}
	return dst
}

func (c *chunk) spread(keys []int64) {
	least, most := c.least, c.most
	for _, key := range keys {
		least, most = min(least, key), max(most, key)
	}
	c.least, c.most = least, most
}

// statistics gives the bounds by which a reader skips a row group.
func (c *chunk) statistics() (s format.Statistics) {
	switch c.Type {
	case Int64:
		s.MinValue, s.MaxValue = binary.LittleEndian.AppendUint64(nil, uint64(c.least)), binary.LittleEndian.AppendUint64(nil, uint64(c.most))
	case Bool:
		s.MinValue, s.MaxValue = []byte{byte(c.least)}, []byte{byte(c.most)}
	case String:
		s.MinValue, s.MaxValue = c.leastText, c.mostText
	}
	return s
}

package parquetfile

import (
	"hash/crc32"
	"math/bits"
	"slices"

	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go/encoding/delta"
	"github.com/parquet-go/parquet-go/encoding/rle"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

// RowGroup is a finished row group. Its offsets count from the start of each column's chunk.
type RowGroup struct {
	meta   format.RowGroup
	chunks [][]byte
}

// Encoder makes row groups, whose bytes depend only on the pages that it is given. Several can work
// for one File.
type Encoder struct {
	chunks []chunk
	rows   int64
	zstd   *zstd.Encoder

	raw, packed []byte
	indexes     []int32
	err         error
}

// NewEncoder returns an Encoder of the columns.
func NewEncoder(columns []Column) *Encoder {
	e := &Encoder{chunks: make([]chunk, len(columns))}
	for k, c := range columns {
		e.chunks[k].Column = c
		e.chunks[k].reset()
	}
	// The window just holds a page.
	e.zstd, e.err = zstd.NewWriter(nil, zstd.WithWindowSize(512<<10), zstd.WithEncoderConcurrency(1),
		zstd.WithZeroFrames(true), zstd.WithEncoderCRC(false))
	return e
}

// Rows returns the number of rows since the last Cut.
func (e *Encoder) Rows() int64 { return e.rows }

// Bytes returns about how much memory those rows take.
func (e *Encoder) Bytes() (n int) {
	for k := range e.chunks {
		n += len(e.chunks[k].pages) + len(e.chunks[k].dictionary)
	}
	return n
}

// AddPage takes a vector for each column, all of one length, which is not 0.
func (e *Encoder) AddPage(vectors [][]int64) {
	for k, keys := range vectors {
		// parquet-go fills a last block of deltas with zeros, which would be one large step.
		if whole := len(keys) - (len(keys)-1)%DeltaBlock; e.chunks[k].Encoding == Delta && whole > 1 && whole < len(keys) {
			e.addPage(&e.chunks[k], keys[:whole])
			keys = keys[whole:]
		}
		e.addPage(&e.chunks[k], keys)
	}
	e.rows += int64(len(vectors[0]))
}

// DeltaBlock is the number of deltas that are packed together. A page of one row more than a multiple
// of it packs best.
const DeltaBlock = 128

func (e *Encoder) addPage(c *chunk, keys []int64) {
	if e.err != nil {
		return
	}
	encoding := e.encode(c, keys)
	if !slices.Contains(c.encodings, encoding) {
		c.encodings = append(c.encodings, encoding)
	}
	c.pages = e.appendPage(c.pages, c, e.raw, format.PageHeader{Type: format.DataPage, DataPageHeader: thrift.New(format.DataPageHeader{
		NumValues: int32(len(keys)), Encoding: encoding, DefinitionLevelEncoding: format.RLE, RepetitionLevelEncoding: format.RLE,
	})})
}

// encode leaves the page's contents in e.raw, and returns their encoding.
func (e *Encoder) encode(c *chunk, keys []int64) format.Encoding {
	e.raw = e.raw[:0]
	switch {
	case c.Type == Bool:
		e.raw = append(e.raw, make([]byte, (len(keys)+7)/8)...)
		for k, key := range keys {
			e.raw[k/8] |= byte(key) << (k % 8)
		}
		c.spread(keys)
	case c.Encoding == Delta && len(keys) > DeltaBlock && stepsAreSmall(keys):
		e.raw, e.err = new(delta.BinaryPackedEncoding).EncodeInt64(e.raw, keys)
		c.spread(keys)
		return format.DeltaBinaryPacked
	case c.Encoding == Dictionary:
		e.indexes = c.lookUp(e.indexes[:0], keys)
		// Indexes that do not straddle bytes compress better.
		width := 1 << bits.Len(uint(max(1, bits.Len(uint(c.entries-1)))-1))
		e.packed, e.err = (&rle.Encoding{BitWidth: min(width, 24)}).EncodeInt32(e.packed, e.indexes)
		e.raw = append(append(e.raw, byte(min(width, 24))), e.packed...)
		return format.RLEDictionary
	case c.Encoding == Runs:
		e.raw = c.appendRuns(e.raw, keys)
		return format.RLEDictionary
	default:
		for _, key := range keys {
			e.raw = c.appendPlain(e.raw, key)
		}
	}
	return format.Plain
}

// stepsAreSmall reports whether the deltas fit 24 bits. fastparquet reads wider ones as other numbers,
// without an error.
func stepsAreSmall(keys []int64) bool {
	const half = 1 << 23
	var all uint64
	for k := 1; k < len(keys); k++ {
		all |= uint64(keys[k] - keys[k-1] + half)
	}
	return all < 2*half
}

func (e *Encoder) appendPage(dst []byte, c *chunk, contents []byte, header format.PageHeader) []byte {
	if e.err != nil {
		return dst
	}
	e.packed = e.zstd.EncodeAll(contents, e.packed[:0])
	header.UncompressedPageSize, header.CompressedPageSize = int32(len(contents)), int32(len(e.packed))
	header.CRC = int32(crc32.ChecksumIEEE(e.packed))
	var head []byte
	head, e.err = thrift.Marshal(new(thrift.CompactProtocol), &header)
	c.rawSize += int64(len(head) + len(contents))
	return append(append(dst, head...), e.packed...)
}

// Cut ends the row group, which must have a row, and starts the next.
func (e *Encoder) Cut() (*RowGroup, error) {
	g := &RowGroup{meta: format.RowGroup{NumRows: e.rows}}
	for k := range e.chunks {
		c := &e.chunks[k]
		var data []byte
		encodings := c.encodings
		if c.entries > 0 {
			data = e.appendPage(nil, c, c.dictionary, format.PageHeader{Type: format.DictionaryPage,
				DictionaryPageHeader: thrift.New(format.DictionaryPageHeader{NumValues: c.entries, Encoding: format.Plain})})
			encodings = append(encodings, format.Plain)
		}
		size := int64(len(data) + len(c.pages))
		g.meta.Columns = append(g.meta.Columns, format.ColumnChunk{MetaData: format.ColumnMetaData{
			Type: c.physical(), Encoding: encodings, PathInSchema: []string{c.Name}, Codec: format.Zstd, NumValues: e.rows,
			TotalUncompressedSize: c.rawSize, TotalCompressedSize: size, DataPageOffset: int64(len(data)), Statistics: c.statistics(),
		}})
		g.meta.TotalByteSize += c.rawSize
		g.meta.TotalCompressedSize += size
		g.chunks = append(g.chunks, slices.Concat(data, c.pages))
		c.reset()
	}
	e.rows = 0
	return g, e.err
}

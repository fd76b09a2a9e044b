package dump

import (
	"io"
	"reflect"
	"strconv"
	"sync"
	"unsafe"

	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/compress"

	"reescatalogue/engine"
	"reescatalogue/store"
)

const (
	// rowGroupCells bounds a row group, which is held in memory, compressed, until it is full.
	rowGroupCells = 4 << 20
	// engineVersionKey is the entry of a file's metadata that holds engine.Version.
	engineVersionKey = "rees_catalogue.engine_version"
)

// smallZstd compresses with a window that just holds a page. The library's own takes 16 MiB per goroutine.
type smallZstd struct{ compress.Codec }

var zstdEncoder = sync.OnceValues(func() (*zstd.Encoder, error) {
	return zstd.NewWriter(nil, zstd.WithWindowSize(512<<10), zstd.WithEncoderConcurrency(len(expansions)),
		zstd.WithZeroFrames(true), zstd.WithEncoderCRC(false))
})

func (smallZstd) Encode(dst, src []byte) ([]byte, error) {
	encoder, err := zstdEncoder()
	if err != nil {
		return nil, err
	}
	return encoder.EncodeAll(src, dst[:0]), nil
}

// parquetEncoder writes a batch column by column.
type parquetEncoder struct {
	writer  *parquet.GenericWriter[any]
	columns []store.Column
	values  []parquet.Value
	pending int
}

func newParquetEncoder(w io.Writer, relation store.Relation) *parquetEncoder {
	writer := parquet.NewGenericWriter[any](w, parquetSchema(relation),
		parquet.Compression(smallZstd{&parquet.Zstd}),
		parquet.DataPageVersion(1),
		parquet.DataPageStatistics(false),
		// The default names the library's version, which would change the bytes with every update.
		parquet.CreatedBy("rees-catalogue", strconv.Itoa(engine.Version)+".0.0", "0"),
		parquet.KeyValueMetadata(engineVersionKey, strconv.Itoa(engine.Version)),
	)
	return &parquetEncoder{writer: writer, columns: relation.Columns}
}

// parquetSchema goes through a struct type, because a parquet.Group sorts its columns by name.
func parquetSchema(relation store.Relation) *parquet.Schema {
	fields := make([]reflect.StructField, len(relation.Columns))
	for k, column := range relation.Columns {
		goType, encoding := parquetColumn(relation, column)
		fields[k] = reflect.StructField{
			Name: "Column" + strconv.Itoa(k), Type: goType, Tag: reflect.StructTag(`parquet:"` + column.Name + "," + encoding + `"`),
		}
	}
	return parquet.NewSchema(relation.Name, parquet.SchemaOf(reflect.Zero(reflect.StructOf(fields)).Interface()))
}

// parquetColumn returns a column's type, and the encoding that makes it smallest. Ids and labels
// rise in small steps, as do the numbers of a relation with a row per ideal; the rest repeats few values.
func parquetColumn(relation store.Relation, column store.Column) (goType reflect.Type, encoding string) {
	encoding = "dict"
	if column.Name == "id" || column.Name == "label" || column.Type == store.Integer && len(relation.Key) == 1 {
		encoding = "delta"
	}
	switch column.Type {
	case store.Integer:
		return reflect.TypeFor[int64](), encoding
	case store.Text:
		return reflect.TypeFor[string](), encoding
	case store.Flag:
		return reflect.TypeFor[bool](), "plain"
	default:
		return reflect.TypeFor[[]byte](), "plain"
	}
}

func (e *parquetEncoder) encode(cells []cell) error {
	if len(cells) == 0 {
		return nil
	}
	for k, writer := range e.writer.ColumnWriters() {
		if _, err := writer.WriteRowValues(e.column(cells, k)); err != nil {
			return err
		}
	}
	if e.pending += len(cells); e.pending < rowGroupCells {
		return nil
	}
	e.pending = 0
	return e.writer.Flush()
}

// column returns the k-th value of each row, in a buffer that the next call overwrites.
func (e *parquetEncoder) column(cells []cell, k int) []parquet.Value {
	values, width := e.values[:0], len(e.columns)
	for kind := e.columns[k].Type; k < len(cells); k += width {
		switch c := &cells[k]; kind {
		case store.Integer:
			values = append(values, parquet.Int64Value(c.number))
		case store.Flag:
			values = append(values, parquet.BooleanValue(c.number != 0))
		default:
			// The writer only reads these bytes, so they need no copy.
			values = append(values, parquet.ByteArrayValue(unsafe.Slice(unsafe.StringData(c.text), len(c.text))))
		}
	}
	e.values = values
	return values
}

func (e *parquetEncoder) close() error { return e.writer.Close() }

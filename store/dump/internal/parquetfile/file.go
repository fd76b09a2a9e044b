// Package parquetfile writes Parquet from vectors of whole numbers, a page at a time.
//
// The encodings and the metadata are those of parquet-go. Its own writer takes each cell as a tagged
// value and hashes every text, which costs several times as much as computing the cell. Here a text
// is a number too, and is spelled once per row group.
package parquetfile

import (
	"encoding/binary"
	"io"
	"math"

	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

// Type is the type of a column. No value is null.
type Type int

// The types.
const (
	Int64 Type = iota
	Bool
	String
	Bytes
)

// Encoding says how a column is packed.
type Encoding int

// The encodings. All are read by DuckDB, Arrow and fastparquet.
const (
	// Plain is for a Bool, and for a String or Bytes whose values do not repeat.
	Plain Encoding = iota
	// Delta is for an Int64 that moves in small steps. A page with a large one is Plain.
	Delta
	// Dictionary is for an Int64 or a String with few values.
	Dictionary
	// Runs is for a String whose equal values all follow each other.
	Runs
)

// Column describes a column.
type Column struct {
	Name     string
	Type     Type
	Encoding Encoding
	// Append appends the String or the Bytes for which a number stands.
	Append func(dst []byte, key int64) []byte
}

func (c Column) physical() format.Type {
	return [...]format.Type{Int64: format.Int64, Bool: format.Boolean, String: format.ByteArray, Bytes: format.ByteArray}[c.Type]
}

const magic = "PAR1"

// File writes row groups one after another. Only Close makes them readable.
type File struct {
	out    io.Writer
	offset int64
	footer format.FileMetaData
}

// NewFile starts a file with a schema of the given name, and one entry of metadata.
func NewFile(w io.Writer, name string, columns []Column, createdBy, key, value string) *File {
	f := &File{out: w, footer: format.FileMetaData{
		Version: 2, CreatedBy: createdBy, KeyValueMetadata: []format.KeyValue{{Key: key, Value: value}},
		Schema:    []format.SchemaElement{{Name: name, NumChildren: thrift.New(int32(len(columns)))}},
		RowGroups: []format.RowGroup{},
	}}
	for _, c := range columns {
		element := format.SchemaElement{Name: c.Name, Type: thrift.New(c.physical()), RepetitionType: thrift.New(format.Required)}
		switch c.Type {
		case Int64:
			element.ConvertedType, element.LogicalType.Value = thrift.New(deprecated.Int64), &format.IntType{BitWidth: 64, IsSigned: true}
		case String:
			element.ConvertedType, element.LogicalType.Value = thrift.New(deprecated.UTF8), &format.StringType{}
		}
		f.footer.Schema = append(f.footer.Schema, element)
		f.footer.ColumnOrders = append(f.footer.ColumnOrders, format.ColumnOrder{Value: &format.TypeDefinedOrder{}})
	}
	return f
}

// Write appends a row group.
func (f *File) Write(g *RowGroup) error {
	if f.offset == 0 {
		if err := f.write([]byte(magic)); err != nil {
			return err
		}
	}
	meta := g.meta
	meta.FileOffset, meta.Ordinal = f.offset, int16(min(len(f.footer.RowGroups), math.MaxInt16))
	for k := range meta.Columns {
		chunk := &meta.Columns[k].MetaData
		if chunk.DataPageOffset > 0 {
			chunk.DictionaryPageOffset = f.offset
		}
		chunk.DataPageOffset += f.offset
		if err := f.write(g.chunks[k]); err != nil {
			return err
		}
	}
	f.footer.RowGroups = append(f.footer.RowGroups, meta)
	f.footer.NumRows += meta.NumRows
	return nil
}

// Rows returns the number of rows written.
func (f *File) Rows() int64 { return f.footer.NumRows }

// Close writes the footer.
func (f *File) Close() error {
	footer, err := thrift.Marshal(new(thrift.CompactProtocol), &f.footer)
	if err != nil {
		return err
	}
	footer = append(binary.LittleEndian.AppendUint32(footer, uint32(len(footer))), magic...)
	if f.offset == 0 {
		footer = append([]byte(magic), footer...)
	}
	return f.write(footer)
}

func (f *File) write(data []byte) error {
	f.offset += int64(len(data))
	_, err := f.out.Write(data)
	return err
}

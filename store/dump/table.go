package dump

import (
	"io"

	"reescatalogue/store"
)

// sink takes ideals one after another. Only close writes the end of the output, so it is left out
// after a failure.
type sink interface {
	add(*store.Record) error
	close() error
}

// encoder writes batches of whole rows.
type encoder interface {
	encode(cells []cell) error
	close() error
}

// batchCells is the size from which a batch is encoded. It fits a processor's cache.
const batchCells = 8 << 10

// table is the sink that writes one relation as CSV, JSONL or Parquet.
type table struct {
	expander
	expansion expansion
	encoder   encoder
	width     int
	batch     []cell
	rows      int64
}

func newTable(w io.Writer, relation store.Relation, format Format) *table {
	t := &table{expansion: expansions[relation.Name], width: len(relation.Columns)}
	if format == Parquet {
		t.encoder = newParquetEncoder(w, relation)
	} else {
		t.encoder = newTextEncoder(w, relation.Columns, format)
	}
	return t
}

func (t *table) add(r *store.Record) (err error) {
	if t.batch, err = t.expand(t.expansion, t.batch, r); err != nil {
		return err
	}
	return t.flushFrom(batchCells)
}

// addRow is add for the relations without an expansion.
func (t *table) addRow(row []cell) error {
	t.batch = append(t.batch, row...)
	return t.flushFrom(batchCells)
}

func (t *table) flushFrom(cells int) error {
	if len(t.batch) < cells {
		return nil
	}
	t.rows += int64(len(t.batch) / t.width)
	err := t.encoder.encode(t.batch)
	t.batch = t.batch[:0]
	return err
}

func (t *table) close() error {
	if err := t.flushFrom(0); err != nil {
		return err
	}
	return t.encoder.close()
}

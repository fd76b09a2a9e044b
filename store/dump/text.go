package dump

import (
	"encoding/base64"
	"io"

	"reescatalogue/store"
	"reescatalogue/store/internal/tabular"
)

// textEncoder writes CSV, JSONL or LaTeX. A blob becomes text in base64.
type textEncoder struct {
	out     tabular.Writer
	columns []store.Column
	row     []tabular.Value
}

func newTextEncoder(w io.Writer, columns []store.Column, format Format) *textEncoder {
	e := &textEncoder{out: tabular.Format(format).NewWriter(w), columns: columns, row: make([]tabular.Value, len(columns))}
	names := make([]string, len(columns))
	for k, column := range columns {
		names[k] = column.Name
	}
	_ = e.out.Begin(names) // The next call repeats its error.
	return e
}

func (e *textEncoder) encode(cells []cell) error {
	for ; len(cells) > 0; cells = cells[len(e.row):] {
		for k := range e.row {
			switch e.columns[k].Type {
			case store.Integer:
				e.row[k] = tabular.Int(cells[k].number)
			case store.Flag:
				e.row[k] = tabular.Bool(cells[k].number != 0)
			case store.Blob:
				e.row[k] = tabular.String(base64.StdEncoding.EncodeToString([]byte(cells[k].text)))
			default:
				e.row[k] = tabular.String(cells[k].text)
			}
		}
		if err := e.out.Row(e.row); err != nil {
			return err
		}
	}
	return nil
}

func (e *textEncoder) close() error { return e.out.End("") }

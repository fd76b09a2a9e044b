package tabular

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// alignedWriter writes columns of text. It aligns a batch of rows at a time, so that it streams.
type alignedWriter struct {
	output
	batch [][]string
	bytes int
}

func (w *alignedWriter) Begin(columns []string) error { return w.add(slices.Clone(columns)) }

func (w *alignedWriter) Row(row []Value) error {
	cells := make([]string, len(row))
	for k, v := range row {
		cells[k] = v.String()
	}
	return w.add(cells)
}

func (w *alignedWriter) add(cells []string) error {
	for k, cell := range cells {
		// A control character would break the layout, or be obeyed by the terminal.
		if strings.ContainsFunc(cell, unicode.IsControl) {
			cells[k] = strconv.Quote(cell)
		}
		w.bytes += len(cell) + 1
	}
	if w.batch = append(w.batch, cells); len(w.batch) < 5000 && w.bytes < 1<<19 {
		return w.err
	}
	return w.align()
}

func (w *alignedWriter) align() error {
	var widths []int
	for _, cells := range w.batch {
		for k, cell := range cells {
			if k == len(widths) {
				widths = append(widths, 0)
			}
			widths[k] = max(widths[k], utf8.RuneCountInString(cell))
		}
	}
	for _, cells := range w.batch {
		for k, cell := range cells {
			if w.print(cell); k < len(cells)-1 {
				w.print(strings.Repeat(" ", widths[k]+2-utf8.RuneCountInString(cell)))
			}
		}
		if w.print("\n"); w.spill() != nil {
			break
		}
	}
	w.batch, w.bytes = nil, 0
	return w.flush()
}

func (w *alignedWriter) End(cut string) error {
	if err := w.align(); err != nil || cut == "" {
		return err
	}
	w.print("(truncated: ", cut, ")\n")
	return w.flush()
}

package main

import (
	"io"

	"reescatalogue/store"
)

// writeTable writes rows of text as aligned columns under a header.
func writeTable(w io.Writer, header []string, rows [][]string) error {
	table := store.TableText.NewWriter(w)
	_ = table.Begin(header) // End repeats the first error.
	for _, texts := range rows {
		cells := make([]store.Cell, len(texts))
		for k, text := range texts {
			cells[k] = store.TextCell(text)
		}
		_ = table.Row(cells)
	}
	return table.End("")
}

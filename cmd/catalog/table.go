package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"reescatalogue/store/console"
)

// writeTable writes rows as aligned columns under a header. Cells must hold no tab or line break.
func writeTable(w io.Writer, header []string, rows [][]string) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, cells := range append([][]string{header}, rows...) {
		if _, err := io.WriteString(table, strings.Join(cells, "\t")+"\n"); err != nil {
			return err
		}
	}
	return table.Flush()
}

// resultTable writes a result to standard output as aligned text. It aligns a batch of rows at a
// time, so that it streams.
type resultTable struct {
	batch [][]string
	bytes int
}

func (t *resultTable) Begin(columns []string) error { return t.add(columns) }

func (t *resultTable) Row(row []console.Value) error {
	cells := make([]string, len(row))
	for k, v := range row {
		cells[k] = v.String()
	}
	return t.add(cells)
}

func (t *resultTable) add(cells []string) error {
	for k, cell := range cells {
		// A control character would break the layout, or be obeyed by the terminal.
		if strings.ContainsFunc(cell, unicode.IsControl) {
			cells[k] = strconv.Quote(cell)
		}
		t.bytes += len(cell) + 1
	}
	if t.batch = append(t.batch, cells); len(t.batch) < 5000 && t.bytes < 1<<19 {
		return nil
	}
	return t.flush()
}

func (t *resultTable) flush() error {
	batch := t.batch
	if *t = (resultTable{}); len(batch) == 0 {
		return nil
	}
	out := bufio.NewWriter(os.Stdout)
	return errors.Join(writeTable(out, batch[0], batch[1:]), out.Flush())
}

func (t *resultTable) End(cut string) error {
	if err := t.flush(); err != nil || cut == "" {
		return err
	}
	_, err := fmt.Printf("(truncated: %s)\n", cut)
	return err
}

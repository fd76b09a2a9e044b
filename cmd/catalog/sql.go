package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/dustin/go-humanize"

	"reescatalogue/store/console"
)

type sqlCommand struct {
	Query   string        `arg:"" help:"One SQL statement, or - to read it from standard input."`
	Format  string        `enum:"table,csv,json" default:"table" help:"One of table, csv and json."`
	Limit   uint32        `placeholder:"ROWS" help:"Cut the result off after this many rows (default: no limit)."`
	Timeout time.Duration `placeholder:"5s" help:"Stop the query after this time (default: no limit)."`
	Memory  byteSize      `default:"256MiB" help:"The memory that the query may use, or 0 for any. Sorts overflow into temporary files."`
	Length  byteSize      `default:"16KiB" help:"The longest query, or 0 for any."`
}

func (c *sqlCommand) Run(ctx context.Context, g *globals) error {
	if c.Timeout < 0 {
		return errNegativeTimeout
	}
	if c.Query == "-" {
		text, err := io.ReadAll(io.LimitReader(os.Stdin, mostInput+1))
		if err != nil {
			return fmt.Errorf("cannot read the query: %w", err)
		}
		if len(text) > mostInput {
			return fmt.Errorf("standard input holds more than the limit of %s", console.Size(mostInput))
		}
		c.Query = string(text)
	}
	limits := console.Limits{SQL: int64(c.Length), Rows: int64(c.Limit), Memory: int64(c.Memory), Time: c.Timeout, Spill: true}
	var out console.Writer = &resultTable{}
	switch c.Format {
	case "csv":
		out = console.NewCSV(os.Stdout)
	case "json":
		out = console.NewJSON(os.Stdout)
	}
	return console.NewRunner(g.DB, limits).Stream(ctx, c.Query, out)
}

// mostInput keeps an endless pipe from filling the memory.
const mostInput = 64 << 20

var errNegativeTimeout = errors.New("a time limit cannot be negative")

// consoleFlags are the flags of serve that set the console's limits.
type consoleFlags struct {
	Length  byteSize      `name:"sql-length" default:"16KiB" help:"The longest query in the console."`
	Rows    uint32        `name:"sql-rows" default:"10000" help:"The most rows of a result in the console."`
	Memory  byteSize      `name:"sql-memory" default:"256MiB" help:"The memory of one query in the console."`
	Timeout time.Duration `name:"sql-timeout" default:"5s" help:"The time for one query, or one run of the counterexample finder."`
	Running uint16        `name:"sql-running" default:"4" help:"The most queries and runs of the finder at once."`
}

// check refuses a zero, which would leave a server without that limit.
func (f consoleFlags) check() error {
	if f.Length == 0 || f.Rows == 0 || f.Memory == 0 || f.Timeout <= 0 || f.Running == 0 {
		return errors.New("--sql-length, --sql-rows, --sql-memory, --sql-timeout and --sql-running must be positive")
	}
	return nil
}

func (f consoleFlags) limits() console.Limits {
	return console.Limits{SQL: int64(f.Length), Rows: int64(f.Rows), Memory: int64(f.Memory), Time: f.Timeout, Running: int(f.Running)}
}

// byteSize is a flag such as 16KiB or 2GB.
type byteSize int64

func (s *byteSize) UnmarshalText(text []byte) error {
	size, err := humanize.ParseBytes(string(text))
	if err != nil || size > math.MaxInt64 {
		return fmt.Errorf("%q is not a size such as 256MiB", text)
	}
	*s = byteSize(size)
	return nil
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

package dump

import (
	"fmt"

	"reescatalogue/engine"
	"reescatalogue/store/internal/layout"
)

// countRows returns the number of rows of every relation up to a degree, by name, without making
// them: the ideals of a family share a symbolic resolution, so each has as many rows as the first.
func countRows(degree int64) (map[string]int64, error) {
	rows := map[string]int64{"degrees": degree - 1}
	counter := newRowCounter()
	for f := range layout.Families(2, degree) {
		rows["families"]++
		first, _ := f.First()
		if err := counter.count(rows, first, f.Count(degree)); err != nil {
			return nil, fmt.Errorf("family %s: %w", f, err)
		}
	}
	return rows, nil
}

// rowCounter holds an empty table of each relation whose rows belong to ideals.
type rowCounter []*table

func newRowCounter() (c rowCounter) {
	for _, relation := range chosen(nil) {
		if !isSummary(relation.Name) {
			c = append(c, newTable(relation, nil))
		}
	}
	return c
}

// count adds to rows what that many ideals like i have in each relation.
func (c rowCounter) count(rows map[string]int64, i engine.Ideal, ideals int64) error {
	for _, t := range c {
		each := 1
		if t.flat == nil {
			if err := expansions[t.relation.Name](&t.batch, 0, i); err != nil {
				return err
			}
			each = t.rows()
			t.clear()
		}
		rows[t.relation.Name] += ideals * int64(each)
	}
	return nil
}

// bytesPerRow is a little more than a row of a relation takes, as Parquet and as compressed CSV.
var bytesPerRow = map[string]map[Format]int64{
	"ideals":        {Parquet: 8, CSV: 26},
	"families":      {Parquet: 32, CSV: 24},
	"generators":    {Parquet: 3, CSV: 10},
	"betti":         {Parquet: 2, CSV: 7},
	"differentials": {Parquet: 1, CSV: 7},
	"hilbert":       {Parquet: 6, CSV: 9},
	"asymptotics":   {Parquet: 3, CSV: 11},
	"lengths":       {Parquet: 4, CSV: 7},
	"resolutions":   {Parquet: 20, CSV: 50},
}

// estimateSize bounds the size of a file with that many rows. The rows of SQLite are its ideals.
func estimateSize(relation string, format Format, rows int64) int64 {
	if format == SQLite {
		return 1<<20 + 225*rows
	}
	return 16<<10 + bytesPerRow[relation][format]*rows
}

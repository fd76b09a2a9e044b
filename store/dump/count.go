package dump

import (
	"context"
	"fmt"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
)

// countRows returns the number of rows of every relation, by name, without reading them: the ideals
// of a family share a symbolic resolution, so each has as many rows as the first.
func countRows(ctx context.Context, s *store.Snapshot) (map[string]int64, error) {
	families, err := allFamilies(ctx, s)
	if err != nil {
		return nil, err
	}
	rows := map[string]int64{"families": int64(len(families)), "degrees": s.Degree() - 1}
	var counter rowCounter
	for _, family := range families {
		first, err := notation.ParseLabel(family.FirstLabel)
		if err == nil {
			err = counter.count(rows, first, family.IdealCount)
		}
		if err != nil {
			return nil, fmt.Errorf("family %s: %w", family.Family, err)
		}
	}
	return rows, nil
}

type rowCounter struct {
	expander
	record store.Record
	cells  []cell
}

// count adds to rows what that many ideals like i have in each relation with an expansion.
func (c *rowCounter) count(rows map[string]int64, i engine.Ideal, ideals int64) error {
	if err := compute(&c.record, &c.resolution, i); err != nil {
		return err
	}
	for _, relation := range store.Relations() {
		if x, ok := expansions[relation.Name]; ok {
			c.cells = x.appendRows(&c.expander, c.cells[:0], &c.record)
			rows[relation.Name] += ideals * int64(len(c.cells)/len(relation.Columns))
		}
	}
	return nil
}

func checkRows(relation string, got, want int64) error {
	if got != want {
		return fmt.Errorf("%s has %d rows where there should be %d; run `catalog verify`", relation, got, want)
	}
	return nil
}

// bytesPerRow is a little more than a row of a relation takes, as Parquet and as compressed CSV.
var bytesPerRow = map[string]map[Format]int64{
	"ideals":        {Parquet: 8, CSV: 26},
	"families":      {Parquet: 24, CSV: 24},
	"generators":    {Parquet: 2, CSV: 9},
	"betti":         {Parquet: 2, CSV: 7},
	"differentials": {Parquet: 1, CSV: 7},
	"hilbert":       {Parquet: 6, CSV: 9},
	"resolutions":   {Parquet: 20, CSV: 50},
}

// estimateSize bounds the size of a file with that many rows. The rows of SQLite are its ideals.
func estimateSize(relation string, format Format, rows int64) int64 {
	if format == SQLite {
		return 1<<20 + 200*rows
	}
	return 16<<10 + bytesPerRow[relation][format]*rows
}

package dump

import (
	"context"
	"math"
	"slices"

	"reescatalogue/engine"
	"reescatalogue/store"
)

// fillSummary adds the rows of families or degrees to which an ideal of the search belongs.
func fillSummary(ctx context.Context, t *table, s *store.Snapshot, q store.Query, relation string) error {
	rows, err := summaryRows(ctx, s, relation)
	if err != nil {
		return err
	}
	if q.Filtered() {
		// Both relations have their key in the first column.
		met := map[cell]bool{}
		err := stored(s, q, false)(ctx, func(r *store.Record) error {
			met[text(r.Family)], met[number(r.Degree)] = true, true
			return nil
		})
		if err != nil {
			return err
		}
		rows = slices.DeleteFunc(rows, func(row []cell) bool { return !met[row[0]] })
	}
	for _, row := range rows {
		if err := t.addRow(row); err != nil {
			return err
		}
	}
	return nil
}

// summaryRows returns all of families or degrees. The limit on a build keeps them small.
func summaryRows(ctx context.Context, s *store.Snapshot, relation string) (rows [][]cell, err error) {
	if relation == "degrees" {
		degrees, err := s.Degrees(ctx)
		for _, d := range degrees {
			rows = append(rows, degreeCells(d))
		}
		return rows, err
	}
	families, err := allFamilies(ctx, s)
	for _, f := range families {
		rows = append(rows, familyCells(f))
	}
	return rows, err
}

func allFamilies(ctx context.Context, s *store.Snapshot) ([]store.FamilyRow, error) {
	return s.Families(ctx, engine.Family{}, math.MaxInt32)
}

package dump

import (
	"context"
	"math"

	"reescatalogue/engine"
	"reescatalogue/store"
)

// fillSummary adds the rows of families or degrees to which an ideal of the search belongs. The
// limit on a build keeps both relations small enough to hold.
func fillSummary(ctx context.Context, t *table, s *store.Snapshot, q store.Query, relation string) (err error) {
	var families map[string]bool
	var degrees map[int64]bool
	if q.Filtered() {
		if families, degrees, err = s.Groups(ctx, q); err != nil {
			return err
		}
	}
	if relation == "degrees" {
		rows, err := s.Degrees(ctx)
		for _, d := range rows {
			if err == nil && (!q.Filtered() || degrees[d.Degree]) {
				err = t.addRow(degreeCells(d))
			}
		}
		return err
	}
	rows, err := allFamilies(ctx, s)
	for _, f := range rows {
		if err == nil && (!q.Filtered() || families[f.Family]) {
			err = t.addRow(familyCells(f))
		}
	}
	return err
}

func allFamilies(ctx context.Context, s *store.Snapshot) ([]store.FamilyRow, error) {
	return s.Families(ctx, store.FamilyFilter{}, engine.Family{}, math.MaxInt32)
}

package store

import (
	"context"

	"reescatalogue/store/internal/block"
)

// Groups returns the families and the degrees to which the results of the search belong. It takes
// as long as Count, and reads no row.
func (s *Snapshot) Groups(ctx context.Context, q Query) (families map[string]bool, degrees map[int64]bool, err error) {
	blocks, err := s.blocks(ctx)
	if err != nil {
		return nil, nil, err
	}
	conditions, scan := q.conditions(), scanner{catalog: s.catalog}
	familyIDs, degrees := map[int64]bool{}, map[int64]bool{}
	for _, b := range blocks {
		if !mayMatch(b, conditions) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		scan.enter(b, conditions)
		cells, _, err := scan.cellCounts(ctx)
		if err != nil {
			return nil, nil, err
		}
		if len(cells) == 0 {
			continue
		}
		degrees[b.Min[block.Degree]] = true
		for _, id := range scan.cells.Keys[block.Family].Gather(scan.values, cells) {
			familyIDs[id] = true
		}
	}
	families = make(map[string]bool, len(familyIDs))
	for id := range familyIDs {
		families[block.FamilyOf(id).String()] = true
	}
	return families, degrees, nil
}

package store

import (
	"context"

	"reescatalogue/store/internal/block"
)

// ScanColumns calls visit for each block of one degree in catalogue order, which is far quicker than
// reading rows. values[c][k] belongs to columns[c] and the ideal with id firstID + k, and is valid
// during the call. Numbers and flags stand for themselves; for text, see Column.KeyText.
func (s *Snapshot) ScanColumns(ctx context.Context, degree int64, columns []Column, visit func(firstID int64, values [][]int64) error) error {
	blocks, err := s.blocks(ctx)
	if err != nil {
		return err
	}
	scan, values := scanner{catalog: s.catalog}, make([][]int64, len(columns))
	for _, b := range blocks {
		if b.Min[block.Degree] != degree {
			continue
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		scan.enter(b, nil)
		for k, column := range columns {
			gathered, err := scan.keyValues(ctx, column.key, scan.identity[:b.Size()])
			if err != nil {
				return err
			}
			values[k] = append(values[k][:0], gathered...)
		}
		if err := visit(b.Min[block.ID], values); err != nil {
			return err
		}
	}
	return nil
}

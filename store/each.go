package store

import (
	"context"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/notation"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/block"
	"reescatalogue/store/internal/scan"
)

// EachID calls visit with the ids of all results of the search, in order and a batch at a time,
// ignoring the query's limit and cursor. visit must not keep the slice. It takes constant memory, and
// holds no transaction while visit runs. It stops at visit's first error, and returns it.
func (s *Snapshot) EachID(ctx context.Context, q Query, visit func(ids []int64) error) error {
	if q.sortKey() == schema.ID && !q.sort.Descending {
		return s.eachInOrder(ctx, q, visit)
	}
	const idsAtOnce = 1 << 19
	var ids []int64
	for q.after = nil; ; {
		found, err := s.first(ctx, q, idsAtOnce)
		if err != nil || len(found) == 0 {
			return err
		}
		ids = ids[:0]
		for _, p := range found {
			ids = append(ids, p.ID)
		}
		if err := visit(ids); err != nil || len(found) < idsAtOnce {
			return err
		}
		q.after = &found[len(found)-1]
	}
}

func (s *Snapshot) eachInOrder(ctx context.Context, q Query, visit func([]int64) error) error {
	var found [scan.MaxLanes][]int64
	return blame(s.scan(q).Ordered(ctx, func(b *scan.Block) error {
		for rows := range b.Rows() {
			found[b.Lane] = append(found[b.Lane], rows.IDs()...)
		}
		return nil
	}, func(lane int, _ int64) error {
		ids := found[lane]
		if found[lane] = ids[:0]; len(ids) == 0 {
			return nil
		}
		return visit(ids)
	}))
}

// EachRow is EachID, a row at a time.
func (s *Snapshot) EachRow(ctx context.Context, q Query, visit func(*notation.Row) error) error {
	var at block.Locator
	return s.EachID(ctx, q, func(ids []int64) (err error) {
		for k := 0; k < len(ids) && err == nil; k++ {
			row := notation.NewRow(at.Ideal(ids[k]))
			if err = ctx.Err(); err == nil {
				err = visit(&row)
			}
		}
		return err
	})
}

// EachRecord is EachRow with the serialized resolutions.
func (s *Snapshot) EachRecord(ctx context.Context, q Query, visit func(*Record) error) error {
	var resolution engine.Resolution
	return s.EachRow(ctx, q, func(row *notation.Row) (err error) {
		record := Record{Row: *row}
		if err := resolution.Compute(row.Ideal()); err != nil {
			return err
		}
		if record.Data, err = resolution.AppendBinary(nil); err != nil {
			return err
		}
		return visit(&record)
	})
}

// ScanColumns calls visit for each block of one degree in catalogue order, which is far quicker than
// reading rows. values[c][k] belongs to columns[c] and the ideal with id firstID + k, and is valid
// during the call. Numbers and flags stand for themselves; for text, see Column.KeyText.
func (s *Snapshot) ScanColumns(ctx context.Context, degree int64, columns []Column, visit func(firstID int64, values [][]int64) error) error {
	plan := scan.Plan{Where: expr.New(expr.Eq, schema.Degree.Node(), expr.Int(degree))}
	for _, c := range columns {
		plan.Values = append(plan.Values, c.declared.Node())
	}
	type blockValues struct {
		firstID int64
		values  [][]int64
	}
	var found [scan.MaxLanes][]blockValues
	return scan.New(s.Extent(), plan).Ordered(ctx, func(b *scan.Block) error {
		next := blockValues{b.IDs().Lo, make([][]int64, len(columns))}
		for rows := range b.Rows() {
			for k := range columns {
				next.values[k] = append(next.values[k], rows.Value(k).Num...)
			}
		}
		found[b.Lane] = append(found[b.Lane], next)
		return nil
	}, func(lane int, _ int64) (err error) {
		for k := 0; k < len(found[lane]) && err == nil; k++ {
			err = visit(found[lane][k].firstID, found[lane][k].values)
		}
		found[lane] = nil
		return err
	})
}

package store

import (
	"context"
	"slices"
	"sync"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine/notation"
	"reescatalogue/store/internal/block"
)

// Page is a page of results.
type Page struct {
	Rows []notation.Row
	// Next is the value of the parameter after for the next page, or "" on the last page.
	Next string
}

// Search returns the page of results that the query asks for. For a cursor that points past the
// snapshot, the error is a FieldErrors.
func (s *Snapshot) Search(ctx context.Context, q Query) (Page, error) {
	if q.after != nil && q.after.id > s.Size() {
		return Page{}, FieldErrors{{"after", "this cursor comes from a larger catalogue: start again from the first page"}}
	}
	found, err := s.first(ctx, q, q.Limit()+1)
	if err != nil {
		return Page{}, err
	}
	var page Page
	if len(found) > q.Limit() {
		found = found[:q.Limit()]
		page.Next = q.cursor(found[len(found)-1])
	}
	page.Rows, err = fetch[notation.Row](ctx, s.catalog.rows, idsOf(found))
	return page, err
}

// EachRow calls visit for every result of the search in order, ignoring the query's limit and
// cursor. It takes constant memory, and holds no transaction while visit runs. It stops at visit's
// first error, and returns it.
func (s *Snapshot) EachRow(ctx context.Context, q Query, visit func(*notation.Row) error) error {
	return each(ctx, s, q, s.catalog.rows, visit)
}

// EachRecord is EachRow with the serialized resolutions.
func (s *Snapshot) EachRecord(ctx context.Context, q Query, visit func(*Record) error) error {
	return each(ctx, s, q, s.catalog.records, visit)
}

func each[T notation.Row | Record](ctx context.Context, s *Snapshot, q Query, statement *sqlx.Stmt, visit func(*T) error) error {
	const idsAtOnce, rowsAtOnce = 1 << 18, 1 << 10
	for q.after = nil; ; {
		found, err := s.first(ctx, q, idsAtOnce)
		if err != nil {
			return err
		}
		for ids := range slices.Chunk(idsOf(found), rowsAtOnce) {
			if err := ctx.Err(); err != nil {
				return err
			}
			rows, err := fetch[T](ctx, statement, ids)
			for k := 0; k < len(rows) && err == nil; k++ {
				err = visit(&rows[k])
			}
			if err != nil {
				return err
			}
		}
		if len(found) < idsAtOnce {
			return nil
		}
		q.after = &found[len(found)-1]
	}
}

func idsOf(positions []position) []int64 {
	ids := make([]int64, len(positions))
	for k, p := range positions {
		ids[k] = p.id
	}
	return ids
}

// first returns the first n results after the query's cursor. It visits blocks in the order of the
// best position that each could hold, and stops when no other block can improve on what it has.
func (s *Snapshot) first(ctx context.Context, q Query, n int) ([]position, error) {
	blocks, err := s.blocks(ctx)
	if err != nil {
		return nil, err
	}
	order, conditions := q.order(), q.conditions()
	best := leaders{want: n, worst: position{noUpper, noUpper}}
	var guard sync.Mutex
	err = sweep(ctx, s.catalog, order.candidates(blocks, conditions), func(_ int, scan *scanner, c candidate) (bool, error) {
		guard.Lock()
		done, last := best.worst.before(c.start), best.lastUsefulRank(c.bounds)
		guard.Unlock()
		// Once the page is full, only keys that can still enter it matter.
		narrowed := append(slices.Clip(conditions), order.between(c.start.rank, last))
		if done || !mayMatch(c.bounds, narrowed) {
			return !done, nil
		}
		scan.enter(c.bounds, narrowed)
		rows, err := scan.matchingRows(ctx)
		if err != nil || len(rows) == 0 {
			return true, err
		}
		values, err := scan.keyValues(ctx, order.key, rows)
		if err != nil {
			return false, err
		}
		guard.Lock()
		defer guard.Unlock()
		for k, value := range values {
			if p := (position{order.sign * value, c.bounds.Min[block.ID] + int64(rows[k])}); order.after.before(p) {
				best.offer(p)
			}
		}
		best.settle()
		return true, nil
	})
	if err != nil {
		return nil, err
	}
	best.cut()
	return best.found, nil
}

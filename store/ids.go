package store

import "context"

// EachID calls visit with the ids of all results of the search, in order and a batch at a time,
// ignoring the query's limit and cursor. It reads no row. visit must not keep the slice.
func (s *Snapshot) EachID(ctx context.Context, q Query, visit func(ids []int64) error) error {
	const idsAtOnce = 1 << 18
	for q.after = nil; ; {
		found, err := s.first(ctx, q, idsAtOnce)
		if err == nil && len(found) > 0 {
			err = visit(idsOf(found))
		}
		if err != nil || len(found) < idsAtOnce {
			return err
		}
		q.after = &found[len(found)-1]
	}
}

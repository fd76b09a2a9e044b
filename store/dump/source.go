package dump

import (
	"bytes"
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
)

// source calls visit for one ideal after another, and stops at its first error. A record's Data is
// never overwritten, so visit may keep a copy of the record.
type source func(ctx context.Context, visit func(*store.Record) error) error

// stored yields the results of a search. Leaving out their Data is faster. Computing an ideal takes
// far less than reading it, so each is compared with a fresh one, and no damaged row gets out.
func stored(s *store.Snapshot, q store.Query, withData bool) source {
	return func(ctx context.Context, visit func(*store.Record) error) error {
		var scratch engine.Resolution
		var fresh store.Record
		check := func(r *store.Record) error {
			i, _ := engine.FromID(r.ID)
			if !withData {
				fresh.Row = notation.NewRow(i)
			} else if err := compute(&fresh, &scratch, i); err != nil {
				return err
			}
			if r.Row != fresh.Row || withData && !bytes.Equal(r.Data, fresh.Data) {
				return fmt.Errorf("ideal %s is damaged: what is stored differs from a fresh computation; run `catalog verify`", i)
			}
			return visit(r)
		}
		if withData {
			return s.EachRecord(ctx, q, check)
		}
		var record store.Record
		return s.EachRow(ctx, q, func(row *notation.Row) error {
			record.Row = *row
			return check(&record)
		})
	}
}

// computed yields the ideals of the blocks as the worker would store them.
func computed(blocks []engine.Block) source {
	return func(_ context.Context, visit func(*store.Record) error) error {
		var resolution engine.Resolution
		var record store.Record
		for _, block := range blocks {
			for i := range block.Ideals() {
				if err := compute(&record, &resolution, i); err != nil {
					return err
				}
				if err := visit(&record); err != nil {
					return err
				}
			}
		}
		return nil
	}
}

// compute fills in the record of i, working in scratch.
func compute(record *store.Record, scratch *engine.Resolution, i engine.Ideal) (err error) {
	if err := scratch.Compute(i); err != nil {
		return err
	}
	record.Row = notation.NewRow(i)
	record.Data, err = scratch.AppendBinary(make([]byte, 0, len(record.Data)))
	return err
}

// chunkIdeals is how many ideals the sinks of pour take in one turn.
const chunkIdeals = 4096

// pour reads the source once and gives every ideal to every sink, of which up to workers run at a
// time. It reports each chunk's number of ideals to advance, and does not close the sinks.
func pour(ctx context.Context, from source, sinks []sink, workers int, advance func(ideals int64)) error {
	chunks := make(chan []store.Record, 1)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(chunks)
		return sendChunks(ctx, from, chunks)
	})
	group.Go(func() error {
		for chunk := range chunks {
			var turn errgroup.Group
			turn.SetLimit(workers)
			for _, s := range sinks {
				turn.Go(func() error { return addAll(s, chunk) })
			}
			if err := turn.Wait(); err != nil {
				return err
			}
			advance(int64(len(chunk)))
		}
		return nil
	})
	return group.Wait()
}

func sendChunks(ctx context.Context, from source, chunks chan<- []store.Record) error {
	chunk := make([]store.Record, 0, chunkIdeals)
	send := func() error {
		select {
		case chunks <- chunk:
			chunk = make([]store.Record, 0, chunkIdeals)
		case <-ctx.Done():
		}
		return ctx.Err()
	}
	err := from(ctx, func(r *store.Record) error {
		if chunk = append(chunk, *r); len(chunk) < chunkIdeals {
			return nil
		}
		return send()
	})
	if err != nil {
		return err
	}
	return send()
}

func addAll(s sink, records []store.Record) error {
	for k := range records {
		if err := s.add(&records[k]); err != nil {
			return err
		}
	}
	return nil
}

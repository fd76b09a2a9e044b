package store

import (
	"context"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// maxLanes is the most goroutines that work on one search.
const maxLanes = 4

// sweep hands out the items in order to a goroutine per core, each with its own scanner and its own
// lane below maxLanes. It hands out no more once a visit returns false.
func sweep[T any](ctx context.Context, c *Catalog, items []T, visit func(lane int, scan *scanner, item T) (more bool, err error)) error {
	var taken atomic.Int64
	count := int64(len(items))
	group, ctx := errgroup.WithContext(ctx)
	for lane := range min(runtime.GOMAXPROCS(0), maxLanes, len(items)) {
		group.Go(func() error {
			scan := scanner{catalog: c}
			for next := taken.Add(1); next <= count; next = taken.Add(1) {
				if err := ctx.Err(); err != nil {
					return err
				}
				if more, err := visit(lane, &scan, items[next-1]); err != nil || !more {
					taken.Store(count)
					return err
				}
			}
			return nil
		})
	}
	return group.Wait()
}

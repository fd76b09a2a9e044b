// Package worker fills a catalogue and verifies it.
//
// One goroutine computes blocks of ideals while another writes them. Whole blocks are committed a
// few at a time, which keeps the write-ahead log small and lets a stopped build resume at the next
// block. Readers see a degree only once the transaction with its last block has marked it finished.
package worker

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/jmoiron/sqlx"
	"golang.org/x/sync/errgroup"
	sqlite3 "modernc.org/sqlite/lib"

	"reescatalogue/engine"
	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/internal/progress"
)

const (
	maxDegree       = 300
	defaultLogLimit = 96 << 20
)

// Progress says how far a build or a verification has come.
type Progress = progress.Progress

// Worker is the one writer of a catalogue.
type Worker struct {
	path   string
	degree int64
	db     *sqlx.DB
	unlock func() error
	// logLimit is the size of the write-ahead log at which the build waits for readers to let go of it.
	logLimit int64
}

// Build brings the catalogue at path up to the degree: it is Open, Run and Close.
func Build(ctx context.Context, path string, degree int64, report func(Progress)) error {
	w, err := Open(ctx, path, degree)
	if err != nil {
		return err
	}
	return errors.Join(w.Run(ctx, report), w.Close())
}

// Open prepares a build up to the degree, and creates an empty catalogue if path has none. It
// refuses, and leaves the file as it is, if the file is no catalogue of this or an older version, if
// another worker has it, or if the disk is too small.
func Open(ctx context.Context, path string, degree int64) (*Worker, error) {
	if degree < 2 {
		return nil, fmt.Errorf("the degree must be at least 2, that of the first ideal, but is %d", degree)
	}
	if degree > maxDegree {
		return nil, fmt.Errorf("degree %d is past the limit of %d for a build; `catalog slice` goes further", degree, maxDegree)
	}
	stored, err := storedIdeals(ctx, path)
	if err != nil {
		return nil, err
	}
	if missing := engine.Count(degree) - stored; missing > 0 {
		// An ideal takes 188 bytes at degree 40 and 195 at degree 100, as its numbers grow longer.
		need := missing * (190 + degree/4)
		need += min(need, defaultLogLimit)
		if err := dbfile.CheckSpace(filepath.Dir(dbfile.Beside(path, "")), need, fmt.Sprintf("degree %d", degree)); err != nil {
			return nil, err
		}
	}
	unlock, err := lock(path)
	if err != nil {
		return nil, err
	}
	db, err := dbfile.OpenWrite(ctx, path)
	if err != nil {
		return nil, errors.Join(err, unlock())
	}
	return &Worker{path: path, degree: degree, db: db, unlock: unlock, logLimit: defaultLogLimit}, nil
}

const lastIDQuery = "SELECT coalesce(max(id), 0) FROM stored_ideals"

// storedIdeals counts the ideals that the file holds already, without changing it.
func storedIdeals(ctx context.Context, path string) (count int64, err error) {
	version, err := dbfile.Identify(ctx, path)
	if errors.Is(err, fs.ErrNotExist) {
		return 0, nil
	}
	if err != nil || version < dbfile.SchemaVersion {
		return 0, err
	}
	db, err := dbfile.OpenRead(ctx, path)
	if err != nil {
		return 0, err
	}
	defer db.Close()
	if err := db.GetContext(ctx, &count, lastIDQuery); err != nil {
		return 0, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return count, nil
}

// Close releases the catalogue for other workers.
func (w *Worker) Close() error { return errors.Join(dbfile.CloseWrite(w.db), w.unlock()) }

// Run builds what is missing, and calls report, which may be nil, as it goes. Whatever stops it,
// the committed blocks stay and the next Run goes on from them.
func (w *Worker) Run(ctx context.Context, report func(Progress)) error {
	err := w.run(ctx, orIgnore(report))
	switch code := dbfile.Code(err); {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case code == sqlite3.SQLITE_FULL:
		return fmt.Errorf("the disk of %s is full; what was committed is kept, so free some space and build again: %w", w.path, err)
	case code == sqlite3.SQLITE_IOERR:
		return fmt.Errorf("cannot write %s: the disk may be full or the file at a size limit; what was committed is kept: %w", w.path, err)
	default:
		return fmt.Errorf("cannot build %s: %w", w.path, err)
	}
}

func (w *Worker) run(ctx context.Context, report func(Progress)) error {
	var stored, finished int64
	err := w.db.QueryRowContext(ctx, "SELECT ("+lastIDQuery+"), coalesce(max(degree), 1) FROM stored_degrees").Scan(&stored, &finished)
	if err != nil || finished >= w.degree {
		return err
	}
	next, _ := engine.FromID(stored + 1)
	if next.Degree() != finished+1 || next.U1 != 1 || next.U2 != 1 {
		return fmt.Errorf("it is damaged: degree %d is the last finished one, but its rows end before ideal %s", finished, next)
	}
	writer, err := newWriter(ctx, w, report, Progress{Total: engine.Count(w.degree) - stored, Degree: next.Degree()})
	if err != nil {
		return err
	}
	defer writer.close()
	return computeAhead(ctx, next.Degree(), w.degree, func(ctx context.Context, b *batch) error {
		// The degree's earlier blocks are computed again only for its summary.
		if b.firstID <= stored {
			return nil
		}
		return writer.write(ctx, b)
	})
}

// computeAhead calls use for each block of the degrees in order, while it computes the next blocks
// on another core. A batch is valid only during its call.
func computeAhead(ctx context.Context, from, to int64, use func(context.Context, *batch) error) error {
	const depth = 3
	free, ready := make(chan *batch, depth), make(chan *batch, depth)
	for range depth {
		free <- new(batch)
	}
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(ready)
		for degree := from; degree <= to; degree++ {
			summary := newSummary(degree)
			for b := range engine.Blocks(degree) {
				select {
				case next := <-free:
					if err := next.compute(b, summary); err != nil {
						return err
					}
					ready <- next
				case <-ctx.Done():
					return ctx.Err()
				}
			}
		}
		return nil
	})
	group.Go(func() error {
		for b := range ready {
			if err := use(ctx, b); err != nil {
				return err
			}
			free <- b
		}
		return nil
	})
	return group.Wait()
}

func orIgnore(report func(Progress)) func(Progress) {
	if report == nil {
		return func(Progress) {}
	}
	return report
}

package worker

import (
	"context"
	"os"
	"slices"
	"sync"

	"github.com/jmoiron/sqlx"

	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/worker/internal/bulk"
)

// writer stores batches on a connection of its own. Its statements ignore cancellation, so that an
// interrupted build stops between transactions.
type writer struct {
	conn *bulk.Conn
	// db is the worker's connection, which copies the log into the file while the next transaction runs.
	db       *sqlx.DB
	copying  sync.WaitGroup
	logPath  string
	logLimit int64
	progress Progress
	report   func(Progress)
}

func newWriter(ctx context.Context, w *Worker, report func(Progress), start Progress) (*writer, error) {
	// A checkpoint that waits for a reader cannot be interrupted, so it waits in short turns.
	if _, err := w.db.ExecContext(ctx, "PRAGMA busy_timeout = 1000"); err != nil {
		return nil, err
	}
	uri, err := dbfile.DSN(w.path, nil)
	if err != nil {
		return nil, err
	}
	conn, err := bulk.Open(uri)
	if err != nil {
		return nil, err
	}
	for _, pragma := range slices.Concat(dbfile.WritePragmas, []string{"wal_autocheckpoint(0)"}) {
		if err := conn.Exec("PRAGMA " + pragma); err != nil {
			conn.Close()
			return nil, err
		}
	}
	report(start)
	return &writer{conn: conn, db: w.db, logPath: dbfile.Beside(w.path, "-wal"), logLimit: w.logLimit, progress: start, report: report}, nil
}

// close drops an unfinished transaction.
func (w *writer) close() {
	w.copying.Wait()
	w.conn.Close()
}

// commit runs write as one transaction, and reports so many ideals of the degree as done.
func (w *writer) commit(ctx context.Context, degree, ideals int64, write func() error) error {
	if err := w.begin(ctx); err != nil {
		return err
	}
	if err := write(); err != nil {
		return err
	}
	if err := w.conn.Exec("COMMIT"); err != nil {
		return err
	}
	// A failure leaves all in the log, and shows once that is at its limit.
	w.copying.Go(func() { _, _ = w.db.Exec("PRAGMA wal_checkpoint(PASSIVE)") })
	if w.progress.Done, w.progress.Degree = w.progress.Done+ideals, degree; ideals > 0 {
		w.report(w.progress)
	}
	return nil
}

// begin starts a transaction once the write-ahead log is within its limit. SQLite reuses the log
// only at a moment when no reader needs it, and readers that overlap never leave such a moment.
func (w *writer) begin(ctx context.Context) error {
	for told := false; ; {
		if err := ctx.Err(); err != nil {
			return err
		}
		if info, err := os.Stat(w.logPath); err != nil || info.Size() < w.logLimit {
			return w.conn.Exec("BEGIN IMMEDIATE")
		}
		var busy, frames, copied int
		if err := w.db.QueryRowContext(ctx, "PRAGMA wal_checkpoint(RESTART)").Scan(&busy, &frames, &copied); err != nil {
			return err
		}
		if busy == 0 {
			return w.conn.Exec("BEGIN IMMEDIATE")
		}
		if !told {
			told = true
			waiting := w.progress
			waiting.Waiting = "waiting for a reader to end its long transaction"
			w.report(waiting)
		}
	}
}

package worker

import (
	"context"
	"database/sql/driver"
	"errors"
	"os"

	"github.com/jmoiron/sqlx"

	"reescatalogue/store/internal/dbfile"
	block "reescatalogue/store/worker/internal/schema1"
)

// idealsPerCommit is how many ideals a transaction gathers before it ends at the next whole block.
const idealsPerCommit = 50_000

// writer stores batches on the worker's one connection. Its statements ignore cancellation, so that
// an interrupted build stops between transactions.
type writer struct {
	conn     *sqlx.Conn
	inserter inserter
	logPath  string
	logLimit int64
	// families holds the ids of the stored families.
	families map[int64]bool
	// pending counts the ideals of the open transaction.
	pending  int
	progress Progress
	report   func(Progress)
}

func newWriter(ctx context.Context, w *Worker, report func(Progress), start Progress) (*writer, error) {
	var ids []int64
	if err := w.db.SelectContext(ctx, &ids, "SELECT family_id FROM stored_families"); err != nil {
		return nil, err
	}
	families := make(map[int64]bool, len(ids))
	for _, id := range ids {
		families[id] = true
	}
	conn, err := w.db.Connx(ctx)
	if err != nil {
		return nil, err
	}
	// A checkpoint that waits for a reader cannot be interrupted, so it waits in short turns.
	if _, err := conn.ExecContext(ctx, "PRAGMA busy_timeout = 1000"); err != nil {
		return nil, errors.Join(err, conn.Close())
	}
	report(start)
	return &writer{
		conn: conn, inserter: inserter{conn: conn.Conn, statements: map[insertShape]driver.Stmt{}},
		logPath: dbfile.Beside(w.path, "-wal"), logLimit: w.logLimit, families: families, progress: start, report: report,
	}, nil
}

// close drops an unfinished transaction. SQLite may have done so already, so errors tell nothing.
func (w *writer) close() {
	_ = w.exec("ROLLBACK")
	_ = w.inserter.close()
	_ = w.conn.Close()
}

func (w *writer) exec(statement string, arguments ...any) error {
	_, err := w.conn.ExecContext(context.Background(), statement, arguments...)
	return err
}

func (w *writer) write(ctx context.Context, b *batch) error {
	if w.pending == 0 {
		if err := w.begin(ctx); err != nil {
			return err
		}
	}
	if err := w.writeBlock(b); err != nil {
		return err
	}
	if b.finished != nil {
		if err := w.finishDegree(b.finished); err != nil {
			return err
		}
	}
	w.pending += len(b.rows)
	if b.finished == nil && w.pending < idealsPerCommit && ctx.Err() == nil {
		return nil
	}
	if err := w.exec("COMMIT"); err != nil {
		return err
	}
	w.progress.Done, w.progress.Degree, w.pending = w.progress.Done+int64(w.pending), b.rows[0][block.Degree], 0
	w.report(w.progress)
	return ctx.Err()
}

// begin starts a transaction once the write-ahead log is within its limit. SQLite reuses the log
// only at a moment when no reader needs it, and readers that overlap never leave such a moment.
func (w *writer) begin(ctx context.Context) error {
	for told := false; ; {
		if err := ctx.Err(); err != nil {
			return err
		}
		if info, err := os.Stat(w.logPath); err != nil || info.Size() < w.logLimit {
			return w.exec("BEGIN IMMEDIATE")
		}
		var busy, frames, copied int
		if err := w.conn.QueryRowContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)").Scan(&busy, &frames, &copied); err != nil {
			return err
		}
		if busy != 0 && !told {
			told = true
			waiting := w.progress
			waiting.Waiting = "waiting for a reader to end its long transaction"
			w.report(waiting)
		}
	}
}

func (w *writer) writeBlock(b *batch) error {
	err := w.inserter.insert("stored_ideals", len(b.rows), len(idealColumns)+1, func(k int, values []driver.NamedValue) {
		for n, column := range &idealColumns {
			values[n].Value = b.rows[k][column.key]
		}
		values[len(idealColumns)].Value = b.resolution(k)
	})
	if err != nil {
		return err
	}
	err = w.inserter.insert("stored_vectors", len(b.packed.Parts), 2, func(part int, values []driver.NamedValue) {
		values[0].Value, values[1].Value = block.VectorID(b.firstID, block.Part(part)), b.packed.Parts[part]
	})
	if err != nil {
		return err
	}
	return w.exec("INSERT INTO stored_blocks VALUES (?, ?, ?, ?)", b.firstID, b.rows[0][block.Degree], b.packed.Bounds, b.checksum[:])
}

func (w *writer) finishDegree(s *summary) error {
	counts := integerRows{table: "stored_family_counts"}
	for _, share := range s.shares() {
		counts.add(share.id, s.degree, share.count)
		if w.families[share.id] {
			continue
		}
		if err := w.addFamily(share.row()); err != nil {
			return err
		}
	}
	if err := w.inserter.insertIntegers(counts); err != nil {
		return err
	}
	for _, t := range s.tallyRows() {
		if err := w.exec("INSERT INTO stored_tallies VALUES (?, ?, ?, ?)", t.Degree, t.Name, t.Value, t.IdealCount); err != nil {
			return err
		}
	}
	d := s.row()
	return w.exec("INSERT INTO stored_degrees VALUES (?, ?, ?, ?, ?)", d.Degree, d.FirstID, d.LastID, d.EngineVersion, d.Checksum)
}

func (w *writer) addFamily(f familyRow) error {
	tables, err := forms(f.ID)
	if err != nil {
		return err
	}
	for _, rows := range tables {
		if err := w.inserter.insertIntegers(rows); err != nil {
			return err
		}
	}
	w.families[f.ID] = true
	return w.exec("INSERT INTO stored_families VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
		f.ID, f.Family, f.P, f.T, f.Side, f.R, f.ContinuedFraction, f.ReesDegrees, f.FirstLabel, f.FirstDegree)
}

package worker

import (
	"context"
	"os"
	"slices"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/block"
	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/internal/layout"
	"reescatalogue/store/worker/internal/bulk"
)

// writer stores batches on a connection of its own. Its statements ignore cancellation, so that an
// interrupted build stops between transactions.
type writer struct {
	conn *bulk.Conn
	// db is the worker's connection, which copies the log into the file.
	db       *sqlx.DB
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
	for _, pragma := range dbfile.WritePragmas {
		if err := conn.Exec("PRAGMA " + pragma); err != nil {
			conn.Close()
			return nil, err
		}
	}
	report(start)
	return &writer{conn: conn, db: w.db, logPath: dbfile.Beside(w.path, "-wal"), logLimit: w.logLimit, progress: start, report: report}, nil
}

// close drops an unfinished transaction.
func (w *writer) close() { w.conn.Close() }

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
		if err := w.db.QueryRowContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)").Scan(&busy, &frames, &copied); err != nil {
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

// addSegment inserts those rows and parts of the batch that the file does not hold.
func (w *writer) addSegment(b *batch, held *stock) error {
	for t, table := range layout.Tables {
		columns, width := b.tables[t], len(table.Columns)
		if t == 0 {
			width++
		}
		from := int(max(held.lastIDs[table.Name]+1-b.FirstID, 0))
		err := w.conn.Insert(table.Name, b.size()-from, width, func(k int, row *bulk.Row) {
			for _, values := range columns {
				row.Int(values[from+k])
			}
			if t == 0 {
				row.Blob(b.resolution(from + k))
			}
		})
		if err != nil {
			return err
		}
	}
	parts := slices.DeleteFunc(slices.Clone(b.parts), func(p block.Part) bool { return held.parts[p.ID] })
	return w.conn.Insert("stored_vectors", len(parts), 2, func(k int, row *bulk.Row) {
		row.Int(parts[k].ID)
		row.Blob(parts[k].Data)
	})
}

// addDegree inserts a degree's new families, its counts, and the row that makes it visible.
func (w *writer) addDegree(s *summary) error {
	for _, key := range s.newFamilies() {
		if err := w.addFamily(key); err != nil {
			return err
		}
	}
	counts := integerRows{table: "stored_family_counts"}
	for key, count := range s.shares() {
		counts.add(key, s.degree, count)
	}
	if err := w.addIntegers(counts); err != nil {
		return err
	}
	d := s.row()
	return w.conn.Insert("stored_degrees", 1, 5, func(_ int, row *bulk.Row) {
		row.Int(d.Degree)
		row.Int(d.FirstID)
		row.Int(d.LastID)
		row.Int(d.EngineVersion)
		row.Blob(d.Checksum)
	})
}

func (w *writer) addFamily(key int64) error {
	tables, err := forms(key)
	if err != nil {
		return err
	}
	for _, rows := range tables {
		if err := w.addIntegers(rows); err != nil {
			return err
		}
	}
	f, firstDegree := storedFamily(schema.FamilyOf(key))
	return w.conn.Insert("stored_families", 1, 10, func(_ int, row *bulk.Row) {
		row.Int(key)
		row.Text(f.Family)
		row.Int(f.P)
		row.Int(f.T)
		row.Text(f.Side)
		row.Int(f.Betti0)
		row.Text(f.ContinuedFraction)
		row.Text(f.ReesDegrees)
		row.Text(f.FirstLabel)
		row.Int(firstDegree)
	})
}

func (w *writer) addIntegers(r integerRows) error {
	return w.conn.Insert(r.table, len(r.values)/r.width, r.width, func(k int, row *bulk.Row) {
		for _, value := range r.values[k*r.width : (k+1)*r.width] {
			row.Int(value)
		}
	})
}

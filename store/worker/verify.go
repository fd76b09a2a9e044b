package worker

import (
	"context"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine"
	"reescatalogue/store/internal/dbfile"
)

// Verify checks everything that the finished degrees of the catalogue at path hold, and returns the
// last of them. It checks the file's integrity and schema; each resolution by itself and against its
// row; each degree's count and checksum; and that rows, families and search data equal a fresh
// computation. The error names the first bad ideal, if there is one. report may be nil.
func Verify(ctx context.Context, path string, report func(Progress)) (degree int64, err error) {
	db, err := dbfile.OpenRead(ctx, path)
	if err != nil {
		return 0, err
	}
	defer db.Close()
	if err := checkSchema(ctx, db); err != nil {
		return 0, fmt.Errorf("%s is damaged: %w", path, err)
	}
	if err := db.GetContext(ctx, &degree, "SELECT coalesce(max(degree), 1) FROM stored_degrees"); err != nil {
		return 0, fmt.Errorf("%s is damaged: %w", path, err)
	}
	err = verifyUpTo(ctx, db, degree, orIgnore(report))
	if ctx.Err() != nil {
		return 0, ctx.Err()
	}
	if err != nil {
		return 0, fmt.Errorf("%s is damaged: %w", path, err)
	}
	return degree, nil
}

// verifyUpTo runs SQLite's own check beside that of the contents, whose error says more.
func verifyUpTo(ctx context.Context, db *sqlx.DB, degree int64, report func(Progress)) error {
	if degree < 1 || degree > maxDegree {
		return fmt.Errorf("it claims to be complete to degree %d", degree)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	integrity := make(chan error, 1)
	go func() { integrity <- checkIntegrity(ctx, db) }()

	v := verifier{db: db, families: map[int64]bool{}}
	progress := Progress{Total: engine.Count(degree)}
	err := computeAhead(ctx, 2, degree, func(ctx context.Context, want *batch) error {
		if err := v.checkBlock(ctx, want); err != nil {
			return err
		}
		if want.finished != nil {
			if err := v.checkDegree(ctx, want.finished); err != nil {
				return err
			}
		}
		progress.Done, progress.Degree = progress.Done+want.block.Size(), max(want.block.D1, want.block.D2)
		report(progress)
		return nil
	})
	if err == nil {
		err = v.checkStrays(ctx, degree)
	}
	if err != nil {
		cancel()
		<-integrity //nolint:errcheck // It only has to end before the database closes.
		return err
	}
	if len(integrity) == 0 {
		progress.Waiting = "waiting for SQLite's integrity check"
		report(progress)
	}
	return <-integrity
}

func checkIntegrity(ctx context.Context, db *sqlx.DB) error {
	var verdict string
	if err := db.GetContext(ctx, &verdict, "PRAGMA integrity_check(1)"); err != nil {
		return fmt.Errorf("SQLite's integrity check fails: %w", err)
	}
	if verdict != "ok" {
		return fmt.Errorf("SQLite's integrity check fails: %s", verdict)
	}
	return nil
}

// checkSchema compares the tables, indexes and views with those of a new catalogue. It lets pass
// what an owner has added, such as an index.
func checkSchema(ctx context.Context, db *sqlx.DB) error {
	fresh, err := dbfile.OpenEmpty(ctx)
	if err != nil {
		return err
	}
	defer fresh.Close()
	var objects []struct{ Type, Name, SQL string }
	err = fresh.SelectContext(ctx, &objects, "SELECT type, name, sql FROM sqlite_schema WHERE sql NOT NULL AND name <> 'stored_migrations'")
	for _, o := range objects {
		var same bool
		if err := db.GetContext(ctx, &same, "SELECT count(*) FROM sqlite_schema WHERE name = ? AND sql = ?", o.Name, o.SQL); err != nil {
			return err
		}
		if !same {
			return errors.New("the " + o.Type + " " + o.Name + " is missing or changed")
		}
	}
	return err
}

package dbfile

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"

	"github.com/jmoiron/sqlx"
	"github.com/pressly/goose/v3"

	"reescatalogue/migrations"
)

// OpenWrite opens the catalogue at path in WAL mode on one connection. It creates the file if there
// is none, and applies the migrations that it lacks.
func OpenWrite(ctx context.Context, path string) (*sqlx.DB, error) {
	version, err := Identify(ctx, path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	target := Beside(path, "")
	if err := clearWay(target); err != nil {
		return nil, fmt.Errorf("cannot open %s for writing: %w", path, err)
	}
	dsn, err := DSN(path, url.Values{
		"_txlock": {"immediate"},
		"_pragma": {"busy_timeout(10000)", "synchronous(normal)", "cache_size(-32768)", "temp_store(memory)", "journal_size_limit(67108864)"},
	})
	if err != nil {
		return nil, err
	}
	db, err := openMigrated(ctx, dsn, version)
	if err != nil {
		return nil, fmt.Errorf("cannot open %s for writing: %w", path, explain(target, err))
	}
	return db, nil
}

// CloseWrite closes what OpenWrite opened. SQLite leaves the log as it is while there are readers, so
// it is emptied first if they let it: the main file is then the whole catalogue.
func CloseWrite(db *sqlx.DB) error {
	// If this fails, all is still in the log.
	_, _ = db.Exec("PRAGMA busy_timeout = 1000; PRAGMA wal_checkpoint(TRUNCATE)")
	return db.Close()
}

// OpenEmpty returns a new catalogue with no ideals, in memory.
func OpenEmpty(ctx context.Context) (*sqlx.DB, error) { return openMigrated(ctx, ":memory:", 0) }

func openMigrated(ctx context.Context, dsn string, version int) (*sqlx.DB, error) {
	db, err := sqlx.Open("sqlite", dsn)
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	if err := prepare(ctx, db, version); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func prepare(ctx context.Context, db *sqlx.DB, version int) error {
	// The page size takes effect in a new file only.
	if _, err := db.ExecContext(ctx, "PRAGMA page_size = 8192; PRAGMA journal_mode = wal"); err != nil {
		return err
	}
	if version == SchemaVersion {
		return nil
	}
	// The mark comes before any table, so that a file is ours wherever its creation stops.
	if _, err := db.ExecContext(ctx, fmt.Sprintf("PRAGMA application_id = %d", applicationID)); err != nil {
		return err
	}
	provider, err := goose.NewProvider(goose.DialectSQLite3, db.DB, migrations.Files, goose.WithTableName("stored_migrations"))
	if err != nil {
		return err
	}
	_, err = provider.Up(ctx)
	return err
}

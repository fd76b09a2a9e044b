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

// WritePragmas holds the settings of a connection that writes.
var WritePragmas = []string{"busy_timeout(10000)", "synchronous(normal)", "cache_size(-32768)", "temp_store(memory)", "journal_size_limit(67108864)"}

// OpenWrite opens the catalogue at path in WAL mode on one connection. It creates the file if there
// is none, and leaves an existing one at its schema version.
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
		"_pragma": WritePragmas,
	})
	if err != nil {
		return nil, err
	}
	db, err := open(ctx, dsn, version == 0, SchemaVersion)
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

// OpenEmpty returns a new catalogue of a schema version, with no ideals, in memory.
func OpenEmpty(ctx context.Context, version int) (*sqlx.DB, error) {
	return open(ctx, ":memory:", true, version)
}

// open gives an empty database the schema of the version.
func open(ctx context.Context, dsn string, empty bool, version int) (*sqlx.DB, error) {
	db, err := sqlx.Open("sqlite", dsn)
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	// The page size takes effect in a new file only.
	_, err = db.ExecContext(ctx, "PRAGMA page_size = 8192; PRAGMA journal_mode = wal")
	if err == nil && empty {
		// The mark comes before any table, so that a file is ours wherever its creation stops.
		if _, err = db.ExecContext(ctx, fmt.Sprintf("PRAGMA application_id = %d", applicationID)); err == nil {
			err = migrateTo(ctx, db, version)
		}
	}
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

// Migrate applies the migrations that the catalogue lacks, each in one transaction. The data that
// they show must be stored by then.
func Migrate(ctx context.Context, db *sqlx.DB) error { return migrateTo(ctx, db, SchemaVersion) }

func migrateTo(ctx context.Context, db *sqlx.DB, version int) error {
	provider, err := goose.NewProvider(goose.DialectSQLite3, db.DB, migrations.Files, goose.WithTableName("stored_migrations"))
	if err != nil {
		return err
	}
	_, err = provider.UpTo(ctx, int64(version))
	return err
}

// Package dbfile opens a catalogue's SQLite file, and refuses files that are something else.
package dbfile

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"

	"github.com/jmoiron/sqlx"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

const (
	// applicationID marks the file's header: "Rees" in ASCII.
	applicationID = 0x52656573
	// SchemaVersion is the number of the last migration.
	SchemaVersion = 1
)

// DSN names the file at path for the driver. A plain "file:" prefix would misread ?, # and %.
func DSN(path string, parameters url.Values) (string, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return (&url.URL{Scheme: "file", Path: absolute, RawQuery: parameters.Encode()}).String(), nil
}

// ReadDSN checks that path holds a catalogue of this version, and names it for reading only. The
// result has a query part, to which a caller may add "&_pragma=…".
func ReadDSN(ctx context.Context, path string) (string, error) {
	version, err := Identify(ctx, path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && version == 0 {
		return "", fmt.Errorf("there is no catalogue at %s: make one with `catalog build --degree N`", path)
	}
	if err != nil {
		return "", err
	}
	if version < SchemaVersion {
		return "", fmt.Errorf("%s has the older schema version %d: `catalog build` upgrades it", path, version)
	}
	parameters := url.Values{"mode": {"ro"}, "_pragma": {"busy_timeout(10000)"}}
	// SQLite cannot open a WAL database where it cannot create the log, unless told that nobody writes.
	if !hasLog(path) && !writable(filepath.Dir(realPath(path))) {
		parameters.Set("immutable", "1")
	}
	return DSN(path, parameters)
}

// OpenRead opens the catalogue at path for reading only.
func OpenRead(ctx context.Context, path string) (*sqlx.DB, error) {
	dsn, err := ReadDSN(ctx, path)
	if err != nil {
		return nil, err
	}
	return sqlx.Open("sqlite", dsn)
}

// Identify returns the schema version of the catalogue at path, which is 0 for an empty database.
// It changes nothing, and fails for a missing file, a foreign one, or one from a newer program.
func Identify(ctx context.Context, path string) (version int, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return 0, err
	}
	if !info.Mode().IsRegular() {
		return 0, fmt.Errorf("%s is not a catalogue: it is not a regular file", path)
	}
	h, err := readHeader(ctx, path)
	switch {
	case Code(err) == sqlite3.SQLITE_NOTADB, err == nil && h.Pages == 0 && info.Size() > 0:
		return 0, fmt.Errorf("%s is not a catalogue: it is not an SQLite database", path)
	case err != nil:
		return 0, fmt.Errorf("cannot read %s: %w", path, err)
	case h.Application != applicationID && (h.Application != 0 || h.Objects > 0 || h.Version != 0):
		return 0, fmt.Errorf("%s is not a catalogue: it is the SQLite database of another program", path)
	case h.Version > SchemaVersion:
		return 0, fmt.Errorf("%s is from a newer version of the catalogue: its schema version is %d, and this program knows up to %d",
			path, h.Version, SchemaVersion)
	}
	return h.Version, nil
}

type header struct{ Application, Version, Pages, Objects int }

func readHeader(ctx context.Context, path string) (h header, err error) {
	parameters := url.Values{"mode": {"ro"}, "_pragma": {"busy_timeout(10000)"}}
	if !hasLog(path) {
		// The main file is then all there is, and this way no log appears beside a foreign one.
		parameters.Set("immutable", "1")
	}
	dsn, err := DSN(path, parameters)
	if err != nil {
		return h, err
	}
	db, err := sqlx.Open("sqlite", dsn)
	if err != nil {
		return h, err
	}
	defer db.Close()
	err = db.GetContext(ctx, &h, `SELECT application_id AS application, user_version AS version, page_count AS pages,
		(SELECT count(*) FROM sqlite_schema) AS objects FROM pragma_application_id, pragma_user_version, pragma_page_count`)
	return h, err
}

// Beside returns the name of the file that lies next to the database, following links as SQLite does.
func Beside(path, suffix string) string { return realPath(path) + suffix }

func hasLog(path string) bool {
	_, err := os.Stat(Beside(path, "-wal"))
	return err == nil
}

func realPath(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// Code returns the primary SQLite result code of err, or 0 if it has none.
func Code(err error) int {
	if e, ok := errors.AsType[*sqlite.Error](err); ok {
		return e.Code() & 0xff
	}
	return 0
}

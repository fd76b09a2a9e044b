package dbfile

import (
	"errors"
	"fmt"

	sqlite3 "modernc.org/sqlite/lib"

	"reescatalogue/store/internal/block"
)

// Damage adds block.ErrDamaged to the error of a statement that succeeds on every sound file, unless
// SQLite names another cause.
func Damage(err error) error {
	switch Code(err) {
	case sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR, sqlite3.SQLITE_TOOBIG:
		if !errors.Is(err, block.ErrDamaged) {
			return fmt.Errorf("%w: %w", err, block.ErrDamaged)
		}
	}
	return err
}

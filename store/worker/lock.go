package worker

import (
	"errors"
	"fmt"
	"os"

	"github.com/gofrs/flock"

	"reescatalogue/store/internal/dbfile"
)

// lock makes this the only worker of the catalogue until unlock is called or the process ends.
// The lock is on a file of its own: closing a second descriptor of the database would drop the locks
// that SQLite holds for this process's readers.
func lock(path string) (unlock func() error, err error) {
	name := dbfile.Beside(path, ".lock")
	for {
		l := flock.New(name, flock.SetPermissions(0o644))
		locked, err := l.TryLock()
		if err != nil {
			return nil, fmt.Errorf("cannot build %s: %w", path, err)
		}
		if !locked {
			return nil, fmt.Errorf("another worker is building %s: wait for it, or stop it first", path)
		}
		// The last holder removes the file, so a lock counts only on the file that still has the name.
		held, heldErr := l.Stat()
		named, namedErr := os.Stat(name)
		if heldErr == nil && namedErr == nil && os.SameFile(held, named) {
			return func() error { return errors.Join(os.Remove(name), l.Unlock()) }, nil
		}
		if err := errors.Join(heldErr, l.Unlock()); err != nil {
			return nil, err
		}
	}
}

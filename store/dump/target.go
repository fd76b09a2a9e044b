package dump

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gofrs/flock"
)

const (
	// stagingName is the folder in which a dump is written. The next dump clears what a killed one left.
	stagingName = ".dump-partial"
	// journalName lists the files that belong to a dump for the moment in which no manifest does.
	journalName = ".dump-replacing"
)

// target is the folder of a dump, held by the one who writes it.
type target struct {
	dir, staging string
	lock         *flock.Flock
	// old and fresh name the files of the earlier dump and of this one.
	old, fresh []string
}

// claim locks dir for a dump of the database with the given files, and makes an empty staging folder.
func claim(dir string, names []string, database string) (*target, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, cannotWrite(dir, err)
	}
	t := &target{dir: dir, staging: filepath.Join(dir, stagingName), fresh: names, lock: flock.New(dir, flock.SetFlag(os.O_RDONLY))}
	switch locked, err := t.lock.TryLock(); {
	case err != nil:
		return nil, fmt.Errorf("cannot lock %s: %w", dir, err)
	case !locked:
		return nil, fmt.Errorf("another dump is being written to %s", dir)
	}
	if err := t.prepare(database); err != nil {
		t.release()
		return nil, err
	}
	return t, nil
}

func (t *target) prepare(database string) error {
	if m, err := readManifest(t.dir); err == nil {
		t.old = m.names()
	}
	journal, _ := os.ReadFile(t.path(journalName)) // There is one only after a crash.
	t.old = append(t.old, slices.DeleteFunc(strings.Fields(string(journal)), isForeign)...)
	for _, name := range slices.Concat(t.old, t.fresh) {
		if err := refuseDatabase(database, t.path(name)); err != nil {
			return err
		}
	}
	if err := t.checkVacant(); err != nil {
		return err
	}
	if err := os.RemoveAll(t.staging); err != nil {
		return err
	}
	if err := os.Mkdir(t.staging, 0o777); err != nil {
		return cannotWrite(t.dir, err)
	}
	return nil
}

// checkVacant fails if a file that no dump wrote has a name that this one needs.
func (t *target) checkVacant() error {
	for _, name := range t.fresh {
		if _, err := os.Lstat(t.path(name)); err == nil && !slices.Contains(t.old, name) {
			return fmt.Errorf("%s is in the way, and no dump's manifest lists it: move it, or choose another folder", t.path(name))
		}
	}
	return nil
}

func (t *target) path(name string) string { return filepath.Join(t.dir, name) }

// publish swaps the staged files for the old dump. Wherever it stops, the folder has files of one
// dump only, and a manifest only with all of them.
func (t *target) publish() error {
	if err := t.checkVacant(); err != nil {
		return err
	}
	if err := replaceText(t.path(journalName), strings.Join(slices.Concat(t.old, t.fresh), "\n")); err != nil {
		return err
	}
	for _, name := range slices.Backward(t.old) {
		if err := os.Remove(t.path(name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, name := range t.fresh {
		if err := syncPath(t.dir); err != nil {
			return err
		}
		if err := os.Rename(filepath.Join(t.staging, name), t.path(name)); err != nil {
			return err
		}
	}
	if err := syncPath(t.dir); err != nil {
		return err
	}
	return os.Remove(t.path(journalName))
}

// release clears the staging folder and unlocks. What it cannot clear, the next dump does.
func (t *target) release() {
	_ = os.RemoveAll(t.staging)
	_ = t.lock.Unlock()
}

package dump

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"reescatalogue/store/worker"
)

func TestAFolderRedoesOnlyAStaleOrDamagedDump(t *testing.T) {
	c, dir := build(t, 4), filepath.Join(t.TempDir(), "dumps")
	folder := NewFolder(dir)
	folder.Await(4)
	if _, err := folder.Manifest(); !errors.Is(err, fs.ErrNotExist) || !folder.Work().Busy() {
		t.Fatalf("before the first dump: %v, %+v", err, folder.Work())
	}
	// The version in the manifest tells which update wrote it.
	update := func(version, want string) {
		t.Helper()
		check(t, folder.Update(t.Context(), c, version))
		m, err := folder.Manifest()
		check(t, err)
		if m.Versions.Program != want || m.Degree != snapshot(t, c).Degree() || folder.Work() != (Work{Activity: Idle}) {
			t.Fatalf("the dump of degree %d is from the update %q, want %q; %+v", m.Degree, m.Versions.Program, want, folder.Work())
		}
	}
	update("first", "first")
	update("restart", "first")
	flip(t, dir, "betti.parquet")
	update("damaged", "damaged")
	check(t, os.Remove(filepath.Join(dir, "hilbert.csv.gz")))
	_, err := folder.Manifest()
	wantError(t, err, "hilbert.csv.gz is missing")
	update("missing", "missing")
	check(t, worker.Build(t.Context(), c.Path(), 5, nil))
	update("grown", "grown")
}

func TestAFolderKeepsTheCauseOfAFailure(t *testing.T) {
	dir := t.TempDir()
	put(t, "mine", dir, ReadmeName)
	folder := NewFolder(dir)
	err := folder.Update(t.Context(), build(t, 3), "test")
	wantError(t, err, "README.md is in the way")
	if work := folder.Work(); work.Activity != Failed || work.Failure != err.Error() || work.Busy() {
		t.Errorf("the work is %+v", work)
	}
}

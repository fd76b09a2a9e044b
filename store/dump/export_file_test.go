package dump

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

const firstDegree = "degree,first_id,last_id,ideal_count\n2,1,1,1\n"

func exportFirstDegree(t *testing.T, path string) error {
	_, err := newExport(t, "degrees", CSV, "degree=2").WriteFile(t.Context(), snapshot(t, open(t, testPath)), path, testPath)
	return err
}

func gunzip(t *testing.T, data []byte) []byte {
	t.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(data))
	check(t, err)
	plain, err := io.ReadAll(reader)
	check(t, err)
	return plain
}

func TestAFailedExportLeavesTheOldFile(t *testing.T) {
	c, dir := build(t, 10), t.TempDir()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	put(t, "old", dir, "old.csv")
	for _, name := range []string{"old.csv", "new.csv"} {
		_, err := newExport(t, "betti", CSV, "").WriteFile(ctx, snapshot(t, c), filepath.Join(dir, name), c.Path())
		wantError(t, err, "canceled")
	}
	wantLines(t, "the folder", listing(t, dir), []string{"old.csv"})
	if got := read(t, dir, "old.csv"); string(got) != "old" {
		t.Errorf("the old file now holds %.40q", got)
	}
}

func TestAnExportKeepsALinkAndAMode(t *testing.T) {
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link.csv.gz")
	check(t, os.WriteFile(target, nil, 0o600))
	check(t, os.Symlink(target, link))
	check(t, exportFirstDegree(t, link))
	if got := gunzip(t, read(t, target)); string(got) != firstDegree {
		t.Errorf("the link's target holds %q", got)
	}
	if info, err := os.Stat(target); err != nil || info.Mode() != 0o600 {
		t.Errorf("the file is now %v, %v", info, err)
	}
}

func TestOutputGoesWhereLinksLead(t *testing.T) {
	dir := t.TempDir()
	check(t, os.MkdirAll(filepath.Join(dir, "far", "deep"), 0o777))
	for link, target := range map[string]string{
		"deep": "far/deep", "first.csv": "deep/../second.csv", "far/second.csv": "new.csv", "loop.csv": "loop.csv",
		"lost.csv": "no/such.csv", "log.csv": testPath + "-journal", "slices": "far/slices",
	} {
		check(t, os.Symlink(target, filepath.Join(dir, link)))
	}
	check(t, exportFirstDegree(t, dir+"/first.csv"))
	check(t, exportFirstDegree(t, dir+"/deep/../beside.csv"))
	if got := string(read(t, dir, "far", "new.csv")) + string(read(t, dir, "far", "beside.csv")); got != firstDegree+firstDegree {
		t.Errorf("the targets hold %q", got)
	}
	wantError(t, exportFirstDegree(t, dir+"/loop.csv"), "too many levels of symbolic links")
	wantError(t, exportFirstDegree(t, dir+"/lost.csv"), "no/such.csv: no such file")
	wantError(t, exportFirstDegree(t, dir+"/log.csv"), "it belongs to the database")
	for _, link := range []string{"first.csv", "loop.csv", "lost.csv"} {
		_, err := os.Readlink(filepath.Join(dir, link))
		check(t, err)
	}

	mustDump(t, build(t, 3), dir+"/deep/../a/dump", Options{Formats: []Format{CSV}})
	read(t, dir, "far", "a", "dump", ManifestName)
	s, err := NewSlices(dir+"/slices/", nil)
	check(t, err)
	mustSlice(t, s, 2, true)
	read(t, dir, "far", "slices", "ideals", "degree=2", partName(0))
}

func TestAnExportWritesThroughAPipe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	check(t, unix.Mkfifo(path, 0o600))
	pipe, err := os.OpenFile(path, os.O_RDONLY|unix.O_NONBLOCK, 0)
	check(t, err)
	defer pipe.Close()
	check(t, exportFirstDegree(t, path))
	if got, err := io.ReadAll(pipe); err != nil || string(got) != firstDegree {
		t.Errorf("the pipe gives %q, %v", got, err)
	}
}

func TestAnExportSparesTheDatabase(t *testing.T) {
	link := filepath.Join(t.TempDir(), "link.csv")
	check(t, os.Symlink(testPath, link))
	for _, path := range []string{testPath, link, testPath + "-wal", testPath + "-journal", testPath + ".lock"} {
		wantError(t, exportFirstDegree(t, path), "it belongs to the database")
	}
}

func TestAnExportSweepsWhatAKilledOneLeft(t *testing.T) {
	dir, long := t.TempDir(), time.Now().Add(-time.Hour)
	dead, living, mine := ".catalog-"+strings.Repeat("A", 26)+".tmp", ".catalog-"+strings.Repeat("B", 26)+".tmp", ".catalog-notes.tmp"
	for _, name := range []string{dead, living, mine} {
		put(t, "rows", dir, name)
		check(t, os.Chtimes(filepath.Join(dir, name), long, long))
	}
	file, err := os.Open(filepath.Join(dir, living))
	check(t, err)
	defer file.Close()
	check(t, unix.Flock(int(file.Fd()), unix.LOCK_EX))
	check(t, exportFirstDegree(t, filepath.Join(dir, "new.csv")))
	wantLines(t, "the folder", listing(t, dir), []string{living, mine, "new.csv"})
}

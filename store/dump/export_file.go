package dump

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"reescatalogue/store"
	"reescatalogue/store/internal/dbfile"
)

// WriteFile writes the export to path, compressed if that ends in .gz, and returns the number of
// rows. A regular file appears, or replaces an older one, only when it is whole. A pipe, a device
// and "-" for standard output take the rows as they come. The snapshot's database is never the output.
func (e Export) WriteFile(ctx context.Context, s *store.Snapshot, path, database string) (rows int64, err error) {
	if err := cmp.Or(e.Validate(), refuseDatabase(database, path), refuseDatabase(database, followLinks(path))); err != nil {
		return 0, err
	}
	if e.Format == Parquet && strings.EqualFold(filepath.Ext(path), gzipExtension) {
		return 0, fmt.Errorf("cannot write %s: Parquet is compressed already, and its readers do not open .gz", path)
	}
	err = writeTo(path, func(w io.Writer) (err error) {
		w, finish := compressed(w, path)
		if rows, err = e.write(ctx, s, w, cores()); err != nil {
			return err
		}
		return finish()
	})
	return rows, err
}

// refuseDatabase fails if path is the catalogue's database, or one of the files that go with it.
func refuseDatabase(database, path string) error {
	for _, suffix := range []string{"", "-wal", "-shm", "-journal", ".lock"} {
		stem, ok := strings.CutSuffix(path, suffix)
		if ok && sameFile(stem, database) || sameFile(path, dbfile.Beside(database, suffix)) {
			return fmt.Errorf("cannot write %s: it belongs to the database that is being read", path)
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func writeTo(path string, write func(io.Writer) error) error {
	if path == "-" || path == "/dev/stdout" {
		return write(os.Stdout)
	}
	info, err := os.Stat(path)
	switch dir := filepath.Dir(path); {
	case path == "":
		return errors.New("the name of the output file is empty")
	case err == nil && info.IsDir(), strings.HasSuffix(path, "/"):
		return fmt.Errorf("cannot write %s: it is a folder, and an export is one file", path)
	case errors.Is(err, syscall.ELOOP):
		return cannotWrite(path, err)
	case err == nil && (!info.Mode().IsRegular() || dir == "/dev" || dir == "/dev/fd" || dir == "/proc/self/fd"):
		stream, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return cannotWrite(path, err)
		}
		return errors.Join(write(stream), stream.Close())
	}
	path = followLinks(path)
	sweepTemporaries(filepath.Dir(path))
	return replaceFile(path, write)
}

package dump

import (
	"bufio"
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"time"

	"github.com/klauspost/compress/gzip"
)

const (
	gzipExtension = ".gz"
	// gzipLevel is the quickest, since compressing CSV is the largest part of a dump.
	gzipLevel = 1
)

// compressed returns w behind gzip if the name asks for it, and the function that ends the stream.
func compressed(w io.Writer, name string) (_ io.Writer, finish func() error) {
	if !strings.EqualFold(filepath.Ext(name), gzipExtension) {
		return w, func() error { return nil }
	}
	// The compressor writes a few hundred bytes at a time.
	buffer := bufio.NewWriterSize(w, 256<<10)
	z, _ := gzip.NewWriterLevel(buffer, gzipLevel) // It fails only for a level that does not exist.
	return z, func() error { return cmp.Or(z.Close(), buffer.Flush()) }
}

// replaceFile gives path the contents that write produces, all at once, or leaves it as it is.
func replaceFile(path string, write func(io.Writer) error) error {
	dir := filepath.Dir(path)
	temporary := filepath.Join(dir, ".catalog-"+rand.Text()+".tmp")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	defer os.Remove(temporary)
	defer file.Close()
	_ = syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) // Where there are no locks, nothing is swept.
	if old, err := os.Stat(path); err == nil {
		_ = file.Chmod(old.Mode().Perm()) // Some file systems have no modes.
	}
	if err := write(file); err != nil {
		if e, ok := errors.AsType[*fs.PathError](err); ok && e.Path == temporary {
			return cannotWrite(path, err)
		}
		return err
	}
	if err := errors.Join(file.Sync(), file.Close()); err != nil {
		return cannotWrite(path, err)
	}
	if err := os.Rename(temporary, path); err != nil {
		return cannotWrite(path, err)
	}
	return syncPath(dir)
}

var temporaryName = regexp.MustCompile(`^\.catalog-[A-Z2-7]{26,}\.tmp$`)

// sweepTemporaries removes, as far as it can, what killed calls of replaceFile have left in dir. A
// living one has a lock on its file, but for a moment at each end.
func sweepTemporaries(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !temporaryName.MatchString(entry.Name()) || !entry.Type().IsRegular() {
			continue
		}
		file, err := os.Open(filepath.Join(dir, entry.Name()))
		if err != nil {
			continue
		}
		info, err := file.Stat()
		if err == nil && time.Since(info.ModTime()) > time.Minute && syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) == nil {
			_ = os.Remove(file.Name())
		}
		_ = file.Close()
	}
}

// replaceText is replaceFile for contents that are at hand.
func replaceText(path, contents string) error {
	return replaceFile(path, func(w io.Writer) error {
		_, err := io.WriteString(w, contents)
		return err
	})
}

// cannotWrite names the path that the user knows, in place of a temporary one.
func cannotWrite(path string, err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// syncPath puts a file's contents, or a folder's list of names, on the disk.
func syncPath(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	return file.Sync()
}

// checksum returns the SHA-256 of a file in hexadecimal, and its size.
func checksum(ctx context.Context, path string) (sum string, size int64, err error) {
	file, err := os.Open(path)
	if err != nil {
		return "", 0, err
	}
	defer file.Close()
	hash := sha256.New()
	for err == nil {
		var n int64
		if err = ctx.Err(); err == nil {
			n, err = io.CopyN(hash, file, 16<<20)
		}
		size += n
	}
	if !errors.Is(err, io.EOF) {
		return "", 0, err
	}
	return hex.EncodeToString(hash.Sum(nil)), size, nil
}

// sumLine is a line that sha256sum --check reads.
func sumLine(sum, name string) string { return sum + "  " + name + "\n" }

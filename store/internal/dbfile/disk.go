package dbfile

import (
	"fmt"

	"github.com/dustin/go-humanize"
	"golang.org/x/sys/unix"
)

// CheckSpace fails unless the file system of the existing folder dir has need bytes free. The error
// reads "WHAT needs about …".
func CheckSpace(dir string, need int64, what string) error {
	var stat unix.Statfs_t
	if err := unix.Statfs(dir, &stat); err != nil {
		return fmt.Errorf("cannot use the folder %s: %w", dir, err)
	}
	if free := stat.Bavail * uint64(stat.Bsize); free < uint64(need) {
		return fmt.Errorf("%s needs about %s of disk, but only %s are free in %s",
			what, humanize.Bytes(uint64(need)), humanize.Bytes(free), dir)
	}
	return nil
}

func writable(path string) bool { return unix.Access(path, unix.W_OK) == nil }

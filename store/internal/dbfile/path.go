package dbfile

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
)

// DSN names the file at path for the driver. A plain "file:" prefix would misread ?, # and %.
func DSN(path string, parameters url.Values) (string, error) {
	target, err := realPath(path)
	if err != nil {
		return "", err
	}
	return (&url.URL{Scheme: "file", Path: target, RawQuery: parameters.Encode()}).String(), nil
}

// Beside returns the name of the file that lies next to the database, following links as SQLite does.
func Beside(path, suffix string) string {
	if target, err := realPath(path); err == nil {
		return target + suffix
	}
	return path + suffix
}

// absolute is filepath.Abs without the cleaning, which takes link/.. for the folder that holds the link.
func absolute(path string) (string, error) {
	if filepath.IsAbs(path) {
		return path, nil
	}
	dir, err := os.Getwd()
	return dir + "/" + path, err
}

// realPath returns the absolute name, free of links, of the file that opening path would read or create.
func realPath(path string) (string, error) {
	const mostLinks = 40
	name, err := absolute(path)
	if err != nil {
		return "", err
	}
	for range mostLinks {
		dir, base := filepath.Split(name)
		if dir, err = filepath.EvalSymlinks(dir); err != nil {
			return "", err
		}
		name = filepath.Join(dir, base)
		if info, err := os.Lstat(name); errors.Is(err, fs.ErrNotExist) || err == nil && info.Mode()&fs.ModeSymlink == 0 {
			return name, nil
		}
		if name, err = os.Readlink(name); err != nil {
			return "", err
		}
		if !filepath.IsAbs(name) {
			name = dir + "/" + name
		}
	}
	return "", fmt.Errorf("%s leads through too many links", path)
}

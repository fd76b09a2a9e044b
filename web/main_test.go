package web

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"reescatalogue/store/console"
	"reescatalogue/store/worker"
)

// testDegree is the degree of the catalogue at testPath, which all tests share and none changes.
const testDegree = 20

var testPath string

func TestMain(m *testing.M) {
	console.Divert()
	code, err := runTests(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		code = 1
	}
	os.Exit(code)
}

func runTests(m *testing.M) (int, error) {
	folder, err := os.MkdirTemp("", "catalog-web")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(folder)
	testPath = filepath.Join(folder, "catalog.db")
	if err := worker.Build(context.Background(), testPath, testDegree, nil); err != nil {
		return 0, err
	}
	return m.Run(), nil
}

// Command apidiff fails if a program written against the release's exported Go names would no longer
// compile. Run it from the top folder; scripts/record-release.sh records the names.
package main

import (
	"archive/zip"
	"errors"
	"fmt"
	"go/token"
	"go/types"
	"os"
	"strings"

	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

const (
	module   = "reescatalogue"
	recorded = "cmd/catalog/testdata/release/names.zip"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "apidiff:", err)
		os.Exit(1)
	}
}

func run() error {
	released, err := readRecorded()
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", recorded, err)
	}
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes | packages.NeedImports}, module+"/...")
	if err != nil {
		return err
	}
	if packages.PrintErrors(loaded) > 0 {
		return errors.New("the module does not compile")
	}
	var current []*types.Package
	for _, p := range loaded {
		current = append(current, p.Types)
	}
	if found := breaks(released, current); len(found) > 0 {
		return fmt.Errorf("these changes break programs written against the release:\n%s", strings.Join(found, "\n"))
	}
	return nil
}

// readRecorded reads what `apidiff -m -w` wrote.
func readRecorded() ([]*types.Package, error) {
	archive, err := zip.OpenReader(recorded)
	if err != nil {
		return nil, err
	}
	defer archive.Close()
	var list []*types.Package
	files, imports := token.NewFileSet(), map[string]*types.Package{}
	for _, entry := range archive.File {
		path, ok := strings.CutSuffix(entry.Name, ".x")
		if !ok {
			continue
		}
		data, err := entry.Open()
		if err != nil {
			return nil, err
		}
		p, err := gcexportdata.Read(data, files, imports, path)
		if err := errors.Join(err, data.Close()); err != nil {
			return nil, err
		}
		list = append(list, p)
	}
	if len(list) == 0 {
		return nil, errors.New("it holds no package")
	}
	return list, nil
}

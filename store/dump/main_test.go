package dump

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"

	"reescatalogue/store"
	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/worker"
)

// testDegree is the first whose 8,281 ideals fill more than one chunk and one step of the SQLite copy.
const testDegree = 14

// testPath is the catalogue that all tests share and none changes.
var testPath string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "catalog-dump")
	if err == nil {
		defer os.RemoveAll(folder)
		testPath = filepath.Join(folder, "catalog.db")
		err = worker.Build(context.Background(), testPath, testDegree, nil)
	}
	if err != nil {
		panic(err)
	}
	m.Run()
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Fatalf("the error is %v, want one with %q", err, cause)
	}
}

func open(t testing.TB, path string) *store.Catalog {
	t.Helper()
	c, err := store.Open(t.Context(), path)
	check(t, err)
	t.Cleanup(func() { c.Close() })
	return c
}

// build returns a catalogue that the test may change.
func build(t testing.TB, degree int64) *store.Catalog {
	t.Helper()
	path := filepath.Join(t.TempDir(), "catalog.db")
	check(t, worker.Build(t.Context(), path, degree, nil))
	return open(t, path)
}

func snapshot(t testing.TB, c *store.Catalog) *store.Snapshot {
	t.Helper()
	s, err := c.Snapshot(t.Context())
	check(t, err)
	return s
}

func change(t *testing.T, c *store.Catalog, statement string) {
	t.Helper()
	db, err := dbfile.OpenWrite(t.Context(), c.Path())
	check(t, err)
	defer db.Close()
	_, err = db.Exec(statement)
	check(t, err)
}

func relations(t testing.TB, names ...string) (all []store.Relation) {
	t.Helper()
	for _, name := range names {
		relation, err := store.RelationNamed(name)
		check(t, err)
		all = append(all, relation)
	}
	return all
}

func newExport(t testing.TB, relation string, format Format, search string) Export {
	t.Helper()
	parameters, err := url.ParseQuery(search)
	check(t, err)
	q, err := store.ParseQuery(parameters)
	check(t, err)
	return Export{Query: q, Relation: relations(t, relation)[0], Format: format}
}

func exported(t *testing.T, e Export, s *store.Snapshot) []byte {
	t.Helper()
	var out bytes.Buffer
	_, err := e.Write(t.Context(), s, &out)
	check(t, err)
	return out.Bytes()
}

// spell gives the values of SQL and of every format one form: a flag as 0 or 1, a blob in base64.
func spell(values []any) string {
	words := make([]string, len(values))
	for k, value := range values {
		if blob, ok := value.([]byte); ok {
			value = base64.StdEncoding.EncodeToString(blob)
		}
		words[k] = fmt.Sprint(value)
		if bit := slices.Index([]string{"false", "true"}, words[k]); bit >= 0 {
			words[k] = fmt.Sprint(bit)
		}
	}
	return strings.Join(words, " ")
}

// sqlRows returns the names of a statement's columns, and then its rows.
func sqlRows(t *testing.T, path, statement string) []string {
	t.Helper()
	db, err := dbfile.OpenRead(t.Context(), path)
	check(t, err)
	defer db.Close()
	rows, err := db.Query(statement)
	check(t, err)
	defer rows.Close()
	columns, err := rows.Columns()
	check(t, err)
	lines := []string{strings.Join(columns, " ")}
	for rows.Next() {
		values, err := sqlx.SliceScan(rows)
		check(t, err)
		lines = append(lines, spell(values))
	}
	check(t, rows.Err())
	return lines
}

func wantLines(t *testing.T, what string, got, want []string) {
	t.Helper()
	for k := range min(len(got), len(want)) {
		if got[k] != want[k] {
			t.Fatalf("%s: line %d is %q, want %q", what, k, got[k], want[k])
		}
	}
	if len(got) != len(want) {
		t.Fatalf("%s has %d lines, want %d\n%.1000s", what, len(got), len(want), strings.Join(got, "\n"))
	}
}

func read(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return data
}

func put(t *testing.T, contents string, path ...string) {
	t.Helper()
	name := filepath.Join(path...)
	check(t, os.MkdirAll(filepath.Dir(name), 0o777))
	check(t, os.WriteFile(name, []byte(contents), 0o666))
}

// flip spoils a file and keeps its size.
func flip(t *testing.T, path ...string) {
	t.Helper()
	data := read(t, path...)
	data[len(data)/2] ^= 1
	put(t, string(data), path...)
}

// listing returns the names of all files under dir, hidden ones too.
func listing(t *testing.T, dir string) (names []string) {
	t.Helper()
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return err
	}))
	return names
}

// fingerprint is a line with the checksum and name of each file under dir.
func fingerprint(t *testing.T, dir string) []string {
	t.Helper()
	lines, err := sums(t.Context(), dir, listing(t, dir)...)
	check(t, err)
	return strings.Split(lines, "\n")
}

package console

import (
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"reescatalogue/store"
)

func TestDamageIsKnownAcrossTheProcesses(t *testing.T) {
	data, err := os.ReadFile(testPath)
	if err != nil {
		t.Fatal(err)
	}
	// Each leaf of a table with many short rows gets a type that SQLite lacks.
	const pageSize, tableLeaf = 8192, 13
	for page := range slices.Chunk(data[len(data)/2/pageSize*pageSize:], pageSize) {
		if page[0] == tableLeaf && binary.BigEndian.Uint16(page[3:]) > 30 {
			page[0] = 0xff
		}
	}
	path := filepath.Join(t.TempDir(), "catalog.db")
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	r := NewRunner(path, newRunner().Limits())
	query(t, r, "SELECT e1 FROM ideals WHERE id = 1")
	if _, err := r.Query(t.Context(), "SELECT sum(e1 * e2 % 7) FROM ideals NOT INDEXED"); !errors.Is(err, store.ErrDamaged) {
		t.Errorf("the query ends with %v", err)
	}
}

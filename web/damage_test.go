package web

import (
	"encoding/binary"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"reescatalogue/store/worker"
)

func TestDamageIsAnErrorThatNamesVerify(t *testing.T) {
	path := filepath.Join(t.TempDir(), "catalog.db")
	if err := worker.Build(t.Context(), path, 8, nil); err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	// Each leaf of a table with many short rows gets a type that SQLite lacks.
	const pageSize, tableLeaf = 8192, 13
	for start := pageSize; start < len(data); start += pageSize {
		if page := data[start : start+pageSize]; page[0] == tableLeaf && binary.BigEndian.Uint16(page[3:]) > 30 {
			page[0] = 0xff
		}
	}
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	site := newSiteOf(t, path)
	for _, address := range []string{"/ideals/8.7.3.5", "/api/v1/ideals/8.7.3.5", "/sql?q=SELECT+*+FROM+ideals", "/api/v1/sql?q=SELECT+*+FROM+ideals"} {
		r := site.get(address)
		if r.status != http.StatusInternalServerError || !strings.Contains(r.body, "catalog verify") || strings.Contains(r.body, path) {
			t.Errorf("%s gives %d: %.300s", address, r.status, r.body)
		}
	}
}

package dump

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"reescatalogue/store"
	"reescatalogue/store/worker"
)

const spoil = `
	UPDATE stored_ideals SET e1 = e1 + 8;
	UPDATE stored_ideals SET data = x'01' WHERE label = '3.2.1.1';
	DELETE FROM stored_ideals WHERE id = 50;
	UPDATE stored_betti_forms SET deg_d1 = deg_d1 + 1;
	UPDATE stored_family_counts SET ideal_count = ideal_count + 1;
	UPDATE stored_families SET rees_degrees = '1,1', first_label = '2.2.1.1'`

func TestASpoiledCatalogueGivesASoundDump(t *testing.T) {
	sound, spoiled, dir := build(t, 5), build(t, 5), t.TempDir()
	change(t, spoiled, spoil)
	mustDump(t, spoiled, dir, Options{})
	for _, relation := range store.Relations() {
		statement := viewSQL(relation, "true", "")
		want := sqlRows(t, sound.Path(), statement)
		wantLines(t, relation.Name+" in SQLite", sqlRows(t, filepath.Join(dir, sqliteName), statement), want)
		wantLines(t, relation.Name+" in Parquet", parquetRows(t, read(t, dir, relation.Name+".parquet")), want)
		for _, search := range []struct{ filters, condition string }{{"", "true"}, {"e1=3..", "i.e1 >= 3"}} {
			got := exported(t, newExport(t, relation.Name, CSV, search.filters), snapshot(t, spoiled))
			wantLines(t, relation.Name+" exported", csvRows(t, got), sqlRows(t, sound.Path(), viewSQL(relation, search.condition, "")))
		}
	}
	_, err := worker.Verify(t.Context(), filepath.Join(dir, sqliteName), nil)
	check(t, err)
}

func TestSpoiledSearchDataDropNoRow(t *testing.T) {
	sound, spoiled := build(t, 6), build(t, 6)
	change(t, spoiled, "UPDATE stored_vectors SET data = substr(data, 1, length(data) - 1)")
	for _, relation := range []string{"ideals", "families"} {
		e := newExport(t, relation, CSV, "e1=5..&betti0=4")
		var out bytes.Buffer
		if _, err := e.Write(t.Context(), snapshot(t, spoiled), &out); err == nil {
			wantLines(t, relation, csvRows(t, out.Bytes()), csvRows(t, exported(t, e, snapshot(t, sound))))
		} else if !strings.Contains(err.Error(), "catalog verify") {
			t.Errorf("%s: the error is %v", relation, err)
		}
	}
}

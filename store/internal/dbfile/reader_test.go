package dbfile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestAReadThatAWriterOvertakesFails(t *testing.T) {
	path := filepath.Join(t.TempDir(), "catalog.db")
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	// Between the writes the file is read-only, and so is read at rest.
	write := func(statement string) {
		t.Helper()
		_ = os.Chmod(path, 0o644)
		db, err := OpenWrite(t.Context(), path)
		must(err)
		_, err = db.Exec(statement)
		must(errors.Join(err, CloseWrite(db), os.Chmod(path, 0o444)))
	}
	write("CREATE TABLE numbers AS SELECT 1 AS n UNION SELECT 2")
	db, err := OpenRead(t.Context(), path)
	must(err)
	defer db.Close()
	rows, err := db.Query("SELECT n FROM numbers")
	must(err)
	defer rows.Close()
	one := db.QueryRow("SELECT n FROM numbers")
	_, check, err := ReadDSN(t.Context(), path)
	must(errors.Join(err, check()))

	write("INSERT INTO numbers VALUES (zeroblob(100000))")
	for rows.Next() {
	}
	var n int
	for _, err := range []error{rows.Err(), one.Scan(&n), check()} {
		if !errors.Is(err, ErrChanged) {
			t.Errorf("an overtaken read ends with %v", err)
		}
	}
	if err := db.Get(&n, "SELECT count(*) FROM numbers"); n != 3 || err != nil {
		t.Errorf("the next read counts %d rows: %v", n, err)
	}
}

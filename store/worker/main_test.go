package worker

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/jmoiron/sqlx"

	"reescatalogue/store/internal/dbfile"
)

// TestMain also serves as a worker process, which prints a line after each commit. Given the degree
// 0, it verifies instead, and given −1 it upgrades.
func TestMain(m *testing.M) {
	path := os.Getenv("TEST_WORKER_PATH")
	if path == "" {
		m.Run()
		return
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	degree := must(strconv.ParseInt(os.Getenv("TEST_WORKER_DEGREE"), 10, 64))
	if degree == 0 {
		fmt.Println("verified to degree", must(Verify(ctx, path, nil)))
		return
	}
	var err error
	if report := func(p Progress) { fmt.Println(p.Done) }; degree < 0 {
		_, err = Upgrade(ctx, path, report)
	} else {
		err = Build(ctx, path, degree, report)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		defer os.Exit(1)
	}
}

// workerProcess returns a command that builds, started through the given words if there are any.
func workerProcess(path string, degree int64, through ...string) *exec.Cmd {
	words := slices.Concat(through, []string{must(os.Executable())})
	process := exec.Command(words[0], words[1:]...)
	process.Env = append(os.Environ(), "TEST_WORKER_PATH="+path, fmt.Sprint("TEST_WORKER_DEGREE=", degree))
	return process
}

// must unwraps the result of a call that no test expects to fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func build(t *testing.T, path string, degree int64) string {
	t.Helper()
	if err := Build(t.Context(), path, degree, nil); err != nil {
		t.Fatal(err)
	}
	return path
}

func tempPath(t *testing.T) string { return filepath.Join(t.TempDir(), "catalog.db") }

// change runs statements on any SQLite file, as its owner might.
func change(t *testing.T, path, statements string) {
	t.Helper()
	db := sqlx.MustOpen("sqlite", must(dbfile.DSN(path, nil)))
	defer db.Close()
	if _, err := db.Exec(statements); err != nil {
		t.Fatal(err)
	}
}

func number(t *testing.T, path, query string) (n int64) {
	t.Helper()
	db := must(dbfile.OpenRead(t.Context(), path))
	defer db.Close()
	if err := db.Get(&n, query); err != nil {
		t.Fatal(err)
	}
	return n
}

// contents digests every row of every table but the log of migrations, which has times in it, and its counter.
func contents(t *testing.T, path string) string {
	t.Helper()
	db := must(dbfile.OpenRead(t.Context(), path))
	defer db.Close()
	var tables []string
	if err := db.Select(&tables, "SELECT name FROM sqlite_schema WHERE type = 'table' AND lower(name) NOT IN ('stored_migrations', 'sqlite_sequence') ORDER BY 1"); err != nil {
		t.Fatal(err)
	}
	hash := sha256.New()
	for _, table := range tables {
		rows := must(db.Queryx("SELECT * FROM " + table))
		for rows.Next() {
			for _, value := range must(rows.SliceScan()) {
				if blob, ok := value.([]byte); ok {
					value = string(blob)
				}
				fmt.Fprintln(hash, value)
			}
		}
		if err := rows.Err(); err != nil {
			t.Fatal(err)
		}
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

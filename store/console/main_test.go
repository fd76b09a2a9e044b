package console

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"reescatalogue/store/worker"
)

// testPath holds a catalogue of degree 20, in a folder whose name a careless DSN would misread.
var testPath string

func TestMain(m *testing.M) {
	Divert()
	folder, err := os.MkdirTemp("", "console ?#%41")
	if err != nil {
		log.Fatal(err)
	}
	testPath = filepath.Join(folder, "catalog.db")
	code := 1
	if err := worker.Build(context.Background(), testPath, 20, nil); err != nil {
		log.Print(err)
	} else {
		code = m.Run()
	}
	os.RemoveAll(folder)
	os.Exit(code)
}

// newRunner has the default limits, but time enough for a busy machine. Each option may change them.
func newRunner(options ...func(*Limits)) *Runner {
	limits := DefaultLimits()
	limits.Time = time.Minute
	for _, option := range options {
		option(&limits)
	}
	return NewRunner(testPath, limits)
}

func query(t testing.TB, r *Runner, sql string) *Result {
	t.Helper()
	result, err := r.Query(t.Context(), sql)
	if err != nil {
		t.Fatalf("%.200s: %v", sql, err)
	}
	result.Close()
	return result
}

// flat writes rows with spaces between values and bars between rows.
func flat[T any](rows [][]T) string {
	lines := make([]string, len(rows))
	for k, row := range rows {
		lines[k] = strings.Trim(fmt.Sprint(row), "[]")
	}
	return strings.Join(lines, "|")
}

// wantRefusal fails unless err is an *Error whose message starts as given.
func wantRefusal(t *testing.T, subject string, err error, message string) Error {
	t.Helper()
	refusal, ok := errors.AsType[*Error](err)
	if !ok || !strings.HasPrefix(refusal.Message, message) {
		t.Fatalf("%.200s: %v, want the refusal %q", subject, err, message)
	}
	return *refusal
}

// endless is the start of a query on the table c of all positive integers x.
const endless = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) "

func gcd(a, b int64) int64 {
	if b == 0 {
		return a
	}
	return gcd(b, a%b)
}

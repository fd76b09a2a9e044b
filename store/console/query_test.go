package console

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestReadsWork(t *testing.T) {
	for sql, want := range map[string]string{
		"SELECT family, e0 FROM ideals WHERE label = '15.13.9.6'":             "3-5-above 195",
		"-- attach; delete\nSELECT /* pragma; */ 1; -- ; SELECT 2":            "1",
		";SELECT 1;;\n /* done */ ":                                           "1",
		"SELECT 'attach ''x''; drop table ideals' AS \"vacuum;\"":             "attach 'x'; drop table ideals",
		"VALUES (1, 'a'), (2, NULL)":                                          "1 a|2 NULL",
		endless + "SELECT x FROM c LIMIT 3":                                   "1|2|3",
		"SELECT sum(ideal_count) OVER (ORDER BY degree) FROM degrees LIMIT 3": "1|9|36",
		"SELECT sum(value) FROM json_each('[1,1,2,3,5]')":                     "12",
		"SELECT type FROM sqlite_schema WHERE name = 'ideals'":                "view",
		"SELECT count(*) FROM ideals WHERE u1/d1 = 0":                         "36100",
		"SELECT 1 WHERE 0": "",

		"SELECT gcd(12, 18), gcd(-12, 18), gcd(0, 0), gcd(0, -5), gcd(12, 18, 8), gcd(6.0, '4'), gcd(NULL, 3), gcd(3, NULL)": "6 6 0 5 2 2 NULL NULL",
		"SELECT lcm(4, 6), lcm(-4, 6), lcm(0, 5), lcm(2, 3, 4), lcm(NULL, 1), lcm(1 << 62, 1 << 61), lcm(1 << 62, 63, 0)":    "12 12 0 12 NULL 4611686018427387904 0",
		"SELECT gcd(-9223372036854775808, 6), gcd(9007199254740993, 3)":                                                      "2 3",
	} {
		if got := flat(query(t, newRunner(), sql).Rows); got != want {
			t.Errorf("%s gives %q, want %q", sql, got, want)
		}
	}
}

func TestOnlyReading(t *testing.T) {
	folder := t.TempDir()
	file := filepath.Join(folder, "new.db")
	before, err := os.ReadFile(testPath)
	if err != nil {
		t.Fatal(err)
	}
	for _, sql := range []string{
		"DELETE FROM stored_ideals", "UPDATE stored_ideals SET r = 0 RETURNING id", "INSERT INTO stored_degrees VALUES (99, 0, 0, 0, x'')",
		"WITH x AS (SELECT 1) DELETE FROM stored_degrees", "DROP VIEW ideals", "DROP TABLE IF EXISTS absent", "CREATE TEMP TABLE x (y)",
		"ALTER TABLE stored_ideals RENAME TO x", "ATTACH '" + file + "' AS x", "/**/ aTTaCH ':memory:' AS x", "DETACH main",
		"VACUUM", "VACUUM INTO '" + file + "'", "ANALYZE", "REINDEX", "BEGIN", "SAVEPOINT x",
		"PRAGMA query_only = OFF", "PRAGMA hard_heap_limit = 0", "PRAGMA user_version", "SELECT * FROM pragma_table_info('ideals')",
	} {
		_, err := newRunner().Query(t.Context(), sql)
		wantRefusal(t, sql, err, "not authorized: the console only reads")
	}
	if after, err := os.ReadFile(testPath); err != nil || !bytes.Equal(before, after) {
		t.Errorf("the catalogue has changed (%v)", err)
	}
	if files, err := os.ReadDir(folder); err != nil || len(files) > 0 {
		t.Errorf("files were made: %v (%v)", files, err)
	}
}

// In each query, ‸ stands before the place of the fault, if it has one.
func TestFaults(t *testing.T) {
	for marked, message := range map[string]string{
		"SELECT 1‸; SELECT 2":                  "the console runs one statement at a time",
		"SELECT 1‸; DELETE FROM stored_ideals": "the console runs one statement at a time",
		"SELECT 1‸; nonsense":                  "the console runs one statement at a time",
		"SELECT 1‸\x00 + 1":                    "the query holds a NUL character",
		" -- nothing\n;":                       "the query is empty",
		"":                                     "the query is empty",
		"SELECT 'é', ‸bettti FROM ideals":      "no such column: bettti",
		"SELECT 1 FROM ‸WHERE":                 `near "WHERE": syntax error`,
		"SELECT * FROM ideals WHERE d1 = :d":   "the query has a parameter",
		"SELECT abs(-9223372036854775808)":     "integer overflow",
		"SELECT gcd(1.5, 3)":                   "gcd() takes whole numbers only",
		"SELECT gcd('x', NULL)":                "gcd() takes whole numbers only",
		"SELECT lcm(x'01', 1)":                 "lcm() takes whole numbers only",
		"SELECT lcm(1e999, 1)":                 "lcm() takes whole numbers only",
		"SELECT gcd()":                         "gcd() takes two or more arguments",
		"SELECT gcd(-9223372036854775808, 0)":  "gcd(): integer overflow",
		"SELECT lcm(1 << 62, 3)":               "lcm(): integer overflow",
		"SELECT lcm(1 << 62, 63, 5)":           "lcm(): integer overflow",
	} {
		_, err := newRunner().Query(t.Context(), strings.Replace(marked, "‸", "", 1))
		if got := wantRefusal(t, marked, err, message); got.Offset != strings.Index(marked, "‸")+1 {
			t.Errorf("%s: the fault is at %d", marked, got.Offset)
		}
	}
}

func TestLimits(t *testing.T) {
	small := newRunner(func(l *Limits) { l.Memory = 32 << 20 })
	brief := newRunner(func(l *Limits) { l.Time = 200 * time.Millisecond })
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	for _, c := range []struct {
		runner       *Runner
		sql, message string
	}{
		{brief, endless + "SELECT count(*) FROM c", "the query ran past the time limit of 0.2 s"},
		{brief, endless + "SELECT x FROM c WHERE x = 1", "the query ran past the time limit of 0.2 s"},
		// This is one call of one function.
		{brief, "SELECT instr(printf('%.*c', 8000000, 'a'), printf('%.*c', 4000000, 'a') || 'b')", "the query ran past the time limit of 0.2 s"},
		{small, endless + "SELECT x, randomblob(1100) FROM c ORDER BY x DESC", "the query ran past the memory limit of 32 MiB"},
		{small, "SELECT " + strings.Repeat("zeroblob(1000000) || 'x', ", 60) + "1", "the query ran past the memory limit of 32 MiB"},
		{small, "SELECT zeroblob(1048577)", "string or blob too big: one value may take 1 MiB of the memory limit of 32 MiB"},
		{small, "SELECT 1" + strings.Repeat(" ", 16377), "the query has 16,385 bytes, which is past the limit of 16 KiB of SQL"},
	} {
		_, err := c.runner.Query(t.Context(), c.sql)
		wantRefusal(t, c.sql, err, c.message)
		wantChildren(t, 0)
	}
	if files, err := os.ReadDir(temporary); err != nil || len(files) > 0 {
		t.Errorf("files are left: %v (%v)", files, err)
	}
	query(t, small, "SELECT 1"+strings.Repeat(" ", 16376))
}

func TestCutOff(t *testing.T) {
	for _, c := range []struct {
		sql  string
		rows int
		cut  string
	}{
		{endless + "SELECT x FROM c LIMIT 10000", 10_000, ""},
		{endless + "SELECT x FROM c", 10_000, "the result is cut off at the limit of 10,000 rows"},
		{"SELECT * FROM ideals", 10_000, "the result is cut off at the limit of 10,000 rows"},
		{endless + "SELECT zeroblob(5 << 20) FROM c", 6, "the result is cut off at the limit of 32 MiB for a result"},
	} {
		if got := query(t, newRunner(), c.sql); len(got.Rows) != c.rows || got.Cut != c.cut {
			t.Errorf("%s: %d rows and %q, want %d and %q", c.sql, len(got.Rows), got.Cut, c.rows, c.cut)
		}
	}
}

func TestSpillingSortOutgrowsMemory(t *testing.T) {
	var out bytes.Buffer
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	sql := "SELECT count(*) FROM (SELECT 1 FROM ideals GROUP BY printf('%1500d', id))"
	limits := Limits{Memory: 32 << 20}
	wantRefusal(t, sql, NewRunner(testPath, limits).Stream(t.Context(), sql, NewCSV(&out)), "the query ran past the memory limit")
	limits.Spill = true
	if err := NewRunner(testPath, limits).Stream(t.Context(), sql, NewCSV(&out)); err != nil || out.String() != "count(*)\n36100\n" {
		t.Errorf("got %q (%v)", out.String(), err)
	}
	if files, err := os.ReadDir(temporary); err != nil || len(files) > 0 {
		t.Errorf("files are left: %v (%v)", files, err)
	}
}

package store

import (
	"errors"
	"net/url"
	"slices"
	"strings"
	"testing"

	"reescatalogue/store/internal/batch"
	"reescatalogue/store/internal/scan"
)

// rangeCases gives filters with the numbers from 0 to 10 that they admit.
var rangeCases = map[string][]int64{
	"5": {5}, "=5": {5}, "005": {5}, "3..7": {3, 4, 5, 6, 7}, "3-7": {3, 4, 5, 6, 7}, "3–7": {3, 4, 5, 6, 7}, "4..4": {4},
	"8..": {8, 9, 10}, "8-": {8, 9, 10}, "..2": {0, 1, 2}, "-3..1": {0, 1},
	">7": {8, 9, 10}, ">=8": {8, 9, 10}, "≥8": {8, 9, 10}, "<2": {0, 1}, "<=2": {0, 1, 2}, "<0": nil, "11..": nil,
	"!=3": {0, 1, 2, 4, 5, 6, 7, 8, 9, 10}, "!=3,!=0": {1, 2, 4, 5, 6, 7, 8, 9, 10}, "2..5,!=3": {2, 4, 5}, "3,!=3": nil,
	"1,3..4,9-": {1, 3, 4, 9, 10}, "<2,>9": {0, 1, 10}, "7,1..8,2..3": {1, 2, 3, 4, 5, 6, 7, 8},
	"3 . . 5 ,\t> =\u00a010": {3, 4, 5, 10}, "10..999999999999999999": {10},
}

func admitted(s batch.Set) (values []int64) {
	for n := range int64(11) {
		if s.Has(n) {
			values = append(values, n)
		}
	}
	return values
}

func admittedBySQL(t *testing.T, s batch.Set) (values []int64) {
	t.Helper()
	const numbers = "WITH RECURSIVE c(n) AS (SELECT 0 UNION SELECT n + 1 FROM c WHERE n < 10) SELECT n FROM c WHERE "
	if err := testCatalog.db.Select(&values, numbers+rangesSQL("n", s)); err != nil {
		t.Fatal(err)
	}
	return values
}

func TestRangeSyntax(t *testing.T) {
	for text, want := range rangeCases {
		s, err := parseRanges(text, false)
		if err != nil || !slices.Equal(admitted(s), want) || !slices.Equal(admittedBySQL(t, s), want) {
			t.Errorf("%q admits %v, and as SQL %v, with the error %v; want %v", text, admitted(s), admittedBySQL(t, s), err, want)
		}
	}
}

func FuzzRanges(f *testing.F) {
	for text := range rangeCases {
		f.Add(text)
	}
	for _, text := range []string{"", ",", "..", "-", "7..3", "1..2..3", "-9223372036854775808..", "!=9223372036854775807", "\xff"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := parseRanges(text, false)
		if err != nil {
			return
		}
		for k, p := range s {
			if p.Lo > p.Hi || k > 0 && s[k-1].Hi+1 >= p.Lo {
				t.Fatalf("%q gives the malformed set %v", text, s)
			}
		}
		if got, want := admittedBySQL(t, s), admitted(s); !slices.Equal(got, want) {
			t.Fatalf("%q admits %v, but its SQL %v", text, want, got)
		}
	})
}

func TestTheLongestFilterIsValidSQL(t *testing.T) {
	var items []string
	for n := int64(1000); n < 9999 && len(items) < 1100; n += 3 {
		items = append(items, "!="+idealColumns[0].KeyText(n))
	}
	q := must(ParseQuery(url.Values{"e1": {strings.Join(items, ",")}}))
	var count int64
	if err := testCatalog.db.Get(&count, "SELECT count(*) FROM ("+q.SQL()+")"); err != nil || count != testSnapshot().Size() {
		t.Errorf("counted %d with the error %v, want all ideals", count, err)
	}
}

func TestBadSearchesNameFieldAndCause(t *testing.T) {
	otherSearch := query("sort=e1").cursor(scan.Position{Rank: 3, ID: 7})
	for _, c := range []struct{ field, value, cause string }{
		{"betti0", "7..3", "the range 7..3 is reversed: write 3..7"},
		{"betti0", "five", `"five" is not a whole number or a range`},
		{"betti0", "2.5", `"2.5" is not a whole number`},
		{"betti0", "..", `".." is not a whole number`},
		{"betti0", "3,,4", "empty item"},
		{"betti0", "3 5", "only a space between two numbers"},
		{"e2", "1,000..2,000", "without a thousands separator"},
		{"betti0", "-5", "for at most 5, write ..5"},
		{"betti0", strings.Repeat("9", 40), "at most 18 digits"},
		{"betti0", strings.Repeat("1,", 5000) + "1", "limit of 8 KiB"},
		{"primitive", "maybe", `"maybe" is none of true, yes, 1`},
		{"side", "on,left", `"left" is none of below, on and above`},
		{"label", "3.3.3.1", "u1 must be less than d1"},
		{"family", "2-4-on", "lowest terms"},
		{"rees_degrees", "1,1,2' OR 1 --", "not one list of Rees degrees"},
		{"betti", "5", `there is no column "betti"; did you mean betti0 or betti1 or betti2?`},
		{"colour", "", `there is no column "colour"`},
		{"where", "e1 >", "ends"},
		{"where", "e1", "not a condition"},
		{"gap1", "3", "as in where=gap1=3"},
		{"sort", "height", `there is no column "height"`},
		{"sort", "e1:up", `"up" is neither asc nor desc`},
		{"sort", "e1,e2", "sorts by one column"},
		{"limit", "1001", "limit of 1,000 rows"},
		{"limit", "0", "from 1 row"},
		{"after", "!!", "cursor is damaged"},
		{"after", otherSearch, "belongs to another search"},
	} {
		_, err := ParseQuery(url.Values{c.field: {c.value}})
		faults, _ := errors.AsType[FieldErrors](err)
		if len(faults) != 1 || faults[0].Field != c.field || !strings.Contains(faults[0].Message, c.cause) {
			t.Errorf("%s=%.50s gives %v, want %s", c.field, c.value, err, c.cause)
		}
	}
}

func TestSQLReadsOnlyTheDegreesAskedFor(t *testing.T) {
	for filter, want := range map[string]int64{"5": 64, "..3": 9, "4,6": 27 + 125, "..1": 0, "20000..": 0, "3,!=3": 0} {
		sql := must(ParseQuery(url.Values{"degree": {filter}})).SQL()
		var count int64
		if err := testCatalog.db.Get(&count, "SELECT count(*) FROM ("+sql+")"); err != nil || count != want {
			t.Errorf("degree=%s counts %d with the error %v, want %d", filter, count, err, want)
		}
		var plan []struct {
			ID, Parent, Notused int
			Detail              string
		}
		if err := testCatalog.db.Select(&plan, "EXPLAIN QUERY PLAN "+sql); err != nil || want > 0 && !strings.HasPrefix(plan[0].Detail, "SEARCH i USING INTEGER PRIMARY KEY") {
			t.Errorf("degree=%s has the plan %v with the error %v", filter, plan, err)
		}
	}
}

func TestSearchAsSQL(t *testing.T) {
	got := query("betti0=5&degree=..20&side=on,above&primitive=yes&e2=&u1=!%3D3&sort=e1:desc").SQL()
	want := `SELECT *
FROM ideals
WHERE betti0 = 5
  AND degree <= 20
  AND id <= 36100  -- implied by the degree, and spares a scan
  AND primitive = 1
  AND side IN ('on', 'above')
  AND u1 <> 3
ORDER BY e1 DESC, id`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEveryExampleIsAFilter(t *testing.T) {
	for _, column := range IdealColumns() {
		if q, err := ParseQuery(url.Values{column.Name: {column.Example}}); err != nil || !q.Filtered() {
			t.Errorf("%s=%s: %v", column.Name, column.Example, err)
		}
	}
}

func FuzzCursor(f *testing.F) {
	q := query("betti0=4..&sort=-e2&limit=3")
	for _, p := range [][2]int64{{-5, 100}, {0, 1}, {1 << 62, 1 << 62}, {-1 << 62, 1}, {noLower, noLower}, {noUpper, 1}} {
		f.Add(q.cursor(scan.Position{Rank: p[0], ID: p[1]}), p[0], p[1])
	}
	f.Add("AAAA", int64(0), int64(0))
	f.Fuzz(func(t *testing.T, text string, rank, id int64) {
		// A checksum hides most of the parser from random text, so well-formed cursors are tried too.
		for _, cursor := range []string{text, q.cursor(scan.Position{Rank: rank, ID: id})} {
			paged := q
			var err error
			if paged.after, err = q.parseCursor(cursor); err != nil {
				continue
			}
			page, err := testSnapshot().Search(t.Context(), paged)
			if _, refused := errors.AsType[FieldErrors](err); err != nil && !refused {
				t.Fatal(err)
			}
			for _, row := range page.Rows {
				if after := paged.after; -row.E2 < after.Rank || -row.E2 == after.Rank && row.ID <= after.ID {
					t.Fatalf("%s is not after %v", row.Label, *paged.after)
				}
			}
		}
	})
}

package store

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/url"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store/worker"
)

// randomSearch is one search written twice: as parameters, and as plain SQL over ideals i and
// families f.
type randomSearch struct {
	parameters   url.Values
	where, order string
}

func newRandomSearch(random *rand.Rand) randomSearch {
	// Filters take their values from real rows, so that most searches have results.
	sample := func(c Column) string {
		i, _ := engine.FromID(1 + random.Int64N(engine.Count(testDegree)))
		row := notation.NewRow(i)
		return c.Format(&row)
	}
	s := randomSearch{parameters: url.Values{}, where: "1", order: "i.id"}
	for range random.IntN(4) {
		c := idealColumns[random.IntN(len(idealColumns))]
		filter, sql := randomFilter(random, c, sample(c), sample(c))
		s.parameters.Add(c.Name, filter)
		s.where += " AND (" + strings.ReplaceAll(sql, "@", "i."+c.Name) + ")"
	}
	if random.IntN(5) > 0 {
		c := idealColumns[random.IntN(len(idealColumns))]
		const side = "instr('below on above', i.side)"
		keys := map[string][]string{
			"label": {"i.id"}, "side": {side}, "family": {"f.t", "f.p", side}, "rees_degrees": {"f.t", "f.p", side},
		}[c.Name]
		if keys == nil {
			keys = []string{"i." + c.Name}
		}
		spelling := [][2]string{{"%s", " ASC"}, {"%s:asc", " ASC"}, {"-%s", " DESC"}, {"%s:desc", " DESC"}}[random.IntN(4)]
		s.parameters.Set("sort", fmt.Sprintf(spelling[0], c.Name))
		s.order = strings.Join(keys, spelling[1]+", ") + spelling[1] + ", i.id"
	}
	return s
}

func randomFilter(random *rand.Rand, c Column, a, b string) (filter, sql string) {
	switch {
	case c.Type == Flag:
		return a, "@ = " + a
	case c.Name == "rees_degrees":
		return a, "@ = '" + a + "'"
	case c.Type == Text:
		return a + ", " + b, "@ = '" + a + "' OR @ = '" + b + "'"
	}
	if must(strconv.Atoi(a)) > must(strconv.Atoi(b)) {
		a, b = b, a
	}
	forms := [][2]string{
		{"x", "@ = x"}, {"x..y", "@ >= x AND @ <= y"}, {"x-", "@ >= x"}, {"..y", "@ <= y"}, {">x", "@ > x"}, {"<y", "@ < y"},
		{"!=x", "@ != x"}, {"x,y", "@ = x OR @ = y"}, {"<=x,>y", "@ <= x OR @ > y"},
		{"1,x..y,!=y", "(@ = 1 OR @ BETWEEN x AND y) AND @ != y"},
	}
	form, fill := forms[random.IntN(len(forms))], strings.NewReplacer("x", a, "y", b).Replace
	return fill(form[0]), fill(form[1])
}

func (s randomSearch) from() string {
	return " FROM ideals i JOIN families f ON f.family = i.family WHERE " + s.where
}

func pagedToTheEnd(t *testing.T, snapshot *Snapshot, parameters url.Values) (ids []int64) {
	t.Helper()
	for {
		q := must(ParseQuery(parameters))
		page := must(snapshot.Search(t.Context(), q))
		for _, row := range page.Rows {
			ids = append(ids, row.ID)
		}
		if page.Next == "" {
			if len(page.Rows) == 0 && len(ids) > 0 {
				t.Errorf("%v ends with an empty page", parameters)
			}
			return ids
		}
		if len(page.Rows) != q.Limit() {
			t.Fatalf("%v gives a short page of %d rows", parameters, len(page.Rows))
		}
		parameters.Set("after", page.Next)
	}
}

func TestRandomSearchesEqualPlainSQL(t *testing.T) {
	random, snapshot, withResults := rand.New(rand.NewPCG(2, 3)), testSnapshot(), 0
	const searches = 200
	for n := range searches {
		s := newRandomSearch(random)
		q := must(ParseQuery(s.parameters))
		var want, shown, streamed []int64
		err := errors.Join(
			testCatalog.db.Select(&want, "SELECT i.id"+s.from()+" ORDER BY "+s.order),
			testCatalog.db.Select(&shown, strings.Replace(q.SQL(), "*", "id", 1)))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(shown, want) {
			t.Fatalf("the SQL of %v gives %d rows that differ from the %d expected", s.parameters, len(shown), len(want))
		}
		s.parameters.Set("limit", strconv.Itoa(min(1+len(want)/(1+random.IntN(40)), MaxLimit)))
		if got := pagedToTheEnd(t, snapshot, s.parameters); !slices.Equal(got, want) {
			t.Fatalf("%v gives %d rows that differ from the %d expected", s.parameters, len(got), len(want))
		}
		counts := must(snapshot.Count(t.Context(), q, 0))
		if !counts.Exact || counts.Total != int64(len(want)) {
			t.Fatalf("%v counts %+v, want %d", s.parameters, counts, len(want))
		}
		checkFacet(t, s, counts.Facets[n%len(counts.Facets)])
		if n%10 == 0 {
			err := snapshot.EachRow(t.Context(), q, func(row *notation.Row) error { streamed = append(streamed, row.ID); return nil })
			if err != nil || !slices.Equal(streamed, want) {
				t.Fatalf("%v streams %d rows with the error %v, want %d", s.parameters, len(streamed), err, len(want))
			}
		}
		withResults += min(len(want), 1)
	}
	if withResults < searches/2 || withResults == searches {
		t.Errorf("%d of %d searches have results; the test needs both kinds", withResults, searches)
	}
}

func checkFacet(t *testing.T, s randomSearch, facet Facet) {
	t.Helper()
	value, order := "i."+facet.Column, "i."+facet.Column
	if facet.Column == "side" {
		order = "instr('below on above', i.side)"
	} else if must(IdealColumn(facet.Column)).Type == Flag {
		value = "iif(" + value + ", 'true', 'false')"
	}
	want := []FacetValue{}
	if err := testCatalog.db.Select(&want, "SELECT "+value+" AS value, count(*) AS count"+s.from()+" GROUP BY 1 ORDER BY "+order); err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(facet.Values, want) {
		t.Fatalf("%v has the facet %v, want %v", s.parameters, facet, want)
	}
}

func TestCountOutOfTimeSaysSo(t *testing.T) {
	counts := must(testSnapshot().Count(t.Context(), query("e1=5.."), time.Nanosecond))
	if whole := must(testSnapshot().Count(t.Context(), query("e1=5.."), 0)); counts.Exact || counts.Total >= whole.Total {
		t.Errorf("with no time the count is %d, exact: %t; the whole is %d", counts.Total, counts.Exact, whole.Total)
	}
}

func TestSearchStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	seen := int64(0)
	err := testSnapshot().EachRow(ctx, Query{}, func(*notation.Row) error { seen++; cancel(); return nil })
	if !errors.Is(err, context.Canceled) || seen >= testSnapshot().Size() {
		t.Errorf("saw %d rows and the error %v", seen, err)
	}
}

func TestSmallCacheChangesNoResult(t *testing.T) {
	catalog := must(Open(t.Context(), testCatalog.Path()))
	defer catalog.Close()
	catalog.SetCacheSize(2000)
	if err := must(catalog.Snapshot(t.Context())).Preload(t.Context()); err != nil {
		t.Error(err)
	}
	parameters := func() url.Values { return url.Values{"betti0": {"5"}, "sort": {"-e2"}} }
	got := pagedToTheEnd(t, must(catalog.Snapshot(t.Context())), parameters())
	if want := pagedToTheEnd(t, testSnapshot(), parameters()); !slices.Equal(got, want) {
		t.Errorf("got %d rows, want %d", len(got), len(want))
	}
}

func TestSnapshotAndCursorOutliveGrowth(t *testing.T) {
	ctx, path := t.Context(), filepath.Join(t.TempDir(), "growing.db")
	if err := worker.Build(ctx, path, 6, nil); err != nil {
		t.Fatal(err)
	}
	catalog := must(Open(ctx, path))
	defer catalog.Close()
	old := must(catalog.Snapshot(ctx))
	view := func() []any {
		return []any{
			must(old.Families(ctx, FamilyFilter{}, engine.Family{}, 1000)), must(old.Degrees(ctx)), *must(old.Stats(ctx)),
			must(old.Search(ctx, query("sort=-e1"))), must(old.Count(ctx, Query{}, 0)),
		}
	}
	before, cursor := view(), must(old.Search(ctx, query("limit=224"))).Next
	if err := worker.Build(ctx, path, 8, nil); err != nil {
		t.Fatal(err)
	}
	grown := must(catalog.Snapshot(ctx))
	if stats := must(grown.Stats(ctx)); stats.Ideals != 784 || !reflect.DeepEqual(view(), before) {
		t.Errorf("the catalogue has %d ideals, want 784, or the old snapshot has changed", stats.Ideals)
	}
	if _, _, err := old.Ideal(ctx, engine.Ideal{D1: 7, D2: 5, U1: 2, U2: 3}); !errors.Is(err, ErrNotStored) {
		t.Errorf("the old snapshot gives %v for an ideal of degree 7", err)
	}
	rows := must(grown.Search(ctx, query("limit=2&after="+cursor))).Rows
	if rows[0].Label != "6.6.5.5" || rows[1].Label != "2.7.1.1" {
		t.Errorf("the old cursor leads to %v", rows)
	}
	late := must(grown.Search(ctx, query("limit=700"))).Next
	if _, err := old.Search(ctx, query("after="+late)); err == nil || !strings.Contains(err.Error(), "larger catalogue") {
		t.Errorf("a cursor past the bound gives %v", err)
	}
}

func TestStatsEqualPlainSQL(t *testing.T) {
	stats := must(testSnapshot().Stats(t.Context()))
	var growth []DegreeStats
	err := testCatalog.db.Select(&growth, `
		SELECT degree, count(*) AS ideals, sum(label IN (SELECT first_label FROM families)) AS new_families,
			sum(cohen_macaulay) AS cohen_macaulay, sum(integrally_closed) AS integrally_closed, sum(plane_curve) AS plane_curves,
			sum(primitive) AS primitive, max(betti0) AS max_betti0, avg(betti0) AS mean_betti0
		FROM ideals GROUP BY degree`)
	if err != nil || !slices.Equal(stats.Growth, growth) {
		t.Errorf("the growth is %v, want %v (%v)", stats.Growth, growth, err)
	}
	for _, facet := range stats.Distributions {
		checkFacet(t, randomSearch{where: "1"}, facet)
	}
	for _, holder := range stats.Records[:7] {
		want := RecordHolder{Column: holder.Column}
		err := testCatalog.db.Get(&want, fmt.Sprintf("SELECT %s AS value, label FROM ideals ORDER BY 1 DESC, id LIMIT 1", holder.Column))
		if err != nil || holder != want {
			t.Errorf("the record holder is %v, want %v (%v)", holder, want, err)
		}
	}
}

package store

import (
	"errors"
	"math/rand/v2"
	"net/url"
	"slices"
	"strings"
	"testing"

	"reescatalogue/engine"
)

// conditions pairs a condition with plain SQL that says the same. A leading ! marks one that
// Query.SQL cannot write.
var conditions = map[string]string{
	"e1 = normal_e1 and u1/d1 > 1/2":        "e1 = normal_e1 AND 2*u1 > d1",
	"e1/e2 > 2":                             "e2 > 0 AND e1 > 2*e2",
	"not (e1/(u1 - 3) <= -1)":               "u1 > 3 OR u1 < 3 AND e1 < 3 - u1",
	"d1 = 2 mod 3 implies cohen_macaulay":   "d1 % 3 != 2 OR betti0 = 3",
	"(u1 - u2) mod 4 = 3":                   "(u1 - u2 + 400) % 4 = 3",
	"side in ('on', 'below') iff primitive": "(side != 'above') = primitive",
	"-(d1 - u1)^2 < -max(e2, 1/2)":          "(d1 - u1)*(d1 - u1) > e2",
	"gap1 = 0 and t > 2*p":                  "u1*f.t = d1*f.p AND f.t > 2*f.p",
	"!sqrt(e0) + 1 < betti0 + 2":            "e0 < (i.betti0 + 1)*(i.betti0 + 1)",
	"!lambda(2) > 3":                        "(SELECT lambda FROM hilbert h WHERE h.id = i.id AND n >= 2 ORDER BY n LIMIT 1) > 3",
}

func TestConditionsEqualPlainSQL(t *testing.T) {
	for text, sql := range conditions {
		condition, inexact := strings.CutPrefix(text, "!")
		for _, name := range []string{"side", "betti0"} {
			sql = strings.ReplaceAll(strings.ReplaceAll(sql, "i."+name, name), name, "i."+name)
		}
		var want, shown []int64
		if err := testCatalog.db.Select(&want, "SELECT i.id"+randomSearch{where: sql}.from()+" ORDER BY e1 DESC, i.id"); err != nil || len(want) == 0 {
			t.Fatal(text, len(want), err)
		}
		parameters := url.Values{"where": {condition}, "sort": {"-e1"}, "limit": {"400"}}
		statement := must(ParseQuery(parameters)).SQL()
		if got := pagedToTheEnd(t, testSnapshot(), parameters); !slices.Equal(got, want) {
			t.Errorf("%s gives %d rows that differ from the %d expected", text, len(got), len(want))
		}
		if inexact != (statement == "") {
			t.Errorf("%s has the SQL %q", text, statement)
		} else if err := testCatalog.db.Select(&shown, strings.Replace(statement, "*", "id", 1)); !inexact && !slices.Equal(shown, want) {
			t.Errorf("%s\ngives %d rows and the error %v, want %d", statement, len(shown), err, len(want))
		}
	}
}

func TestACursorBelongsToItsCondition(t *testing.T) {
	next := must(testSnapshot().Search(t.Context(), query("where=sqrt(e0)>3"))).Next
	if _, err := ParseQuery(url.Values{"where": {"sqrt(e0)>4"}, "after": {next}}); err == nil {
		t.Error("the cursor of another condition is accepted")
	}
}

func TestAConditionWithoutAValueIsAnError(t *testing.T) {
	_, err := testSnapshot().Search(t.Context(), query("where=reg(10^7)>0"))
	if faults, _ := errors.AsType[FieldErrors](err); len(faults) != 1 || !strings.Contains(err.Error(), "limit of 1,000,000") {
		t.Errorf("got %v", err)
	}
}

func TestPlaceRetracesThePages(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 8))
	for range 25 {
		parameters := newRandomSearch(random).parameters
		parameters.Set("limit", "700")
		var before int64
		for previous, current := "", ""; ; {
			parameters.Set("after", current)
			q := must(ParseQuery(parameters))
			if got, want := must(testSnapshot().Place(t.Context(), q, 0)), (Place{before, true, previous}); got != want {
				t.Fatalf("%v stands at %+v, want %+v", parameters, got, want)
			}
			page := must(testSnapshot().Search(t.Context(), q))
			if previous, current, before = current, page.Next, before+int64(len(page.Rows)); current == "" {
				break
			}
		}
	}
}

func TestPickReachesEveryResult(t *testing.T) {
	q := query("plane_curve=true&where=u1>u2")
	var want []engine.Ideal
	for i := range engine.Ideals(2, testDegree) {
		if i.PlaneCurve() && i.U1 > i.U2 {
			want = append(want, i)
		}
	}
	for place, ideal := range want {
		got, ok, err := testSnapshot().Pick(t.Context(), q, func(count int64) int64 { return count - int64(len(want)-place) })
		if err != nil || !ok || got != ideal {
			t.Fatalf("place %d holds %v, %v, want %v", place, got, err, ideal)
		}
	}
	if _, ok, err := testSnapshot().Pick(t.Context(), query("betti0=2"), nil); ok || err != nil {
		t.Errorf("an empty search gives %t, %v", ok, err)
	}
}

func TestASnapshotReachesPastTheFile(t *testing.T) {
	const degree = 200
	counts := must(must(testSnapshot().To(degree)).Count(t.Context(), query("plane_curve=true"), 0))
	if want := int64(degree * (degree - 1) / 2); counts.Total != want {
		t.Errorf("%d plane curves, want %d", counts.Total, want)
	}
	if _, err := testSnapshot().To(10_001); err == nil || !strings.Contains(err.Error(), "10,000") {
		t.Errorf("past the limit: %v", err)
	}
}

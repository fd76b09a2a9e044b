package conjecture

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"reescatalogue/engine"
	"reescatalogue/store/worker"
)

// The catalogues of degree 8 and 16.
var smallPath, testPath string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "conjecture")
	if err != nil {
		log.Fatal(err)
	}
	smallPath, testPath = filepath.Join(folder, "small.db"), filepath.Join(folder, "catalog.db")
	for path, degree := range map[string]int64{smallPath: 8, testPath: 16} {
		if err := worker.Build(context.Background(), path, degree, nil); err != nil {
			log.Fatal(err)
		}
	}
	code := m.Run()
	os.RemoveAll(folder)
	os.Exit(code)
}

func find(t testing.TB, path string, c Conjecture) *Report {
	t.Helper()
	report, err := Find(t.Context(), path, c, 0, nil)
	if err != nil {
		t.Fatalf("%v: %v", c, err)
	}
	return report
}

// those returns the labels of the ideals of degree ≤ 16 that pass a test.
func those(test func(engine.Ideal) bool) (labels []string) {
	for i := range engine.Ideals(2, 16) {
		if test(i) {
			labels = append(labels, i.String())
		}
	}
	return labels
}

func TestCongruencesAreReadAsSuch(t *testing.T) {
	r := find(t, testPath, Conjecture{If: "d1 = 2 mod 3", Then: "cohen_macaulay"})
	if r.Verdict != Fails || r.Counterexamples[0].Label != "5.3.1.2" || r.Statement != "(d1 ≡ 2 (mod 3)) implies cohen_macaulay" {
		t.Errorf("%s: %s", r.Statement, r.Summary)
	}
	// β1 = 2·(β0 − 2), by the paper's resolution.
	if r = find(t, testPath, Conjecture{Then: "betti1 = 0 mod 2"}); r.Verdict != Holds || len(r.Notes) > 0 {
		t.Errorf("%s %v", r.Summary, r.Notes)
	}
}

func TestCasesOfEquality(t *testing.T) {
	for _, c := range []struct {
		Conjecture
		equal []func(engine.Ideal) bool
	}{
		{Conjecture{If: "d2 > 3", Then: "1 <= gcd(d1, u1) <= d1/2"}, []func(engine.Ideal) bool{
			func(i engine.Ideal) bool { return i.D2 > 3 && coprime(i.D1, i.U1) },
			func(i engine.Ideal) bool { return i.D2 > 3 && i.D1 == 2*i.U1 }}},
		{Conjecture{Then: "if u1 = 2 then sqrt(d1*d2) <= (d1 + d2)/2"}, []func(engine.Ideal) bool{func(i engine.Ideal) bool { return i.U1 == 2 && i.D1 == i.D2 }}},
		{Conjecture{Then: "d1 >= u1 and d1 > 1"}, []func(engine.Ideal) bool{func(engine.Ideal) bool { return false }}},
		// Whole cells attain this one.
		{Conjecture{Then: "betti0 >= 3", From: "9"}, []func(engine.Ideal) bool{
			func(i engine.Ideal) bool { return i.Degree() >= 9 && i.Invariants().Family.Shape().Betti[0] == 3 }}},
		{Conjecture{Then: "d1 <= 15"}, nil},
	} {
		r := find(t, testPath, c.Conjecture)
		if len(r.Equalities) != len(c.equal) {
			t.Fatalf("%v: %s %v", c.Conjecture, r.Summary, r.Equalities)
		}
		for k, e := range r.Equalities {
			want := those(c.equal[k])
			if e.Count != int64(len(want)) || !slices.Equal(e.First, want[:min(len(want), 5)]) {
				t.Errorf("%v: %s Want %d.", c.Conjecture, e, len(want))
			}
			if found := find(t, testPath, Conjecture{If: e.Where, Then: "true"}).MetHypothesis; found != e.Count {
				t.Errorf("%s finds %d ideals, want %d", e.Where, found, e.Count)
			}
		}
	}
}

func coprime(a, b int64) bool {
	for b != 0 {
		a, b = b, a%b
	}
	return a == 1
}

func TestUnsettledIdealsAreCounted(t *testing.T) {
	// The two sides are equal for d1 = 7 alone, and no rule shows it.
	const hard = "(d1 + 5*sqrt(2))^(1/3) = 1 + sqrt(2)"
	want := those(func(i engine.Ideal) bool { return i.D1 == 7 && i.D2 < 4 })
	open := Nulls{int64(len(want)), want[0]}
	if r := find(t, smallPath, Conjecture{If: "d2 < 4", Then: "not " + hard}); r.Verdict != Undecided || r.UnsettledConclusion != open {
		t.Errorf("%s Want %v.", r.Summary, open)
	}
	if r := find(t, smallPath, Conjecture{If: hard + " and d2 < 4", Then: "false"}); r.Verdict != Undecided || r.UnsettledHypothesis != open || r.MetHypothesis != 0 {
		t.Errorf("%s Want %v.", r.Summary, open)
	}
}

func TestIrrationalTerms(t *testing.T) {
	r := find(t, testPath, Conjecture{If: "label = '15.13.9.6'", Then: "e1 <= sqrt(e0) + 1"})
	if got := fmt.Sprint(r.Terms[1:]); got != "[{e1 [54]} {e0 [195]} {sqrt(e0) + 1 [≈ 14.96424]}]" {
		t.Error(got)
	}
}

var mixed = []Conjecture{
	{If: "plane_curve", Then: "betti0 <= 12"}, {If: "u1/d1 > 1/2 and side = above", Then: "e1 <= e0/2"}, {If: "1/betti2 > 0", Then: "e1/(u1 - 2) > -10^6"},
	{Then: "reg_constant < 20", Limit: "3"}, {If: "family = '2-5-on'", Then: "lambda(2) <= lambda(1)", From: "11.11.3.4"}, {Then: "betti0 >= 3"},
}

func TestComputedIdealsGiveTheSameReport(t *testing.T) {
	for _, c := range mixed {
		want := find(t, testPath, c)
		c.To = "16"
		got := find(t, smallPath, c)
		if computed := got.LastID - max(got.FirstID-1, engine.Count(8)); got.Computed != computed || !strings.Contains(got.Summary, "past degree 8 are not stored") {
			t.Errorf("%v: %d computed, want %d: %s", c, got.Computed, computed, got.Summary)
		}
		got.Summary, got.Computed, got.CompleteToDegree = want.Summary, 0, 16
		for k := range got.Equalities {
			got.Equalities[k].Where = strings.TrimSuffix(got.Equalities[k].Where, " and degree <= 16")
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%v:\n got %+v\nwant %+v", c, got, want)
		}
	}
}

// A run whose time is up before the scan has done anything goes an ideal at a time.
func TestSteppingAgreesWithTheScan(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range mixed {
		want := find(t, testPath, c)
		got, err := Find(ended, testPath, c, time.Minute, nil)
		if err != nil {
			t.Fatal(err)
		}
		// Only the first case of equality is named once the time is up.
		for k := range min(len(got.Equalities), len(want.Equalities)) {
			want.Equalities[k].First = want.Equalities[k].First[:len(got.Equalities[k].First)]
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%v:\n got %+v\nwant %+v", c, got, want)
		}
	}
}

func TestARunThatEndsEarlySpeaksOfItsRange(t *testing.T) {
	r := find(t, testPath, Conjecture{Then: "d1 < 6", To: "5"})
	if r.Verdict != HoldsInRange || r.Next != nil || r.Summary != "Holds for all 100 ideals of degree ≤ 5 that meet the hypothesis." {
		t.Errorf("%s: %s", r.Verdict, r.Summary)
	}
}

func TestTheLastDegree(t *testing.T) {
	r := find(t, smallPath, Conjecture{If: "plane_curve", Then: "e0 = d1^2", From: "10000", To: "10000"})
	if r.Verdict != HoldsInRange || r.MetHypothesis != 9999 || r.CheckedToDegree != 10000 || r.Next != nil {
		t.Errorf("%+v", r)
	}
}

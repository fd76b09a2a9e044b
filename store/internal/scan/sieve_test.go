package scan

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
)

func TestSolvingLinearConditionsKeepsEveryMatch(t *testing.T) {
	const trials = 300
	w, partial := writer{rand.New(rand.NewPCG(4, 6))}, 0
	factor := func(byte) string { return w.oneOf("0;1;2;3;-1;-2;5;1/2;-2/3;d1;d2;d1 - d2;d1 - 7;10^11;2^61", nil) }
	for range trials {
		var parts []string
		for range 1 + w.IntN(4) {
			parts = append(parts, w.oneOf("#*u1 + #*u2;#*u1 - u2 + #;# - u1;u2/#;min(u1, #);if(d1 > #, u1, u2);e0 - colength", factor)+
				strings.Trim(w.oneOf("<;<=;=;>=;>", nil), "()")+w.oneOf("#;#*#;#*u2", factor))
		}
		condition := parts[0]
		for _, part := range parts[1:] {
			joins := []string{"(%s) and %s", "%s or %s", "%s or (u1 in (2, 5) and %s)", "(%s or family in ('1-3-on', '2-3-below')) and (%s or e1 > 9)"}
			condition = fmt.Sprintf(joins[w.IntN(len(joins))], condition, part)
		}
		where, err := expr.ParseCondition(condition, schema.Vocabulary())
		if err != nil {
			t.Fatal(condition, err)
		}
		want, _ := bruteForce(where, expr.Int(0))
		if got, err := count(t.Context(), Extent{Degree: testDegree}, condition); err != nil || got != int64(len(want)) {
			t.Fatalf("%s counts %d, %v; want %d", condition, got, err, len(want))
		} else if got > 0 && got < engine.Count(testDegree) {
			partial++
		}
	}
	if partial < trials/3 {
		t.Errorf("only %d of %d conditions pick some ideals and not others", partial, trials)
	}
}

func TestTheConditionsOfEveryFamilyFindItsIdeals(t *testing.T) {
	const degree = 16
	sizes := map[string]int64{}
	for i := range engine.Ideals(2, degree) {
		sizes[schema.At(i).Text(schema.Family)]++
	}
	for family, want := range sizes {
		if got, err := count(t.Context(), Extent{Degree: degree}, fmt.Sprintf("family = '%s'", family)); err != nil || got != want {
			t.Errorf("%s has %d ideals, %v; want %d", family, got, err, want)
		}
	}
}

func TestAlternativesVisitOnlyTheirOwnIdeals(t *testing.T) {
	const degree = 30
	for _, condition := range []string{"family in ('3-7-on', '2-9-above')", "u1 in (1, 20) and (u2 = 2 or u2 between 15 and 17)", "plane_curve or u1 = 1"} {
		where, err := expr.ParseCondition(condition, schema.Vocabulary())
		if err != nil {
			t.Fatal(err)
		}
		var visited, want int64
		for r := range newSieve(where).runs(degree) {
			visited += r.count
		}
		for i := range engine.Ideals(degree, degree) {
			if value, _ := where.Eval(schema.At(i)); expr.IsTrue(value) {
				want++
			}
		}
		if visited != want || want == 0 {
			t.Errorf("%s visits %d ideals, and %d match", condition, visited, want)
		}
	}
}

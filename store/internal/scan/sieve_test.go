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
		for range 1 + w.IntN(2) {
			parts = append(parts, w.oneOf("#*u1 + #*u2;#*u1 - u2 + #;# - u1;u2/#;min(u1, #);if(d1 > #, u1, u2);e0 - colength", factor)+
				strings.Trim(w.oneOf("<;<=;=;>=;>", nil), "()")+w.oneOf("#;#*#;#*u2", factor))
		}
		condition := strings.Join(parts, " and ")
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

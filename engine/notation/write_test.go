package notation_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// written returns the ideals with the given labels in one document.
func written(t *testing.T, f notation.Format, labels ...string) string {
	t.Helper()
	var text strings.Builder
	out := notation.NewWriter(&text, f)
	for _, label := range labels {
		i, err := notation.ParseLabel(label)
		if err != nil {
			t.Fatal(err)
		}
		r, _ := i.Resolve() // Past the limit r is nil, as Add expects.
		if err := out.Add(notation.NewRow(i), r, nil); err != nil {
			t.Fatal(err)
		}
	}
	if err := out.Close(); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func wantFields(t *testing.T, label string, want map[string]string) {
	t.Helper()
	var fields map[string]json.RawMessage
	if err := json.Unmarshal([]byte(written(t, notation.JSON, label)), &fields); err != nil {
		t.Fatal(err)
	}
	for name, value := range want {
		if got := string(fields[name]); got != value {
			t.Errorf("%s of %s is %s, want %s", name, label, got, value)
		}
	}
}

// The Rees ideal of ⟨x,y⟩² is that of the 2×2 minors of [T0 X0 X1; T1 X1 X2].
func TestRecordOfTheSmallestIdeal(t *testing.T) {
	generators := `{"name":"g1","graph_row":"upper","lead":[1,0,0,1,0],"tail":[0,1,1,0,0],"text":"T0*X1 - T1*X0"},` +
		`{"name":"g2","graph_row":"lower","lead":[0,1,0,1,0],"tail":[1,0,0,0,1],"text":"T1*X1 - T0*X2"},` +
		`{"name":"g3","graph_row":"lower","lead":[0,0,0,2,0],"tail":[0,0,1,0,1],"text":"X1^2 - X0*X2"}]`
	wantFields(t, "2.2.1.1", map[string]string{
		"id": "1", "label": `"2.2.1.1"`, "family": `"1-2-on"`, "rees_degrees": `"1,1,2"`, "cohen_macaulay": "true",
		"colength": "3", "e0": "4", "e1": "1", "e2": "0", "omitted": "", "notes": "",
		"generators":     "[" + generators,
		"groebner_basis": `[{"name":"g0","graph_row":"lower","lead":[0,2,1,0,0],"tail":[2,0,0,0,1],"text":"T1^2*X0 - T0^2*X2"},` + generators,
		"resolution": `{"degrees":[[[2,1,1],[1,2,1],[2,2,2]],[[3,2,2],[2,3,2]],[]],"differentials":[[` +
			`{"target":1,"source":1,"sign":1,"monomial":[0,0,0,1,0]},{"target":2,"source":1,"sign":1,"monomial":[0,0,1,0,0]},` +
			`{"target":3,"source":1,"sign":-1,"monomial":[1,0,0,0,0]},{"target":1,"source":2,"sign":1,"monomial":[0,0,0,0,1]},` +
			`{"target":2,"source":2,"sign":1,"monomial":[0,0,0,1,0]},{"target":3,"source":2,"sign":-1,"monomial":[0,1,0,0,0]}],[]]}`,
	})
}

// For the plane curve d.d.1.(d−1), λₙ is d − n, so e2 is C(d,3), which is past 2^53 here.
func TestRecordPastTheLimits(t *testing.T) {
	wantFields(t, "1000000.1000000.1.999999", map[string]string{
		"id": "null", "rees_degrees": "null", "generators": "null", "groebner_basis": "null", "resolution": "null",
		"omitted": `["rees_degrees","generators","groebner_basis","resolution"]`,
		"betti0":  "1000001", "e2": fmt.Sprint(int64(1000000 * 999999 * 999998 / 6)),
	})
}

func TestReesDegreesEndAtTheGeneratorLimit(t *testing.T) {
	if degrees := notation.ReesDegrees(engine.Family{P: 1, T: 9999}); !strings.HasSuffix(degrees, ",9998,9999") {
		t.Error("the Rees degrees of 10,000 generators are missing")
	}
	if notation.ReesDegrees(engine.Family{P: 1, T: 10000}) != "" {
		t.Error("the Rees degrees of 10,001 generators are given")
	}
}

func TestFormatsThatNeedAResolutionWriteNothingWithout(t *testing.T) {
	row := notation.NewRow(engine.Ideal{D1: 10000, D2: 10000, U1: 1, U2: 9999})
	for _, f := range []notation.Format{notation.LaTeX, notation.DOT, notation.M2, notation.Singular, notation.Sage} {
		var text strings.Builder
		if err := notation.Write(&text, f, row, nil); !errors.Is(err, engine.ErrTooManyGenerators) || text.Len() > 0 {
			t.Errorf("%s wrote %d bytes, with the error %v", f, text.Len(), err)
		}
	}
}

func TestWriteReportsAFailingWriter(t *testing.T) {
	closed, err := os.CreateTemp(t.TempDir(), "")
	if err != nil {
		t.Fatal(err)
	}
	closed.Close()
	i := engine.Ideal{D1: 15, D2: 13, U1: 9, U2: 6}
	r, _ := i.Resolve()
	for _, f := range notation.Formats() {
		if err := notation.Write(closed, f, notation.NewRow(i), r); !errors.Is(err, os.ErrClosed) {
			t.Errorf("%s gave the error %v", f, err)
		}
	}
}

func TestTextOfALongResolutionFitsATerminal(t *testing.T) {
	for line := range strings.Lines(written(t, notation.Text, "100.100.1.99", "1000000.1000000.1.999999")) {
		if len([]rune(line)) > 101 {
			t.Fatalf("too wide: %s", line)
		}
	}
}

func ExampleFormText() {
	fmt.Println(notation.FormText(engine.Form{D1: -3, U1: 5}))
	fmt.Println(notation.FormText(engine.Form{U2: -1}))
	fmt.Println(notation.FormText(engine.Form{}))
	// Output:
	// 5*u1 - 3*d1
	// -u2
	// 0
}

func ExampleQuadricText() {
	fmt.Println(notation.QuadricText(engine.Quadric{D1D2: -2, D1U2: 1, U1U2: -1}))
	// Output: d1*u2 - 2*d1*d2 - u1*u2
}

func ExampleContinuedFraction() {
	family := engine.Family{P: 3, T: 5, Side: engine.Above}
	fmt.Println(notation.ContinuedFraction(family), notation.ReesDegrees(family))
	// Output: 0;1,1,2 1,1,2,3,5
}

func ExampleParse() {
	parsed, _ := notation.Parse("⟨x¹⁵, x⁹y⁶, y¹³, x¹⁰y⁷⟩")
	fmt.Println(parsed.Ideal, parsed.Notes)
	// Output: 15.13.9.6 [The redundant generator x^10*y^7 was dropped.]
}

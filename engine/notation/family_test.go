package notation_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

func writtenFamily(t *testing.T, format notation.Format, label string) string {
	t.Helper()
	f, err := notation.ParseFamily(label)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := notation.WriteFamily(&text, format, f); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// Macaulay2 recomputes members on each side, among them one whose last generator changes its row.
func TestFamilyFunctionResolvesMembers(t *testing.T) {
	members := [][]string{
		{"3-5-above", "15.13.9.6", "150.130.91.60"}, {"2-7-on", "21.21.6.15", "14.70.4.50"},
		{"1-3-below", "7.5.2.3", "6.5.2.3"}, {"1-2-above", "3.3.2.2", "100.7.50.6"},
	}
	var script string
	for _, c := range members {
		script += writtenFamily(t, notation.M2, c[0])
		for _, label := range c[1:] {
			script += "reesCheck(" + strings.ReplaceAll(label, ".", ", ") + ");\n"
		}
	}
	script += "C = reesResolution(3, 3, 2, 2); print apply(4, k -> rank C_k); print betti C; reesResolution(15, 13, 9, 6);"
	output, ok := systems[0].run(t, script)
	for _, c := range members {
		for _, label := range c[1:] {
			if !strings.Contains(output, "\n"+label+": checked\n") {
				t.Errorf("%s is not checked", label)
			}
		}
	}
	if t.Failed() || ok || !strings.Contains(output, "{1, 3, 2, 0}") || !strings.Contains(output, "error: the family 1-2-above needs 2*u2 - d2 >= 0") {
		t.Errorf("the output is:\n%s", output)
	}
}

func TestSpoiledFamilyFunctionFails(t *testing.T) {
	script := strings.Replace(writtenFamily(t, notation.M2, "3-5-above"), "X1^5 - ", "X1^5 + ", 1)
	if output, ok := systems[0].run(t, script); ok || !strings.Contains(output, ": the maps do not compose to zero") {
		t.Errorf("the output is:\n%s", output)
	}
}

func TestFamilyLaTeXCompiles(t *testing.T) {
	for _, label := range []string{"3-5-above", "34-55-below"} {
		source := writtenFamily(t, notation.LaTeX, label)
		output, err := runOn(t, t.TempDir(), "family.tex", source, "pdflatex", "-interaction=nonstopmode", "-halt-on-error")
		if err != nil || !strings.Contains(output, "Output written on family.pdf") || strings.Contains(output, "Overfull") {
			t.Fatalf("%s: %v:\n%s", label, err, output)
		}
		// The first line of the paper's Algorithm 1.
		if want := `$T_0^{d_{1} - u_{1}} X_1 - T_1^{u_{2}} X_0$`; !strings.Contains(source, want) {
			t.Errorf("the document of %s lacks %s", label, want)
		}
	}
}

func TestFamilyPastTheLimit(t *testing.T) {
	var record notation.FamilyRecord
	if err := json.Unmarshal([]byte(writtenFamily(t, notation.JSON, "1-60000-on")), &record); err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(record.Betti0, " ", *record.FirstLabel, " ", record.ReesDegrees); got != "60001 60000.60000.1.59999 <nil>" {
		t.Errorf("the record has %s", got)
	}
	if text := writtenFamily(t, notation.Text, "1-60000-on"); !strings.Contains(text, "With 60001 minimal generators") {
		t.Errorf("the text is:\n%s", text)
	}
	if err := notation.WriteFamily(io.Discard, notation.M2, engine.Family{P: 1, T: 60000}); !errors.Is(err, engine.ErrTooManyGenerators) {
		t.Errorf("the error is %v", err)
	}
}

package layout

import (
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
)

var update = flag.Bool("update", false, "rewrite the generated part of the last migration")

// Once the last migration is released, a change to the declarations needs a new one with these marks.
func TestLastMigrationFollowsFromTheDeclarations(t *testing.T) {
	const begin, end = "-- Generated from engine/schema: go test ./store/internal/layout -update\n", "-- End of the generated part.\n"
	want := "\n"
	for _, table := range Further {
		want += table.Create() + "\n"
	}
	for _, relation := range slices.Sorted(maps.Keys(Meanings)) {
		want += "DROP VIEW IF EXISTS " + relation + ";\n" + View(relation) + "\n"
	}
	paths, _ := filepath.Glob("../../../migrations/*.sql")
	path := paths[len(paths)-1]
	text, err := os.ReadFile(path)
	before, rest, _ := strings.Cut(string(text), begin)
	got, after, marked := strings.Cut(rest, end)
	switch {
	case err != nil || !marked:
		t.Fatalf("%s has no generated part: %v", path, err)
	case *update:
		if err := os.WriteFile(path, []byte(before+begin+want+end+after), 0o644); err != nil {
			t.Fatal(err)
		}
	case got != want:
		t.Errorf("%s is out of date: run this test with -update", path)
	}
}

func TestFormulasKeepTheirMeaningInSQL(t *testing.T) {
	for text, want := range map[string]string{
		"d1 - (d2 - u1)":              "d1 - (d2 - u1)",
		"2*reduction_number":          "2 * (t - 1)",
		"d1 - betti2":                 "d1 - (r - 3)",
		"(d1 = 2 or d2 = 2) and t> 2": "(d1 = 2 OR d2 = 2) AND t > 2",
		"cohen_macaulay = primitive":  "(r = 3) = primitive",
		"min(max(d1, d2), u1, u2)":    "min(max(d1, d2), u1, u2)",
		"d1/2":                        "",
		"0.5*d1":                      "",
		"d1 mod 2":                    "",
		"gcd(d1, d2)":                 "",
		"upper_t":                     "",
		"side = 'on'":                 "",
	} {
		n, err := expr.Parse(text, schema.Vocabulary())
		if err != nil {
			t.Fatal(err)
		}
		if got, ok := formula(n, disjunction); ok != (want != "") || ok && got != want {
			t.Errorf("%s gives %q, %t; want %q", text, got, ok, want)
		}
	}
}

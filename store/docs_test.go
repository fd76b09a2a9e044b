package store

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the column tables in docs/data.md")

// The manual's tables of columns are written from the declarations: go test ./store -run Manual -update
func TestManualListsEveryColumn(t *testing.T) {
	const path, begin, end = "../docs/data.md", "<!-- columns -->\n", "<!-- end of columns -->\n"
	var want strings.Builder
	listed := map[string]bool{}
	for _, relation := range Relations() {
		var repeated, rows []string
		for _, c := range relation.Columns {
			if listed[c.Meaning] && relation.Name != "ideals" {
				repeated = append(repeated, "`"+c.Name+"`")
				continue
			}
			listed[c.Meaning] = relation.Name == "ideals"
			rows = append(rows, fmt.Sprintf("| `%s` | %s | %s |\n", c.Name, c.Type, c.Meaning))
		}
		fmt.Fprintf(&want, "\n### %s\n\n%s", relation.Name, relation.Meaning)
		if len(repeated) > 0 {
			fmt.Fprintf(&want, "\nAs in `ideals`: %s.", strings.Join(repeated, ", "))
		}
		want.WriteString("\n\n| Column | Type | Meaning |\n|---|---|---|\n" + strings.Join(rows, ""))
	}
	want.WriteString("\n")

	before, rest, _ := strings.Cut(string(must(os.ReadFile(path))), begin)
	got, after, _ := strings.Cut(rest, end)
	if *update {
		if err := os.WriteFile(path, []byte(before+begin+want.String()+end+after), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if got != want.String() {
		t.Errorf("%s is out of date: run this test with -update", path)
	}
}

package view

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"reescatalogue/engine/schema"
)

var updateManual = flag.Bool("update", false, "rewrite the theorems and slips in docs/mathematics.md")

func TestEveryMarkLeadsToATheoremOfItsStatus(t *testing.T) {
	// The glossary has every column and function.
	for _, chapter := range glossary {
		for _, term := range chapter.terms {
			if p := term.proof; (p.Status == schema.ProvedHere || p.Status == schema.ProvedInPaper) &&
				!slices.ContainsFunc(theorems, func(th theorem) bool { return th.anchor == p.Theorem && th.status == p.Status.String() }) {
				t.Errorf("%s is %s, but no such theorem has the anchor %q", term.anchor, p.Status, p.Theorem)
			}
		}
	}
}

func TestANewColumnJoinsTheGlossary(t *testing.T) {
	added := &schema.Column{Name: "novel", Title: "Novelty", Meaning: "1 < [$#]", Topic: schema.Powers, Proof: schema.Proof{Status: schema.CheckedOnly}}
	for _, chapter := range withDeclared(glossaryChapters, []*schema.Column{added}) {
		if last := chapter.terms[len(chapter.terms)-1]; chapter.topic == schema.Powers &&
			last.title == "Novelty" && string(last.definition) == "1 &lt; [$#]" && theoremAddress(last.proof) == "/theorems#checked" {
			return
		}
	}
	t.Error("the column is not in the chapter of its topic")
}

func TestManualHasTheTheorems(t *testing.T) {
	const path, mark = "../../docs/mathematics.md", "<!-- The rest is written by: go test ./web/view -run Manual -update -->\n"
	manual, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	head, _, _ := strings.Cut(string(manual), mark)
	text := head + mark + "\n## Slips in the paper that the code mends\n\n"
	for _, slip := range slips {
		text += "- " + plainProse(slip) + "\n"
	}
	text += "\n## Theorems\n"
	for k, e := range TheoremEntries() {
		text += fmt.Sprintf("\n<a id=%q></a>\n\n### %d. %s (%s)\n\n%s\n\n*Proof.* %s ∎\n", e.Anchor, k+1, e.Title, e.Status, e.Statement, e.Proof)
	}
	if *updateManual {
		err = os.WriteFile(path, []byte(text), 0o644)
	} else if text != string(manual) {
		t.Error("docs/mathematics.md is stale: run go test ./web/view -run Manual -update")
	}
	if err != nil {
		t.Fatal(err)
	}
}

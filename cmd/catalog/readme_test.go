package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// example matches commands in the README, and the output that is printed under them.
var example = regexp.MustCompile("```sh\n([^`]*)```\n\n```text\n([^`]*?)(?: …\n)?```")

// patient lifts the prover's time limit, so that what it prints does not depend on the machine.
const patient = `catalog() { if [ "$1" = prove ]; then set -- "$@" --timeout 1h; fi; command catalog "$@"; }; `

func TestReadmesExamples(t *testing.T) {
	readme, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	examples := example.FindAllStringSubmatch(string(readme), -1)
	if want := strings.Count(string(readme), "```text"); len(examples) != want || want == 0 {
		t.Fatalf("the README has %d outputs, but %d of them follow their commands", want, len(examples))
	}
	w := workbench{t, t.TempDir()}
	w.run("catalog", "build", "--degree", "20")
	for _, e := range examples {
		if got := w.run("sh", "-ec", patient+e[1]); !strings.HasPrefix(got, e[2]) {
			t.Errorf("%sprints\n%swant\n%s", e[1], got, e[2])
		}
	}
}

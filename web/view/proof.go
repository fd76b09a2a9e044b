package view

import (
	"fmt"
	"strings"

	"reescatalogue/engine/prove"
	"reescatalogue/store/console"
	"reescatalogue/web/view/mathml"
)

// proofLooks gives each of the prover's verdicts a heading and the class of its notice.
var proofLooks = map[prove.Verdict]struct{ heading, class string }{
	prove.Proved:  {"✓ Proved", "success"},
	prove.Refuted: {"✗ The conjecture is false", "error"},
	prove.Open:    {"Neither proved nor refuted", "warning"},
}

// settled reports whether the prover left nothing to the finder's evidence.
func (f Finder) settled() bool { return f.Proof != nil && f.Proof.Verdict != prove.Open }

// overruled reports whether the prover refuted what holds in the catalogue.
func (f Finder) overruled() bool {
	return f.Proof != nil && f.Proof.Verdict == prove.Refuted && f.Report.Verdict == console.Holds
}

// reportHeading heads the finder's notice, and has no tick beside a counterexample.
func (f Finder) reportHeading() string {
	if f.overruled() {
		return "No counterexample among the ideals checked"
	}
	return verdictLooks[f.Report.Verdict].heading
}

// reportClass is the class of the finder's notice, which is not green beside a counterexample.
func (f Finder) reportClass() string {
	if f.overruled() {
		return ""
	}
	return verdictLooks[f.Report.Verdict].class
}

func proofURL(c console.Conjecture, format string) string {
	return consoleURL("/api/v1/prove", "if", c.If, "then", c.Then, "format", format)
}

var proofMarkup = strings.NewReplacer("*", " ", "(−", "({−", "= −", "= {−")

// proofPiece sets a piece of a formula. A minus that opens a group is set as a prefix, and the empty
// group makes a sign at the end an infix.
func proofPiece(piece string) mathml.Expr {
	opened := strings.Count(piece, "(−") + strings.Count(piece, "= −")
	return mathml.Of(proofMarkup.Replace(piece) + "{}" + strings.Repeat("}", opened))
}

// stopAfter returns the punctuation that follows a formula at place k, and must not wrap away from it.
func stopAfter(line prove.Line, k int) string {
	if k < 0 || k+1 == len(line) || len(line[k].Formula) == 0 && line[k].Node() == nil {
		return ""
	}
	words := line[k+1].Words
	return words[:len(words)-len(strings.TrimLeft(words, ".,;:"))]
}

func caseNumber(outer string, k int) string { return fmt.Sprintf("%s%d.", outer, k+1) }

// longProof reports whether a proof has so many lines that its cases start folded.
func longProof(p *prove.Passage) bool {
	var count func(*prove.Passage) int
	count = func(p *prove.Passage) int {
		lines := len(p.Lines)
		for _, part := range p.Cases {
			lines += count(part)
		}
		return lines
	}
	return count(p) > 60
}

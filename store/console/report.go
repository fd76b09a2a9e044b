package console

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/dustin/go-humanize"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// Verdict is the outcome of one run of the finder.
type Verdict string

// The verdicts. The first that applies is given.
const (
	// Fails: there is a counterexample.
	Fails Verdict = "fails"
	// Unfinished: the run stopped before the end of the catalogue.
	Unfinished Verdict = "unfinished"
	// Undecided: a condition is NULL for some ideal.
	Undecided Verdict = "undecided"
	// Vacuous: no ideal of the run meets the hypothesis.
	Vacuous Verdict = "vacuous"
	// HoldsInRange: it holds for the ideals of a run that did not start at the first one.
	HoldsInRange Verdict = "holds_in_range"
	// Holds: it holds for the whole catalogue.
	Holds Verdict = "holds"
)

// Report is what one run of the finder found. All of it speaks only of the ids FirstID to LastID.
type Report struct {
	Verdict          Verdict        `json:"verdict" enum:"fails,unfinished,undecided,vacuous,holds_in_range,holds" doc:"Only holds speaks of the whole catalogue."`
	Summary          string         `json:"summary" doc:"The verdict in words, with what was checked."`
	Counterexamples  []notation.Row `json:"counterexamples" doc:"The first counterexamples in catalogue order."`
	Terms            []Term         `json:"terms" doc:"The columns and the compared numbers of the conjecture, at the counterexamples."`
	Checked          int64          `json:"checked" doc:"The number of ideals that this run checked."`
	MetHypothesis    int64          `json:"met_hypothesis" doc:"How many of them meet the hypothesis."`
	NullHypothesis   Nulls          `json:"null_hypothesis" doc:"Those for which the hypothesis is NULL."`
	NullConclusion   Nulls          `json:"null_conclusion" doc:"Those that meet the hypothesis and for which the conclusion is NULL."`
	FirstID          int64          `json:"first_id" doc:"The id of the first ideal that was checked."`
	LastID           int64          `json:"last_id" doc:"The id of the last."`
	CheckedToDegree  int64          `json:"checked_to_degree" doc:"The last degree whose end lies at or before last_id."`
	CompleteToDegree int64          `json:"complete_to_degree" doc:"The degree up to which the catalogue is complete."`
	Next             *string        `json:"next" doc:"What to pass as from in order to go on, or null at the end of the catalogue."`
}

// Term is a part of a conjecture with its value at each counterexample.
type Term struct {
	Text   string   `json:"text"`
	Values []string `json:"values" doc:"Exact, such as 7, -3/2 or NULL."`
}

// Nulls counts the ideals for which a condition is NULL.
type Nulls struct {
	Count int64  `json:"count"`
	First string `json:"first,omitempty" doc:"The label of the first."`
}

func (n *Nulls) add(id int64) {
	if n.Count++; n.Count == 1 {
		n.First = idealAt(id).String()
	}
}

// MarshalJSON writes an empty list as [], also in a report that has come through a pipe.
func (r Report) MarshalJSON() ([]byte, error) {
	type fields Report
	if len(r.Counterexamples) == 0 {
		r.Counterexamples, r.Terms = []notation.Row{}, nil
	}
	r.Terms = append([]Term{}, r.Terms...)
	return json.Marshal(fields(r))
}

// conclude fills in what follows from the counts.
func (r *Report) conclude() {
	next := idealAt(r.LastID + 1)
	r.CheckedToDegree = next.Degree() - 1
	if next.Degree() <= r.CompleteToDegree {
		r.Next = new(next.String())
		if startsDegree(r.LastID + 1) {
			r.Next = new(digits(next.Degree()))
		}
	}
	var claim string
	r.Verdict, claim = r.judge()
	sentences := []string{claim}
	if n := r.NullHypothesis; n.Count > 0 {
		sentences = append(sentences, fmt.Sprintf("The hypothesis is NULL for %s, first for %s.", ideals(n.Count), n.First))
	}
	if n := r.NullConclusion; n.Count > 0 {
		sentences = append(sentences, fmt.Sprintf("The conclusion is NULL for %s meeting the hypothesis, first for %s.", ideals(n.Count), n.First))
	}
	if r.FirstID > 1 {
		sentences = append(sentences, "This run says nothing of the "+ideals(r.FirstID-1)+" before its start.")
	}
	r.Summary = strings.Join(sentences, " ")
}

func (r *Report) judge() (Verdict, string) {
	if r.Checked == 0 {
		return Vacuous, "The catalogue is empty, so nothing was checked."
	}
	span := r.span()
	checked := fmt.Sprintf("Checked: the %s %s, with %s meeting the hypothesis.", ideals(r.Checked), span, humanize.Comma(r.MetHypothesis))
	switch {
	case len(r.Counterexamples) > 0:
		which := "smallest counterexample"
		if r.FirstID > 1 {
			which = "first counterexample of this run"
		}
		found := fmt.Sprintf("Fails: the %s is %s. ", which, r.Counterexamples[0].Label)
		return Fails, found + fmt.Sprintf("Found %s among the %s %s.", humanize.Comma(int64(len(r.Counterexamples))), ideals(r.Checked), span)
	case r.Next != nil:
		return Unfinished, fmt.Sprintf("Stopped before the end of the catalogue, with no counterexample so far. %s The rest, up to degree %d, is not checked.",
			checked, r.CompleteToDegree)
	case r.NullHypothesis.Count > 0 || r.NullConclusion.Count > 0:
		return Undecided, "Undecided: there is no counterexample, but a condition is NULL, which does not count as true. " + checked
	case r.MetHypothesis == 0:
		return Vacuous, fmt.Sprintf("No ideal %s meets the hypothesis, so the conclusion was never tested.", span)
	}
	claim := fmt.Sprintf("Holds for all %s %s that meet the hypothesis.", ideals(r.MetHypothesis), span)
	if r.MetHypothesis == 1 {
		claim = fmt.Sprintf("Holds for the one ideal %s that meets the hypothesis.", span)
	}
	if r.FirstID > 1 {
		return HoldsInRange, claim
	}
	return Holds, claim
}

// span names the ideals that were checked.
func (r *Report) span() string {
	first, last := idealAt(r.FirstID), idealAt(r.LastID)
	switch {
	case !startsDegree(r.FirstID) || !startsDegree(r.LastID+1) && r.FirstID > 1:
		return fmt.Sprintf("from %s (degree %d) to %s (degree %d)", first, first.Degree(), last, last.Degree())
	case !startsDegree(r.LastID + 1):
		return fmt.Sprintf("up to %s (all of degree ≤ %d, and part of degree %d)", last, r.CheckedToDegree, last.Degree())
	case r.FirstID == 1:
		return fmt.Sprintf("of degree ≤ %d", last.Degree())
	case first.Degree() == last.Degree():
		return fmt.Sprintf("of degree %d", last.Degree())
	}
	return fmt.Sprintf("of degree %d to %d", first.Degree(), last.Degree())
}

func startsDegree(id int64) bool { return engine.Count(idealAt(id).Degree()-1) == id-1 }

func ideals(n int64) string {
	if n == 1 {
		return "1 ideal"
	}
	return humanize.Comma(n) + " ideals"
}

func digits(n int64) string { return fmt.Sprint(n) }

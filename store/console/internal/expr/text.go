package expr

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/expr/exact"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
)

// sides may be written without quotes.
var sides = []string{engine.Below.String(), engine.On.String(), engine.Above.String()}

func (p *parser) compareText(x, y Term, link relation) Term {
	start := x.start
	if y.kind == text && y.column != nil && (x.kind != text || x.column == nil) {
		x, y = y, x
	}
	if x.kind != text {
		fail(start, "the number %s cannot be compared with the text %s", show(x.Text), show(y.Text))
	}
	equal := p.term(condition, start, p.scope.among(x, []Term{y}))
	switch link {
	case relations["="]:
		return equal
	case relations["!="]:
		return p.unary(condition, start, not, equal)
	}
	return want(number, x)
}

// among returns the test whether the text column x holds one of the given words.
func (s *Scope) among(x Term, items []Term) func() exact.Number {
	if x.column == nil {
		fail(x.start, "the text %s must be compared with label, family, side or rees_degrees", show(x.Text))
	}
	column, c := *x.column, s.slot(*x.column)
	words := make([]string, len(items))
	for k, item := range items {
		if item.kind != text || item.column != nil {
			fail(item.start, "%s is text, and cannot be compared with %s: give a value in quotes, such as '%s'",
				column.Name, show(item.Text), sample(column))
		}
		var err error
		if words[k], err = spell(column, item.word); err != nil {
			fail(item.start, "%v", err)
		}
	}
	if column.Name == "label" {
		return s.amongLabels(words)
	}
	// The other columns have few keys, and neighbouring ideals mostly share theirs.
	answers, last, answer := map[int64]bool{}, int64(-1), false
	return func() exact.Number {
		if key := s.Values[c][s.Index]; key != last {
			known := false
			if answer, known = answers[key]; !known {
				answer = slices.Contains(words, column.KeyText(key))
				answers[key] = answer
			}
			last = key
		}
		return truth(answer)
	}
}

// amongLabels compares ids, because a label is slow to write. The labels are valid.
func (s *Scope) amongLabels(labels []string) func() exact.Number {
	column, _ := store.IdealColumn("id")
	c, ids := s.slot(column), make([]int64, len(labels))
	for k, label := range labels {
		i, _ := notation.ParseLabel(label)
		ids[k], _ = i.ID()
	}
	return func() exact.Number { return truth(slices.Contains(ids, s.Values[c][s.Index])) }
}

func sample(column store.Column) string {
	if column.Name == "side" {
		return sides[0]
	}
	return column.Example
}

// spell returns a word as the text column spells it. It refuses one of the wrong form, which would
// make != hold for every ideal.
func spell(column store.Column, word string) (string, error) {
	word = strings.ToLower(strings.TrimSpace(word))
	switch column.Name {
	case "label":
		i, err := notation.ParseLabel(word)
		return i.String(), err
	case "family":
		f, err := notation.ParseFamily(word)
		return f.String(), err
	case "side":
		if !slices.Contains(sides, word) {
			return "", fmt.Errorf("a side is below, on or above, but this is %s", show(word))
		}
		return word, nil
	}
	if _, err := store.ParseQuery(url.Values{column.Name: {word}}); err != nil || word == "" {
		return "", fmt.Errorf("%s is not a list of Rees degrees such as '%s'", show(word), column.Example)
	}
	return strings.Join(strings.Fields(word), ""), nil
}

package view

import (
	"regexp"
	"strings"

	"reescatalogue/store"
)

// GlossaryEntry is the definition of a term.
type GlossaryEntry struct {
	Anchor     string `json:"anchor" doc:"The entry's place on the page /glossary. For a column of ideals it is the column's name."`
	Title      string `json:"title" doc:"The term."`
	Definition string `json:"definition" doc:"The definition, with formulas as TeX between dollar signs."`
}

// GlossaryEntries returns the glossary in the order of its page.
func GlossaryEntries() []GlossaryEntry {
	var entries []GlossaryEntry
	for _, chapter := range glossary {
		for _, t := range chapter.terms {
			entries = append(entries, GlossaryEntry{t.anchor, t.title, plainProse(t.text)})
		}
	}
	return entries
}

var (
	proseLink = regexp.MustCompile(`\[([^][$]+)]\([^)]+\)`)
	toTeX     = strings.NewReplacer(`\op{`, `\operatorname{`, "<code>", "", "</code>", "")
)

// plainProse drops the links and tags from what prose reads, and leaves the formulas as TeX.
func plainProse(text string) string { return toTeX.Replace(proseLink.ReplaceAllString(text, "$1")) }

type glossaryChapter struct {
	anchor, title string
	terms         []glossaryTerm
}

type glossaryTerm struct {
	anchor, title, text string
	definition          markup
	// column is the column of ideals that the anchor names, if any.
	column *store.Column
}

func define(anchor, title, text string) glossaryTerm {
	t := glossaryTerm{anchor: anchor, title: title, text: text, definition: prose(text)}
	if column, err := store.IdealColumn(anchor); err == nil {
		t.column = &column
	}
	return t
}

// columnTitles holds the glossary's title for each column of ideals.
var columnTitles = func() map[string]string {
	titles := map[string]string{}
	for _, chapter := range glossary {
		for _, t := range chapter.terms {
			if t.column != nil {
				titles[t.anchor] = t.title
			}
		}
	}
	return titles
}()

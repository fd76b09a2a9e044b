package view

import (
	"html"
	"regexp"
	"slices"
	"strings"

	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

// GlossaryEntry is the definition of a term.
type GlossaryEntry struct {
	Anchor     string `json:"anchor" doc:"The entry's place on the page /glossary. For a column it is the column's name."`
	Title      string `json:"title" doc:"The term."`
	Definition string `json:"definition" doc:"The definition, with formulas as TeX between dollar signs."`
	Status     string `json:"status,omitempty" doc:"On whose authority its formula stands, unless it is a mere definition."`
	Theorem    string `json:"theorem,omitempty" doc:"The place of the proof on the page /theorems."`
}

// GlossaryEntries returns the glossary in the order of its page.
func GlossaryEntries() []GlossaryEntry {
	var entries []GlossaryEntry
	for _, chapter := range glossary {
		for _, t := range chapter.terms {
			entries = append(entries, GlossaryEntry{t.anchor, t.title, t.plain, t.proof.Status.String(), t.proof.Theorem})
		}
	}
	return entries
}

var (
	proseLink = regexp.MustCompile(`\[([^][$]+)]\([^)]+\)`)
	toTeX     = strings.NewReplacer(`\op{`, `\operatorname{`, "<code>", "", "</code>", "", "<em>", "*", "</em>", "*", "<cite>", "*", "</cite>", "*")
)

// plainProse drops the links and tags from what prose reads, and leaves the formulas as TeX.
func plainProse(text string) string { return toTeX.Replace(proseLink.ReplaceAllString(text, "$1")) }

type glossaryChapter struct {
	anchor, title string
	// topic is that of the columns which join the chapter if no term describes them.
	topic schema.Topic
	terms []glossaryTerm
}

type glossaryTerm struct {
	anchor, title, plain string
	definition           markup
	proof                schema.Proof
	// code is the term's name in expressions, if it has one, and column the filter of that name, if any.
	code   string
	column *store.Column
}

// define makes the entry of a term that is no column.
func define(anchor, title, text string) glossaryTerm {
	return glossaryTerm{anchor: anchor, title: title, plain: plainProse(text), definition: prose(text)}
}

// by gives a term the mark of the theorem with the given anchor.
func (t glossaryTerm) by(anchor string) glossaryTerm {
	t.proof = schema.Proof{Status: schema.ProvedHere, Theorem: anchor}
	if anchor == theorems[0].anchor {
		t.proof.Status = schema.ProvedInPaper
	}
	return t
}

// describe makes the entry of a column, with a text that says more than its meaning.
func describe(name, text string) glossaryTerm {
	t := declared(schema.Lookup(name))
	t.plain, t.definition = plainProse(text), prose(text)
	return t
}

func declared(c *schema.Column) glossaryTerm {
	t := glossaryTerm{anchor: c.Name, title: c.Title, plain: c.Meaning, definition: markup(html.EscapeString(c.Meaning)), proof: c.Proof, code: c.Name}
	if column, err := store.IdealColumn(c.Name); err == nil {
		t.column = &column
	}
	return t
}

// withDeclared adds each column that no term describes to the chapter of its topic, or else to the
// first, and then a chapter of the functions.
func withDeclared(chapters []glossaryChapter, columns []*schema.Column) []glossaryChapter {
	chapters = slices.Clone(chapters)
	for _, c := range columns {
		describes := func(chapter glossaryChapter) bool {
			return slices.ContainsFunc(chapter.terms, func(t glossaryTerm) bool { return t.anchor == c.Name })
		}
		if !slices.ContainsFunc(chapters, describes) {
			k := max(0, slices.IndexFunc(chapters, func(chapter glossaryChapter) bool { return chapter.topic == c.Topic }))
			chapters[k].terms = append(slices.Clip(chapters[k].terms), declared(c))
		}
	}
	functions := glossaryChapter{anchor: "functions", title: "Functions in expressions"}
	for _, f := range schema.Functions() {
		functions.terms = append(functions.terms, glossaryTerm{
			anchor: f.Name, plain: f.Meaning, definition: markup(html.EscapeString(f.Meaning)), proof: f.Proof, title: f.Name + "(n)", code: f.Name + "(n)",
		})
	}
	return append(chapters, functions)
}

var glossary = withDeclared(glossaryChapters, schema.All())

// columnTitles holds the title of each column of the relations.
var columnTitles = func() map[string]string {
	titles := map[string]string{}
	for _, c := range schema.Columns() {
		titles[c.Name] = c.Title
	}
	return titles
}()

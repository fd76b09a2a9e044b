package view

import (
	"html"
	"slices"
	"strings"

	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

// FurtherFacets returns the columns beyond the relation ideals that are not among the facets of every search.
func FurtherFacets() []store.Column {
	return slices.DeleteFunc(store.SearchColumns(), func(c store.Column) bool {
		declared := schema.Lookup(c.Name)
		return declared.Relation == schema.Ideals || declared.Facet > 0
	})
}

// withDeclared gives each column that the chapters do not define an entry from its declaration, in a chapter
// for its topic. So a new column has a title, a definition and a field in the search form.
func withDeclared(chapters []glossaryChapter) []glossaryChapter {
	for _, column := range store.SearchColumns() {
		defines := func(c glossaryChapter) bool {
			return slices.ContainsFunc(c.terms, func(t glossaryTerm) bool { return t.anchor == column.Name })
		}
		if slices.ContainsFunc(chapters, defines) {
			continue
		}
		declared := schema.Lookup(column.Name)
		topic := string(declared.Topic)
		k := slices.IndexFunc(chapters, func(c glossaryChapter) bool { return c.title == topic })
		if k < 0 {
			k, chapters = len(chapters), append(chapters, glossaryChapter{anchor: "on-" + strings.ReplaceAll(strings.ToLower(topic), " ", "-"), title: topic})
		}
		chapters[k].terms = append(chapters[k].terms, glossaryTerm{
			anchor: column.Name, title: declared.Title, text: column.Meaning, definition: markup(html.EscapeString(column.Meaning)), column: &column,
		})
	}
	return chapters
}

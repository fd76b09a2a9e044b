package view

import (
	"slices"
	"strings"

	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

// Faceted returns the columns by which the results are counted: the usual ones, and those of
// [FurtherFacets] that the table shows.
func (s Search) Faceted() []store.Column {
	var columns []store.Column
	for _, declared := range schema.Facets() {
		column, _ := store.IdealColumn(declared.Name)
		columns = append(columns, column)
	}
	return append(columns, s.furtherFacets(true)...)
}

// FurtherFacets returns the columns beyond the relation ideals that are not among the facets of every search.
func FurtherFacets() []store.Column {
	return slices.DeleteFunc(store.SearchColumns(), func(c store.Column) bool {
		declared := schema.Lookup(c.Name)
		return declared.Relation == schema.Ideals || declared.Facet > 0
	})
}

func (s Search) furtherFacets(shown bool) []store.Column {
	names := s.ShownNames()
	return slices.DeleteFunc(FurtherFacets(), func(c store.Column) bool { return slices.Contains(names, c.Name) != shown })
}

// showing is the address of this page with one more column.
func (s Search) showing(name string) string {
	parameters := s.without("columns")
	parameters.Set("columns", strings.Join(append(s.ShownNames(), name), ","))
	return Address("/ideals", parameters)
}

// position says which of the results are on this page.
func (s Search) position() string {
	first, last := s.Place.Before+1, s.Place.Before+int64(len(s.Page.Rows))
	words := "Ideals " + grouped(first) + " to " + grouped(last)
	switch {
	case !s.Place.Exact:
		return "At least " + counted(s.Place.Before, "ideal comes", "ideals come") + " before this page"
	case first == last:
		words = "Ideal " + grouped(first)
	}
	if !s.Counts.Exact {
		return words + " of at least " + grouped(max(s.Counts.Total, last))
	}
	return words + " of " + grouped(s.Counts.Total)
}

// facets leaves out the facets that would narrow nothing.
func (s Search) facets() []store.Facet {
	return slices.DeleteFunc(slices.Clone(s.Counts.Facets), func(f store.Facet) bool { return len(f.Values) < 2 })
}

func tally(c store.Counts) string {
	switch {
	case c.Exact && c.Total == 0:
		return "No ideal matches"
	case c.Exact:
		return counted(c.Total, "ideal matches", "ideals match")
	}
	return "At least " + counted(c.Total, "ideal matches", "ideals match")
}

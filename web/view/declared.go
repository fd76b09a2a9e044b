package view

import (
	"slices"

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

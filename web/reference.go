package web

import (
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/store"
	"reescatalogue/web/view"
)

// referenceRoutes adds what describes the catalogue as a whole.
func (s *server) referenceRoutes() {
	s.statsRoutes()
	s.page("/glossary", func(w http.ResponseWriter, r *request) error { return s.render(w, r, view.Glossary()) })
	s.page("/theorems", func(w http.ResponseWriter, r *request) error { return s.render(w, r, view.Theorems()) })
	s.page("/about", func(w http.ResponseWriter, r *request) error { return s.render(w, r, view.About()) })

	operation(s, huma.Operation{OperationID: "glossary", Path: "/api/v1/glossary", Summary: "The definitions of terms"},
		func(*request, *struct{}) (glossary, error) { return glossary{view.GlossaryEntries()}, nil })
	operation(s, huma.Operation{OperationID: "theorems", Path: "/api/v1/theorems", Summary: "The theorems behind the values, with their proofs"},
		func(*request, *struct{}) (theoremList, error) { return theoremList{view.TheoremEntries()}, nil })
	operation(s, huma.Operation{OperationID: "relations", Path: "/api/v1/relations", Summary: "The SQL relations and their columns"}, relationsJSON)
	operation(s, huma.Operation{OperationID: "about", Path: "/api/v1/about", Summary: "The version, the bound and the citation"}, s.aboutJSON)
}

type glossary struct {
	Items []view.GlossaryEntry `json:"items" doc:"The entries, in the order of the page."`
}

type theoremList struct {
	Items []view.TheoremEntry `json:"items" doc:"The theorems, in the order of the page."`
}

type relationList struct {
	Items []relation `json:"items" doc:"The public relations, ideals first."`
}

type relation struct {
	Name    string           `json:"name" doc:"Its name in SQL, and in exports."`
	Meaning string           `json:"meaning" doc:"What a row stands for."`
	Key     []string         `json:"key" doc:"The columns that identify a row."`
	Columns []relationColumn `json:"columns" doc:"Its columns, in order."`
}

type relationColumn struct {
	Name    string     `json:"name" doc:"Its name."`
	Type    store.Type `json:"type" doc:"One of integer, boolean, text and blob. In SQL a boolean is 0 or 1."`
	Meaning string     `json:"meaning" doc:"What it holds."`
}

func relationsJSON(*request, *struct{}) (relationList, error) {
	var list relationList
	for _, r := range store.Relations() {
		item := relation{Name: r.Name, Meaning: r.Meaning, Key: r.Key}
		for _, c := range r.Columns {
			item.Columns = append(item.Columns, relationColumn{c.Name, c.Type, c.Meaning})
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}

type about struct {
	Version  string `json:"version" doc:"The version of the program."`
	Degree   int64  `json:"complete_to_degree" doc:"The degree up to which every ideal is stored."`
	Ideals   int64  `json:"ideals" doc:"The number of stored ideals."`
	Citation string `json:"citation" doc:"How to cite the catalogue as it stands."`
	License  string `json:"license,omitempty" doc:"The SPDX name of the licence of the data, if the owner has named one."`
}

func (s *server) aboutJSON(r *request, _ *struct{}) (about, error) {
	site := s.site(r)
	return about{site.Version, site.Degree, site.Ideals, view.Citation(site), site.License.Name}, nil
}

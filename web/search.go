package web

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"reescatalogue/store"
	"reescatalogue/web/view"
)

func (s *server) searchRoutes() {
	s.page("/ideals", s.searchPage, anyParameter)
	s.searchOperations()
}

// search finds a page of results and counts them all, side by side.
func (s *server) search(ctx context.Context, snapshot *store.Snapshot, q store.Query, facets []store.Column) (page store.Page, counts store.Counts, err error) {
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		counts, err = snapshot.CountBy(ctx, q, s.countTime, facets)
		return err
	})
	group.Go(func() (err error) {
		page, err = snapshot.Search(ctx, q)
		return err
	})
	err = group.Wait()
	// A count that ran out of time may not have reached the rows on the page.
	counts.Total = max(counts.Total, int64(len(page.Rows)))
	return page, counts, err
}

func (s *server) searchPage(w http.ResponseWriter, r *request) error {
	search := readSearch(r.query)
	if len(search.Faults) == 0 {
		if r.query.Has("column") {
			http.Redirect(w, r.Request, view.Address("/ideals", shortParameters(search, r.query["ticked"])), http.StatusFound)
			return nil
		}
		var err error
		search.Page, search.Counts, err = s.search(r.Context(), r.snapshot, search.Query, search.Faceted())
		if err == nil {
			search.Place, err = r.snapshot.Place(r.Context(), search.Query, s.countTime)
		}
		if err != nil && !errors.As(err, &search.Faults) {
			return err
		}
	}
	if len(search.Faults) > 0 {
		return s.renderStatus(w, r, http.StatusBadRequest, view.Results(search))
	}
	if !search.Counts.Exact || !search.Place.Exact {
		uncached(w)
	}
	return s.render(w, r, view.Results(search))
}

// readSearch takes the choice of columns from the list columns, or from the form's check boxes,
// which are each named column.
func readSearch(query url.Values) view.Search {
	filters := maps.Clone(query)
	delete(filters, "column")
	delete(filters, "ticked")
	search := view.Search{Parameters: maps.Clone(filters)}
	delete(filters, "columns")
	var err error
	search.Query, err = store.ParseQuery(filters)
	search.Faults, _ = errors.AsType[store.FieldErrors](err)
	if len(search.Faults) > 0 && query.Get("ticked") == strings.Join(query["column"], ",") {
		query = url.Values{"columns": query["columns"]} // The form comes back, and its ticks are still the table's own.
	}
	list := strings.Join(slices.Concat(query["columns"], query["column"]), ",")
	for _, name := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		if _, err := store.IdealColumn(name); err != nil {
			search.Faults = append(search.Faults, store.FieldError{Field: "columns", Message: err.Error()})
			break
		}
		search.Columns = append(search.Columns, name)
	}
	return search
}

// shortParameters leaves out of a form's search the empty fields and the columns if the table is to choose
// its own: that is so while the ticks are those that it made, which the form sends as ticked.
func shortParameters(search view.Search, ticked []string) url.Values {
	short := url.Values{}
	for name, values := range search.Parameters {
		for _, value := range values {
			if value = strings.TrimSpace(value); value != "" {
				short.Add(name, value)
			}
		}
	}
	columns := strings.Join(search.Columns, ",")
	if search.Columns = nil; ticked == nil {
		ticked = []string{strings.Join(append([]string{"label"}, view.DefaultColumns()...), ",")}
	}
	if columns != "" && columns != ticked[0] && columns != strings.Join(search.ShownNames(), ",") {
		short.Set("columns", columns)
	}
	return short
}

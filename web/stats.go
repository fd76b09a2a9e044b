package web

import (
	"net/http"
	"net/url"
	"strconv"
	"sync"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/store"
	"reescatalogue/web/view"
)

// furtherDegree bounds the further distributions, which read every ideal where the others add up cells.
const furtherDegree = 100

// stats gives the answer its name in the OpenAPI document.
type stats view.Summary

// statistician keeps the summary of one degree.
type statistician struct {
	mutex sync.Mutex
	kept  view.Summary
}

func (s *server) statsRoutes() {
	var keeper statistician
	s.page("/stats", func(w http.ResponseWriter, r *request) error {
		summary, err := keeper.summary(r)
		if err != nil {
			return err
		}
		if wantsFigure(r) {
			return sendFigure(w, r, "stats", summary.Figures())
		}
		return s.render(w, r, view.SummaryPage(summary))
	}, "figure")
	operation(s, huma.Operation{OperationID: "stats", Path: "/api/v1/stats", Summary: "The distributions, the growth and the record holders"},
		func(r *request, _ *struct{}) (stats, error) {
			summary, err := keeper.summary(r)
			return stats(summary), err
		})
}

func (k *statistician) summary(r *request) (view.Summary, error) {
	whole, err := r.snapshot.Stats(r.Context())
	if err != nil {
		return view.Summary{}, err
	}
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if degree := min(whole.Degree, furtherDegree); k.kept.Further == nil || k.kept.FurtherDegree != degree {
		q, err := store.ParseQuery(url.Values{"degree": {".." + strconv.FormatInt(degree, 10)}})
		if err != nil {
			return view.Summary{}, err
		}
		counts, err := r.snapshot.CountBy(r.Context(), q, 0, view.FurtherFacets())
		if err != nil {
			return view.Summary{}, err
		}
		k.kept.FurtherDegree, k.kept.Further = degree, counts.Facets
	}
	if k.kept.Degree != whole.Degree {
		k.kept.Stats, k.kept.Memo = *whole, new(view.Memo)
	}
	return k.kept, nil
}

package web

import (
	"bytes"
	"errors"
	"iter"
	"net/http"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
	"reescatalogue/web/view"
)

// idealRoutes adds the mathematical pages and their part of the API.
func (s *server) idealRoutes() {
	s.page("/ideals/{label}", s.idealPage, "format", "typed", "figure")
	s.page("/families", s.familiesPage, append(store.FamilyFilterNames(), "root", "after", "limit")...)
	s.page("/families/{family}", s.familyPage, "format", "figure")
	s.page("/map", s.mapEntry, "d1", "d2", "by")
	s.page("/map/{block}", s.mapPage, "by", "figure")
	s.idealOperations()
	s.powerRoutes()
	s.familyOperations()
	s.mapOperation()
}

// findIdeal reads an ideal from the catalogue, or computes it if it is past the bound.
func findIdeal(r *request, label string) (*view.IdealData, error) {
	i, err := notation.ParseLabel(label)
	if err != nil {
		return nil, badRequest(err)
	}
	d := &view.IdealData{Family: i.Invariants().Family, Stored: true}
	if d.Row, d.Resolution, err = r.snapshot.Ideal(r.Context(), i); !errors.Is(err, store.ErrNotStored) {
		return d, err
	}
	d.Row, d.Stored = notation.NewRow(i), false
	if d.Resolution, err = i.Resolve(); errors.Is(err, engine.ErrTooManyGenerators) {
		return d, nil
	}
	return d, err
}

func (s *server) idealPage(w http.ResponseWriter, r *request) error {
	d, err := findIdeal(r, r.PathValue("label"))
	if err != nil {
		return err
	}
	if wantsFigure(r) {
		return sendFigure(w, r, d.Row.Label, d.Figures())
	}
	if name := r.query.Get("format"); name != "" {
		return sendIdeal(w, d, name)
	}
	// The box that finds an ideal passes on what was typed, if that differs from the ideal.
	if typed := r.query.Get("typed"); typed != "" {
		if result, err := find(typed); err == nil && result.Kind == "ideal" && result.Label == d.Row.Label {
			d.Notes = result.Notes
		}
	}
	d.Traces = traces(&d.Row, view.Shown)
	return s.render(w, r, view.Ideal(d))
}

// sendIdeal answers as `catalog show --format` does.
func sendIdeal(w http.ResponseWriter, d *view.IdealData, name string) error {
	format, err := notation.ParseFormat(name)
	if err != nil {
		return badRequest(err)
	}
	// A request's turn ends at its first write, so all the work must come before that. JSON is written
	// in one piece, and needs no second copy of up to ten megabytes.
	if format == notation.JSON {
		describeFile(w, format.MediaType(), d.Row.Label+format.Extension())
		return notation.Write(w, format, d.Row, d.Resolution)
	}
	var file bytes.Buffer
	if err := notation.Write(&file, format, d.Row, d.Resolution); errors.Is(err, engine.ErrTooManyGenerators) {
		return badRequest(err)
	} else if err != nil {
		return err
	}
	describeFile(w, format.MediaType(), d.Row.Label+format.Extension())
	_, err = file.WriteTo(w)
	return err
}

// traces runs Algorithm 1 and, for a plane curve, Algorithm 2. If they take more than most steps,
// it keeps those that add a generator, and at most that many.
func traces(row *notation.Row, most int) []view.Trace {
	i, every := row.Ideal(), row.RelationType <= int64(most)
	algorithms := []iter.Seq[engine.Step]{i.KeySteps1(), i.KeySteps2()}
	if every {
		algorithms = []iter.Seq[engine.Step]{i.Algorithm1(), i.Algorithm2()}
	}
	var found []view.Trace
	for k, algorithm := range algorithms {
		if steps := take(algorithm, most); len(steps) > 0 {
			finished := steps[len(steps)-1].J == row.RelationType
			found = append(found, view.Trace{Algorithm: int64(k + 1), Steps: steps, Every: every, Finished: finished})
		}
	}
	return found
}

// take returns the first n > 0 values of a sequence, or all if it has fewer.
func take[T any](sequence iter.Seq[T], n int) []T {
	var values []T
	for value := range sequence {
		if values = append(values, value); len(values) == n {
			break
		}
	}
	return values
}

package web

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"regexp"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
	"reescatalogue/web/view"
)

// listedMembers is the number of a family's ideals that its page and its record name.
const listedMembers = 12

func parseFamily(label string) (engine.Family, error) {
	f, err := notation.ParseFamily(label)
	if err != nil {
		return f, badRequest(err)
	}
	return f, nil
}

// findFamily reads a family's row from the catalogue, or computes it if no member is stored.
func findFamily(r *request, label string) (*view.FamilyData, error) {
	f, err := parseFamily(label)
	if err != nil {
		return nil, err
	}
	d := &view.FamilyData{Family: f, Members: take(f.Members(), listedMembers)}
	if d.Row, err = r.snapshot.Family(r.Context(), f); !errors.Is(err, store.ErrNotStored) {
		return d, err
	}
	shape := f.Shape()
	d.Row = store.FamilyRow{
		Family: f.String(), P: f.P, T: f.T, Side: f.Side.String(),
		ContinuedFraction: notation.ContinuedFraction(f), ReesDegrees: notation.ReesDegrees(f),
		Betti0: shape.Betti[0], Betti1: shape.Betti[1], Betti2: shape.Betti[2],
		ProjDim: shape.ProjDim, AlgebraDepth: shape.AlgebraDepth, CohenMacaulay: shape.CohenMacaulay,
		RelationType: shape.RelationType, ReductionNumber: shape.ReductionNumber,
	}
	if len(d.Members) > 0 {
		d.Row.FirstLabel = d.Members[0].String()
	}
	return d, nil
}

func (s *server) familyPage(w http.ResponseWriter, r *request) error {
	if name := r.query.Get("format"); name != "" {
		return sendFamily(w, r.PathValue("family"), name)
	}
	d, err := findFamily(r, r.PathValue("family"))
	if err != nil {
		return err
	}
	// With one generator more than it shows, the page knows that it is cut.
	if d.Resolution, err = d.Family.ResolveFirst(view.Shown + 1); err != nil && !errors.Is(err, engine.ErrTooManyGenerators) {
		return err
	}
	if wantsFigure(r) {
		return sendFigure(w, r, d.Row.Family, d.Figures())
	}
	d.Hilbert, d.NoHilbert = d.Family.Hilbert()
	return s.render(w, r, view.Family(d))
}

// listFamilies returns the page of families that the filters, after and limit ask for, and the
// value of after for the next page, if there is one.
func listFamilies(r *request) (rows []store.FamilyRow, next string, err error) {
	filter, err := store.ParseFamilyFilter(r.query)
	if err != nil {
		return nil, "", err
	}
	limit, after := store.DefaultLimit, engine.Family{}
	if text := r.query.Get("limit"); text != "" {
		if limit, err = store.ParseLimit(text); err != nil {
			return nil, "", fieldError("limit", err)
		}
	}
	if text := r.query.Get("after"); text != "" {
		if after, err = notation.ParseFamily(text); err != nil {
			return nil, "", fieldError("after", err)
		}
	}
	if rows, err = r.snapshot.Families(r.Context(), filter, after, limit+1); len(rows) > limit {
		rows, next = rows[:limit], rows[limit-1].Family
	}
	return rows, next, err
}

func fieldError(field string, cause error) error {
	return store.FieldErrors{{Field: field, Message: cause.Error()}}
}

var fractionPattern = regexp.MustCompile(`^\d+[-/]\d+$`)

// parseRoot reads a fraction of the tree, as 3-5 or 3/5.
func parseRoot(text string) (engine.Fraction, error) {
	if !fractionPattern.MatchString(text) {
		return engine.Fraction{}, fmt.Errorf("a fraction is written p-t, as in 3-5, but this is %.48q", text)
	}
	f, err := notation.ParseFamily(text + "-on")
	return engine.Fraction{P: f.P, T: f.T}, err
}

func (s *server) familiesPage(w http.ResponseWriter, r *request) error {
	root, err := parseRoot(cmp.Or(r.query.Get("root"), "1-2"))
	if err != nil {
		return fieldError("root", err)
	}
	d, query := &view.FamiliesData{Root: root, Parameters: r.query}, maps.Clone(r.query)
	var next string
	if d.Rows, next, err = listFamilies(r); errors.As(err, &d.Faults) {
		return s.renderStatus(w, r, http.StatusBadRequest, view.Families(d))
	} else if err != nil {
		return err
	}
	if query.Del("after"); r.query.Get("after") != "" {
		d.First = view.Address("/families", query)
	}
	if query.Set("after", next); next != "" {
		d.Next = view.Address("/families", query)
	}
	return s.render(w, r, view.Families(d))
}

package store

import (
	"errors"
	"net/url"
	"slices"
	"testing"

	"reescatalogue/engine"
)

// The view counts the ideals that the worker stored; the snapshot counts them in closed form.
func TestComputedFamiliesAndDegreesEqualTheViews(t *testing.T) {
	s := testSnapshot()
	for filter, condition := range map[string]string{
		"":                                 "1",
		"betti0=5..6&side=on,above":        "betti0 IN (5, 6) AND side <> 'below'",
		"first_degree=8&relation_type=!=8": "t <> 8 AND (SELECT degree FROM ideals WHERE label = first_label) = 8",
	} {
		var want []FamilyRow
		err := testCatalog.db.Select(&want, "SELECT * FROM families WHERE "+condition+" ORDER BY t, p, side = 'above', side = 'on'")
		got := must(s.Families(t.Context(), must(ParseFamilyFilter(must(url.ParseQuery(filter)))), engine.Family{}, 1000))
		if err != nil || len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%q gives %v, want %v; %v", filter, got, want, err)
		}
	}
	if _, err := s.Family(t.Context(), engine.Family{P: 1, T: testDegree, Side: engine.Above}); !errors.Is(err, ErrNotStored) {
		t.Errorf("a family that starts past the degree gives %v", err)
	}
	var degrees []DegreeRow
	if err := testCatalog.db.Select(&degrees, "SELECT * FROM degrees"); err != nil || !slices.Equal(must(s.Degrees(t.Context())), degrees) {
		t.Errorf("the degrees are not %v; %v", degrees, err)
	}
}

package view

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"reescatalogue/store"
	"reescatalogue/web/figure"
)

var chartMark = regexp.MustCompile(`<a href="([^"]*)"><title>([^<]*)`)

func rendered(t *testing.T, f figure.Figure) string {
	t.Helper()
	var markup strings.Builder
	if err := f.Render(t.Context(), &markup); err != nil {
		t.Fatal(err)
	}
	return markup.String()
}

func TestLongDistributionGathersItsTail(t *testing.T) {
	facet := store.Facet{Column: "betti0"}
	for r := 3; r <= 101; r++ {
		facet.Values = append(facet.Values, store.FacetValue{Value: strconv.Itoa(r), Count: 2})
	}
	marks := chartMark.FindAllStringSubmatch(rendered(t, distribution(facet)), -1)
	if last := marks[len(marks)-1]; len(marks) != 40 || last[1] != "/ideals?betti0=42.." || last[2] != "betti0 ≥42: 120 ideals" {
		t.Errorf("the last of %d bars is %q", len(marks), last)
	}
}

func TestLongTrendEndsAtTheBoundAndShowsBothParities(t *testing.T) {
	var growth []store.DegreeStats
	for degree := int64(2); degree <= 60; degree++ {
		growth = append(growth, store.DegreeStats{Degree: degree, Ideals: 1})
	}
	marks := chartMark.FindAllStringSubmatch(rendered(t, trends[0].chart(growth)), -1)
	if n := len(marks); n != 20 || marks[n-1][1] != "/ideals?degree=60" || marks[n-2][1] != "/ideals?degree=57" {
		t.Errorf("the marks are %q", marks)
	}
}

package web

import (
	"net/http"
	"slices"
	"testing"
)

func TestTheKeptChartsFollowAGrowingCatalogue(t *testing.T) {
	site := newDumpSite(t)
	// Degree d has (d − 1)³ ideals.
	const mark = "Degree 7: 216 ideals"
	charted := func() bool {
		return slices.Contains(site.page("/stats", http.StatusOK).texts("#growth-ideals a title"), mark)
	}
	if charted() {
		t.Fatal("degree 7 is charted before it is built")
	}
	if site.grow(7); !charted() {
		t.Errorf("the charts lack %q", mark)
	}
}

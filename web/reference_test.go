package web

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"reescatalogue/store"
	"reescatalogue/web/view"
)

func TestHomeShowsThePapersExample(t *testing.T) {
	page := newSite(t).page("/", http.StatusOK)
	page.wantTexts("#holdings", "up to degree 20: 36,100 ideals to search, query and download.")
	// T0^6*X1 − T1^6*X0, and 0 → S^2 → S^6 → S^5.
	page.wantTexts(".equations li:first-child", "g1=T06X1−T16X0")
	page.wantTexts("p.equations", "0→S2→S6→S5.")
}

var markTitle = regexp.MustCompile(`: ([\d,]+) (ideals?|integrally closed)$`)

func TestBarsLeadToTheirSearches(t *testing.T) {
	site := newSite(t)
	page := site.page("/stats", http.StatusOK)
	page.wantTexts("#totals", "36,100 ideals of degree at most 20, in 293 families.")
	page.wantTexts("#by-betti0 a:first-of-type title", "betti0 3: 19,900 ideals")
	page.wantTexts("#by-cohen_macaulay .number", "16,200", "19,900")
	page.wantTexts("#record-holders tbody tr:first-child td", "21", "20.20.1.19")
	page.wantTexts(".plot > rect, .plot > circle")

	page.wantAttributes("#record-chart .plot a:last-of-type", "href", "/ideals?betti0=21&degree=20")
	page.wantTexts("#growth-new-families a:nth-of-type(11) title", "Degree 12: 8 new families")
	if got := site.page(page.attributes("#growth-new-families a", "href")[10], http.StatusOK).texts("#table tbody th"); len(got) != 8 {
		t.Errorf("the bar of degree 12 leads to the families %v", got)
	}

	checked := 0
	page.Find(".plot a, .bars a").Each(func(_ int, bar *goquery.Selection) {
		count := strings.TrimSpace(bar.Find(".number").Text())
		if m := markTitle.FindStringSubmatch(bar.Find("title").Text()); m != nil {
			count = m[1]
		}
		if count == "" {
			return
		}
		checked++
		address := bar.AttrOr("href", "") + "&limit=1"
		if got := site.page(address, http.StatusOK).texts("#count strong"); !strings.HasPrefix(got[0], count+" ideal") {
			t.Errorf("the bar for %s says %s, and its search %q", address, count, got)
		}
	})
	// Four charts of 19 bars, three sides and five flags.
	if checked != 4*19+3+5*2+page.Find("#further + .charts .plot a").Length() {
		t.Errorf("%d bars carry a count", checked)
	}
}

func TestFurtherDistributionsCountEveryIdeal(t *testing.T) {
	var summary view.Summary
	site := newSite(t)
	site.json("/api/v1/stats", http.StatusOK, &summary)
	site.page("/stats", http.StatusOK).wantTexts("#further + .charts code",
		"initial_degree", "regularity", "reg_constant", "reg_stability", "v_number", "v_constant", "v_stability")
	for _, value := range summary.Further[1].Values[:4] {
		if want := labelsBySQL(t, "SELECT * FROM ideals WHERE max(d1 + u2, u1 + d2) - 1 = "+value.Value); int64(len(want)) != value.Count {
			t.Errorf("regularity %s has %d ideals, want %d", value.Value, value.Count, len(want))
		}
	}
}

func TestGlossaryDefinesEveryColumn(t *testing.T) {
	site := newSite(t)
	page := site.page("/glossary", http.StatusOK)
	for _, c := range store.SearchColumns() {
		page.wantTexts("#"+c.Name+" dt code", c.Name)
	}
	if text := page.Find("main").Text(); strings.ContainsAny(text, "$\\`") || strings.Contains(text, "](") {
		t.Errorf("the glossary shows its markup:\n%s", text)
	}
	var list glossary
	site.json("/api/v1/glossary", http.StatusOK, &list)
	definitions := map[string]string{}
	for _, entry := range list.Items {
		definitions[entry.Anchor] = entry.Definition
	}
	if len(definitions) != page.Find(".entries > div").Length() {
		t.Errorf("the API has %d entries", len(definitions))
	}
	if got, want := definitions["rees-algebra"], "The subring $R[Iz] ="; !strings.HasPrefix(got, want) {
		t.Errorf("the definition is %q", got)
	}
	if got, want := definitions["relation_type"], "The largest Rees degree $t$ of a minimal generator of the Rees ideal."; got != want {
		t.Errorf("the definition is %q, want %q", got, want)
	}
}

func TestAboutGivesTheBoundAndTheCitation(t *testing.T) {
	site := newSite(t)
	page := site.page("/about", http.StatusOK)
	page.wantTexts("#complete-to", "The catalogue holds every ideal of degree at most 20: 36,100 ideals.")
	if slips := page.texts("#slips li"); len(slips) != 4 || !strings.HasPrefix(slips[0], "Line 14 of Algorithm 1") {
		t.Errorf("the slips are %q", slips)
	}
	var answer about
	site.json("/api/v1/about", http.StatusOK, &answer)
	page.wantTexts("#citation", answer.Citation)
	if want := "The Rees Catalogue, version test, complete to degree 20, " + site.URL + "/. "; !strings.HasPrefix(answer.Citation, want) {
		t.Errorf("the citation is %q", answer.Citation)
	}
}

func TestRelationsAreThoseOfTheDatabase(t *testing.T) {
	var list relationList
	newSite(t).json("/api/v1/relations", http.StatusOK, &list)
	var got []string
	for _, r := range list.Items {
		for _, c := range r.Columns {
			got = append(got, r.Name+"."+c.Name)
		}
	}
	want := labelsBySQL(t, "SELECT v.name || '.' || c.name AS label FROM sqlite_schema v, pragma_table_info(v.name) c WHERE v.type = 'view'")
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		t.Errorf("the API lists %v, want %v", got, want)
	}
}

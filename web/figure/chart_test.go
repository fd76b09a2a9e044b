package figure

import (
	"encoding/xml"
	"slices"
	"testing"
)

type drawnChart struct {
	Texts []string `xml:"text"`
	Links []struct {
		Href  string `xml:"href,attr"`
		Title string `xml:"title"`
		Bar   struct {
			Height int `xml:"height,attr"`
		} `xml:"rect"`
	} `xml:"a"`
}

func readChart(t *testing.T, s SVG) (chart drawnChart) {
	t.Helper()
	if err := xml.Unmarshal(s, &chart); err != nil {
		t.Fatalf("%v in %s", err, s)
	}
	return chart
}

func TestBarsAreToScale(t *testing.T) {
	for _, c := range []struct {
		logarithmic bool
		values      []float64
		heights     []int
		ticks       []string
	}{
		{false, []float64{0, 1000, 2500, 5000}, []int{0, 74, 185, 370}, []string{"0", "1k", "2k", "3k", "4k", "5k"}},
		{false, []float64{0}, []int{0}, []string{"0", "1"}},
		{true, []float64{0, 1, 10, 100}, []int{0, 74, 222, 370}, []string{"1", "10", "100"}},
		{true, []float64{1}, []int{370}, []string{"1"}},
	} {
		chart := Chart{Logarithmic: c.logarithmic}
		for _, value := range c.values {
			chart.Marks = append(chart.Marks, Mark{Value: value, Link: "/"})
		}
		drawn := readChart(t, chart.Bars())
		var heights []int
		for _, link := range drawn.Links {
			heights = append(heights, link.Bar.Height)
		}
		if ticks := slices.DeleteFunc(drawn.Texts, func(s string) bool { return s == "" }); !slices.Equal(heights, c.heights) || !slices.Equal(ticks, c.ticks) {
			t.Errorf("%v has the heights %v and the ticks %q, want %v and %q", c.values, heights, ticks, c.heights, c.ticks)
		}
	}
}

func TestMarksKeepTheirText(t *testing.T) {
	mark := Mark{Tick: "<5", Title: `50% are "<b>"`, Link: "/ideals?e1=%3C5&side=on", Value: 3}
	chart := Chart{Title: `"`, Marks: []Mark{mark}}
	for _, s := range []SVG{chart.Bars(), chart.Line()} {
		if drawn := readChart(t, s); drawn.Links[0].Href != mark.Link || drawn.Links[0].Title != mark.Title || !slices.Contains(drawn.Texts, mark.Tick) {
			t.Errorf("the chart reads %+v", drawn)
		}
	}
}

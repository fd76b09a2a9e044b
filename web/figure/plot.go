package figure

import (
	"cmp"
	"errors"
	"slices"
)

// PlotKind is a way to draw the rows of a result.
type PlotKind string

// The kinds of plots.
const (
	PlotBar     PlotKind = "bar"
	PlotLine    PlotKind = "line"
	PlotScatter PlotKind = "scatter"
	PlotHeat    PlotKind = "heat"
)

// Datum is a value to plot.
type Datum struct {
	Text string
	// Numeric tells that Number is set, and Missing that the value has no place on any axis.
	Numeric, Missing bool
	Number           float64
}

// PlotRow is a row's values. Z shades a heat map's cell, and sorts other marks into series.
type PlotRow struct{ X, Y, Z Datum }

// Plot is the geometry of a chart. Places and lengths are percentages of the drawing area from its
// top left corner, so that the area can take any size while the text keeps its own.
type Plot struct {
	XTicks, YTicks []PlotTick
	Marks          []PlotMark
	// Legend names the series, or a heat map's shades from light to dark.
	Legend []string
	// Skipped counts the rows that have no mark.
	Skipped int
	// Columns and Rows count the places for bars or cells.
	Columns, Rows int
	// Width is the least width of the area at which all its text can be read, and Height its height, in pixels.
	Width, Height int
	// Sideways tells that the bars lie flat, with the axes swapped, and Slanted that the names under the area slant.
	Sideways, Slanted bool
	// Lines holds the indices of the marks that each line joins, from left to right. A line chart has none
	// if a series has two values at one x.
	Lines [][]int

	kind PlotKind
}

// PlotTick is a labelled place on an axis.
type PlotTick struct {
	At   float64
	Text string
}

// PlotMark is a rectangle, or a point if it has no size.
type PlotMark struct {
	X, Y, Width, Height float64
	// Row indexes the rows, and Class the legend.
	Row, Class int
	// Text is the number to write in a heat map's cell, rounded where it would not fit.
	Text string

	series int
}

const (
	// plotClasses is the number of series, and of shades, that the eye can tell apart.
	plotClasses = 7
	plotPlaces  = 400
	// mostSeries is for series of numbers, of which neighbours share a colour.
	mostSeries = 100
	// lineHeight is the room for one name on an axis, in pixels.
	lineHeight = 18
)

// NewPlot lays out the rows, with a logarithmic y axis if asked, which a heat map ignores. The marks
// of a line are in order from left to right. An error says why the rows make no such chart.
func NewPlot(kind PlotKind, rows []PlotRow, logarithmic bool) (Plot, error) {
	p := Plot{kind: kind, Height: 360}
	var xs, ys, zs []Datum
	for k, row := range rows {
		drawable := row.Y.Numeric && (row.Y.Number > 0 || !logarithmic)
		if kind == PlotHeat {
			drawable = !row.Y.Missing && row.Z.Numeric
		}
		if drawable && !row.X.Missing {
			xs, ys, zs = append(xs, row.X), append(ys, row.Y), append(zs, row.Z)
			p.Marks = append(p.Marks, PlotMark{Row: k})
		}
	}
	p.Skipped = len(rows) - len(p.Marks)
	var err error
	switch {
	case len(p.Marks) == 0:
		err = errors.New("no row has a number that this chart can show: choose other columns")
	case kind == PlotBar:
		err = p.bars(xs, ys, zs, logarithmic)
	case kind == PlotHeat:
		err = p.cells(xs, ys, zs)
	default:
		err = p.points(xs, ys, zs, logarithmic)
	}
	if kind == PlotLine {
		slices.SortStableFunc(p.Marks, func(a, b PlotMark) int { return cmp.Compare(a.X, b.X) })
		p.join()
	}
	return p, err
}

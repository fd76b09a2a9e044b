package figure

import (
	"cmp"
	"errors"
	"fmt"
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

// PlotRow is a row's values. Z shades a heat map's cell, and sorts points and lines into series.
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
}

const (
	// plotClasses is the number of series, and of shades, that the eye can tell apart.
	plotClasses = 7
	plotPlaces  = 400
)

// NewPlot lays out the rows, with a logarithmic y axis if asked, which a heat map ignores. The marks
// of a line are in order from left to right. An error says why the rows make no such chart.
func NewPlot(kind PlotKind, rows []PlotRow, logarithmic bool) (Plot, error) {
	var p Plot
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
		err = p.bars(xs, ys, logarithmic)
	case kind == PlotHeat:
		err = p.cells(xs, ys, zs)
	default:
		err = p.points(xs, ys, zs, logarithmic)
	}
	if kind == PlotLine {
		slices.SortStableFunc(p.Marks, func(a, b PlotMark) int { return cmp.Compare(a.X, b.X) })
	}
	return p, err
}

func (p *Plot) bars(xs, ys []Datum, logarithmic bool) error {
	x, err := newPlotBands(xs)
	if err != nil {
		return err
	}
	y := newPlotScale(ys, logarithmic, true)
	p.XTicks, p.YTicks, p.Columns = x.ticks(), upward(y.ticks), len(x.names)
	taken := map[int]bool{}
	for k := range p.Marks {
		if taken[x.of[k]] {
			return fmt.Errorf("several rows have the x value %.40s, and their bars would hide each other: use GROUP BY, or a scatter plot", xs[k].Text)
		}
		taken[x.of[k]] = true
		m, top := &p.Marks[k], y.at(ys[k].Number)
		m.Width = min(0.8*x.width(), 12)
		m.X = x.middle(x.of[k]) - m.Width/2
		m.Y, m.Height = 100-max(top, y.base), max(top, y.base)-min(top, y.base)
	}
	return nil
}

func (p *Plot) cells(xs, ys, zs []Datum) error {
	x, xErr := newPlotBands(xs)
	y, yErr := newPlotBands(ys)
	if err := cmp.Or(xErr, yErr); err != nil {
		return err
	}
	p.XTicks, p.YTicks, p.Columns, p.Rows = x.ticks(), upward(y.ticks()), len(x.names), len(y.names)
	shades := p.shade(zs)
	taken := map[[2]int]bool{}
	for k := range p.Marks {
		place := [2]int{x.of[k], y.of[k]}
		if taken[place] {
			return fmt.Errorf("several rows fall on the cell (%.40s, %.40s): use GROUP BY", xs[k].Text, ys[k].Text)
		}
		taken[place] = true
		m := &p.Marks[k]
		m.Width, m.Height = x.width(), y.width()
		m.X, m.Y = float64(place[0])*m.Width, 100-float64(place[1]+1)*m.Height
		m.Class, _ = slices.BinarySearch(shades, zs[k].Number)
	}
	return nil
}

// shade divides the distinct values into runs of about equal length, which keeps a few large values
// from washing out the rest. It sets the legend, and returns the greatest value of each run.
func (p *Plot) shade(zs []Datum) (greatest []float64) {
	values := distinctNumbers(zs)
	count := min(plotClasses, len(values))
	for k := range count {
		low, high := values[k*len(values)/count], values[(k+1)*len(values)/count-1]
		name := low.Text
		if high.Number != low.Number {
			name += " to " + high.Text
		}
		p.Legend, greatest = append(p.Legend, name), append(greatest, high.Number)
	}
	return greatest
}

func (p *Plot) points(xs, ys, zs []Datum, logarithmic bool) error {
	series := categories(zs)
	if len(series.names) > plotClasses {
		return fmt.Errorf("the column for the series has %d values, and a chart tells at most %d apart", len(series.names), plotClasses)
	}
	y := newPlotScale(ys, logarithmic, false)
	p.YTicks, p.Legend = upward(y.ticks), series.names
	for k := range p.Marks {
		p.Marks[k].Y, p.Marks[k].Class = 100-y.at(ys[k].Number), series.of[k]
	}
	if allNumeric(xs) {
		x := newPlotScale(xs, false, false)
		p.XTicks = x.ticks
		for k := range p.Marks {
			p.Marks[k].X = x.at(xs[k].Number)
		}
		return nil
	}
	x, err := newPlotBands(xs)
	p.XTicks = x.ticks()
	for k := range p.Marks {
		p.Marks[k].X = x.middle(x.of[k])
	}
	return err
}

// upward turns ticks for a y axis, which runs against the page.
func upward(ticks []PlotTick) []PlotTick {
	for k := range ticks {
		ticks[k].At = 100 - ticks[k].At
	}
	return ticks
}

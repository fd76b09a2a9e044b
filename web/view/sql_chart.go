package view

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"reescatalogue/store/console"
	"reescatalogue/web/figure"
)

// ChartChoice is the chart that an address asks for. An empty Kind is no chart, and an empty
// column is chosen from the result.
type ChartChoice struct {
	Kind        figure.PlotKind
	X, Y, Z     string
	Logarithmic bool
}

func (c ChartChoice) parameters() []string {
	scale := ""
	if c.Logarithmic {
		scale = "log"
	}
	return []string{"chart", string(c.Kind), "x", c.X, "y", c.Y, "z", c.Z, "scale", scale}
}

// resultChart is a result as a chart.
type resultChart struct {
	figure.Plot
	kind figure.PlotKind
	rows [][]console.Value
	// names has a distinct name for each column, and x, y and z index it; z is -1 for none.
	names   []string
	x, y, z int
	// notes name the columns of the address that the result lacks.
	notes []string
	err   error
}

func (c Console) chart() *resultChart {
	r := &resultChart{kind: c.Chart.Kind, rows: c.Result.Rows, names: distinctNames(c.Result.Columns), z: -1}
	// next returns the first numeric column that no axis has taken, or else the last column.
	next := func(taken ...int) int {
		for k := range r.names {
			if c.numericColumn(k) && !slices.Contains(taken, k) {
				return k
			}
		}
		return len(r.names) - 1
	}
	r.x = r.column(c.Chart.X, 0)
	if r.kind == figure.PlotScatter && c.Chart.X == "" {
		r.x = next()
	}
	switch r.kind {
	case figure.PlotHeat:
		r.y = r.column(c.Chart.Y, min(1, len(r.names)-1))
		r.z = r.column(c.Chart.Z, next(r.x, r.y))
	case figure.PlotBar:
		r.y = r.column(c.Chart.Y, next(r.x))
	default:
		r.y = r.column(c.Chart.Y, next(r.x))
		r.z = r.column(c.Chart.Z, -1)
	}
	rows := make([]figure.PlotRow, len(r.rows))
	for k, row := range r.rows {
		rows[k] = figure.PlotRow{X: plotDatum(row[r.x]), Y: plotDatum(row[r.y])}
		if r.z >= 0 {
			rows[k].Z = plotDatum(row[r.z])
		}
	}
	r.Plot, r.err = figure.NewPlot(r.kind, rows, c.Chart.Logarithmic)
	return r
}

func (r *resultChart) column(name string, otherwise int) int {
	if k := slices.Index(r.names, name); k >= 0 {
		return k
	}
	if name != "" {
		r.notes = append(r.notes, fmt.Sprintf("The result has no column %.60q.", name))
	}
	return otherwise
}

// distinctNames adds its position to a name that is empty or has come before.
func distinctNames(columns []string) []string {
	names, seen := slices.Clone(columns), map[string]bool{"": true}
	for k := range names {
		for seen[names[k]] {
			names[k] += " (" + strconv.Itoa(k+1) + ")"
		}
		seen[names[k]] = true
	}
	return names
}

func plotDatum(v console.Value) figure.Datum {
	text, _ := cellText(v)
	x, numeric := v.Number()
	numeric = numeric && math.Abs(x) < 1e300
	return figure.Datum{Text: text, Number: x, Numeric: numeric, Missing: !numeric && v.Kind != console.Text}
}

// link returns the page of the first ideal or family that a mark's row names, with its name.
func (r *resultChart) link(m figure.PlotMark) (path, name string) {
	for _, v := range r.rows[m.Row] {
		if path := cellLink(v); path != "" {
			return path, v.Bytes
		}
	}
	return "", ""
}

// tip says what a mark stands for.
func (r *resultChart) tip(m figure.PlotMark, name string) string {
	var parts []string
	for _, k := range slices.Compact([]int{r.x, r.y, r.z}) {
		if k >= 0 {
			text, _ := cellText(r.rows[m.Row][k])
			parts = append(parts, fmt.Sprintf("%.40s = %.40s", r.names[k], text))
		}
	}
	if name != "" {
		name += ": "
	}
	return name + strings.Join(parts, ", ")
}

// colour names a class's colour in the stylesheet. Few shades spread over all seven.
func (r *resultChart) colour(class int) string {
	if r.kind != figure.PlotHeat {
		return "series" + strconv.Itoa(class)
	}
	return "shade" + strconv.Itoa(class*6/max(len(r.Legend)-1, 1))
}

// polyline returns the points of one series.
func (r *resultChart) polyline(class int) string {
	var points []byte
	for _, m := range r.Marks {
		if m.Class == class {
			points = fmt.Appendf(points, "%.2f,%.2f ", m.X, m.Y)
		}
	}
	return string(points)
}

// wordy reports whether the y axis needs a wide margin.
func (r *resultChart) wordy() bool {
	return slices.ContainsFunc(r.YTicks, func(t figure.PlotTick) bool { return len(t.Text) > 8 })
}

// cellValue is the number to write in a heat map's cell, or "" where it would not fit.
func (r *resultChart) cellValue(m figure.PlotMark) string {
	if r.kind != figure.PlotHeat || r.Rows > 26 {
		return ""
	}
	if text := r.rows[m.Row][r.z].String(); r.Columns*(len(text)+1) <= 64 {
		return text
	}
	return ""
}

// seriesShapes tell series apart without colour.
var seriesShapes = []string{
	"M-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0", "M0-4.6L4.4 3.4H-4.4Z", "M-3.2-3.2h6.4v6.4h-6.4Z", "M0-4.6L4.6 0L0 4.6L-4.6 0Z",
	"M0 4.6L4.4-3.4H-4.4Z", "M-1.3-4.5h2.6v3.2h3.2v2.6h-3.2v3.2h-2.6v-3.2h-3.2v-2.6h3.2Z", "M-4-4L4 4V-4L-4 4Z",
}

func plotPercent(x float64) string { return strconv.FormatFloat(x, 'f', 2, 64) + "%" }

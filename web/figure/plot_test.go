package figure

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func plotRows(triples ...[3]float64) []PlotRow {
	datum := func(x float64) Datum { return Datum{Text: fmt.Sprint(x), Number: x, Numeric: true} }
	rows := make([]PlotRow, len(triples))
	for k, v := range triples {
		rows[k] = PlotRow{datum(v[0]), datum(v[1]), datum(v[2])}
	}
	return rows
}

func TestPlotGeometry(t *testing.T) {
	for _, c := range []struct {
		name        string
		kind        PlotKind
		logarithmic bool
		rows        []PlotRow
		// Each mark is x, y, width, height and class.
		marks, yTicks string
	}{
		{"bars grow from zero, and leave a gap for x = 3", PlotBar, false, plotRows([3]float64{1, 3}, [3]float64{2, -1}, [3]float64{4, 0}),
			"6.5 0 12 75 0|31.5 75 12 25 0|81.5 75 12 0 0|", "[{100 -1} {75 0} {50 1} {25 2} {0 3}]"},
		{"a line is sorted, and a logarithm skips zero", PlotLine, true, plotRows([3]float64{4, 100}, [3]float64{9, 0}, [3]float64{0, 1}, [3]float64{1, 10, 5}),
			"0 100 0 0 0|25 50 0 0 1|100 0 0 0 0|", "[{100 1} {50 10} {0 100}]"},
		{"fractions get round ticks", PlotScatter, false, plotRows([3]float64{0, 0.1}, [3]float64{1, 0.6}),
			"0 100 0 0 0|100 0 0 0 0|", "[{100 0.1} {80 0.2} {60 0.3} {40 0.4} {20 0.5} {0 0.6}]"},
		{"cells rise with y", PlotHeat, false, plotRows([3]float64{1, 1, 7}, [3]float64{2, 2, 3}),
			"0 50 50 50 1|50 0 50 50 0|", "[{75 1} {25 2}]"},
	} {
		p, err := NewPlot(c.kind, c.rows, c.logarithmic)
		var marks strings.Builder
		for _, m := range p.Marks {
			fmt.Fprintf(&marks, "%.4g %.4g %.4g %.4g %d|", math.Round(10*m.X)/10+0, math.Abs(math.Round(m.Y)), m.Width, m.Height, m.Class)
		}
		if err != nil || marks.String() != c.marks || fmt.Sprint(p.YTicks) != c.yTicks || p.Skipped != len(c.rows)-len(p.Marks) {
			t.Errorf("%s: %s with the ticks %v (%v)", c.name, &marks, p.YTicks, err)
		}
	}
}

func TestPlotsStayInTheirArea(t *testing.T) {
	values := []float64{0, 1, -1, 0.3, 5e-324, 1e-295, 1 << 53, 1<<53 + 2, 1e15, 9e299, -9e299}
	for _, kind := range []PlotKind{PlotBar, PlotLine, PlotHeat} {
		for _, a := range values {
			for _, b := range values {
				for _, logarithmic := range []bool{false, true} {
					p, err := NewPlot(kind, plotRows([3]float64{a, b, 1}, [3]float64{b, a, 2}), logarithmic)
					for _, m := range p.Marks {
						// A comparison with NaN is false.
						inside := min(m.X, m.Y) >= -0.1 && max(m.X+m.Width, m.Y+m.Height) <= 100.1
						if err == nil && (!inside || len(p.YTicks) > 12) {
							t.Errorf("%s of %g and %g: %+v with %d ticks", kind, a, b, m, len(p.YTicks))
						}
					}
				}
			}
		}
	}
}

func TestPlotRefusals(t *testing.T) {
	var many [][3]float64
	for k := range 401 {
		many = append(many, [3]float64{float64(k), 1, float64(k)})
	}
	twins := plotRows([3]float64{1, 2, 3}, [3]float64{1, 2, 4})
	for _, c := range []struct {
		kind    PlotKind
		rows    []PlotRow
		message string
	}{
		{PlotBar, nil, "no row has a number"},
		{PlotBar, plotRows([3]float64{1, 2, 3}, [3]float64{1, 4, 3}), "several rows have the x value 1"},
		{PlotHeat, twins, "several rows fall on the cell (1, 2)"},
		{PlotBar, plotRows(many...), "an axis would have 401 places"},
		{PlotScatter, plotRows(many...), "the column for the series has 401 values"},
	} {
		if _, err := NewPlot(c.kind, c.rows, false); err == nil || !strings.HasPrefix(err.Error(), c.message) {
			t.Errorf("%v, want %s", err, c.message)
		}
	}
}

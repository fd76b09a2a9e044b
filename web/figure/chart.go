package figure

import (
	"html"
	"math"
	"strconv"
)

// Mark is a bar or a point of a chart, and a link.
type Mark struct {
	// Tick stands under the mark if there is room, and Title describes it in full.
	Tick, Title, Link string
	// Value is not negative.
	Value float64
}

// Chart is a row of evenly spaced marks.
type Chart struct {
	// Title is for those who cannot see the chart, and Across names the horizontal axis.
	Title, Across string
	Marks         []Mark
	// Logarithmic is for counts that span powers of ten.
	Logarithmic bool
}

// The frame of a chart's marks, in a picture that is shown at about half this size.
const (
	chartWidth, chartHeight = 880, 470
	chartLeft, chartRight   = 84, 866
	chartTop, chartBottom   = 20, 390
)

// scale maps values to heights. Its ticks rise, and the last is at the top of the frame.
type scale struct {
	ticks       []float64
	logarithmic bool
}

func (c Chart) scale() scale {
	var most float64
	for _, m := range c.Marks {
		most = max(most, m.Value)
	}
	most = max(most, 1)
	s := scale{logarithmic: c.Logarithmic}
	if c.Logarithmic {
		for tick := 1.0; tick < 10*most; tick *= 10 {
			s.ticks = append(s.ticks, tick)
		}
		return s
	}
	step := roundStep(most / 5)
	for tick := 0.0; tick < most+step; tick += step {
		s.ticks = append(s.ticks, tick)
	}
	return s
}

// roundStep returns the least of 1, 2, 5, 10, 20, … that is at least the given size.
func roundStep(least float64) float64 {
	for power := 1.0; ; power *= 10 {
		for _, digit := range [...]float64{1, 2, 5} {
			if digit*power >= least {
				return digit * power
			}
		}
	}
}

func (s scale) y(value float64) int64 {
	top := s.ticks[len(s.ticks)-1]
	if s.logarithmic && value > 0 {
		// The axis starts below 1, so that a count of 1 has a bar.
		value, top = math.Log10(value)+.5, math.Log10(top)+.5
	}
	return chartBottom - int64(math.Round(value/top*(chartBottom-chartTop)))
}

// shortNumber writes a round number as in 500, 20k and 1.5M.
func shortNumber(value float64) string {
	suffix := ""
	for _, next := range [...]string{"k", "M", "G"} {
		if value >= 1000 {
			value, suffix = value/1000, next
		}
	}
	return strconv.FormatFloat(value, 'g', 4, 64) + suffix
}

// slot returns the left and right edge of the k-th mark's part of the frame.
func (c Chart) slot(k int) (left, right int64) {
	edge := func(k int) int64 { return chartLeft + int64(k*(chartRight-chartLeft)/len(c.Marks)) }
	return edge(k), edge(k + 1)
}

func (c Chart) middle(k int) int64 {
	left, right := c.slot(k)
	return (left + right) / 2
}

// axes opens the picture. It labels the last mark, and as many before it as have room.
func (c Chart) axes(up scale) SVG {
	s := make(SVG, 0, 1024+256*len(c.Marks)).add(`<svg class="plot" viewBox="0 0 % %" role="group" aria-label="`, chartWidth, chartHeight).
		add(html.EscapeString(c.Title)).add(`">`)
	for _, tick := range up.ticks {
		s = s.add(`<path class="grid" d="M% %H%"/><text x="%" y="%" text-anchor="end">`, chartLeft, up.y(tick), chartRight, chartLeft-12, up.y(tick)+8).
			add(shortNumber(tick)).add("</text>")
	}
	for k, step := len(c.Marks)-1, int(roundStep(float64(len(c.Marks))/10)); k >= 0; k -= step {
		s = s.add(`<text x="%" y="%" text-anchor="middle">`, c.middle(k), chartBottom+32).add(html.EscapeString(c.Marks[k].Tick)).add("</text>")
	}
	return s.add(`<path class="axis" d="M% %H%"/><text x="%" y="%" text-anchor="middle">`,
		chartLeft, chartBottom, chartRight, (chartLeft+chartRight)/2, chartHeight-10).add(html.EscapeString(c.Across)).add("</text>")
}

// link opens the k-th mark's link, which takes the whole height of the frame so that it is easy to hit.
func (c Chart) link(s SVG, k int) SVG {
	left, right := c.slot(k)
	return s.add(`<a href="`).add(html.EscapeString(c.Marks[k].Link)).add(`"><title>`).add(html.EscapeString(c.Marks[k].Title)).
		add(`</title><path class="slot" d="M% %H%V%H%z"/>`, left, chartTop, right, chartBottom, left)
}

// Bars draws the marks as bars.
func (c Chart) Bars() SVG {
	up := c.scale()
	s := c.axes(up)
	for k, m := range c.Marks {
		left, right := c.slot(k)
		gap, y := (right-left)/8, up.y(m.Value)
		s = c.link(s, k).add(`<rect x="%" y="%" width="%" height="%"/></a>`, left+gap, y, right-left-2*gap, chartBottom-y)
	}
	return s.add("</svg>")
}

// Line draws the marks as points on a line.
func (c Chart) Line() SVG {
	up := c.scale()
	s := c.axes(up).add(`<polyline points="`)
	for k, m := range c.Marks {
		s = s.add("%,% ", c.middle(k), up.y(m.Value))
	}
	s = s.add(`"/>`)
	for k, m := range c.Marks {
		s = c.link(s, k).add(`<circle cx="%" cy="%" r="5"/></a>`, c.middle(k), up.y(m.Value))
	}
	return s.add("</svg>")
}

// Share draws a thin bar for a part of a whole. A part that is not zero can always be seen.
func Share(part, whole int64) SVG {
	width := int64(math.Ceil(100 * float64(part) / float64(max(whole, 1))))
	return SVG(nil).add(`<svg class="share" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true"><rect width="%" height="1"/></svg>`, width)
}

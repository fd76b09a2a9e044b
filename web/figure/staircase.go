package figure

import (
	"strconv"

	"reescatalogue/engine"
)

// LatticeLimit is the largest degree at which a staircase has a dot for each monomial under it.
const LatticeLimit = 40

// plot places exponents in a picture: (d1,0) lies width to the right of the origin, and (0,d2)
// height above it.
type plot struct {
	ideal         engine.Ideal
	origin        point
	width, height int64
}

// newPlot gives both axes one scale, unless the shorter would then be too short to read.
func newPlot(i engine.Ideal) plot {
	const longest, shortest, top = 480, 200, 96
	length := func(d int64) int64 {
		if i.Degree() <= LatticeLimit {
			return d * max(longest/i.Degree(), shortest/d) // The dots need a whole step.
		}
		return max(longest*d/i.Degree(), shortest)
	}
	left := 34 + 14*int64(len(strconv.FormatInt(i.D2, 10)))
	return plot{i, point{left, top + length(i.D2)}, length(i.D1), length(i.D2)}
}

func (p plot) at(m engine.Point) point {
	return point{p.origin.x + m.T0*p.width/p.ideal.D1, p.origin.y - m.T1*p.height/p.ideal.D2}
}

// Staircase draws the exponents of the monomials in i, with its Newton polygon. Each generator is
// named by the variable that maps to it.
func Staircase(i engine.Ideal) SVG {
	p := newPlot(i)
	c := i.Corners()
	o, x0, x1, x2 := p.origin, p.at(c[0]), p.at(c[1]), p.at(c[2])
	right, top := x0.x+76, x2.y-60
	s := make(SVG, 0, 2048).add(`<svg class="staircase" viewBox="0 0 % %" width="%" role="img" `, right+56, o.y+44, (right+56)*3/5).
		add(`aria-label="The staircase with corners (%, 0), (%, %) and (0, %), and its Newton polygon">`, i.D1, i.U1, i.U2, i.D2).
		add(`<path class="inside" d="M% %V%H%V%H%V%H%V%z"/>`, o.x, top, x2.y, x1.x, x1.y, x0.x, o.y, right, top).
		add(`<path class="axis" d="M% %V%H%"/>`, o.x, top, o.y, right).
		add(`<path class="guide" d="M% %H%V%"/>`, o.x, x1.y, x1.x, o.y)
	if i.Degree() <= LatticeLimit {
		s = p.lattice(s)
	}
	s = s.add(`<path class="steps" d="M% %V%H%V%H%V%H%"/>`, o.x, top, x2.y, x1.x, x1.y, x0.x, o.y, right).
		add(`<polyline class="newton" points="`)
	for _, vertex := range i.NewtonPolygon() {
		s = s.add("%,% ", p.at(vertex).x, p.at(vertex).y)
	}
	s = s.add(`"/>`)
	for _, corner := range [...]point{x0, x1, x2} {
		s = s.add(`<circle cx="%" cy="%" r="8"/>`, corner.x, corner.y)
	}
	s = s.indexed(point{right + 10, o.y + 8}, "T", 0).indexed(point{o.x - 10, top - 14}, "T", 1)
	return p.labels(s, x0, x1, x2).add("</svg>")
}

// lattice has a dot for each monomial outside the ideal: a row of them is one line of round dashes.
func (p plot) lattice(s SVG) SVG {
	i := p.ideal
	size := min(11, 3+min(p.width/i.D1, p.height/i.D2)/12)
	s = s.add(`<path class="lattice" stroke-width="%" stroke-dasharray="0 %" d="`, size, p.width/i.D1)
	for row := range i.D2 {
		last := i.D1 - 1
		if row >= i.U2 {
			last = i.U1 - 1
		}
		end := p.at(engine.Point{T0: last, T1: row})
		s = s.add("M% %H%", p.origin.x, end.y, end.x+1)
	}
	return s.add(`"/>`)
}

// labels names the corners and marks their exponents on the axes, moving or dropping what would collide.
func (p plot) labels(s SVG, x0, x1, x2 point) SVG {
	const across, up = `<text class="tick" x="%" y="%" text-anchor="middle">%</text>`, `<text class="tick" x="%" y="%" text-anchor="end">%</text>`
	i, o := p.ideal, p.origin
	s = s.add(across, x0.x, o.y+36, i.D1).add(up, o.x-16, x2.y+8, i.D2)
	if x0.x-x1.x > 12+14*int64(len(strconv.FormatInt(i.D1, 10))) {
		s = s.add(across, x1.x, o.y+36, i.U1)
	}
	if x1.y-x2.y > 24 {
		s = s.add(up, o.x-16, x1.y+8, i.U2)
	}
	middle := x1
	if x1.near(x2, 44, 36) {
		middle.x = x2.x + 44
	} else if x1.near(x0, 44, 36) {
		middle.y = x0.y - 36
	}
	for k, corner := range [...]point{x0, middle, x2} {
		s = s.indexed(point{corner.x + 12, corner.y - 18}, "X", int64(k))
	}
	return s
}

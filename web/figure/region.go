package figure

import (
	"strconv"

	"reescatalogue/engine"
)

// Region draws, not to scale, the part of the plane of (u1/d1, u2/d2) whose walks pass through the
// family's fraction. Its three families are two boxes and their common corner, and f's is marked.
// The other two boxes belong to the fraction's children. Each part links to its page, by the
// addresses that the two functions give.
func Region(f engine.Family, familyURL func(engine.Family) string, treeURL func(engine.Fraction) string) SVG {
	const top, half = 12, 124
	// The longest label on the axes decides the margins.
	label := 16 + 14*int64(len(strconv.FormatInt(f.T, 10)))
	left := max(label, 64)
	upper, lower := f.Parents()
	smaller, larger := f.Children()
	s := make(SVG, 0, 2048).add(`<svg class="region" viewBox="0 0 % %" width="%" role="group" aria-label="Where the family lies">`,
		left+2*half+label/2, top+2*half+56, left+2*half+label/2)
	s = s.add(`<path class="guide" d="M% %l% %"/>`, left, top, 2*half, 2*half)
	box := func(column, row int64) {
		x, y := left+column*half, top+row*half
		s = s.add(`<rect x="%" y="%" width="%" height="%"/><text x="%" y="%">`, x, y, half, half, x+half/2, y+half/2+5)
	}
	for k, child := range [...]engine.Fraction{smaller, larger} {
		s = s.add(`<g class="child">`)
		if child.T <= engine.MaxExponent {
			s = s.add(`<a href="`).add(treeURL(child)).add(`">`)
		}
		box(int64(k), int64(k))
		s = s.add("%/%</text>", child.P, child.T)
		if child.T <= engine.MaxExponent {
			s = s.add("</a>")
		}
		s = s.add("</g>")
	}
	for _, side := range [...]engine.Side{engine.Below, engine.Above, engine.On} {
		s = s.add(`<a href="`).add(familyURL(engine.Family{P: f.P, T: f.T, Side: side}))
		if side == f.Side {
			s = s.add(`" aria-current="page`)
		}
		s = s.add(`">`)
		switch side {
		case engine.Below:
			box(0, 1)
		case engine.Above:
			box(1, 0)
		default:
			s = s.add(`<circle cx="%" cy="%" r="15"/><text x="%" y="%">`, left+half, top+half, left+half, top+half+4)
		}
		s = s.add(side.String()).add("</text></a>")
	}
	for k, x := range [...]engine.Fraction{lower, {P: f.P, T: f.T}, upper} {
		step := int64(k) * half
		s = s.add(`<text class="tick" x="%" y="%">%/%</text>`, left+step, top+2*half+20, x.P, x.T).
			add(`<text class="tick up" x="%" y="%">%/%</text>`, left-8, top+step+4, x.T-x.P, x.T)
	}
	return s.add(`<text class="axis" x="%" y="%">u₁/d₁ →</text>`, left+half, top+2*half+46).
		add(`<text class="axis up" x="%" y="%">↑ u₂/d₂</text></svg>`, left-8, top+half/2+4)
}

package figure

import (
	"fmt"

	"reescatalogue/engine"
)

// ClosureLimit is the most generators of an integral closure that are drawn one by one.
const ClosureLimit = 61

// ClosureFigure draws the staircase of i and, under it, what the integral closure adds. Past
// ClosureLimit generators the closure's steps are too small to see, and it draws the Newton polygon.
func ClosureFigure(i engine.Ideal) Figure {
	p, f := newPlot(i), StaircaseFigure(i)
	f.label = fmt.Sprintf("The staircase of the ideal %s and that of its integral closure", i)
	var generators, outline []point
	if i.IntegralClosure().GeneratorCount <= ClosureLimit {
		for g := range i.ClosureGenerators() {
			at := p.at(g)
			if len(generators) > 0 {
				outline = append(outline, point{at.x, generators[len(generators)-1].y})
			}
			generators, outline = append(generators, at), append(outline, at)
		}
	} else {
		for _, vertex := range i.NewtonPolygon() {
			outline = append(outline, p.at(vertex))
		}
	}
	f.draw = func(c *canvas) {
		c.trace("M", p.origin.x+p.width, p.origin.y-p.height)
		for _, at := range outline {
			c.trace("L", at.x, at.y)
		}
		c.trace("z").paint(style{fill: secondSoft})
		p.draw(c)
		size := min(9, max(4, 240/int64(len(generators)+1)))
		for _, at := range generators {
			c.diamond(at, size)
		}
		c.paint(style{fill: second})
	}
	return f
}

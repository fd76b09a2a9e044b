package figure

import (
	"math"

	"reescatalogue/engine"
)

const (
	nodeRadius       = 18
	upperY, lowerY   = 26, 130
	inRow, acrossRow = 104, 52
	// shrinkable is the greatest width at which a graph can still be read when it is fitted to a phone.
	shrinkable = 520
)

// graphLayout holds the centre of each node, by its index.
type graphLayout []point

// layOut follows §5.1 of the paper: g1 stands above g2, g0 to the left of g2, and each later
// generator to the right of all before it, in its own row.
func layOut(nodes []engine.Node) graphLayout {
	at := make(graphLayout, nodes[len(nodes)-1].Index+1)
	start := int64(nodeRadius + 8)
	if nodes[0].Index == 0 {
		at[0] = point{start, lowerY}
		start += inRow
	}
	at[1], at[2] = point{start, upperY}, point{start, lowerY}
	upper, lower := start, start
	for _, n := range nodes[3-nodes[0].Index:] {
		if n.Upper {
			upper = max(upper+inRow, lower+acrossRow)
			at[n.Index] = point{upper, upperY}
		} else {
			lower = max(lower+inRow, upper+acrossRow)
			at[n.Index] = point{lower, lowerY}
		}
	}
	return at
}

// bend returns the control point of the edge between two nodes. A short edge is straight; a long
// one comes in steeply enough to clear the node before its sink.
func (at graphLayout) bend(source, sink int) point {
	from, to := at[source], at[sink]
	run, rise := to.x-from.x, to.y-from.y
	if run <= 2*inRow {
		return point{from.x + run/2, from.y + rise/2}
	}
	return point{to.x - inRow, from.y + rise*(run+6*inRow)/(8*run)}
}

// Graph appends a Rees graph or an augmented graph, or the part of one up to some node. Lower
// generators have a thick outline, as in the paper. The n-th edge links to the element with the id
// prefix1-n and the n-th triangle to prefix2-n, which are meant to be their matrix columns.
func (s SVG) Graph(g engine.Graph, prefix string) SVG {
	at := layOut(g.Nodes)
	width, height := at[len(at)-1].x+nodeRadius+8, int64(lowerY+upperY)
	s = s.add(`<svg class="graph`)
	if width > shrinkable {
		s = s.add(" long")
	}
	s = s.add(`" viewBox="0 0 % %" width="%" role="group" aria-label="A graph with % nodes">`, width, height, width*9/8, int64(len(g.Nodes)))
	for n, t := range g.Triangles {
		j, k, l := at[t.Source], at[t.Middle], at[t.Sink]
		jk, kl, jl := at.bend(t.Source, t.Middle), at.bend(t.Middle, t.Sink), at.bend(t.Source, t.Sink)
		s = s.add(`<a class="triangle" href="#`).add(prefix).
			add(`2-%"><title>Triangle (%, %, %)</title>`, int64(n+1), int64(t.Source), int64(t.Middle), int64(t.Sink)).
			add(`<path d="M% %Q% % % %Q% % % %Q% % % %"/></a>`, j.x, j.y, jk.x, jk.y, k.x, k.y, kl.x, kl.y, l.x, l.y, jl.x, jl.y, j.x, j.y)
	}
	for n, e := range g.Edges {
		s = s.add(`<a class="edge" href="#`).add(prefix).
			add(`1-%"><title>Edge (%, %)</title>`, int64(n+1), int64(e.Source), int64(e.Sink)).
			arrow(at[e.Source], at.bend(e.Source, e.Sink), at[e.Sink]).add("</a>")
	}
	for _, n := range g.Nodes {
		s = s.node(n, at[n.Index])
	}
	return s.add("</svg>")
}

// arrow draws a wide unseen band to point at, then the line and its head, which ends at the sink's rim.
func (s SVG) arrow(from, bend, to point) SVG {
	dx, dy := float64(bend.x-to.x), float64(bend.y-to.y)
	length := math.Hypot(dx, dy)
	offset := func(back, aside float64) point {
		return point{to.x + int64(math.Round((back*dx-aside*dy)/length)), to.y + int64(math.Round((back*dy+aside*dx)/length))}
	}
	tip, left, right := offset(nodeRadius+3, 0), offset(nodeRadius+12, 4), offset(nodeRadius+12, -4)
	return s.add(`<path class="band" d="M% %Q% % % %"/>`, from.x, from.y, bend.x, bend.y, to.x, to.y).
		add(`<path d="M% %Q% % % %M% %L% % % %"/>`, from.x, from.y, bend.x, bend.y, tip.x, tip.y, left.x, left.y, tip.x, tip.y, right.x, right.y)
}

func (s SVG) node(n engine.Node, p point) SVG {
	switch {
	case n.Index == 0:
		s = s.add(`<rect class="lower" x="%" y="%" width="%" height="%"/>`, p.x-nodeRadius, p.y-nodeRadius+2, 2*nodeRadius, 2*nodeRadius-4)
	case n.Upper:
		s = s.add(`<circle cx="%" cy="%" r="%"/>`, p.x, p.y, nodeRadius)
	default:
		s = s.add(`<circle class="lower" cx="%" cy="%" r="%"/>`, p.x, p.y, nodeRadius)
	}
	return s.indexed(point{p.x, p.y + 3}, "g", int64(n.Index))
}

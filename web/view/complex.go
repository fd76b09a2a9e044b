package view

import (
	"slices"
	"strconv"

	"reescatalogue/engine"
	"reescatalogue/web/view/mathml"
)

// denseNodes is the most nodes for which matrices are written with their zeros.
const denseNodes = 8

// freeComplex is a resolution as a page shows it: up to the generator with the index Shown.
type freeComplex struct {
	// id starts the ids of the matrices' columns.
	id    string
	graph engine.Graph
	cut   bool
	// bases names the basis elements of F0, F1 and F2 by their nodes, as in "1,3".
	bases   [3][]string
	entries [2][]matrixEntry
}

// matrixEntry counts rows and columns from 0.
type matrixEntry struct {
	row, column int
	negative    bool
	monomial    mathml.Expr
}

func emptyComplex(id string, g engine.Graph) *freeComplex {
	c := &freeComplex{id: id}
	if excess := g.Nodes[len(g.Nodes)-1].Index - Shown; excess > 0 {
		// Each of those nodes is the sink of two edges and a triangle.
		g = engine.Graph{Nodes: g.Nodes[:len(g.Nodes)-excess], Edges: g.Edges[:len(g.Edges)-2*excess], Triangles: g.Triangles[:len(g.Triangles)-excess]}
		c.cut = true
	}
	c.graph = g
	for _, n := range g.Nodes {
		c.bases[0] = append(c.bases[0], strconv.Itoa(n.Index))
	}
	for _, e := range g.Edges {
		c.bases[1] = append(c.bases[1], strconv.Itoa(e.Source)+","+strconv.Itoa(e.Sink))
	}
	for _, t := range g.Triangles {
		c.bases[2] = append(c.bases[2], strconv.Itoa(t.Source)+","+strconv.Itoa(t.Middle)+","+strconv.Itoa(t.Sink))
	}
	return c
}

func newComplex(id string, r *engine.Resolution) *freeComplex {
	c := emptyComplex(id, r.Graph())
	monomials := make(mathml.Expr, 0, 1024*len(c.graph.Nodes))
	for step, entries := range r.Differentials {
		for _, e := range entries {
			if e.Source > len(c.bases[step+1]) {
				break
			}
			start := len(monomials)
			monomials = monomials.Monomial(e.Monomial)
			c.entries[step] = append(c.entries[step], matrixEntry{e.Target - 1, e.Source - 1, e.Sign < 0, slices.Clip(monomials[start:])})
		}
	}
	return c
}

func newSymbolicComplex(id string, r *engine.SymbolicResolution) *freeComplex {
	c := emptyComplex(id, r.Graph)
	for step, entries := range r.Differentials {
		for _, e := range entries {
			if e.Source > len(c.bases[step+1]) {
				break
			}
			c.entries[step] = append(c.entries[step], matrixEntry{e.Target - 1, e.Source - 1, e.Sign < 0, mathml.Expr{}.Symbolic(e.Monomial)})
		}
	}
	return c
}

// columnID names a column of the differential from F(step+1), as figure.Graph links to it.
func (c *freeComplex) columnID(step, column int) string {
	return c.id + strconv.Itoa(step+1) + "-" + strconv.Itoa(column+1)
}

// matrix writes a differential as a table between brackets, bordered by the names of the bases.
func (c *freeComplex) matrix(step int) markup {
	rows, columns := c.bases[step], c.bases[step+1]
	cells := make([]*matrixEntry, len(rows)*len(columns))
	for k, e := range c.entries[step] {
		cells[e.row*len(columns)+e.column] = &c.entries[step][k]
	}
	m := make(markup, 0, 512+24*len(cells)+192*len(c.entries[step])).add(`<table class="matrix"><colgroup><col span="2">`)
	for k := range columns {
		m = m.add(`<col id="`, c.columnID(step, k), `">`)
	}
	m = m.add(`<col></colgroup><thead><tr><td></td><td></td>`)
	for _, name := range columns {
		m = m.add(`<th scope="col">(`, name, `)</th>`)
	}
	m = m.add(`<td></td></tr></thead><tbody>`)
	bracket := `<td class="bracket" rowspan="` + strconv.Itoa(len(rows)) + `"></td>`
	for k, name := range rows {
		m = m.add(`<tr><th scope="row">(`, name, `)</th>`, bracket)
		for _, e := range cells[k*len(columns):][:len(columns)] {
			if e == nil {
				m = m.add("<td>0</td>")
				continue
			}
			m = markup(append(mathml.Expr(m.add("<td><math>")).Sign(e.negative, true), e.monomial...)).add("</math></td>")
		}
		m, bracket = m.add(bracket, "</tr>"), ""
	}
	return m.add("</tbody></table>")
}

// columns writes a differential as a table with a line for each column: its non-zero entries,
// each with the basis element of its row.
func (c *freeComplex) columns(step int) markup {
	basis := [...]string{`<msub><mi>𝐞</mi><mtext>`, `<msub><mi>𝐟</mi><mtext>(`}[step]
	shut := [...]string{`</mtext></msub>`, `)</mtext></msub>`}[step]
	m := make(markup, 0, 256*len(c.entries[step])).add(`<table class="columns"><tbody>`)
	entries := c.entries[step]
	for k, name := range c.bases[step+1] {
		m = m.add(`<tr id="`, c.columnID(step, k), `"><th scope="row">(`, name, `) ↦</th><td><math>`)
		for first := true; len(entries) > 0 && entries[0].column == k; first, entries = false, entries[1:] {
			e := entries[0]
			m = markup(append(mathml.Expr(m).Sign(e.negative, first), e.monomial...)).add(`<mspace width=".15em"/>`, basis, c.bases[step][e.row], shut)
		}
		m = m.add("</math></td></tr>")
	}
	return m.add("</tbody></table>")
}

// exactSequence sets 0 → F2 → F1 → F0 → ℛ(I) → 0, without F2 if it is zero.
func exactSequence(ranks [3]int64) formula {
	f := formula{mathml.Of("0 ⟶")}
	if ranks[2] > 0 {
		f = append(f, mathml.Of(`S^# \over ⟶{φ_2}`, ranks[2]))
	}
	return append(f, mathml.Of(`S^# \over ⟶{φ_1}`, ranks[1]), mathml.Of(`S^# ⟶`, ranks[0]), mathml.Of("ℛ(I) ⟶ 0"))
}

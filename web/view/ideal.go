package view

import (
	"strconv"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/web/view/mathml"
)

// IdealData is what an ideal's page shows.
type IdealData struct {
	Row    notation.Row
	Family engine.Family
	// Resolution is nil past engine.MaxGenerators.
	Resolution *engine.Resolution
	// Stored says that Row and Resolution were read from the catalogue.
	Stored bool
	Traces []Trace
	// Notes say how the ideal differs from what the visitor typed.
	Notes []string
}

// Powers is the number of powers of an ideal whose colengths and generators are listed.
const Powers = 8

var mathAssets = []string{"ideal.css", "ideal.js"}

func idealURL(i engine.Ideal) string { return "/ideals/" + i.String() }

// api returns the address of a part of the page as JSON.
func (d *IdealData) api(part string) string { return "/api/v1/ideals/" + d.Row.Label + part }

func (d *IdealData) betti() [3]int64 { return [3]int64{d.Row.Betti0, d.Row.Betti1, d.Row.Betti2} }

// formats returns those in which the ideal can be written.
func (d *IdealData) formats() []notation.Format {
	if d.Resolution == nil {
		return []notation.Format{notation.Text, notation.JSON}
	}
	return notation.Formats()
}

var formatWords = map[notation.Format]struct{ name, holds string }{
	notation.Text:     {"Text", "the invariants and the resolution, to read"},
	notation.JSON:     {"JSON", "the record that the API gives"},
	notation.LaTeX:    {"LaTeX", "a document, with the graph in TikZ"},
	notation.DOT:      {"DOT", "the Rees graph, for Graphviz"},
	notation.M2:       {"Macaulay2", "the graded ring, the ideal and the resolution, with a check"},
	notation.Singular: {"Singular", "the same for Singular"},
	notation.Sage:     {"Sage", "the same for Sage"},
}

// shownPositions returns the indices from 0 of the first generators of r and of the last one.
func shownPositions(r int) []int {
	positions := make([]int, min(r, Shown+1))
	for k := range positions {
		positions[k] = k
	}
	positions[len(positions)-1] = r - 1
	return positions
}

func multidegreeText(d engine.Multidegree) string {
	text := make([]byte, 0, 32)
	for k, separator := range [...]string{"(", ", ", ", "} {
		text = strconv.AppendInt(append(text, separator...), d[k], 10)
	}
	return string(append(text, ')'))
}

// initialIdeal lists the leading terms of a Gröbner basis.
func initialIdeal(basis []engine.Binomial) formula {
	f := formula{mathml.Of(`\op{in}(ℛ(I)) = ⟨`)}
	for _, g := range firstShown(basis[:len(basis)-1]) {
		f = append(f, make(mathml.Expr, 0, 160).Monomial(g.Lead).Then(","))
	}
	if len(basis) > Shown+1 {
		f = append(f, mathml.Of("…,"))
	}
	return append(f, mathml.Expr{}.Monomial(basis[len(basis)-1].Lead).Then("⟩."))
}

// neighbourStep says which parameter of i its neighbour changes, as in d1 + 1.
func neighbourStep(i, neighbour engine.Ideal) mathml.Expr {
	for k, change := range [...]int64{neighbour.D1 - i.D1, neighbour.D2 - i.D2, neighbour.U1 - i.U1, neighbour.U2 - i.U2} {
		if change != 0 {
			return mathml.Of([...]string{"d_1", "d_2", "u_1", "u_2"}[k]).Sign(change < 0, false).Number(1)
		}
	}
	return nil
}

// fact is a line of a table of invariants. If it has a column, its value links to the search for that value.
type fact struct{ name, column, value string }

func numberFact(name, column string, value int64) fact {
	return fact{name, column, strconv.FormatInt(value, 10)}
}

func flagFact(name, column string, value bool) fact {
	if value {
		return fact{name, column, "yes"}
	}
	return fact{name, column, "no"}
}

// facts sets a titled table of invariants, whose names are prose.
func facts(title string, lines ...fact) markup {
	m := make(markup, 0, 256*len(lines)).add(`<table class="facts"><caption>`, title, "</caption><tbody>")
	for _, f := range lines {
		m = m.add(`<tr><th scope="row">`).prose(f.name).add("</th><td>")
		if f.column == "" {
			m = m.add(f.value, "</td></tr>")
		} else {
			m = m.add(`<a href="/ideals?`, f.column, "=", f.value, `">`, f.value, "</a></td></tr>")
		}
	}
	return m.add("</tbody></table>")
}

func idealFacts(r *notation.Row) markup {
	return facts("The ideal",
		numberFact("[Degree](degree)", "degree", r.Degree),
		numberFact("[Top degree](top_degree)", "top_degree", r.TopDegree),
		fact{"[Side](side)", "side", r.Side},
		flagFact("[Integrally closed](integrally_closed)", "integrally_closed", r.IntegrallyClosed),
		flagFact("[Plane curve](plane_curve)", "plane_curve", r.PlaneCurve),
		flagFact("[Primitive](primitive)", "primitive", r.Primitive),
		flagFact("[Canonical](canonical)", "canonical", r.Canonical),
	)
}

func lengthFacts(r *notation.Row) markup {
	return facts("Its powers",
		numberFact("[Colength](colength)", "colength", r.Colength),
		numberFact("[Multiplicity](e0) $e_0$", "e0", r.E0),
		numberFact("[Coefficient](e1) $e_1$ †", "e1", r.E1),
		numberFact("[Coefficient](e2) $e_2$ †", "e2", r.E2),
		numberFact(`[Normal coefficient](normal_e1) ${\bar e}_1$`, "normal_e1", r.NormalE1),
	)
}

func shapeFacts(s engine.Shape) markup {
	return facts("Rees ideal and Rees algebra",
		numberFact("[Generators](betti0) of the Rees ideal", "betti0", s.Betti[0]),
		numberFact("Its [projective dimension](projdim)", "projdim", s.ProjDim),
		numberFact("[Relation type](relation_type)", "relation_type", s.RelationType),
		numberFact("[Reduction number](reduction_number)", "reduction_number", s.ReductionNumber),
		numberFact("[Depth](algebra_depth) of the Rees algebra", "algebra_depth", s.AlgebraDepth),
		flagFact("It is [Cohen–Macaulay](cohen_macaulay)", "cohen_macaulay", s.CohenMacaulay),
		numberFact("Depth of the [graded ring](associated-graded-ring)", "", s.GradedDepth),
	)
}

// shape returns the row's own values, and the family's for what a row lacks.
func (d *IdealData) shape() engine.Shape {
	r := &d.Row
	return engine.Shape{
		Betti: d.betti(), ProjDim: r.ProjDim, AlgebraDepth: r.AlgebraDepth, GradedDepth: d.Family.Shape().GradedDepth,
		CohenMacaulay: r.CohenMacaulay, RelationType: r.RelationType, ReductionNumber: r.ReductionNumber,
	}
}

// apiParts returns the parts of the page that the API gives for this ideal.
func (d *IdealData) apiParts() []string {
	if d.Resolution == nil {
		return []string{"steps", "hilbert", "related"}
	}
	return []string{"graphs", "nonminimal", "betti", "steps", "hilbert", "related"}
}

// jsonLinks links to a record of the API and to its parts.
func jsonLinks(record string, parts ...string) markup {
	m := make(markup, 0, 512).add(`This page as JSON: <a href="`, record, `">record</a>`)
	for _, part := range parts {
		m = m.add(`, <a href="`, record, "/", part, `">`, part, "</a>")
	}
	return m.add(".")
}

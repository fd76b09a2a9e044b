package view

import (
	"strconv"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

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
func facts(title string, lines ...fact) appender {
	return func(m markup) markup {
		m = m.add(`<table class="facts"><caption>`, title, "</caption><tbody>")
		for _, f := range lines {
			m = m.add(`<tr><th scope="row">`).prose(f.name, nil).add("</th><td>")
			if f.column == "" {
				m = m.add(f.value, "</td></tr>")
			} else {
				m = m.add(`<a href="/ideals?`, f.column, "=", f.value, `">`, f.value, "</a></td></tr>")
			}
		}
		return m.add("</tbody></table>")
	}
}

func idealFacts(r *notation.Row) appender {
	return facts("The ideal",
		numberFact("[Degree](degree)", "degree", r.Degree),
		numberFact("[Top degree](top_degree)", "top_degree", r.TopDegree),
		fact{"[Side](side)", "side", r.Side},
		flagFact("[Integrally closed](integrally_closed) †", "integrally_closed", r.IntegrallyClosed),
		flagFact("[Plane curve](plane_curve)", "plane_curve", r.PlaneCurve),
		flagFact("[Primitive](primitive)", "primitive", r.Primitive),
		flagFact("[Canonical](canonical)", "canonical", r.Canonical),
	)
}

func lengthFacts(r *notation.Row) appender {
	return facts("Its powers",
		numberFact("[Colength](colength)", "colength", r.Colength),
		numberFact("[Multiplicity](e0) $e_0$", "e0", r.E0),
		numberFact("[Coefficient](e1) $e_1$ †", "e1", r.E1),
		numberFact("[Coefficient](e2) $e_2$ †", "e2", r.E2),
		numberFact(`[Normal coefficient](normal_e1) ${\bar e}_1$`, "normal_e1", r.NormalE1),
	)
}

func shapeFacts(s engine.Shape) appender {
	return facts("Rees ideal and Rees algebra",
		numberFact("[Generators](betti0) of the Rees ideal", "betti0", s.Betti[0]),
		numberFact("Its [projective dimension](projdim)", "projdim", s.ProjDim),
		numberFact("[Relation type](relation_type)", "relation_type", s.RelationType),
		numberFact("[Reduction number](reduction_number)", "reduction_number", s.ReductionNumber),
		numberFact("[Depth](algebra_depth) of the Rees algebra", "algebra_depth", s.AlgebraDepth),
		flagFact("It is [Cohen–Macaulay](cohen_macaulay)", "cohen_macaulay", s.CohenMacaulay),
		numberFact("Depth of the [associated graded ring](associated-graded-ring) †", "", s.GradedDepth),
	)
}

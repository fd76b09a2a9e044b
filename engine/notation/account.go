package notation

import (
	"fmt"
	"strings"

	"reescatalogue/engine"
)

// section is a part of the account of an ideal, which text and LaTeX share. In its strings,
// mathematics stands between dollar signs.
type section struct {
	Title  string
	Remark string
	Facts  []fact
	// Table starts with its headings.
	Table [][]string
	// Differential is 1 or 2 in the section of φ1 or φ2, and otherwise 0.
	Differential int
}

type fact struct{ Name, Value string }

// account describes an ideal. Without a resolution it leaves out what grows with the generators.
type account struct {
	spelling
	row Row
	r   *engine.Resolution
}

func (a account) sections() []section {
	sections := []section{a.ideal(), a.shape(a.row.Ideal().Invariants().Family, a.r != nil), a.hilbert()}
	if a.r == nil {
		return append(sections, section{Title: "Left out", Remark: fmt.Sprintf(
			"With %d minimal generators, %v. The Rees degrees, h-polynomial, generators, Gröbner basis, Betti tables and differentials are left out.",
			a.row.Betti0, engine.ErrTooManyGenerators)})
	}
	sections = append(sections, a.minimalGenerators(), a.groebner(), bettiSection("Rees degree", a.r.ReesBetti()))
	if a.row.PlaneCurve {
		sections = append(sections, bettiSection("standard degree", a.r.StandardBetti()))
	}
	return append(sections, a.differentials()...)
}

func math(formula string) string { return "$" + formula + "$" }

func yesNo(holds bool) string {
	if holds {
		return "yes"
	}
	return "no"
}

// symbol writes a letter with an index, such as g3.
func (s spelling) symbol(letter string, index int) string {
	return letter + fmt.Sprintf(s.index, index)
}

func multidegree(d engine.Multidegree) string { return "(" + joinNumbers(d[:], ", ") + ")" }

func (a account) ideal() section {
	row, i := a.row, a.row.Ideal()
	primitive := "yes"
	if !row.Primitive {
		primitive = fmt.Sprintf("no (its primitive ideal is %s)", i.Primitive())
	}
	facts := []fact{
		{"generators", math(a.generators(i))},
		{"family", row.Family},
		{"degree", fmt.Sprintf("%d (top degree %d)", row.Degree, row.TopDegree)},
		{"integrally closed", yesNo(row.IntegrallyClosed)},
		{"plane curve", yesNo(row.PlaneCurve)},
		{"primitive", primitive},
		{"canonical", fmt.Sprintf("%s (its mirror is %s)", yesNo(row.Canonical), i.Mirror())},
	}
	if row.ID != 0 {
		facts = append(facts, fact{"id", number(row.ID)})
	}
	return section{Title: "The ideal", Facts: facts}
}

// shape gives what the Rees algebras of a family share.
func (s spelling) shape(f engine.Family, withDegrees bool) section {
	v := f.Shape()
	facts := []fact{
		{"Betti numbers", fmt.Sprintf("%s of the Rees ideal (1, %[1]s of the Rees algebra)", joinNumbers(v.Betti[:], ", "))},
		{"projective dimension", number(v.ProjDim) + " of the Rees ideal"},
		{"depth", fmt.Sprintf("%d of the Rees algebra, %d of the associated graded ring", v.AlgebraDepth, v.GradedDepth)},
		{"Cohen-Macaulay", yesNo(v.CohenMacaulay)},
		{"relation type", number(v.RelationType)},
		{"reduction number", number(v.ReductionNumber)},
		{"fibre cone", math(s.coneEquation(f) + " = 0")},
	}
	if withDegrees {
		facts = append(facts, fact{"Rees degrees", strings.ReplaceAll(ReesDegrees(f), ",", ", ")})
	}
	return section{Title: "The Rees ideal and the Rees algebra", Facts: facts}
}

const provedHere = "These formulas are proved in the catalogue's manual, which is not peer-reviewed."

func (a account) hilbert() section {
	row := a.row
	e := func(k int) string { return math(a.symbol("e", k)) }
	polynomial := a.sum(term{row.E0, "C(n+1,2)"}, term{-row.E1, "n"}, term{row.E2, ""})
	facts := []fact{
		{"colength", number(row.Colength)},
		{"multiplicity " + e(0), number(row.E0)},
		{e(1), number(row.E1)},
		{e(2), number(row.E2)},
		{"normal " + e(1), number(row.NormalE1)},
		{"colength of $I^n$", fmt.Sprintf("%s from $n = %d$ on", math(polynomial), row.RelationType-2)},
	}
	if a.r != nil {
		var terms []term
		for _, t := range row.Ideal().AppendHPolynomial(nil) {
			terms = append(terms, term{t.H, a.power("z", t.N)})
		}
		facts = append(facts, fact{"h-polynomial", math(a.sum(terms...))})
	}
	return section{Title: "Hilbert data", Remark: provedHere, Facts: facts}
}

func (a account) minimalGenerators() section {
	table := [][]string{{"", "row", "multidegree", "binomial"}}
	for k, g := range a.r.Generators {
		table = append(table, []string{math(a.symbol("g", k+1)), g.GraphRow(), multidegree(a.r.Degrees[0][k]), math(a.binomial(g))})
	}
	v := a.variables
	return section{Title: "Minimal generators of the Rees ideal", Table: table, Remark: fmt.Sprintf(
		"The Rees map sends $%s$ to the generators of $I$ times $z$. A multidegree is the degree in $%s$, in $%s$ and in $z$ (the Rees degree). "+
			"Each binomial has its leading term first, and stands in a row of the Rees graph. %s",
		strings.Join(v[engine.X0:], ", "), v[engine.T0], v[engine.T1], PaperSigns(a.r.Ideal))}
}

func (a account) groebner() section {
	v := a.variables
	return section{Title: "Gröbner basis", Remark: fmt.Sprintf(
		"In the block order with $%s > %s > %s$ before $%s > %s$, each block degree reverse lexicographic, the basis is the minimal generators and",
		v[engine.X1], v[engine.X0], v[engine.X2], v[engine.T1], v[engine.T0]),
		Facts: []fact{{math(a.symbol("g", 0)), math(a.binomial(a.r.Ideal.G0()))}},
	}
}

func bettiSection(grading string, rows []engine.BettiRow[int64]) section {
	table := [][]string{{grading, "step 0", "step 1", "step 2"}}
	var total [3]int64
	for _, row := range rows {
		cells := []string{number(row.Degree)}
		for step, count := range row.Counts {
			total[step] += count
			if count == 0 {
				cells = append(cells, ".")
			} else {
				cells = append(cells, number(count))
			}
		}
		table = append(table, cells)
	}
	table = append(table, []string{"total", number(total[0]), number(total[1]), number(total[2])})
	return section{Title: "Betti table of the Rees ideal, by " + grading, Table: table}
}

func (a account) differentials() []section {
	graph := a.r.Graph()
	first := a.differential(1, "edge", func(k int) string {
		return fmt.Sprintf("(%d, %d)", graph.Edges[k].Source, graph.Edges[k].Sink)
	})
	first.Title = "First syzygies"
	first.Remark = fmt.Sprintf("The basis element $%s$ of step 0 maps to $%s$, and so on. Step 1 has a basis element for each edge of the Rees graph.",
		a.symbol("e", 1), a.symbol("g", 1))
	if len(graph.Triangles) == 0 {
		return []section{first}
	}
	second := a.differential(2, "triangle", func(k int) string {
		t := graph.Triangles[k]
		return fmt.Sprintf("(%d, %d, %d)", t.Source, t.Middle, t.Sink)
	})
	second.Title, second.Remark = "Second syzygies", "Step 2 has a basis element for each triangle of the Rees graph."
	return []section{first, second}
}

// basisLetters names the basis elements of each step.
var basisLetters = [...]string{"e", "f", "h"}

// differential lists the columns of φ1 or φ2, each with its cell of the Rees graph.
func (a account) differential(step int, cellKind string, cell func(column int) string) section {
	table := [][]string{{"", cellKind, "multidegree", "image"}}
	for k, column := range columns(a.r.Differentials[step-1]) {
		table = append(table, []string{
			math(a.symbol(basisLetters[step], k+1)), cell(k), multidegree(a.r.Degrees[step][k]), math(a.image(column, basisLetters[step-1]+a.index)),
		})
	}
	return section{Table: table, Differential: step}
}

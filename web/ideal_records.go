package web

import (
	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/web/view"
)

type idealGraphs struct {
	Rees      graphRecord `json:"rees"`
	Augmented graphRecord `json:"augmented"`
}

type graphRecord struct {
	Nodes     []graphNode `json:"nodes"`
	Edges     [][2]int    `json:"edges" doc:"The indices of source and sink."`
	Triangles [][3]int    `json:"triangles" doc:"The indices of source, middle and sink."`
}

type graphNode struct {
	Index    int    `json:"index" doc:"The k of the generator gk."`
	GraphRow string `json:"graph_row" enum:"upper,lower"`
}

func newGraphRecord(g engine.Graph) graphRecord {
	return graphRecord{
		convert(g.Nodes, func(n engine.Node) graphNode {
			if n.Upper {
				return graphNode{n.Index, "upper"}
			}
			return graphNode{n.Index, "lower"}
		}),
		convert(g.Edges, func(e engine.Edge) [2]int { return [2]int{e.Source, e.Sink} }),
		convert(g.Triangles, func(t engine.Triangle) [3]int { return [3]int{t.Source, t.Middle, t.Sink} }),
	}
}

type bettiTables struct {
	Total       [3]int64         `json:"total"`
	ReesDegree  []gradedRow      `json:"by_rees_degree"`
	Multigraded []multigradedRow `json:"multigraded"`
	Standard    []gradedRow      `json:"standard" doc:"With all five variables of degree 1. Null unless the ideal is a plane curve."`
}

type gradedRow struct {
	Degree int64    `json:"degree"`
	Counts [3]int64 `json:"betti" doc:"The numbers of basis elements of that degree at the steps 0, 1 and 2."`
}

type multigradedRow struct {
	Degree engine.Multidegree `json:"degree" doc:"The degree in T0, the degree in T1 and the Rees degree."`
	Counts [3]int64           `json:"betti"`
}

func newBettiTables(d *view.IdealData) bettiTables {
	graded := func(row engine.BettiRow[int64]) gradedRow { return gradedRow(row) }
	tables := bettiTables{
		Total:      [3]int64{d.Row.Betti0, d.Row.Betti1, d.Row.Betti2},
		ReesDegree: convert(d.Resolution.ReesBetti(), graded),
		Multigraded: convert(d.Resolution.MultigradedBetti(), func(row engine.BettiRow[engine.Multidegree]) multigradedRow {
			return multigradedRow(row)
		}),
	}
	if d.Row.PlaneCurve {
		tables.Standard = convert(d.Resolution.StandardBetti(), graded)
	}
	return tables
}

type idealTraces struct {
	Traces []traceRecord `json:"traces"`
}

type traceRecord struct {
	Algorithm int64        `json:"algorithm" doc:"1 or 2."`
	Every     bool         `json:"every_step" doc:"False if only the steps that add a generator are given."`
	Finished  bool         `json:"finished" doc:"False if the trace stops before the last step."`
	Steps     []stepRecord `json:"steps"`
}

type stepRecord struct {
	J     int64    `json:"j"`
	A     []int64  `json:"a" doc:"The remainders of j·uk modulo dk: two in Algorithm 1, one in Algorithm 2."`
	B     []int64  `json:"b" doc:"The quotients."`
	Max   []int64  `json:"max" doc:"The largest remainders so far."`
	Min   []int64  `json:"min" doc:"The smallest remainders so far."`
	Added []string `json:"added" doc:"The generators found at this step."`
}

func newTraceRecord(t view.Trace) traceRecord {
	n := t.Sequences()
	return traceRecord{t.Algorithm, t.Every, t.Finished, convert(t.Steps, func(s engine.Step) stepRecord {
		return stepRecord{s.J, s.Remainder[:n], s.Quotient[:n], s.Max[:n], s.Min[:n], convert(s.Added, notation.BinomialText)}
	})}
}

type hilbertRecord struct {
	FibreCone       string        `json:"fibre_cone" doc:"The equation of the fibre cone in K[X0,X1,X2]."`
	GradedDepth     int64         `json:"graded_depth" doc:"The depth of the associated graded ring."`
	Coefficients    [3]int64      `json:"coefficients" doc:"e0, e1 and e2: for large n the colength of I^n is e0·C(n+1,2) − e1·n + e2."`
	NormalE1        int64         `json:"normal_e1"`
	HPolynomial     []hilbertTerm `json:"h_polynomial" doc:"The non-zero coefficients."`
	Powers          []powerRecord `json:"powers" doc:"The first powers of the ideal."`
	SeriesNumerator []seriesTerm  `json:"series_numerator" doc:"The numerator of the Rees algebra's multigraded Hilbert series."`
}

type hilbertTerm struct {
	N      int64 `json:"n"`
	H      int64 `json:"h"`
	Lambda int64 `json:"lambda"`
}

type powerRecord struct {
	N          int64 `json:"n"`
	Generators int64 `json:"generators"`
	Colength   int64 `json:"colength"`
}

type seriesTerm struct {
	Coefficient int64              `json:"coefficient"`
	Degree      engine.Multidegree `json:"degree"`
}

func fibreConeText(f engine.Family) string {
	switch equation, hasLead, hasTail := f.FibreCone(); {
	case !hasTail:
		return notation.MonomialText(equation.Lead)
	case !hasLead:
		return notation.MonomialText(equation.Tail)
	default:
		return notation.BinomialText(equation)
	}
}

func newHilbertRecord(d *view.IdealData) hilbertRecord {
	i := d.Row.Ideal()
	record := hilbertRecord{
		FibreCone: fibreConeText(d.Family), GradedDepth: d.Family.Shape().GradedDepth,
		Coefficients: [3]int64{d.Row.E0, d.Row.E1, d.Row.E2}, NormalE1: d.Row.NormalE1,
	}
	if d.Resolution == nil {
		return record
	}
	record.HPolynomial = convert(i.AppendHPolynomial(nil), func(t engine.HilbertTerm) hilbertTerm { return hilbertTerm(t) })
	record.SeriesNumerator = convert(d.Resolution.SeriesNumerator(), func(t engine.SeriesTerm) seriesTerm { return seriesTerm(t) })
	for n := int64(1); n <= view.Powers; n++ {
		record.Powers = append(record.Powers, powerRecord{n, d.Family.PowerGenerators(n), i.PowerColength(n)})
	}
	return record
}

type relatedRecord struct {
	NewtonPolygon [][2]int64 `json:"newton_polygon" doc:"The exponents of its vertices."`
	Family        string     `json:"family"`
	Mirror        string     `json:"mirror"`
	Primitive     string     `json:"primitive"`
	Neighbours    []string   `json:"neighbours" doc:"The ideals that differ by 1 in one parameter."`
}

func newRelatedRecord(d *view.IdealData) relatedRecord {
	i := d.Row.Ideal()
	return relatedRecord{
		convert(i.NewtonPolygon(), func(p engine.Point) [2]int64 { return [2]int64{p.T0, p.T1} }),
		d.Row.Family, i.Mirror().String(), i.Primitive().String(), convert(i.Neighbours(), engine.Ideal.String),
	}
}

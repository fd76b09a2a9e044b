package engine

import (
	"cmp"
	"math/big"
	"slices"
	"testing"
)

// searchFamily tries each denominator in turn for a fraction between u1/d1 and 1 − u2/d2.
func searchFamily(i Ideal) Family {
	// Both ends have the denominator d1·d2.
	first, second, whole := i.U1*i.D2, (i.D2-i.U2)*i.D1, i.D1*i.D2
	side := [...]Side{Below, On, Above}[1+cmp.Compare(first, second)]
	low, high := min(first, second), max(first, second)
	for t := int64(1); ; t++ {
		if p := high * t / whole; p*whole >= low*t {
			return Family{p, t, side}
		}
	}
}

func TestFamilyIsTheSimplestFraction(t *testing.T) {
	for _, i := range append(sample(20), extremeIdeals...) {
		v, want := i.Invariants(), searchFamily(i)
		same(t, i, "family", v.Family, want)
		same(t, i, "error", want.Validate(), nil)
		same(t, i, "shape", want.Shape(), v.Shape)
	}
}

// familiesUpTo returns every family whose denominator is at most limit.
func familiesUpTo(limit int64) (families []Family) {
	for t := int64(2); t <= limit; t++ {
		for p := int64(1); p < t; p++ {
			if big.NewRat(p, t).Denom().Int64() == t {
				families = append(families, Family{p, t, Below}, Family{p, t, On}, Family{p, t, Above})
			}
		}
	}
	return families
}

func meets(i Ideal, conditions []Condition) bool {
	for _, c := range conditions {
		value := c.Form.At(i)
		if holds := [...]bool{Positive: value > 0, NonNegative: value >= 0, Zero: value == 0}; !holds[c.Relation] {
			return false
		}
	}
	return true
}

func TestConditionsHoldForExactlyTheMembers(t *testing.T) {
	families := familiesUpTo(16)
	conditions := make([][]Condition, len(families))
	for k, f := range families {
		conditions[k] = f.Conditions()
	}
	for _, i := range sample(16) {
		own := i.Invariants().Family
		same(t, i, "meets its family's conditions", meets(i, own.Conditions()), true)
		for k, f := range families {
			if f != own && meets(i, conditions[k]) {
				t.Fatalf("%v of family %v meets the conditions of %v", i, own, f)
			}
		}
	}
}

func evaluate(s *SymbolicResolution, i Ideal) *Resolution {
	at := func(m SymbolicMonomial) Monomial { return Monomial{m.T0.At(i), m.T1.At(i), m.X0, m.X1, m.X2} }
	r := &Resolution{Ideal: i}
	for _, g := range s.Generators {
		r.Generators = append(r.Generators, Binomial{at(g.Lead), at(g.Tail)})
	}
	for step, degrees := range s.Degrees {
		for _, d := range degrees {
			r.Degrees[step] = append(r.Degrees[step], Multidegree{d.T0.At(i), d.T1.At(i), d.Rees})
		}
	}
	for step, entries := range s.Differentials {
		for _, e := range entries {
			r.Differentials[step] = append(r.Differentials[step], Entry{e.Target, e.Source, e.Sign, at(e.Monomial)})
		}
	}
	return r
}

func TestSymbolicResolutionEvaluatesToEachMember(t *testing.T) {
	for _, i := range sample(16) {
		f, r := i.Invariants().Family, resolved(t, i)
		s, err := f.Resolve()
		same(t, f, "error", err, nil)
		sameResolution(t, evaluate(s, i), r)

		graph := r.Graph()
		if f.Side == Below && i.U1*f.T == i.D1*f.P {
			graph.Nodes[len(graph.Nodes)-1].Upper = true
		}
		same(t, i, "graph", s.Graph, graph)
	}
}

func TestSymbolicHilbertDataEvaluateToEachMember(t *testing.T) {
	for _, i := range sample(16) {
		v := i.Invariants()
		s, err := v.Family.Hilbert()
		same(t, i, "refused", err != nil, v.Family.T > 50_000)
		if err != nil {
			continue
		}
		same(t, i, "e0, e1, e2", [3]int64{s.E0.At(i), s.E1.At(i), s.E2.At(i)}, [3]int64{v.E0, v.E1, v.E2})
		var terms []HilbertTerm
		for _, term := range s.Terms {
			terms = append(terms, HilbertTerm{term.N, term.H.At(i), term.Lambda.At(i)})
		}
		same(t, i, "h-polynomial", terms, i.AppendHPolynomial(nil))
	}
}

// Evaluation modulo 2⁶⁴ would hide a coefficient that has wrapped around, so this one is exact.
func TestSymbolicE2DoesNotOverflow(t *testing.T) {
	for _, p := range []int64{1, 3, 19_099, 24_999, 25_001, 30_901, 49_999} {
		for _, i := range []Ideal{{MaxExponent, MaxExponent, 20 * p, MaxExponent - 20*p}, {50_000, 50_000, p, 50_000 - p}} {
			for _, side := range []Side{Below, On, Above} {
				// On the line both formulas for λ agree, so each side's form must give the same value.
				s, err := Family{p, 50_000, side}.Hilbert()
				same(t, i, "error", err, nil)
				q := s.E2
				sum := bigProduct(q.D1D2, i.D1, i.D2)
				sum.Add(sum, bigProduct(q.D1U2, i.D1, i.U2)).Add(sum, bigProduct(q.U1D2, i.U1, i.D2)).Add(sum, bigProduct(q.U1U2, i.U1, i.U2))
				same(t, i, "e2", sum.String(), big.NewInt(i.Invariants().E2).String())
			}
		}
	}
}

func TestSternBrocotTree(t *testing.T) {
	for _, f := range familiesUpTo(40) {
		self := Fraction{f.P, f.T}
		// The parents are the neighbours in the Farey sequence: the fractions with determinant ±1.
		upper, lower := f.Parents()
		same(t, f, "parents", [4]int64{upper.P*f.T - f.P*upper.T, f.P*lower.T - lower.P*f.T, upper.P + lower.P, upper.T + lower.T}, [4]int64{1, 1, f.P, f.T})

		path := slices.Collect(f.Path())
		same(t, f, "ends of the path", []Fraction{path[0], path[1], path[2], path[len(path)-1]}, []Fraction{{1, 1}, {0, 1}, {1, 2}, self})
		left, right := f.Children()
		same(t, f, "children", [2]int64{f.P*left.T - left.P*f.T, right.P*f.T - f.P*right.T}, [2]int64{1, 1})
		for _, child := range []Fraction{left, right} {
			same(t, f, "child's path", slices.Collect(Family{child.P, child.T, f.Side}.Path()), append(slices.Clone(path), child))
		}

		quotients := f.ContinuedFraction()
		p, q := int64(1), int64(0)
		for _, quotient := range slices.Backward(quotients) {
			p, q = quotient*p+q, p
		}
		same(t, f, "value of the continued fraction", Fraction{p, q}, self)
		same(t, f, "its normal form", quotients[0] == 0 && quotients[len(quotients)-1] > 1, true)
	}
}

func TestPathListsTheGenerators(t *testing.T) {
	for _, i := range sample(8) {
		var want []Fraction
		for _, g := range resolved(t, i).Generators {
			want = append(want, Fraction{g.Tail[X0], g.Lead[X1]})
		}
		same(t, i, "path", slices.Collect(i.Invariants().Family.Path()), want)
	}
}

func TestFamilyValidateNamesTheCause(t *testing.T) {
	for cause, f := range map[string]Family{
		"p = 0 and t = 1":           {0, 1, On},
		"p = 5 and t = 5":           {5, 5, On},
		"p = -1 and t = -3":         {-1, -3, On},
		"lowest terms, but 2/4":     {2, 4, On},
		"t = 1000001 is past the":   {1, MaxExponent + 1, On},
		"side 3 is none of below, ": {1, 2, 3},
	} {
		requireError(t, cause, f.Validate(), cause)
	}
}

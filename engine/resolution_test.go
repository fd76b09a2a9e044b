package engine

import (
	"errors"
	"maps"
	"slices"
	"testing"
)

// theorems renders §5 word for word, from the generators alone. It holds g0, …, gr.
type theorems []Binomial

func (g theorems) v(a, b int) (m Monomial) {
	for x := range m {
		m[x] = max(g[a].Lead[x], g[b].Lead[x]) - g[a].Lead[x]
	}
	return m
}

func (g theorems) w(a, b int) (m Monomial) {
	for x := range m {
		m[x] = min(g[a].Tail[x], g[b].Tail[x])
	}
	return m
}

// graph draws the graph on the nodes from g_first on: the Rees graph for 1, the augmented one for 0.
func (g theorems) graph(first int) (graph Graph) {
	rightmost := map[bool]int{}
	for k := first; k < len(g); k++ {
		if k >= first+2 {
			early, late := min(rightmost[true], rightmost[false]), max(rightmost[true], rightmost[false])
			if slices.Contains(graph.Edges, Edge{early, late}) {
				graph.Triangles = append(graph.Triangles, Triangle{early, late, k})
			}
			graph.Edges = append(graph.Edges, Edge{early, k}, Edge{late, k})
		}
		upper := g[k].Lead[T0] > 0
		rightmost[upper] = k
		graph.Nodes = append(graph.Nodes, Node{k, upper})
	}
	return graph
}

// differentials applies Theorems 5.2 and 5.3 to a graph.
func (g theorems) differentials(graph Graph) (phi [2][]Entry) {
	e := func(j int) int { return j - graph.Nodes[0].Index + 1 }
	f := func(j, k int) int { return slices.Index(graph.Edges, Edge{j, k}) + 1 }
	other := func(j, k int) int {
		return graph.Edges[slices.IndexFunc(graph.Edges, func(e Edge) bool { return e.Sink == k && e.Source != j })].Source
	}
	byTarget := func(column ...Entry) []Entry {
		slices.SortFunc(column, func(a, b Entry) int { return a.Target - b.Target })
		return column
	}
	for n, edge := range graph.Edges {
		j, k := edge.Source, edge.Sink
		phi[0] = append(phi[0], byTarget(
			Entry{e(j), n + 1, 1, g.v(j, k)}, Entry{e(k), n + 1, -1, g.v(k, j)}, Entry{e(other(j, k)), n + 1, 1, g.w(j, k)},
		)...)
	}
	for n, triangle := range graph.Triangles {
		j, k, l := triangle.Source, triangle.Middle, triangle.Sink
		h := other(j, k)
		phi[1] = append(phi[1], byTarget(
			Entry{f(j, k), n + 1, 1, g.v(h, k)}, Entry{f(j, l), n + 1, -1, g.v(l, k)},
			Entry{f(k, l), n + 1, 1, g.v(l, j)}, Entry{f(h, k), n + 1, -1, g.w(j, k)},
		)...)
	}
	return phi
}

func TestDifferentialsAreThoseOfTheTheorems(t *testing.T) {
	for _, i := range sample(14) {
		minimal := resolved(t, i)
		g := append(theorems{{Monomial{T1: i.D2, X0: 1}, Monomial{T0: i.D1, X2: 1}}}, minimal.Generators...)
		for first, r := range []*Resolution{minimal.NonMinimal(), minimal} {
			graph := g.graph(first)
			phi := g.differentials(graph)
			same(t, i, "generators", r.Generators, g[first:])
			same(t, i, "graph", r.Graph(), graph)
			same(t, i, "φ1", r.Differentials[0], phi[0])
			same(t, i, "φ2", r.Differentials[1], phi[1])
		}
	}
}

// reesImage returns the exponents of T0, T1 and z in the image of m under the Rees map.
func reesImage(i Ideal, m Monomial) (image Multidegree) {
	for x, variable := range [5]Multidegree{{1, 0, 0}, {0, 1, 0}, {i.D1, 0, 1}, {i.U1, i.U2, 1}, {0, i.D2, 1}} {
		for k := range image {
			image[k] += m[x] * variable[k]
		}
	}
	return image
}

// compose returns the non-zero terms of the product of two matrices, keyed with Sign 0.
func compose(left, right []Entry) map[Entry]int {
	columns := map[int][]Entry{}
	for _, e := range left {
		columns[e.Source] = append(columns[e.Source], e)
	}
	product := map[Entry]int{}
	for _, b := range right {
		for _, a := range columns[b.Target] {
			term := Entry{Target: a.Target, Source: b.Source}
			for x := range term.Monomial {
				term.Monomial[x] = a.Monomial[x] + b.Monomial[x]
			}
			product[term] += a.Sign * b.Sign
		}
	}
	maps.DeleteFunc(product, func(_ Entry, coefficient int) bool { return coefficient == 0 })
	return product
}

// requireGradedComplex returns the number of unit entries. It treats the generators as a one-row
// matrix into a module with one basis element of degree 0.
func requireGradedComplex(t *testing.T, r *Resolution) (units int) {
	t.Helper()
	var phi0 []Entry
	for k, g := range r.Generators {
		if g.Lead == g.Tail || reesImage(r.Ideal, g.Lead) != reesImage(r.Ideal, g.Tail) {
			t.Fatalf("%v: %v is no relation", r.Ideal, g)
		}
		phi0 = append(phi0, Entry{1, k + 1, 1, g.Lead}, Entry{1, k + 1, -1, g.Tail})
	}
	matrices := [][]Entry{phi0, r.Differentials[0], r.Differentials[1]}
	degrees := append([][]Multidegree{{{}}}, r.Degrees[:]...)
	for step, matrix := range matrices {
		for _, e := range matrix {
			from, to := degrees[step+1][e.Source-1], degrees[step][e.Target-1]
			if slices.Min(e.Monomial[:]) < 0 || reesImage(r.Ideal, e.Monomial) != (Multidegree{from[0] - to[0], from[1] - to[1], from[2] - to[2]}) {
				t.Fatalf("%v: %v in φ%d does not lead from degree %v to %v", r.Ideal, e, step, from, to)
			}
			if e.Monomial == (Monomial{}) {
				units++
			}
		}
		if step > 0 {
			same(t, r.Ideal, "composite", compose(matrices[step-1], matrix), map[Entry]int{})
		}
	}
	return units
}

func TestResolutionsAreGradedComplexes(t *testing.T) {
	for _, i := range append(sample(14), extremeIdeals...) {
		betti := i.Invariants().Betti
		if betti[0] > MaxGenerators {
			continue
		}
		r := resolved(t, i)
		same(t, i, "ranks", [3]int64{int64(len(r.Degrees[0])), int64(len(r.Degrees[1])), int64(len(r.Degrees[2]))}, betti)
		same(t, i, "units in the minimal resolution", requireGradedComplex(t, r), 0)
		same(t, i, "units in the non-minimal resolution", requireGradedComplex(t, r.NonMinimal()), 2)
		same(t, i, "Check", r.Check(), nil)
	}
}

func TestMirrorHasTheSameNumbers(t *testing.T) {
	for _, i := range sample(12) {
		m := i.Mirror()
		want := i.Invariants()
		want.Family = want.Family.Mirror()
		want.Canonical = !want.Canonical || i == m
		same(t, i, "mirror's invariants", m.Invariants(), want)
		same(t, i, "mirror's h-polynomial", m.AppendHPolynomial(nil), i.AppendHPolynomial(nil))

		swapped := resolved(t, m)
		for _, degrees := range swapped.Degrees {
			for k, d := range degrees {
				degrees[k] = Multidegree{d[1], d[0], d[2]}
			}
		}
		same(t, i, "mirror's Betti numbers", swapped.MultigradedBetti(), resolved(t, i).MultigradedBetti())
	}
}

func TestCoarserBettiTables(t *testing.T) {
	// The degrees are those of the generators of Table 2, the edges between them and the triangles.
	r := resolved(t, example41)
	same(t, example41, "by Rees degree", r.ReesBetti(), []BettiRow[int64]{
		{1, [3]int64{2, 0, 0}}, {2, [3]int64{1, 2, 0}}, {3, [3]int64{1, 2, 1}}, {4, [3]int64{1, 2, 1}}, {7, [3]int64{1, 2, 1}},
	})
	// ⟨T0², T0·T1, T1²⟩ has three quadrics with two linear syzygies.
	same(t, "2.2.1.1", "standard", resolved(t, Ideal{2, 2, 1, 1}).StandardBetti(), []BettiRow[int64]{
		{2, [3]int64{3, 0, 0}}, {3, [3]int64{0, 2, 0}},
	})
	var degrees []int64
	for _, row := range r.StandardBetti() {
		degrees = append(degrees, slices.Repeat([]int64{row.Degree}, int(row.Counts[0]))...)
	}
	same(t, example41, "standard degrees of the generators", degrees, []int64{6, 7, 7, 7, 11, 16})
	same(t, example31, "standard", resolved(t, example31).StandardBetti(), nil)
}

func TestComputeReusesAResolution(t *testing.T) {
	var r Resolution
	for _, i := range largeIdeals()[:300] {
		same(t, i, "error", r.Compute(i), nil)
		sameResolution(t, &r, resolved(t, i))
	}
}

func TestNonMinimalOfNonMinimalIsItself(t *testing.T) {
	n := resolved(t, example31).NonMinimal()
	sameResolution(t, n.NonMinimal(), n)
}

func TestGeneratorLimit(t *testing.T) {
	r := resolved(t, Ideal{MaxGenerators - 1, MaxGenerators - 1, 1, MaxGenerators - 2})
	same(t, r.Ideal, "generators", len(r.Generators), MaxGenerators)
	if err := r.Compute(Ideal{MaxGenerators, MaxGenerators, 1, MaxGenerators - 1}); !errors.Is(err, ErrTooManyGenerators) {
		t.Fatalf("one generator past the limit: %v", err)
	}
	sameResolution(t, r, &Resolution{})
	if _, err := (Family{1, MaxGenerators, Above}).Resolve(); !errors.Is(err, ErrTooManyGenerators) {
		t.Fatalf("a family one generator past the limit: %v", err)
	}
}

func TestNothingIsAllocatedPerIdeal(t *testing.T) {
	var (
		r, decoded Resolution
		data       []byte
		terms      []HilbertTerm
		generators int64
	)
	ideals := sample(8)
	// AllocsPerRun warms the buffers up with a first pass that it does not count.
	allocations := testing.AllocsPerRun(1, func() {
		for _, i := range ideals {
			generators += i.Invariants().Betti[0]
			terms = i.AppendHPolynomial(terms[:0])
			computeErr := r.Compute(i)
			var encodeErr error
			data, encodeErr = r.AppendBinary(data[:0])
			if err := errors.Join(computeErr, encodeErr, decoded.UnmarshalBinary(data), decoded.Check()); err != nil {
				t.Fatal(err)
			}
		}
	})
	same(t, len(ideals), "allocations", allocations, 0)
}

package engine

import "slices"

// Edge is the arrow from g_Source to g_Sink.
type Edge struct{ Source, Sink int }

// Triangle has the edges Source→Middle, Source→Sink and Middle→Sink.
type Triangle struct{ Source, Middle, Sink int }

// Node is the generator g_Index.
type Node struct {
	Index int
	Upper bool
}

// Graph is the Rees graph or the augmented graph (§5.1). Edges are ordered by sink, then source, and
// triangles by sink, so the n-th edge is column n of φ1 and the n-th triangle is column n of φ2.
type Graph struct {
	Nodes     []Node
	Edges     []Edge
	Triangles []Triangle
}

// Graph returns the Rees graph of a minimal resolution and the augmented graph of a non-minimal one.
func (r *Resolution) Graph() Graph {
	first := 1
	if r.startsWithG0() {
		first = 0
	}
	rank := ranks(len(r.Generators))
	g := Graph{make([]Node, 0, rank[0]), make([]Edge, 0, rank[1]), slices.Grow([]Triangle(nil), rank[2])}
	for k, generator := range r.Generators {
		g.Nodes = append(g.Nodes, Node{first + k, generator.Upper()})
	}
	index := func(e Entry) int { return e.Target - 1 + first }
	for rest := r.Differentials[0]; len(rest) > 0; rest = rest[6:] {
		early, late, sink := index(rest[0]), index(rest[1]), index(rest[2])
		if len(g.Edges) > 0 {
			g.Triangles = append(g.Triangles, Triangle{early, late, sink})
		}
		g.Edges = append(g.Edges, Edge{early, sink}, Edge{late, sink})
	}
	return g
}

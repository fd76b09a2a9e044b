package engine_test

import (
	"reflect"
	"slices"
	"testing"

	"reescatalogue/engine"
)

func TestResolveFirstIsTheStartOfResolve(t *testing.T) {
	starts := func(part, whole any) bool {
		p := reflect.ValueOf(part)
		return p.Len() == 0 || reflect.DeepEqual(part, reflect.ValueOf(whole).Slice(0, p.Len()).Interface())
	}
	for _, f := range []engine.Family{{P: 1, T: 12, Side: engine.On}, {P: 21, T: 55, Side: engine.Below}, {P: 19, T: 23, Side: engine.Above}} {
		whole, err := f.Resolve()
		if err != nil {
			t.Fatal(err)
		}
		for n := 3; n <= len(whole.Generators); n++ {
			part, err := f.ResolveFirst(n)
			if err != nil || len(part.Graph.Nodes) != n || len(part.Differentials[0]) != 6*(n-2) || len(part.Differentials[1]) != 4*(n-3) {
				t.Fatalf("%s has the wrong size after %d generators: %v", f, n, err)
			}
			if !slices.Equal(part.Generators, whole.Generators) || !slices.Equal(part.Degrees[0], whole.Degrees[0]) ||
				!starts(part.Degrees[1], whole.Degrees[1]) || !starts(part.Degrees[2], whole.Degrees[2]) ||
				!starts(part.Differentials[0], whole.Differentials[0]) || !starts(part.Differentials[1], whole.Differentials[1]) ||
				!starts(part.Graph.Nodes, whole.Graph.Nodes) || !starts(part.Graph.Edges, whole.Graph.Edges) {
				t.Errorf("%s differs after %d generators", f, n)
			}
		}
	}
}

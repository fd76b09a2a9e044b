package conjecture

import (
	"fmt"
	"net/url"
	"path/filepath"
	"testing"

	"reescatalogue/store"
	"reescatalogue/store/worker"
)

// BenchmarkFind sets a true conjecture beside the count of its counterexamples, each from a cold start.
func BenchmarkFind(b *testing.B) {
	path := filepath.Join(b.TempDir(), "catalog.db")
	if err := worker.Build(b.Context(), path, 40, nil); err != nil {
		b.Fatal(err)
	}
	for name, c := range map[string]Conjecture{
		"equation": {If: "u1/d1 + u2/d2 >= 1", Then: "e0 = d1*d2"},
		"bound":    {If: "true", Then: "e1 <= normal_e1"},
		"rare":     {If: "betti0 > 30", Then: "e2 > 0"},
		"root":     {If: "true", Then: "betti0 <= sqrt(e0) + 1"},
	} {
		b.Run(name+"/find", func(b *testing.B) {
			for b.Loop() {
				find(b, path, c)
			}
		})
		b.Run(name+"/count", func(b *testing.B) {
			for b.Loop() {
				count(b, path, fmt.Sprintf("(%s) and not (%s)", c.If, c.Then))
			}
		})
	}
}

func count(b *testing.B, path, where string) {
	must := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	catalog, err := store.Open(b.Context(), path)
	must(err)
	defer catalog.Close()
	snapshot, err := catalog.Snapshot(b.Context())
	must(err)
	q, err := store.ParseQuery(url.Values{"where": {where}})
	must(err)
	_, err = snapshot.Count(b.Context(), q, 0)
	must(err)
}

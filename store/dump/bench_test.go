package dump

import (
	"path/filepath"
	"testing"

	"reescatalogue/store"
	"reescatalogue/store/worker"
)

func benchmarkCatalog(b *testing.B) *store.Catalog {
	path := filepath.Join(b.TempDir(), "catalog.db")
	if err := worker.Build(b.Context(), path, 30, nil); err != nil {
		b.Fatal(err)
	}
	c, err := store.Open(b.Context(), path)
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { c.Close() })
	return c
}

func BenchmarkDump(b *testing.B) {
	c, dir := benchmarkCatalog(b), b.TempDir()
	for b.Loop() {
		if _, err := Write(b.Context(), c, dir, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

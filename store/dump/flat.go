package dump

import (
	"slices"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
	"reescatalogue/store"
	"reescatalogue/store/internal/block"
)

// flat computes columns that the schema declares, as the scan does for ideals that are not stored.
type flat struct {
	computer *block.Computer
	// label is the place of that column, or −1.
	label int
}

func newFlat(columns []store.Column) *flat {
	var declared []*schema.Column
	for _, c := range columns {
		declared = append(declared, schema.Lookup(c.Name))
	}
	return &flat{block.NewComputer(declared), slices.Index(declared, schema.Label)}
}

// add gives the batch a row for each ideal.
func (f *flat) add(b *batch, ideals []engine.Ideal) {
	for some := range slices.Chunk(ideals, 1024) {
		for k, values := range f.computer.Compute(some) {
			if k != f.label {
				b.vectors[k] = append(b.vectors[k], values...)
				continue
			}
			for _, i := range some {
				b.vectors[k] = append(b.vectors[k], labelKey(i))
			}
		}
	}
}

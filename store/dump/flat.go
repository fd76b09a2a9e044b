package dump

import (
	"reescatalogue/engine"
	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

// flat computes columns that the schema declares.
type flat struct {
	columns []*schema.Column
}

func newFlat(columns []store.Column) *flat {
	f := new(flat)
	for _, c := range columns {
		f.columns = append(f.columns, schema.Lookup(c.Name))
	}
	return f
}

// add gives the batch a row for each ideal.
func (f *flat) add(b *batch, ideals []engine.Ideal) error {
	var facts schema.Facts
	for _, i := range ideals {
		facts.Reset(i)
		for k, c := range f.columns {
			if c == schema.Label {
				b.vectors[k] = append(b.vectors[k], labelKey(i))
			} else {
				b.vectors[k] = append(b.vectors[k], facts.Int(c))
			}
		}
	}
	return nil
}

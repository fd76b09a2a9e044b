package dump

import (
	"cmp"
	"context"
	"iter"
	"math/big"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
)

// addSummary adds the rows of families or degrees to which an ideal of the search belongs.
func (t *table) addSummary(ctx context.Context, s search) (err error) {
	column := schema.Family
	if t.relation.Name == "degrees" {
		column = schema.Degree
	}
	var keys *big.Int
	if s.Filtered() {
		if keys, err = s.keys(ctx, column); err != nil {
			return err
		}
	}
	wanted := func(key int64) bool { return keys == nil || keys.Bit(int(key)) == 1 }
	if column == schema.Degree {
		for degree := int64(2); degree <= s.Degree() && err == nil; degree++ {
			if wanted(degree) {
				err = t.addDegree(degree)
			}
		}
		return err
	}
	for f := range familiesTo(s.Degree()) {
		if wanted(schema.FamilyKey(f)) {
			err = t.addFamily(f, s.Degree())
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
	}
	return nil
}

func (t *table) addDegree(degree int64) error {
	d := degreeRow(degree)
	return t.addRow(d.Degree, d.FirstID, d.LastID, d.IdealCount)
}

// addFamily adds the family's row, if it has an ideal up to the degree.
func (t *table) addFamily(f engine.Family, degree int64) error {
	count := f.Count(degree)
	if count == 0 {
		return nil
	}
	first := firstOf(f)
	facts, row := schema.At(first), make([]int64, len(t.relation.Columns))
	for k, column := range t.relation.Columns {
		switch column.Name {
		case "continued_fraction":
			row[k] = schema.FamilyKey(f)
		case "ideal_count":
			row[k] = count
		case "first_label":
			row[k] = labelKey(first)
		default:
			row[k] = facts.Int(schema.Lookup(column.Name))
		}
	}
	return t.addRow(row...)
}

// familiesTo yields, by t, p and side, the families with t up to the degree. No other has an ideal there.
func familiesTo(degree int64) iter.Seq[engine.Family] {
	return func(yield func(engine.Family) bool) {
		for t := int64(2); t <= degree; t++ {
			for p := int64(1); p < t; p++ {
				for side := engine.Below; side <= engine.Above && coprime(p, t); side++ {
					if !yield(engine.Family{P: p, T: t, Side: side}) {
						return
					}
				}
			}
		}
	}
}

func coprime(a, b int64) bool {
	for b != 0 {
		a, b = b, a%b
	}
	return a == 1
}

func firstOf(f engine.Family) (first engine.Ideal) {
	for first = range f.Members() {
		break
	}
	return first
}

package dump

import (
	"fmt"

	"reescatalogue/engine"
	"reescatalogue/store"
	"reescatalogue/store/internal/block"
)

// cell is one value. Its column's type says which field counts: an Integer or Flag is the number,
// and a Text or Blob the text. A batch of rows is one slice of cells, row after row.
type cell struct {
	number int64
	text   string
}

func number[N int | int64](n N) cell { return cell{number: int64(n)} }
func text(s string) cell             { return cell{text: s} }

// expander turns ideals into rows. It keeps its memory from one ideal to the next.
type expander struct {
	resolution engine.Resolution
	terms      []engine.HilbertTerm
}

// expansion makes the rows that one ideal has in a relation, in the order of the relation's key.
type expansion struct {
	appendRows func(e *expander, cells []cell, r *store.Record) []cell
	// readsData says that appendRows needs the resolution, serialized or decoded.
	readsData bool
}

// expansions holds all relations but families and degrees, whose rows do not belong to one ideal.
var expansions = map[string]expansion{
	"ideals":        {appendRows: (*expander).ideals},
	"generators":    {appendRows: (*expander).generators, readsData: true},
	"betti":         {appendRows: (*expander).betti, readsData: true},
	"differentials": {appendRows: (*expander).differentials, readsData: true},
	"hilbert":       {appendRows: (*expander).hilbert},
	"resolutions":   {appendRows: (*expander).resolutions, readsData: true},
}

func (e *expander) expand(x expansion, cells []cell, r *store.Record) ([]cell, error) {
	if x.readsData {
		if err := e.decode(r); err != nil {
			return cells, err
		}
	}
	return x.appendRows(e, cells, r), nil
}

func (e *expander) decode(r *store.Record) error {
	if err := e.resolution.UnmarshalBinary(r.Data); err != nil {
		return fmt.Errorf("ideal %s: %w", r.Label, err)
	}
	return nil
}

var idealColumns = store.IdealColumns()

func (*expander) ideals(cells []cell, r *store.Record) []cell {
	for k := range idealColumns {
		if column := &idealColumns[k]; column.Type == store.Text {
			cells = append(cells, text(column.Format(&r.Row)))
		} else {
			cells = append(cells, number(column.Int(&r.Row)))
		}
	}
	return cells
}

func (e *expander) generators(cells []cell, r *store.Record) []cell {
	for k, g := range e.resolution.Generators {
		cells = append(cells, number(r.ID), text(r.Label), number(k+1), text(g.GraphRow()), number(g.ReesDegree()),
			number(g.Lead[engine.T0]), number(g.Lead[engine.T1]), number(g.Lead[engine.X1]),
			number(g.Tail[engine.T0]), number(g.Tail[engine.T1]), number(g.Tail[engine.X0]), number(g.Tail[engine.X2]))
	}
	return cells
}

func (e *expander) betti(cells []cell, r *store.Record) []cell {
	for step, degrees := range e.resolution.Degrees {
		for k, d := range degrees {
			cells = append(cells, number(r.ID), text(r.Label), number(step), number(k+1), number(d[0]), number(d[1]), number(d[2]))
		}
	}
	return cells
}

func (e *expander) differentials(cells []cell, r *store.Record) []cell {
	for k, entries := range e.resolution.Differentials {
		for _, entry := range entries {
			m := &entry.Monomial
			cells = append(cells, number(r.ID), text(r.Label), number(k+1), number(entry.Target), number(entry.Source), number(entry.Sign),
				number(m[engine.T0]), number(m[engine.T1]), number(m[engine.X0]), number(m[engine.X1]), number(m[engine.X2]))
		}
	}
	return cells
}

func (e *expander) hilbert(cells []cell, r *store.Record) []cell {
	e.terms = r.Ideal().AppendHPolynomial(e.terms[:0])
	for _, term := range e.terms {
		cells = append(cells, number(r.ID), text(r.Label), number(term.N), number(term.H), number(term.Lambda))
	}
	return cells
}

func (*expander) resolutions(cells []cell, r *store.Record) []cell {
	return append(cells, number(r.ID), text(r.Label), text(string(r.Data)))
}

func familyCells(f store.FamilyRow) []cell {
	return []cell{text(f.Family), number(f.P), number(f.T), text(f.Side), text(f.ContinuedFraction), number(f.IdealCount),
		text(f.FirstLabel), number(f.Betti0), number(f.Betti1), number(f.Betti2), number(f.ProjDim), number(f.AlgebraDepth),
		number(block.Bit(f.CohenMacaulay)), number(f.RelationType), number(f.ReductionNumber), text(f.ReesDegrees)}
}

func degreeCells(d store.DegreeRow) []cell {
	return []cell{number(d.Degree), number(d.FirstID), number(d.LastID), number(d.IdealCount)}
}

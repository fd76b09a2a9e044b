package worker

import (
	"reescatalogue/engine"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/layout"
)

// storedFamily returns what stored_families holds of a family.
func storedFamily(f engine.Family) (row layout.FamilyRow, firstDegree int64) {
	return layout.NewFamilyRow(f, f.FirstDegree()), f.FirstDegree()
}

var formTables = []string{"stored_generator_forms", "stored_betti_forms", "stored_differential_forms", "stored_hilbert_forms"}

// integerRows holds rows of a table whose columns are all integers, one after another, in the order
// of the table's primary key.
type integerRows struct {
	table  string
	width  int
	values []int64
}

func (r *integerRows) add(row ...int64) {
	r.width, r.values = len(row), append(r.values, row...)
}

// forms returns the family's rows of formTables.
func forms(id int64) ([]integerRows, error) {
	family := schema.FamilyOf(id)
	resolution, err := family.Resolve()
	if err != nil {
		return nil, err
	}
	hilbert, err := family.Hilbert()
	if err != nil {
		return nil, err
	}
	return []integerRows{
		generatorForms(id, resolution), bettiForms(id, resolution), differentialForms(id, resolution), hilbertForms(id, hilbert),
	}, nil
}

func generatorForms(id int64, r *engine.SymbolicResolution) integerRows {
	rows := integerRows{table: "stored_generator_forms"}
	for k, g := range r.Generators {
		lead, tail := g.Lead, g.Tail
		rows.add(id, int64(k+1), tail.X0, lead.X1,
			lead.T0.D1, lead.T0.U1, lead.T1.D2, lead.T1.U2, tail.T0.D1, tail.T0.U1, tail.T1.D2, tail.T1.U2)
	}
	return rows
}

func bettiForms(id int64, r *engine.SymbolicResolution) integerRows {
	rows := integerRows{table: "stored_betti_forms"}
	for step, degrees := range r.Degrees {
		for k, d := range degrees {
			rows.add(id, int64(step), int64(k+1), d.Rees, d.T0.D1, d.T0.U1, d.T1.D2, d.T1.U2)
		}
	}
	return rows
}

func differentialForms(id int64, r *engine.SymbolicResolution) integerRows {
	rows := integerRows{table: "stored_differential_forms"}
	for step, entries := range r.Differentials {
		for _, e := range entries {
			m := e.Monomial
			rows.add(id, int64(step+1), int64(e.Source), int64(e.Target), int64(e.Sign), m.X0, m.X1, m.X2,
				m.T0.D1, m.T0.U1, m.T1.D2, m.T1.U2)
		}
	}
	return rows
}

func hilbertForms(id int64, hilbert engine.SymbolicHilbert) integerRows {
	rows := integerRows{table: "stored_hilbert_forms"}
	for _, term := range hilbert.Terms {
		h, l := term.H, term.Lambda
		rows.add(id, term.N, h.D1D2, h.D1U2, h.U1D2, h.U1U2, l.D1D2, l.D1U2, l.U1D2, l.U1U2)
	}
	return rows
}

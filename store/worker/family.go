package worker

import (
	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	block "reescatalogue/store/worker/internal/schema1"
)

// familyRow is a row of stored_families.
type familyRow struct {
	ID                int64  `db:"family_id"`
	Family            string `db:"family"`
	P                 int64  `db:"p"`
	T                 int64  `db:"t"`
	Side              string `db:"side"`
	R                 int64  `db:"r"`
	ContinuedFraction string `db:"continued_fraction"`
	ReesDegrees       string `db:"rees_degrees"`
	FirstLabel        string `db:"first_label"`
	FirstDegree       int64  `db:"first_degree"`
}

// row describes the family, given that this is its share of the first degree in which it occurs.
func (s *familyShare) row() familyRow {
	f := block.FamilyOf(s.id)
	return familyRow{s.id, f.String(), f.P, f.T, f.Side.String(), f.Shape().Betti[0],
		notation.ContinuedFraction(f), notation.ReesDegrees(f), s.first.String(), s.first.Degree()}
}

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

// forms returns the family's rows of the four stored_*_forms tables.
func forms(id int64) ([]integerRows, error) {
	family := block.FamilyOf(id)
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

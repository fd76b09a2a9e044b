package layout

import (
	"iter"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// FamilyRow is a row of the relation families.
type FamilyRow struct {
	Family            string `json:"family" db:"family"`
	P                 int64  `json:"p" db:"p"`
	T                 int64  `json:"t" db:"t"`
	Side              string `json:"side" db:"side"`
	ContinuedFraction string `json:"continued_fraction" db:"continued_fraction"`
	IdealCount        int64  `json:"ideal_count" db:"ideal_count"`
	FirstLabel        string `json:"first_label" db:"first_label"`
	Betti0            int64  `json:"betti0" db:"betti0"`
	Betti1            int64  `json:"betti1" db:"betti1"`
	Betti2            int64  `json:"betti2" db:"betti2"`
	ProjDim           int64  `json:"projdim" db:"projdim"`
	AlgebraDepth      int64  `json:"algebra_depth" db:"algebra_depth"`
	CohenMacaulay     bool   `json:"cohen_macaulay" db:"cohen_macaulay"`
	RelationType      int64  `json:"relation_type" db:"relation_type"`
	ReductionNumber   int64  `json:"reduction_number" db:"reduction_number"`
	ReesDegrees       string `json:"rees_degrees" db:"rees_degrees"`
}

// NewFamilyRow computes the row that a family has in the catalogue up to a degree, which must be at
// least the family's first.
func NewFamilyRow(f engine.Family, degree int64) FamilyRow {
	first, _ := f.First()
	shape := f.Shape()
	return FamilyRow{
		Family: f.String(), P: f.P, T: f.T, Side: f.Side.String(), ContinuedFraction: notation.ContinuedFraction(f),
		IdealCount: f.Count(degree), FirstLabel: first.String(),
		Betti0: shape.Betti[0], Betti1: shape.Betti[1], Betti2: shape.Betti[2], ProjDim: shape.ProjDim, AlgebraDepth: shape.AlgebraDepth,
		CohenMacaulay: shape.CohenMacaulay, RelationType: shape.RelationType, ReductionNumber: shape.ReductionNumber,
		ReesDegrees: notation.ReesDegrees(f),
	}
}

// Families yields, by t, p and side, the families with t from the given one on that have an ideal up
// to the degree.
func Families(fromT, degree int64) iter.Seq[engine.Family] {
	return func(yield func(engine.Family) bool) {
		for t := max(fromT, 2); t <= degree; t++ {
			for k := range 3 * (t - 1) {
				f := engine.Family{P: 1 + k/3, T: t, Side: engine.Side(k % 3)}
				if f.Validate() == nil && f.FirstDegree() <= degree && !yield(f) {
					return
				}
			}
		}
	}
}

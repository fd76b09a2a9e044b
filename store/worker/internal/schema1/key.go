// Package schema1 packs the searchable columns of the ideals with one (d1, d2), so that a search can
// skip or scan them without reading rows.
//
// Every column is reduced to an integer Key that orders as the column sorts. A block has three
// layers: its Bounds; its cells, which group the ideals by family and flags and carry the keys that
// depend on nothing else; and a Vector with a value per ideal for each remaining key.
//
// The numbers of the keys and parts, and the bytes of a vector, are part of the database's format.
package schema1

import "reescatalogue/engine"

// Key is a searchable quantity.
type Key int

// The keys before U1 are constant on a cell.
const (
	D1 Key = iota
	D2
	Degree
	Family
	Side
	Betti0
	Betti1
	Betti2
	ProjDim
	AlgebraDepth
	CohenMacaulay
	RelationType
	ReductionNumber
	IntegrallyClosed
	PlaneCurve
	Primitive
	Canonical

	U1
	U2
	TopDegree
	Colength
	E0
	E1
	E2
	NormalE1

	ID
	keyCount
)

const cellKeyCount = U1

// OnCells reports whether the key is constant on each cell.
func (k Key) OnCells() bool { return k < cellKeyCount }

// Values holds all keys of one ideal.
type Values [keyCount]int64

// Set fills in the keys of the ideal i, whose id is given.
func (v *Values) Set(id int64, i engine.Ideal) {
	n := i.Invariants()
	*v = Values{
		ID: id, D1: i.D1, D2: i.D2, U1: i.U1, U2: i.U2, Degree: i.Degree(), TopDegree: n.TopDegree,
		Family: FamilyID(n.Family), Side: int64(n.Family.Side),
		Betti0: n.Betti[0], Betti1: n.Betti[1], Betti2: n.Betti[2], ProjDim: n.ProjDim, AlgebraDepth: n.AlgebraDepth,
		CohenMacaulay: Bit(n.CohenMacaulay), RelationType: n.RelationType, ReductionNumber: n.ReductionNumber,
		Colength: n.Colength, E0: n.E0, E1: n.E1, E2: n.E2, NormalE1: n.NormalE1,
		IntegrallyClosed: Bit(n.IntegrallyClosed), PlaneCurve: Bit(n.PlaneCurve),
		Primitive: Bit(n.Primitive), Canonical: Bit(n.Canonical),
	}
}

// Bit returns the key of a flag.
func Bit(flag bool) int64 {
	if flag {
		return 1
	}
	return 0
}

// FamilyID returns the key of a family. It rises with t, then p, then the side.
func FamilyID(f engine.Family) int64 { return 3*(f.T*(f.T-1)/2+f.P) + int64(f.Side) }

// FamilyOf is the inverse of FamilyID.
func FamilyOf(id int64) engine.Family {
	t := int64(2)
	for t*(t+1)/2 <= id/3 {
		t++
	}
	return engine.Family{P: id/3 - t*(t-1)/2, T: t, Side: engine.Side(id % 3)}
}

// Tallied names the keys by which searches have facets and degrees have tallies. All are on cells.
var Tallied = [...]struct {
	Name string
	Key  Key
}{
	{"betti0", Betti0}, {"relation_type", RelationType}, {"side", Side}, {"cohen_macaulay", CohenMacaulay},
	{"integrally_closed", IntegrallyClosed}, {"plane_curve", PlaneCurve}, {"primitive", Primitive}, {"canonical", Canonical},
}

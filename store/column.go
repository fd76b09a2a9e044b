package store

import (
	"fmt"
	"slices"
	"strconv"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store/internal/block"
)

// Type is the type of a column.
type Type string

// The types of columns. In SQL a Flag is the integer 0 or 1.
const (
	Integer Type = "integer"
	Flag    Type = "boolean"
	Text    Type = "text"
	Blob    Type = "blob"
)

// Column describes a column of a relation.
type Column struct {
	Name    string
	Type    Type
	Meaning string
	// Example is a sample filter. Only the columns of the relation ideals have one, and only they
	// have the methods Int, Format and KeyText.
	Example string

	key    block.Key
	number func(*notation.Row) int64
	text   func(*notation.Row) string
	parse  func(text string) (set, string, error)
}

// Int returns the row's value in an Integer column, or 0 or 1 in a Flag column.
func (c Column) Int(row *notation.Row) int64 { return c.number(row) }

// Format returns the row's value as text, which is also a filter that matches it.
func (c Column) Format(row *notation.Row) string {
	if c.Type == Text {
		return c.text(row)
	}
	return c.KeyText(c.number(row))
}

// KeyText returns as text the value for which Snapshot.ScanColumns gives key.
func (c Column) KeyText(key int64) string {
	switch {
	case c.Type == Flag:
		return strconv.FormatBool(key != 0)
	case c.Type == Integer:
		return strconv.FormatInt(key, 10)
	case c.key == block.Side:
		return engine.Side(key % 3).String()
	case c.key == block.ID:
		i, _ := engine.FromID(key)
		return i.String()
	case c.Name == "family":
		return block.FamilyOf(key).String()
	default:
		return notation.ReesDegrees(block.FamilyOf(key))
	}
}

// IdealColumns returns the columns of the relation ideals. Each is a filter and a sort key.
func IdealColumns() []Column { return slices.Clone(idealColumns) }

// IdealColumn returns the column of ideals with the given name.
func IdealColumn(name string) (Column, error) {
	for _, c := range idealColumns {
		if c.Name == name {
			return c, nil
		}
	}
	return Column{}, fmt.Errorf("there is no column %s%s", quote(name), suggestColumn(name))
}

func numberColumn(name string, key block.Key, example, meaning string, get func(*notation.Row) int64) Column {
	return Column{Name: name, Type: Integer, Meaning: meaning, Example: example, key: key, number: get,
		parse: func(text string) (set, string, error) {
			s, err := parseRanges(text)
			return s, s.sql(name), err
		}}
}

func flagColumn(name string, key block.Key, meaning string, get func(*notation.Row) bool) Column {
	return Column{Name: name, Type: Flag, Meaning: meaning, Example: "true", key: key,
		number: func(r *notation.Row) int64 { return block.Bit(get(r)) },
		parse: func(text string) (set, string, error) {
			s, err := parseFlag(text)
			return s, s.sql(name), err
		}}
}

func textColumn(name string, key block.Key, example, meaning string, parse wordsParser, get func(*notation.Row) string) Column {
	return Column{Name: name, Type: Text, Meaning: meaning, Example: example, key: key, text: get,
		parse: func(text string) (set, string, error) {
			keys, words, err := parse(text)
			return setOf(keys), wordsSQL(name, words), err
		}}
}

type row = notation.Row

var idealColumns = []Column{
	numberColumn("id", block.ID, "1..100", "The rank from 1 in catalogue order: by degree, d1, d2, u1, u2. It never changes.",
		func(r *row) int64 { return r.ID }),
	textColumn("label", block.ID, "15.13.9.6", "The ideal's name, d1.d2.u1.u2.",
		listOf(parseLabel), func(r *row) string { return r.Label }),
	numberColumn("d1", block.D1, "15", "The exponent of the generator T0^d1.",
		func(r *row) int64 { return r.D1 }),
	numberColumn("d2", block.D2, "10..13", "The exponent of the generator T1^d2.",
		func(r *row) int64 { return r.D2 }),
	numberColumn("u1", block.U1, "1,2,3", "The exponent of T0 in the middle generator; 0 < u1 < d1.",
		func(r *row) int64 { return r.U1 }),
	numberColumn("u2", block.U2, ">4", "The exponent of T1 in the middle generator; 0 < u2 < d2.",
		func(r *row) int64 { return r.U2 }),
	numberColumn("degree", block.Degree, "..20", "The larger of d1 and d2. The catalogue is complete up to a degree.",
		func(r *row) int64 { return r.Degree }),
	numberColumn("top_degree", block.TopDegree, "..20", "The largest degree of the three generators: max(d1, d2, u1 + u2).",
		func(r *row) int64 { return r.TopDegree }),
	textColumn("family", block.Family, "3-5-above", "The family p-t-side, whose ideals share one symbolic resolution.",
		listOf(parseFamily), func(r *row) string { return r.Family }),
	textColumn("side", block.Side, "below,on", "Whether u1/d1 + u2/d2 is below, on or above 1.",
		listOf(parseSide), func(r *row) string { return r.Side }),
	numberColumn("betti0", block.Betti0, "5", "The number r of minimal generators of the Rees ideal.",
		func(r *row) int64 { return r.Betti0 }),
	numberColumn("betti1", block.Betti1, "6..10", "The number of first syzygies of the Rees ideal, 2r − 4.",
		func(r *row) int64 { return r.Betti1 }),
	numberColumn("betti2", block.Betti2, ">0", "The number of second syzygies of the Rees ideal, r − 3.",
		func(r *row) int64 { return r.Betti2 }),
	numberColumn("projdim", block.ProjDim, "2", "The projective dimension of the Rees ideal: 1 if r = 3, else 2.",
		func(r *row) int64 { return r.ProjDim }),
	numberColumn("algebra_depth", block.AlgebraDepth, "3", "The depth of the Rees algebra, whose dimension is 3.",
		func(r *row) int64 { return r.AlgebraDepth }),
	flagColumn("cohen_macaulay", block.CohenMacaulay, "Whether the Rees algebra is Cohen–Macaulay, which is so exactly when r = 3.",
		func(r *row) bool { return r.CohenMacaulay }),
	numberColumn("relation_type", block.RelationType, "8..", "The largest Rees degree t of a minimal generator of the Rees ideal.",
		func(r *row) int64 { return r.RelationType }),
	numberColumn("reduction_number", block.ReductionNumber, "!=1", "The reduction number of the ideal, t − 1.",
		func(r *row) int64 { return r.ReductionNumber }),
	textColumn("rees_degrees", block.Family, "1,1,2,3,5", "The Rees degrees of the minimal generators, separated by commas.",
		parseReesDegrees, func(r *row) string { return r.ReesDegrees }),
	numberColumn("colength", block.Colength, "100..200", "The length of K[T0,T1]/I: the number of monomials outside the ideal.",
		func(r *row) int64 { return r.Colength }),
	numberColumn("e0", block.E0, "195", "The multiplicity of the ideal.",
		func(r *row) int64 { return r.E0 }),
	numberColumn("e1", block.E1, "50..60", "The first Hilbert coefficient. Its formula is checked, not proved.",
		func(r *row) int64 { return r.E1 }),
	numberColumn("e2", block.E2, "0", "The second Hilbert coefficient. Its formula is checked, not proved.",
		func(r *row) int64 { return r.E2 }),
	numberColumn("normal_e1", block.NormalE1, "<100", "The first Hilbert coefficient of the integral closures of the powers.",
		func(r *row) int64 { return r.NormalE1 }),
	flagColumn("integrally_closed", block.IntegrallyClosed, "Whether the ideal is integrally closed, which here is the same as normal.",
		func(r *row) bool { return r.IntegrallyClosed }),
	flagColumn("plane_curve", block.PlaneCurve, "Whether d1 = d2 = u1 + u2, so that the generators parametrize a plane curve.",
		func(r *row) bool { return r.PlaneCurve }),
	flagColumn("primitive", block.Primitive, "Whether gcd(d1, u1) = gcd(d2, u2) = 1.",
		func(r *row) bool { return r.Primitive }),
	flagColumn("canonical", block.Canonical, "Whether (d1, u1) ≥ (d2, u2), which picks one of each pair of mirror ideals.",
		func(r *row) bool { return r.Canonical }),
}

package store

import (
	"context"
	"net/url"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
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

// familiesUpTo is the view families as it stood when the degree ?1 was the last one.
const familiesUpTo = `
	SELECT v.family, v.p, v.t, v.side, v.continued_fraction, v.first_label, betti0, betti1, betti2, projdim,
		algebra_depth, cohen_macaulay, relation_type, reduction_number, v.rees_degrees,
		(SELECT sum(c.ideal_count) FROM stored_family_counts c WHERE c.family_id = f.family_id AND c.degree <= ?1) AS ideal_count
	FROM stored_families f CROSS JOIN families v ON v.family = f.family
	WHERE f.first_degree <= ?1`

// Family returns the row of f, or ErrNotStored if it has no ideal up to the snapshot's degree.
func (s *Snapshot) Family(ctx context.Context, f engine.Family) (FamilyRow, error) {
	var row FamilyRow
	err := s.catalog.family.GetContext(brief(ctx), &row, s.degree, schema.FamilyKey(f))
	return row, notStored(err)
}

// FamilyFilter narrows a list of families. The zero FamilyFilter lets all through.
type FamilyFilter struct{ sql string }

// FamilyFilterNames returns the parameters that ParseFamilyFilter reads. first_degree is the degree
// of a family's first ideal.
func FamilyFilterNames() []string { return []string{"betti0", "relation_type", "side", "first_degree"} }

// familyFilters names each column as familiesUpTo does.
var familyFilters = map[string]string{"betti0": "f.r", "relation_type": "f.t", "side": "f.side", "first_degree": "f.first_degree"}

// ParseFamilyFilter reads those parameters as a search does, and no others. An error is a FieldErrors.
func ParseFamilyFilter(parameters url.Values) (FamilyFilter, error) {
	var filter FamilyFilter
	var faults FieldErrors
	for _, name := range FamilyFilterNames() {
		text := parameters.Get(name)
		if strings.TrimSpace(text) == "" {
			continue
		}
		f, err := parseFilter(schema.Lookup(strings.TrimPrefix(name, "first_")), text)
		if len(text) > maxFilterBytes {
			err = errLongFilter
		}
		if err != nil {
			faults = append(faults, FieldError{name, err.Error()})
		}
		filter.sql += " AND " + f.sql(familyFilters[name])
	}
	if len(faults) > 0 {
		return FamilyFilter{}, faults
	}
	return filter, nil
}

// Families returns up to limit families that come after the given one, ordered by t, p and side.
// All families come after the zero Family.
func (s *Snapshot) Families(ctx context.Context, filter FamilyFilter, after engine.Family, limit int) ([]FamilyRow, error) {
	rows := []FamilyRow{}
	err := s.catalog.db.SelectContext(ctx, &rows, familiesUpTo+filter.sql+" AND f.family_id > ?2 ORDER BY f.family_id LIMIT ?3",
		s.degree, schema.FamilyKey(after), limit)
	return rows, err
}

// DegreeRow is a row of the relation degrees.
type DegreeRow struct {
	Degree     int64 `json:"degree" db:"degree"`
	FirstID    int64 `json:"first_id" db:"first_id"`
	LastID     int64 `json:"last_id" db:"last_id"`
	IdealCount int64 `json:"ideal_count" db:"ideal_count"`
}

// Degrees returns the finished degrees in rising order.
func (s *Snapshot) Degrees(ctx context.Context) ([]DegreeRow, error) {
	rows := []DegreeRow{}
	err := s.catalog.db.SelectContext(ctx, &rows, "SELECT * FROM degrees WHERE degree <= ? ORDER BY degree", s.degree)
	return rows, err
}

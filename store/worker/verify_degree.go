package worker

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"reescatalogue/engine"
	block "reescatalogue/store/worker/internal/schema1"
)

func (v *verifier) checkDegree(ctx context.Context, s *summary) error {
	var stored degreeRow
	if err := v.db.GetContext(ctx, &stored, "SELECT * FROM stored_degrees WHERE degree = ?", s.degree); err != nil {
		return fmt.Errorf("the record of degree %d cannot be read: %w", s.degree, err)
	}
	want := s.row()
	if stored.FirstID != want.FirstID || stored.LastID != want.LastID {
		return fmt.Errorf("degree %d is recorded with the ids %d to %d, but its %d ideals have the ids %d to %d",
			s.degree, stored.FirstID, stored.LastID, want.LastID-want.FirstID+1, want.FirstID, want.LastID)
	}
	if !bytes.Equal(stored.Checksum, want.Checksum) {
		return fmt.Errorf("the checksum of degree %d does not match its rows", s.degree)
	}
	var tallies []tallyRow
	if err := v.db.SelectContext(ctx, &tallies, "SELECT * FROM stored_tallies WHERE degree = ? ORDER BY name, value", s.degree); err != nil {
		return fmt.Errorf("the tallies of degree %d cannot be read: %w", s.degree, err)
	}
	if !slices.Equal(tallies, s.tallyRows()) {
		return fmt.Errorf("the tallies of degree %d do not match its rows", s.degree)
	}
	return v.checkShares(ctx, s)
}

func (v *verifier) checkShares(ctx context.Context, s *summary) error {
	var counts []struct{ ID, Count int64 }
	err := v.db.SelectContext(ctx, &counts, `
		SELECT f.family_id AS id, c.ideal_count AS count
		FROM stored_families f CROSS JOIN stored_family_counts c ON c.family_id = f.family_id AND c.degree = ?
		ORDER BY f.family_id`, s.degree)
	if err != nil {
		return fmt.Errorf("the families of degree %d cannot be read: %w", s.degree, err)
	}
	shares := s.shares()
	for k, share := range shares {
		if k >= len(counts) || counts[k].ID != share.id || counts[k].Count != share.count {
			return fmt.Errorf("the count of the family %s in degree %d is not recorded as %d", block.FamilyOf(share.id), s.degree, share.count)
		}
		if v.families[share.id] {
			continue
		}
		v.families[share.id] = true
		if err := v.checkFamily(ctx, share.row()); err != nil {
			return fmt.Errorf("ideal %s, the first of the family %s: %w", share.first, block.FamilyOf(share.id), err)
		}
	}
	if len(counts) > len(shares) {
		return fmt.Errorf("degree %d counts ideals in a family that has none", s.degree)
	}
	return nil
}

func (v *verifier) checkFamily(ctx context.Context, want familyRow) error {
	var stored familyRow
	if err := v.db.GetContext(ctx, &stored, "SELECT * FROM stored_families WHERE family_id = ?", want.ID); err != nil {
		return err
	}
	if stored != want {
		return fmt.Errorf("the family's row is %+v, but should be %+v", stored, want)
	}
	tables, err := forms(want.ID)
	for _, rows := range tables {
		stored, err := v.readForms(ctx, rows, want.ID)
		if err != nil {
			return err
		}
		if !slices.Equal(stored, rows.values) {
			return fmt.Errorf("the family's rows in %s are wrong", rows.table)
		}
	}
	return err
}

// readForms reads a family's rows of the table that like belongs to.
func (v *verifier) readForms(ctx context.Context, like integerRows, family int64) ([]int64, error) {
	// A table WITHOUT ROWID is read in the order of its primary key.
	rows, err := v.db.QueryContext(ctx, "SELECT * FROM "+like.table+" WHERE family_id = ?", family)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	row, targets := make([]int64, like.width), make([]any, like.width)
	for k := range row {
		targets[k] = (*strictInteger)(&row[k])
	}
	var values []int64
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return nil, err
		}
		values = append(values, row...)
	}
	return values, rows.Err()
}

// checkStrays looks for visible rows that the comparison of what should be there never met. A worker
// may have finished further degrees meanwhile, so their families are no strays.
func (v *verifier) checkStrays(ctx context.Context, degree int64) error {
	var ideals, degrees, families int
	err := v.db.QueryRowContext(ctx, `SELECT
		(SELECT count(*) FROM stored_ideals WHERE id < 1),
		(SELECT count(*) FROM stored_degrees WHERE degree < 2),
		(SELECT count(*) FROM stored_families WHERE first_degree <= ?1 OR first_degree > (SELECT max(degree) FROM stored_degrees))`,
		degree).Scan(&ideals, &degrees, &families)
	switch {
	case err != nil:
		return err
	case ideals > 0 || degrees > 0:
		return fmt.Errorf("it has rows that come before the first ideal, %s", engine.Ideal{D1: 2, D2: 2, U1: 1, U2: 1})
	case families != len(v.families):
		return fmt.Errorf("it lists %d families, but its ideals belong to %d", families, len(v.families))
	}
	return nil
}

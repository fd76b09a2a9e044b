package store

import (
	"bytes"
	"context"
	"fmt"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// Record is a row of ideals with its row of resolutions.
type Record struct {
	notation.Row
	// Data is the serialized resolution, for engine.Resolution.UnmarshalBinary.
	Data []byte `db:"data"`
}

// Ideal returns the stored row and resolution of i, or ErrNotStored. It checks both against the engine.
func (s *Snapshot) Ideal(ctx context.Context, i engine.Ideal) (notation.Row, *engine.Resolution, error) {
	if i.Degree() > s.degree {
		return notation.Row{}, nil, ErrNotStored
	}
	row, resolution := notation.NewRow(i), new(engine.Resolution)
	if err := resolution.Compute(i); err != nil {
		return notation.Row{}, nil, err
	}
	data, err := resolution.AppendBinary(nil)
	if err != nil {
		return notation.Row{}, nil, err
	}
	var stored Record
	if err := s.catalog.record.GetContext(brief(ctx), &stored, row.ID); err != nil {
		return notation.Row{}, nil, fmt.Errorf("cannot read ideal %s: %w", i, unreadable(err))
	}
	if stored.Row != row || !bytes.Equal(stored.Data, data) {
		return notation.Row{}, nil, fmt.Errorf("the stored row of ideal %s is wrong: %w", i, ErrDamaged)
	}
	return row, resolution, nil
}

package store

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// Record is a row of ideals with its row of resolutions.
type Record struct {
	notation.Row
	// Data is the serialized resolution, for engine.Resolution.UnmarshalBinary.
	Data []byte `db:"data"`
}

// Ideal returns the stored row and resolution of i, or ErrNotStored.
func (s *Snapshot) Ideal(ctx context.Context, i engine.Ideal) (notation.Row, *engine.Resolution, error) {
	if i.Degree() > s.degree {
		return notation.Row{}, nil, ErrNotStored
	}
	id, _ := i.ID()
	records, err := fetch[Record](ctx, s.catalog.records, []int64{id})
	if err != nil {
		return notation.Row{}, nil, err
	}
	resolution := new(engine.Resolution)
	if err := resolution.UnmarshalBinary(records[0].Data); err != nil {
		return notation.Row{}, nil, fmt.Errorf("ideal %s: %w", i, err)
	}
	if resolution.Ideal != i || records[0].Ideal() != i {
		return notation.Row{}, nil, fmt.Errorf("the row of ideal %s holds another ideal; run `catalog verify`", i)
	}
	return records[0].Row, resolution, nil
}

// fetch reads the rows with the given ids, in that order.
func fetch[T notation.Row | Record](ctx context.Context, statement *sqlx.Stmt, ids []int64) ([]T, error) {
	rows := make([]T, 0, len(ids))
	if len(ids) == 0 {
		return rows, nil
	}
	list, err := json.Marshal(ids)
	if err != nil {
		return nil, err
	}
	if err := statement.SelectContext(brief(ctx), &rows, string(list)); err != nil {
		return nil, err
	}
	if len(rows) != len(ids) {
		return nil, fmt.Errorf("the catalogue lacks %d of the rows asked for; run `catalog verify`", len(ids)-len(rows))
	}
	return rows, nil
}

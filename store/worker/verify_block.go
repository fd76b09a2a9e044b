package worker

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine"
	block "reescatalogue/store/worker/internal/schema1"
)

// verifier compares what is stored with batches that are computed afresh.
type verifier struct {
	db *sqlx.DB
	// families holds the ids of the families met so far.
	families   map[int64]bool
	resolution engine.Resolution
}

func (v *verifier) checkBlock(ctx context.Context, want *batch) error {
	if err := v.checkRows(ctx, want); err != nil {
		return err
	}
	name := fmt.Sprintf("block %d.%d", want.block.D1, want.block.D2)
	var stored struct {
		Degree           int64
		Bounds, Checksum []byte
	}
	if err := v.db.GetContext(ctx, &stored, "SELECT degree, bounds, checksum FROM stored_blocks WHERE first_id = ?", want.firstID); err != nil {
		return fmt.Errorf("the record of %s cannot be read: %w", name, err)
	}
	if !bytes.Equal(stored.Checksum, want.checksum[:]) {
		return fmt.Errorf("the checksum of %s does not match its rows", name)
	}
	var parts [][]byte
	err := v.db.SelectContext(ctx, &parts, "SELECT data FROM stored_vectors WHERE id >= ? AND id < ? ORDER BY id",
		block.VectorID(want.firstID, 0), block.VectorID(want.firstID, block.Part(len(want.packed.Parts))))
	if err != nil {
		return fmt.Errorf("the search data of %s cannot be read: %w", name, err)
	}
	same := stored.Degree == want.rows[0][block.Degree] && bytes.Equal(stored.Bounds, want.packed.Bounds) && len(parts) == len(want.packed.Parts)
	for k := 0; same && k < len(parts); k++ {
		same = bytes.Equal(parts[k], want.packed.Parts[k])
	}
	if !same {
		return fmt.Errorf("the search data of %s do not match its rows", name)
	}
	return nil
}

var blockRowsQuery = func() string {
	var names []string
	for _, column := range idealColumns {
		names = append(names, column.name)
	}
	return "SELECT " + strings.Join(names, ", ") + ", data FROM stored_ideals WHERE id >= ? AND id < ? ORDER BY id"
}()

func (v *verifier) checkRows(ctx context.Context, want *batch) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	rows, err := v.db.QueryContext(context.WithoutCancel(ctx), blockRowsQuery, want.firstID, want.firstID+int64(len(want.rows)))
	if err != nil {
		return fmt.Errorf("ideal %s cannot be read: %w", idealOf(&want.rows[0]), err)
	}
	defer rows.Close()
	var (
		row     block.Values
		data    sql.RawBytes
		targets []any
	)
	for _, column := range idealColumns {
		targets = append(targets, (*strictInteger)(&row[column.key]))
	}
	targets = append(targets, &data)
	for k := range want.rows {
		if rows.Next() {
			err = rows.Scan(targets...)
		} else if err = rows.Err(); err == nil {
			err = errMissingRow
		}
		if err == nil {
			err = v.checkRow(&row, data, &want.rows[k], want.resolution(k))
		}
		if err != nil {
			return fmt.Errorf("ideal %s (id %d): %w", idealOf(&want.rows[k]), want.rows[k][block.ID], err)
		}
	}
	return nil
}

var errMissingRow = errors.New("its row is missing")

// strictInteger scans an integer and nothing that merely converts to one.
type strictInteger int64

func (n *strictInteger) Scan(value any) error {
	integer, ok := value.(int64)
	if !ok {
		return fmt.Errorf("%v is not an integer", value)
	}
	*n = strictInteger(integer)
	return nil
}

func (v *verifier) checkRow(row *block.Values, data []byte, want *block.Values, wantData []byte) error {
	if row[block.ID] != want[block.ID] {
		return errMissingRow
	}
	r := &v.resolution
	if err := r.UnmarshalBinary(data); err != nil {
		return err
	}
	if err := r.Check(); err != nil {
		return err
	}
	last := r.Generators[len(r.Generators)-1]
	family := engine.Family{P: last.Tail[engine.X0], T: last.ReesDegree(), Side: r.Ideal.Side()}
	if r.Ideal != idealOf(row) || int64(len(r.Generators)) != row[block.Betti0] || block.FamilyID(family) != row[block.Family] {
		return fmt.Errorf("its row does not agree with its resolution, which is that of %s, with %d generators, in the family %s",
			r.Ideal, len(r.Generators), family)
	}
	for _, column := range &idealColumns {
		if row[column.key] != want[column.key] {
			return fmt.Errorf("its row has %s = %d, but the value is %d", column.name, row[column.key], want[column.key])
		}
	}
	if !bytes.Equal(data, wantData) {
		return errors.New("its resolution is a minimal complex, but not the computed one")
	}
	return nil
}

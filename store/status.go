package store

import (
	"cmp"
	"context"
	"fmt"
	"os"

	"reescatalogue/engine"
	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/internal/layout"
)

// Status says what a catalogue's file holds.
type Status struct {
	// Degree is the degree up to which the catalogue is complete, and Ideals and Families count that far.
	Degree   int64 `json:"complete_to_degree"`
	Ideals   int64 `json:"ideals"`
	Families int64 `json:"families"`
	// Unfinished counts the ideals of the next degree that are stored but not yet visible.
	Unfinished    int64 `json:"unfinished_ideals"`
	Bytes         int64 `json:"bytes"`
	SchemaVersion int   `json:"schema_version"`
	// EngineVersion is that of the last finished degree.
	EngineVersion int `json:"engine_version"`
}

// Status reads the state of the file at one moment.
func (c *Catalog) Status(ctx context.Context) (Status, error) {
	snapshot, err := c.Snapshot(ctx)
	if err != nil {
		return Status{}, err
	}
	var s Status
	var lastID int64
	err = c.db.QueryRowContext(ctx, `
		SELECT coalesce(max(degree), 1), coalesce(engine_version, ?), (SELECT coalesce(max(id), 0) FROM stored_ideals),
			(SELECT user_version FROM pragma_user_version)
		FROM stored_degrees`, engine.Version).Scan(&s.Degree, &s.EngineVersion, &lastID, &s.SchemaVersion)
	if err != nil {
		return Status{}, cmp.Or(ctx.Err(), fmt.Errorf("cannot read %s: %w", c.path, unreadable(err)))
	}
	// A build may have finished further degrees since the snapshot.
	next, ok := engine.FromID(lastID + 1)
	if !ok || s.Degree < snapshot.degree || next.Degree() != s.Degree+1 || next.U1 != 1 || next.U2 != 1 || s.EngineVersion < 1 || s.EngineVersion > engine.Version {
		return Status{}, fmt.Errorf("the record of degree %d in %s does not fit its rows: %w", s.Degree, c.path, ErrDamaged)
	}
	s.Ideals = engine.Count(s.Degree)
	s.Unfinished = lastID - s.Ideals
	for range layout.Families(2, s.Degree) {
		s.Families++
	}
	for _, suffix := range []string{"", "-wal"} {
		if info, err := os.Stat(dbfile.Beside(c.path, suffix)); err == nil {
			s.Bytes += info.Size()
		}
	}
	return s, nil
}

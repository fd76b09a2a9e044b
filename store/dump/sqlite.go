package dump

import (
	"context"
	"errors"
	"fmt"

	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/worker"
)

// buildCatalogue makes the catalogue up to degree at a new path, as one file with a rollback journal,
// which opens from a read-only folder. A copy would cost as much once it is checked, and would have
// the schema of its source.
func buildCatalogue(ctx context.Context, path string, degree int64, report func(Progress)) error {
	if err := worker.Build(ctx, path, degree, report); err != nil {
		return err
	}
	db, err := dbfile.OpenWrite(ctx, path)
	if err != nil {
		return err
	}
	var mode string
	if err = db.GetContext(ctx, &mode, "PRAGMA journal_mode = delete"); err == nil && mode != "delete" {
		err = fmt.Errorf("its journal stays in the mode %s", mode)
	}
	if err := errors.Join(err, db.Close()); err != nil {
		return err
	}
	return syncPath(path)
}

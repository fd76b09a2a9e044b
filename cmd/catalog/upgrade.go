package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"reescatalogue/store/worker"
)

const upgradeAdvice = "`catalog upgrade` adds the relations asymptotics and lengths, and makes searches quick"

type upgradeCommand struct{}

func (c *upgradeCommand) Run(ctx context.Context, g *globals) error {
	progress := newProgress()
	changed, err := worker.Upgrade(ctx, g.DB, progress.report)
	progress.finish()
	if errors.Is(err, context.Canceled) {
		return errors.New("interrupted; the catalogue can be read as before, and the same command resumes the upgrade")
	}
	if err != nil {
		return err
	}
	status, err := readStatus(ctx, g.DB)
	if err != nil {
		return err
	}
	when := "already"
	if changed {
		when = "now"
	}
	fmt.Fprintf(os.Stderr, "%s %s has schema %d, and is %s\n", g.DB, when, status.SchemaVersion, completeness(status.Degree))
	return nil
}

package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"reescatalogue/store/worker"
)

type buildCommand struct {
	Degree int64 `required:"" placeholder:"N" help:"Store every ideal with d1 and d2 up to N (at most 300)."`
}

func (c *buildCommand) Run(ctx context.Context, g *globals) error {
	progress := newProgress()
	err := worker.Build(ctx, g.DB, c.Degree, progress.report)
	progress.finish()
	if errors.Is(err, context.Canceled) {
		return errors.New("interrupted; the same command resumes the build")
	}
	if err != nil {
		return err
	}
	status, err := readStatus(ctx, g.DB)
	if err != nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "%s is %s\n", g.DB, completeness(status.Degree))
	return nil
}

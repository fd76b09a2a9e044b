package main

import (
	"context"
	"fmt"
	"os"

	"reescatalogue/engine"
	"reescatalogue/store/dump"
)

type sliceCommand struct {
	Degree string `required:"" placeholder:"A..B" help:"The degrees from A to B, or one degree."`
	folderFlags
	Check bool `help:"Write nothing: list the slices that are missing or damaged, and fail if there are any."`
}

func (c *sliceCommand) Run(ctx context.Context) error {
	first, last, err := dump.ParseDegrees(c.Degree)
	if err != nil {
		return fmt.Errorf("--degree: %w", err)
	}
	relations, err := c.relations()
	if err != nil {
		return err
	}
	slices, err := dump.NewSlices(c.Out, relations)
	if err != nil {
		return err
	}
	if c.Check {
		return c.check(ctx, slices, first, last)
	}
	return c.write(ctx, slices, first, last)
}

func (c *sliceCommand) write(ctx context.Context, slices *dump.Slices, first, last int64) error {
	progress := newProgress()
	defer progress.finish()
	var done, kept int64
	total := engine.Count(last) - engine.Count(first-1)
	for degree := first; degree <= last; degree++ {
		wrote, err := slices.Write(ctx, degree, func(p dump.Progress) { progress.update(p.Stage, done+p.Done, total) })
		if err != nil {
			return err
		}
		if ideals := engine.Count(degree) - engine.Count(degree-1); wrote {
			done += ideals
		} else {
			total, kept = total-ideals, kept+1
		}
	}
	progress.finish()
	fmt.Fprintf(os.Stderr, "%s holds %s: %d written, %d whole already\n", c.Out, degreeRange(first, last), last-first+1-kept, kept)
	return nil
}

func (c *sliceCommand) check(ctx context.Context, slices *dump.Slices, first, last int64) error {
	var bad int64
	for degree := first; degree <= last; degree++ {
		faults, err := slices.Check(ctx, degree)
		if err != nil {
			return err
		}
		for _, fault := range faults {
			fmt.Println(fault)
		}
		bad += min(1, int64(len(faults)))
	}
	if bad > 0 {
		return fmt.Errorf("%s has faults in %s; the same command without --check writes what is missing or damaged", c.Out, counted(bad, "degree"))
	}
	fmt.Fprintf(os.Stderr, "%s holds %s, whole\n", c.Out, degreeRange(first, last))
	return nil
}

func degreeRange(first, last int64) string {
	if first == last {
		return fmt.Sprintf("degree %d", first)
	}
	return fmt.Sprintf("degrees %d to %d", first, last)
}

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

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
	work := c.write
	if c.Check {
		work = c.check
	}
	summary, err := work(ctx, slices, first, last)
	strays := slices.Strays(first, last)
	for _, name := range strays {
		fmt.Println(name, "is no part of the slices")
	}
	if len(strays) > 0 {
		err = errors.Join(err, fmt.Errorf("%s holds %s, which readers would take for data: remove what is listed, and run the command again",
			c.Out, counted(int64(len(strays)), "stray file")))
	}
	if err == nil {
		fmt.Fprintf(os.Stderr, "%s holds %s%s\n", c.Out, degreeRange(first, last), summary)
	}
	return err
}

func (c *sliceCommand) write(ctx context.Context, slices *dump.Slices, first, last int64) (summary string, err error) {
	progress := newProgress()
	defer progress.finish()
	var done, kept int64
	total := engine.Count(last) - engine.Count(first-1)
	for degree := first; degree <= last; degree++ {
		wrote, err := slices.Write(ctx, degree, func(p dump.Progress) { progress.update(p.Stage, done+p.Done, total) })
		if err != nil {
			return "", err
		}
		if ideals := engine.Count(degree) - engine.Count(degree-1); wrote {
			done += ideals
		} else {
			total, kept = total-ideals, kept+1
		}
	}
	return fmt.Sprintf(": %d written, %d whole already", last-first+1-kept, kept), nil
}

func (c *sliceCommand) check(ctx context.Context, slices *dump.Slices, first, last int64) (summary string, err error) {
	var bad int64
	for degree := first; degree <= last; degree++ {
		faults, err := slices.Check(ctx, degree)
		if err != nil {
			return "", err
		}
		for _, fault := range faults {
			fmt.Println(fault)
		}
		bad += min(1, int64(len(faults)))
	}
	if bad > 0 {
		return "", fmt.Errorf("%s has faults in %s; the same command without --check writes what is missing or damaged", c.Out, counted(bad, "degree"))
	}
	if absent := slices.Absent(); len(absent) > 0 {
		fmt.Fprintln(os.Stderr, "these slices have no", strings.Join(absent, " or ")+"; the same command without --check adds them")
	}
	return ", whole", nil
}

func degreeRange(first, last int64) string {
	if first == last {
		return fmt.Sprintf("degree %d", first)
	}
	return fmt.Sprintf("degrees %d to %d", first, last)
}

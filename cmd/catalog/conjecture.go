package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"time"

	"reescatalogue/store/console"
)

type conjectureCommand struct {
	If      string        `placeholder:"CONDITION" help:"The hypothesis, such as plane_curve (default: every ideal)."`
	Then    string        `required:"" placeholder:"CONDITION" help:"The conclusion, such as 'betti0 <= 4'. Here / is true division and ^ a power."`
	From    string        `placeholder:"DEGREE|LABEL" help:"Where to start (default: the first ideal)."`
	Limit   string        `placeholder:"10" help:"Stop after this many counterexamples."`
	Timeout time.Duration `placeholder:"5s" help:"Stop after this time, and say how far the run came (default: no limit)."`
	Format  string        `enum:"text,json" default:"text" help:"text or json."`
}

func (c *conjectureCommand) Run(ctx context.Context, g *globals) error {
	if c.Timeout < 0 {
		return errNegativeTimeout
	}
	meter := newProgress()
	report, err := console.Find(ctx, g.DB, console.Conjecture{If: c.If, Then: c.Then, From: c.From, Limit: c.Limit}, c.Timeout,
		func(degree, done, total int64) {
			if time.Since(meter.start) > time.Second {
				meter.update(fmt.Sprintf("degree %d", degree), done, total)
			}
		})
	meter.finish()
	if err != nil {
		return err
	}
	if c.Format == "json" {
		err = json.NewEncoder(os.Stdout).Encode(report)
	} else {
		err = writeReport(report)
	}
	if err != nil {
		return err
	}
	// An interrupted run has said how far it came, and still fails.
	return ctx.Err()
}

func writeReport(r *console.Report) error {
	summary := r.Summary
	if r.Next != nil {
		summary += " To go on, add --from " + *r.Next
	}
	if _, err := fmt.Println(summary); err != nil || len(r.Counterexamples) == 0 {
		return err
	}
	header, rows := []string{"label"}, make([][]string, len(r.Counterexamples))
	for k, row := range r.Counterexamples {
		rows[k] = []string{row.Label}
	}
	for _, term := range r.Terms {
		header = append(header, strings.Join(strings.Fields(term.Text), " "))
		for k, value := range term.Values {
			rows[k] = append(rows[k], value)
		}
	}
	fmt.Println()
	return writeTable(os.Stdout, header, rows)
}

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

type showCommand struct {
	Ideal  []string `arg:"" optional:"" help:"An ideal: 15.13.9.6, 15 13 9 6, 'x^15, x^9*y^6, y^13', LaTeX, or as an algebra system prints it."`
	From   string   `placeholder:"FILE" help:"Read one ideal a line from a file, or from standard input for -."`
	Format string   `default:"text" placeholder:"FORMAT" help:"text, json, latex, dot, m2, singular or sage (default: ${default})."`
}

func (c *showCommand) Run(ctx context.Context, _ *globals) error {
	format, err := notation.ParseFormat(c.Format)
	if err != nil {
		return err
	}
	out := notation.NewWriter(os.Stdout, format)
	switch {
	case (c.From == "") == (len(c.Ideal) == 0):
		return errors.New("show takes either an ideal, such as 15.13.9.6, or --from FILE")
	case c.From == "":
		err = showTyped(out, strings.Join(c.Ideal, " "))
	default:
		err = showFile(ctx, out, c.From)
	}
	return cmp.Or(err, out.Close())
}

func showTyped(out *notation.Writer, text string) error {
	parsed, err := notation.Parse(text)
	if err != nil {
		if info, errStat := os.Stat(text); errStat == nil && !info.IsDir() {
			return fmt.Errorf("%s is a file: read it with --from", text)
		}
		return err
	}
	for _, note := range parsed.Notes {
		fmt.Fprintln(os.Stderr, "note:", note)
	}
	return showParsed(out, parsed)
}

func showParsed(out *notation.Writer, parsed notation.Parsed) error {
	r, err := parsed.Ideal.Resolve()
	if err != nil && !errors.Is(err, engine.ErrTooManyGenerators) {
		return err
	}
	return out.Add(notation.NewRow(parsed.Ideal), r, parsed.Notes)
}

func showFile(ctx context.Context, out *notation.Writer, name string) error {
	in := os.Stdin
	if name == "-" {
		name = "standard input"
	} else {
		var err error
		if in, err = os.Open(name); err != nil {
			return err
		}
		defer in.Close()
	}
	// Going through a pipe lets an interrupt end a read that waits for the keyboard.
	lines, feed := io.Pipe()
	go func() {
		_, err := io.Copy(feed, in)
		feed.CloseWithError(err)
	}()
	defer context.AfterFunc(ctx, func() { feed.CloseWithError(ctx.Err()) })()
	defer lines.Close()
	if err := showLines(ctx, out, lines); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// showLines answers every good line, reports the others as it goes, and fails if there was one.
func showLines(ctx context.Context, out *notation.Writer, in io.Reader) error {
	answered, failed := 0, 0
	for line, err := range notation.Read(in) {
		if err := cmp.Or(ctx.Err(), err); err != nil {
			return fmt.Errorf("line %d: %w", line.Number, err)
		}
		for _, note := range line.Notes {
			fmt.Fprintf(os.Stderr, "line %d: note: %s\n", line.Number, note)
		}
		if line.HasIdeal() {
			if line.Err = showParsed(out, line.Parsed); line.Err == nil {
				answered++
			} else if !errors.Is(line.Err, engine.ErrTooManyGenerators) {
				return line.Err
			}
		}
		if line.Err != nil {
			failed++
			fmt.Fprintf(os.Stderr, "line %d: %v\n", line.Number, line.Err)
		}
	}
	switch {
	case failed > 0:
		return fmt.Errorf("%d of %d lines could not be answered", failed, answered+failed)
	case answered == 0:
		return errors.New("no ideal was found")
	}
	return nil
}

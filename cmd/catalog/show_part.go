package main

import (
	"errors"
	"os"

	"reescatalogue/engine/notation"
)

// partFlags make show write something else than an ideal's invariants and resolution.
type partFlags struct {
	Power      *string `placeholder:"N" help:"Show the N-th power of the ideal, up to 1,000,000: its numbers and its minimal resolution, as text, json, latex or m2."`
	Generators *string `placeholder:"RANGE" help:"Show a range of the Rees ideal's generators, such as 10001..10020, and the last one, as text, json or latex."`
}

func (f partFlags) partGiven() bool { return f.Power != nil || f.Generators != nil }

func (c *showCommand) partOutput() (shown, error) {
	format, err := notation.ParseFormat(c.Format)
	out := notation.NewWriter(os.Stdout, format)
	switch {
	case c.Power != nil && c.Generators != nil:
		return nil, errors.New("--power is about a power of the ideal and --generators about its Rees ideal: give one of them")
	case c.Columns != "":
		return nil, errors.New("--columns makes a table of ideals, and goes with neither --power nor --generators")
	case err != nil:
		return nil, err
	case c.Power != nil:
		n, err := notation.ParsePower(*c.Power)
		return shownPowers{out, n}, err
	}
	r, err := notation.ParseRange(*c.Generators)
	return shownRanges{out, r}, err
}

// shownPowers writes one power of each ideal.
type shownPowers struct {
	*notation.Writer
	n int64
}

func (out shownPowers) add(parsed notation.Parsed) error {
	power, err := parsed.Ideal.Power(out.n)
	if err != nil {
		return err
	}
	return out.AddPower(power, parsed.Notes)
}

// shownRanges writes some generators of each Rees ideal.
type shownRanges struct {
	*notation.Writer
	generators notation.Range
}

func (out shownRanges) add(parsed notation.Parsed) error {
	return out.AddRange(parsed.Ideal, out.generators, parsed.Notes)
}

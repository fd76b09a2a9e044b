package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"

	"github.com/dustin/go-humanize"
)

// output times exports and dumps beside those of the last release, which it builds from the history.
// Each program reads a catalogue of its own making, of half the large degree.
func (b *bench) output(ctx context.Context) error {
	release, err := b.release(ctx)
	if err != nil {
		return err
	}
	degree, out := b.degree/2, filepath.Join(b.dir, "output")
	defer os.RemoveAll(out)
	header("Command, at degree "+strconv.FormatInt(degree, 10), "Time", "The release's", "Times its rate", "By CPU time", "Memory", "Output", "The release's")
	for _, c := range []struct {
		name      string
		arguments []string
	}{
		{"`export`, all ideals as Parquet", []string{"export", "--format", "parquet"}},
		{"`export`, all ideals as CSV", []string{"export", "--format", "csv"}},
		{"`dump`", []string{"dump"}},
	} {
		var used [2]usage
		var sizes [2]uint64
		for k, program := range []*bench{b, release} {
			path, err := program.built(ctx, degree)
			if err := errors.Join(err, os.RemoveAll(out)); err != nil {
				return err
			}
			if used[k], err = program.catalog(ctx, append(c.arguments, "--out", out, "--db", path)...); err != nil {
				return err
			}
			if sizes[k], err = sizeOf(out); err != nil {
				return err
			}
		}
		row(c.name, short(used[0].wall), short(used[1].wall), fmt.Sprintf("%.2g", used[1].wall.Seconds()/used[0].wall.Seconds()),
			fmt.Sprintf("%.2g", used[1].cpu.Seconds()/used[0].cpu.Seconds()), used[0].memory(), humanize.Bytes(sizes[0]), humanize.Bytes(sizes[1]))
	}
	return nil
}

// release builds the program at the commit that the tests of compatibility have recorded.
func (b *bench) release(ctx context.Context) (*bench, error) {
	dir := filepath.Join(b.dir, "release")
	const script = `rm -rf "$1" && mkdir "$1" && git archive "$(cat cmd/catalog/testdata/release/commit.txt)" | tar -x -C "$1" && make -C "$1" build`
	if text, err := exec.CommandContext(ctx, "sh", "-c", script, "sh", dir).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("cannot build the release: %w\n%s", err, text)
	}
	return &bench{binary: filepath.Join(dir, "bin", "catalog"), dir: dir}, nil
}

package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/dustin/go-humanize"

	"reescatalogue/engine"
)

// sizeOf returns the bytes of a file, or of all files in a folder.
func sizeOf(path string) (size uint64, err error) {
	err = filepath.WalkDir(path, func(_ string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			size += uint64(info.Size())
		}
		return err
	})
	return size, err
}

// build builds from nothing. Singular is timed before and after each build, and the mean is used.
func (b *bench) build(ctx context.Context) error {
	header("Degree", "Time", "Per ideal", "Ideals a second", "Singular, per ideal", "Times Singular's rate", "File", "Bytes an ideal", "Memory")
	for _, degree := range []int64{40, b.degree} {
		path, ideals := b.database(degree), engine.Count(degree)
		before, err := b.timePeer(ctx, singular)
		if err := errors.Join(err, os.RemoveAll(path), os.RemoveAll(path+"-wal"), os.RemoveAll(path+"-shm")); err != nil {
			return err
		}
		used, err := b.catalog(ctx, "build", "--db", path, "--degree", strconv.FormatInt(degree, 10))
		if err != nil {
			return err
		}
		after, err := b.timePeer(ctx, singular)
		size, sizeErr := sizeOf(path)
		if err := errors.Join(err, sizeErr); err != nil {
			return err
		}
		each, peer := used.wall/time.Duration(ideals), (before+after)/2
		row(strconv.FormatInt(degree, 10), short(used.wall), short(each), whole(1/each.Seconds()), short(peer),
			ratio(peer, each), humanize.Bytes(size), whole(float64(size)/float64(ideals)), used.memory())
	}
	return nil
}

// memory runs the commands that read the whole of the large catalogue.
func (b *bench) memory(ctx context.Context) error {
	path, err := b.built(ctx, b.degree)
	if err != nil {
		return err
	}
	out := filepath.Join(b.dir, "output")
	defer os.RemoveAll(out)
	header("Command", "Time", "Memory", "Output")
	for _, c := range []struct {
		name      string
		arguments []string
	}{
		{"`export`, all ideals as Parquet", []string{"export", "--format", "parquet", "--out", out}},
		{"`export`, `betti0=6..` sorted by `e2`, as CSV", []string{"export", "betti0=6..", "--sort", "e2", "--format", "csv", "--out", out}},
		{"`verify`", []string{"verify"}},
		{"`dump`", []string{"dump", "--out", out}},
	} {
		if err := os.RemoveAll(out); err != nil {
			return err
		}
		used, err := b.catalog(ctx, append(c.arguments, "--db", path)...)
		if err != nil {
			return err
		}
		written := "none"
		if size, err := sizeOf(out); err == nil {
			written = humanize.Bytes(size)
		}
		row(c.name, short(used.wall), used.memory(), written)
	}
	return nil
}

// slice writes single degrees, and projects the larger one's cost per ideal onto whole catalogues.
func (b *bench) slice(ctx context.Context) error {
	out := filepath.Join(b.dir, "slices")
	defer os.RemoveAll(out)
	header("Degree", "Ideals", "CPU time an ideal", "Bytes an ideal", "Memory")
	var seconds, bytes float64
	for _, degree := range []int64{b.degree / 2, b.degree, 2 * b.degree} {
		if err := os.RemoveAll(out); err != nil {
			return err
		}
		used, err := b.catalog(ctx, "slice", "--degree", fmt.Sprintf("%d..%[1]d", degree), "--out", out)
		size, sizeErr := sizeOf(out)
		if err := errors.Join(err, sizeErr); err != nil {
			return err
		}
		ideals := float64(engine.Count(degree) - engine.Count(degree-1))
		seconds, bytes = used.cpu.Seconds()/ideals, float64(size)/ideals
		row(strconv.FormatInt(degree, 10), whole(ideals), short(time.Duration(seconds*1e9)), fmt.Sprintf("%.1f", bytes), used.memory())
	}
	header("Up to degree", "Ideals", "Projected core hours", "Projected size")
	for _, degree := range []int64{300, 1000} {
		ideals := float64(engine.Count(degree))
		row(whole(float64(degree)), whole(ideals), fmt.Sprintf("%.1f", ideals*seconds/3600), humanize.Bytes(uint64(ideals*bytes)))
	}
	return nil
}

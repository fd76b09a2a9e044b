package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"reescatalogue/engine"
)

// pages asks a small and a large catalogue for the same pages in turn.
func (b *bench) pages(ctx context.Context) error {
	small, err := b.serve(ctx, 30)
	if err != nil {
		return err
	}
	defer small.stop()
	large, err := b.serve(ctx, b.degree)
	if err != nil {
		return err
	}
	defer large.stop()
	header("Page", "Median at degree 30", fmt.Sprint("Median at degree ", b.degree), "Ratio", fmt.Sprint("First request at degree ", b.degree))
	for _, path := range []string{"/ideals/15.13.9.6", "/families/3-5-above", "/", "/stats"} {
		var times [2][]time.Duration
		for n := range 2 * 500 {
			_, took, err := []*server{small, large}[n%2].get(path)
			if err != nil {
				return err
			}
			times[n%2] = append(times[n%2], took)
		}
		low, high := percentile(times[0], 50), percentile(times[1], 50)
		row("`"+path+"`", short(low), short(high), ratio(high, low), short(times[1][0]))
	}
	return nil
}

// load has wrk ask for the pages of random ideals, with no repeats that a cache could serve.
func (b *bench) load(ctx context.Context) error {
	site, err := b.serve(ctx, b.degree)
	if err != nil {
		return err
	}
	defer site.stop()
	peer, database, err := b.datasette(ctx)
	if err != nil {
		return err
	}
	defer peer.stop()
	idealPage := func(i engine.Ideal) string { return "/ideals/" + i.String() }
	rowPage := func(i engine.Ideal) string { id, _ := i.ID(); return fmt.Sprint(database, "/stored_ideals/", id) }
	header("Pages", "A second", "99th percentile", "Errors")
	return errors.Join(
		b.wrk(ctx, "ideal pages", site, idealPage, "identity"),
		b.wrk(ctx, "ideal pages, compressed", site, idealPage, "gzip"),
		b.wrk(ctx, "Datasette's pages for the same rows", peer, rowPage, "identity"))
}

var (
	wrkRate   = regexp.MustCompile(`Requests/sec: +([\d.]+)`)
	wrkTail   = regexp.MustCompile(`99% +(\S+)`)
	wrkErrors = regexp.MustCompile(`(Socket errors|Non-2xx).*`)
)

func (b *bench) wrk(ctx context.Context, name string, s *server, page func(engine.Ideal) string, encoding string) error {
	var paths []string
	for _, i := range b.sample(200_000) {
		paths = append(paths, page(i))
	}
	script := filepath.Join(b.dir, "pages.lua")
	defer os.Remove(script)
	lua := "local next_path = ([[" + strings.Join(paths, " ") + `]]):gmatch("%S+")
function request() return wrk.format("GET", next_path() or "/no-more-paths") end`
	if err := os.WriteFile(script, []byte(lua), 0o644); err != nil {
		return err
	}
	out, err := exec.CommandContext(ctx, "wrk", "-t1", "-c16", "-d15s", "--latency", "-H", "Accept-Encoding: "+encoding, "-s", script, s.url).Output()
	if err != nil {
		return fmt.Errorf("wrk: %w", err)
	}
	rate, tail := wrkRate.FindSubmatch(out), wrkTail.FindSubmatch(out)
	if rate == nil || tail == nil {
		return fmt.Errorf("wrk prints no rate: %s", out)
	}
	perSecond, err := strconv.ParseFloat(string(rate[1]), 64)
	faults := strings.Join(wrkErrors.FindAllString(string(out), -1), "; ")
	if faults == "" {
		faults = "none"
	}
	row(name, whole(perSecond), string(tail[1]), faults)
	return err
}

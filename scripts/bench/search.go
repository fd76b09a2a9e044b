package main

import (
	"context"
	_ "embed" // The list of searches.
	"fmt"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"reescatalogue/store"
)

//go:embed searches.txt
var searchList string

type search struct {
	parameters url.Values
	query      store.Query
	// skipped is the number of rows before the page.
	skipped int
}

// searches reads the list, and pages down to the cursors of the deep pages.
func searches(ctx context.Context, path string) (all []search, err error) {
	catalog, snapshot, err := open(ctx, path)
	if err != nil {
		return nil, err
	}
	defer catalog.Close()
	for line := range strings.Lines(searchList) {
		text, depth, _ := strings.Cut(strings.TrimSpace(line), " ")
		if text == "" || text == "#" {
			continue
		}
		var s search
		if s.parameters, err = url.ParseQuery(text); err != nil {
			return nil, err
		}
		pages, _ := strconv.Atoi(depth)
		if err := s.descend(ctx, snapshot, pages); err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

func (s *search) descend(ctx context.Context, snapshot *store.Snapshot, pages int) (err error) {
	s.parameters.Set("limit", "1000")
	for ; s.skipped < 1000*pages; s.skipped += 1000 {
		if s.query, err = store.ParseQuery(s.parameters); err != nil {
			return err
		}
		page, err := snapshot.Search(ctx, s.query)
		if err != nil {
			return err
		}
		if page.Next == "" {
			break
		}
		s.parameters.Set("after", page.Next)
	}
	s.parameters.Del("limit")
	s.query, err = store.ParseQuery(s.parameters)
	return err
}

// open returns the catalogue with an empty cache of the size that serve gives it.
func open(ctx context.Context, path string) (*store.Catalog, *store.Snapshot, error) {
	catalog, err := store.Open(ctx, path)
	if err != nil {
		return nil, nil, err
	}
	catalog.SetCacheSize(512 << 20)
	snapshot, err := catalog.Snapshot(ctx)
	return catalog, snapshot, err
}

// timer times one search, and says whether its answer was cut short.
type timer func(search) (took time.Duration, cut bool, err error)

// pass runs each search once, and writes a row of the report. The slowest goes to standard error.
func pass(name string, all []search, run timer) error {
	var times []time.Duration
	var cuts int
	for _, s := range all {
		took, cut, err := run(s)
		if err != nil {
			return err
		}
		if times = append(times, took); cut {
			cuts++
		}
	}
	slowest := slices.Max(times)
	row(name, short(percentile(times, 50)), short(percentile(times, 95)), short(slowest), fmt.Sprintf("%d of %d", cuts, len(all)))
	fmt.Fprintf(os.Stderr, "  the slowest is %s\n", all[slices.Index(times, slowest)].parameters.Encode())
	return nil
}

func twoPasses(name string, all []search, run timer) error {
	if err := pass(name+", cache empty at first", all, run); err != nil {
		return err
	}
	return pass(name+", cache filled", all, run)
}

func (b *bench) search(ctx context.Context) error {
	path, err := b.built(ctx, b.degree)
	if err != nil {
		return err
	}
	all, err := searches(ctx, path)
	if err != nil {
		return err
	}
	header("What", "Median", "95th percentile", "Slowest", "Cut short")
	for _, measure := range []func(context.Context, []search) error{b.searchRows, b.searchPages, b.searchDatasette} {
		if err := measure(ctx, all); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) searchRows(ctx context.Context, all []search) error {
	catalog, snapshot, err := open(ctx, b.database(b.degree))
	if err != nil {
		return err
	}
	defer catalog.Close()
	return twoPasses("the rows of a page", all, func(s search) (time.Duration, bool, error) {
		begin := time.Now()
		_, err := snapshot.Search(ctx, s.query)
		return time.Since(begin), false, err
	})
}

func (b *bench) searchPages(ctx context.Context, all []search) error {
	site, err := b.serve(ctx, b.degree)
	if err != nil {
		return err
	}
	defer site.stop()
	return twoPasses("the web page with count and facets", all, func(s search) (time.Duration, bool, error) {
		page, took, err := site.get("/ideals?" + s.parameters.Encode())
		return took, strings.Contains(page, "At least"), err
	})
}

func (b *bench) searchDatasette(ctx context.Context, all []search) error {
	peer, database, err := b.datasette(ctx)
	if err != nil {
		return err
	}
	defer peer.stop()
	return pass("Datasette, the rows of a page, stopped at "+short(datasetteLimit), all, func(s search) (time.Duration, bool, error) {
		sql := fmt.Sprintf("%s LIMIT %d OFFSET %d", s.query.SQL(), s.query.Limit()+1, s.skipped)
		body, took, err := peer.get(database + ".json?" + url.Values{"sql": {sql}}.Encode())
		if err != nil && strings.Contains(body, "took too long") {
			return took, true, nil
		}
		return took, false, err
	})
}

package dump

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"reescatalogue/store"
	"reescatalogue/store/internal/dbfile"
	"reescatalogue/store/internal/progress"
)

// Options says what a dump holds. The zero Options asks for everything.
type Options struct {
	// Formats are some of those that the function Formats returns; none means all.
	Formats []Format
	// Relations are those to write as Parquet and CSV; none means all. The SQLite file always has all.
	Relations []store.Relation
	// Version names the program in the manifest.
	Version string
	// License, unless it is zero, is named in the manifest, the README and the citation.
	License License
	// Progress, if set, is called from one goroutine at a time as the work goes on.
	Progress func(Progress)

	// workers is the number of relations that are written at a time, and the SQLite file after them.
	// With 0 they take all cores, and that file is built meanwhile.
	workers int
}

// Progress says how far one stage of the work has come, in ideals.
type Progress = progress.Progress

// Write dumps the degrees of c that are finished now into dir, which it creates if need be. An
// older dump there stays whole until the new one is, and is then replaced; other files are never
// touched. Only one dump at a time writes to a folder.
func Write(ctx context.Context, c *store.Catalog, dir string, o Options) (*Manifest, error) {
	s, err := c.Snapshot(ctx)
	if err != nil {
		return nil, err
	}
	if s.Size() == 0 {
		return nil, fmt.Errorf("%s has no finished degree to dump", c.Path())
	}
	rows, err := countRows(s.Degree())
	if err != nil {
		return nil, err
	}
	m, dir := newManifest(s, o, rows), followLinks(dir)
	target, err := claim(dir, m.names(), c.Path())
	if err != nil {
		return nil, err
	}
	defer target.release()
	if err := dbfile.CheckSpace(dir, m.estimateSize(), fmt.Sprintf("the dump of degree %d", m.Degree)); err != nil {
		return nil, err
	}
	if err := m.writeResources(ctx, s, target.staging, o); err != nil {
		return nil, err
	}
	if err := m.describe(ctx, target.staging); err != nil {
		return nil, err
	}
	return m, target.publish()
}

func (m *Manifest) estimateSize() (bytes int64) {
	for _, r := range m.Resources {
		bytes += estimateSize(r.Relation, r.Format, cmp.Or(r.Rows, m.Ideals))
	}
	return bytes
}

// writeResources writes the tables and the SQLite file into dir. The progress of the file is told
// once that of the tables has ended.
func (m *Manifest) writeResources(ctx context.Context, s *store.Snapshot, dir string, o Options) error {
	var (
		mutex   sync.Mutex
		built   int64
		advance func(ideals int64)
	)
	group, running := errgroup.WithContext(ctx)
	if o.workers > 0 {
		group.SetLimit(1)
	}
	hasSQLite := m.Resources[0].Format == SQLite
	group.Go(func() error {
		if err := m.writeTables(running, s, dir, o); err != nil || !hasSQLite {
			return err
		}
		mutex.Lock()
		defer mutex.Unlock()
		advance = progress.Start(o.Progress, "SQLite", m.Ideals)
		advance(built)
		return nil
	})
	if hasSQLite {
		group.Go(func() error {
			err := buildCatalogue(running, filepath.Join(dir, sqliteName), m.Degree, func(p Progress) {
				mutex.Lock()
				defer mutex.Unlock()
				if advance != nil && p.Done > built {
					advance(p.Done - built)
				}
				built = max(built, p.Done)
			})
			if err != nil {
				return fmt.Errorf("cannot write %s: %w", sqliteName, err)
			}
			return nil
		})
	}
	err := group.Wait()
	return cmp.Or(ctx.Err(), err)
}

// writeTables writes the manifest's Parquet and CSV files into dir, and checks their numbers of rows.
func (m *Manifest) writeTables(ctx context.Context, s *store.Snapshot, dir string, o Options) error {
	if !slices.ContainsFunc(m.Resources, func(r Resource) bool { return r.Format != SQLite }) {
		return nil
	}
	return eachRelation(ctx, chosen(o.Relations), cmp.Or(o.workers, cores()), progress.Start(o.Progress, "tables", m.Ideals),
		func(ctx context.Context, relation store.Relation, advance func(int64)) error {
			paths, want := map[Format]string{}, int64(0)
			for _, r := range m.Resources {
				if r.Relation == relation.Name {
					paths[r.Format], want = filepath.Join(dir, r.Path), r.Rows
				}
			}
			rows, err := writeFiles(relation, paths, func(t *table) error {
				if isSummary(relation.Name) {
					return t.addSummary(ctx, search{Snapshot: s})
				}
				return t.addAll(ctx, between(1, m.Ideals).telling(advance))
			})
			if err == nil && rows != want {
				return fmt.Errorf("%s has %d rows where its families give %d", relation.Name, rows, want)
			}
			return err
		})
}

// describe measures the resources in dir, and writes the citation, the README, the manifest and the checksums.
func (m *Manifest) describe(ctx context.Context, dir string) error {
	var lines strings.Builder
	for k := range m.Resources {
		r := &m.Resources[k]
		sum, size, err := checksum(ctx, filepath.Join(dir, r.Path))
		if err != nil {
			return err
		}
		r.Hash, r.Bytes = hashPrefix+sum, size
		lines.WriteString(sumLine(sum, r.Path))
	}
	if err := replaceFile(filepath.Join(dir, CitationName), m.writeCitation); err != nil {
		return err
	}
	if err := replaceFile(filepath.Join(dir, ReadmeName), m.writeReadme); err != nil {
		return err
	}
	if err := replaceFile(filepath.Join(dir, ManifestName), m.writeJSON); err != nil {
		return err
	}
	more, err := sums(ctx, dir, CitationName, ReadmeName, ManifestName)
	if err != nil {
		return err
	}
	return replaceText(filepath.Join(dir, SumsName), lines.String()+more)
}

func (m *Manifest) writeJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(m)
}

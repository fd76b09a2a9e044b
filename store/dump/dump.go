package dump

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"strings"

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
	// Progress, if set, is called from one goroutine at a time as the work goes on.
	Progress func(Progress)

	// workers is the number of files that are encoded at a time; 0 means one per core.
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
	rows, err := countRows(ctx, s)
	if err != nil {
		return nil, err
	}
	m := newManifest(s, o, rows)
	target, err := claim(dir, m.names(), c.Path())
	if err != nil {
		return nil, err
	}
	defer target.release()
	if err := dbfile.CheckSpace(dir, m.estimateSize(), fmt.Sprintf("the dump of degree %d", m.Degree)); err != nil {
		return nil, err
	}
	if err := writeTables(ctx, s, target.staging, m, o); err != nil {
		return nil, err
	}
	if m.Resources[0].Format == SQLite {
		err := copyCatalogue(ctx, c.Path(), filepath.Join(target.staging, sqliteName), m.Degree, progress.Start(o.Progress, "SQLite", m.Ideals))
		if err != nil {
			return nil, cmp.Or(ctx.Err(), fmt.Errorf("cannot write %s: %w", sqliteName, err))
		}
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

// writeTables writes the manifest's Parquet and CSV files into dir, in one pass over the ideals.
func writeTables(ctx context.Context, s *store.Snapshot, dir string, m *Manifest, o Options) error {
	var (
		files    = map[*Resource]*tableFile{}
		sinks    []sink
		withData bool
	)
	for k, r := range m.Resources {
		if r.Format == SQLite {
			// The copy is made later. This pass reads all that it will hold of each ideal.
			withData = true
			continue
		}
		relation, err := store.RelationNamed(r.Relation)
		if err != nil {
			return err
		}
		f, err := createTable(filepath.Join(dir, r.Path), relation, r.Format)
		if err != nil {
			return err
		}
		defer f.file.Close()
		files[&m.Resources[k]] = f
		if x, ok := expansions[r.Relation]; ok {
			sinks, withData = append(sinks, f), withData || x.readsData
		} else if err := fillSummary(ctx, f.table, s, store.Query{}, r.Relation); err != nil {
			return err
		}
	}
	if len(sinks) > 0 || withData {
		workers := cmp.Or(o.workers, runtime.GOMAXPROCS(0))
		if err := pour(ctx, stored(s, store.Query{}, withData), sinks, workers, progress.Start(o.Progress, "tables", m.Ideals)); err != nil {
			return err
		}
	}
	for r, f := range files {
		if err := cmp.Or(f.close(), checkRows(r.Relation, f.rows, r.Rows)); err != nil {
			return err
		}
	}
	return nil
}

// describe measures the resources in dir, and writes the README, the manifest and the checksums.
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
	if err := replaceFile(filepath.Join(dir, ReadmeName), m.writeReadme); err != nil {
		return err
	}
	if err := replaceFile(filepath.Join(dir, ManifestName), m.writeJSON); err != nil {
		return err
	}
	more, err := sums(ctx, dir, ReadmeName, ManifestName)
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

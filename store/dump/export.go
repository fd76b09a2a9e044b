package dump

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"reescatalogue/engine/notation"
	"reescatalogue/store"
)

// Export asks for the rows that the ideals of a search have in one relation, in the search's order.
// Of families and degrees it asks for those to which one of the ideals belongs, in their own order.
type Export struct {
	// Query gives the filters and the sort. Its limit and cursor do not count.
	Query    store.Query
	Relation store.Relation
	// Format is one of ExportFormats.
	Format Format
	// Full asks for each ideal's whole JSON record in place of its row.
	Full bool
}

// Validate says why the relation, the format and Full do not go together, or returns nil.
func (e Export) Validate() error {
	switch ideals := e.Relation.Name == "ideals"; {
	case e.Format.isList() && !ideals:
		return fmt.Errorf("the format %s lists ideals; %s is written as csv, jsonl or parquet", e.Format, e.Relation.Name)
	case e.Full && (e.Format != JSONL || !ideals):
		return errors.New("full records go only with the format jsonl and the table ideals")
	}
	return nil
}

// Write streams the export in constant memory, on one core, and returns the number of rows. After
// a failure the output lacks its end, but a reader of CSV or JSONL cannot tell: the caller must.
func (e Export) Write(ctx context.Context, s *store.Snapshot, w io.Writer) (rows int64, err error) {
	if err := e.Validate(); err != nil {
		return 0, err
	}
	if e.Full || e.Format.isList() {
		return e.writeIdeals(ctx, s, w)
	}
	t := newTable(w, e.Relation, e.Format)
	if t.expansion.appendRows == nil {
		err = fillSummary(ctx, t, s, e.Query, e.Relation.Name)
	} else {
		err = stored(s, e.Query, t.expansion.readsData)(ctx, t.add)
	}
	if err == nil {
		err = t.close()
	}
	return t.rows, err
}

// writeIdeals writes the exports that are not tables.
func (e Export) writeIdeals(ctx context.Context, s *store.Snapshot, w io.Writer) (ideals int64, err error) {
	var out sink = &recordSink{out: bufio.NewWriterSize(w, 64<<10)}
	if e.Format.isList() {
		list, err := notation.NewList(w, notation.Format(e.Format))
		if err != nil {
			return 0, err
		}
		out = listSink{list}
	}
	err = stored(s, e.Query, e.Full)(ctx, func(r *store.Record) error {
		ideals++
		return out.add(r)
	})
	if err == nil {
		err = out.close()
	}
	return ideals, err
}

type listSink struct{ list *notation.List }

func (l listSink) add(r *store.Record) error { return l.list.Add(r.Row) }
func (l listSink) close() error              { return l.list.Close() }

type recordSink struct {
	expander
	out *bufio.Writer
}

func (s *recordSink) add(r *store.Record) error {
	if err := s.decode(r); err != nil {
		return err
	}
	return json.NewEncoder(s.out).Encode(notation.NewRecord(r.Row, &s.resolution))
}

func (s *recordSink) close() error { return s.out.Flush() }

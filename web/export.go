package web

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"net/http"
	"net/url"
	"runtime"
	"strconv"
	"strings"
	"time"

	"reescatalogue/engine"
	"reescatalogue/store"
	"reescatalogue/store/console"
	"reescatalogue/store/dump"
)

// exporter lets exports work on all cores but one, which stays free for pages.
type exporter struct {
	cores chan struct{}
	// computing is the time for an export that goes past the stored degree.
	computing time.Duration
}

func newExporter(computing time.Duration) exporter {
	return exporter{make(chan struct{}, max(1, runtime.GOMAXPROCS(0)-1)), computing}
}

// yieldingWriter gives up its export's core for the time of each write, so a slow client holds up no other.
type yieldingWriter struct {
	io.Writer
	cores chan struct{}
}

func (w yieldingWriter) Write(p []byte) (int, error) {
	<-w.cores
	defer func() { w.cores <- struct{}{} }()
	return w.Writer.Write(p)
}

func (x exporter) serve(w http.ResponseWriter, r *request) error {
	export, snapshot, err := readExport(r.query, r.snapshot)
	if err != nil {
		return badRequest(err)
	}
	// Without chunks the end of the connection is the end of the file, so a failure could not show.
	if !r.ProtoAtLeast(1, 1) {
		return withStatus(http.StatusUpgradeRequired, errors.New("an export needs HTTP/1.1 or later, also between a proxy and this server"))
	}
	if r.Method != http.MethodHead {
		x.cores <- struct{}{}
		defer func() { <-x.cores }()
	}
	if snapshot.Degree() > snapshot.Stored() {
		if err := x.rehearse(r, export, snapshot); err != nil {
			return err
		}
		w.Header().Set("X-Computed-Degrees", fmt.Sprintf("%d..%d", snapshot.Stored()+1, snapshot.Degree()))
	}
	mediaType := export.Format.MediaType()
	if export.Format == dump.Parquet {
		uncompressed(w)
	} else {
		mediaType += "; charset=utf-8"
	}
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Disposition", `attachment; filename="`+exportName(export, snapshot)+`"`)
	if r.Method == http.MethodHead {
		return nil
	}
	_, err = export.Write(r.Context(), snapshot, yieldingWriter{w, x.cores})
	return err
}

// rehearse runs an export past the stored degree without a reader. One that takes too long is thus
// refused with its reason, before any byte is sent, and a slow connection does not count against it.
func (x exporter) rehearse(r *request, export dump.Export, snapshot *store.Snapshot) error {
	if r.Method == http.MethodHead {
		return nil
	}
	ctx, cancel := context.WithTimeout(r.Context(), x.computing)
	defer cancel()
	_, err := export.Write(ctx, snapshot, yieldingWriter{io.Discard, x.cores})
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return badRequest(store.FieldErrors{{Field: "to", Message: fmt.Sprintf(
			"this export is past the limit of %s for computing degrees that are not stored: narrow the search, or run catalog export --to %d",
			console.Seconds(x.computing), snapshot.Degree())}})
	case errors.Is(err, engine.ErrTooManyGenerators):
		return badRequest(err)
	}
	return err
}

func exportName(export dump.Export, snapshot *store.Snapshot) string {
	name := fmt.Sprintf("rees-%s-to-degree-%d", export.Relation.Name, snapshot.Degree())
	if snapshot.Degree() > snapshot.Stored() {
		name += fmt.Sprintf("-computed-from-%d", snapshot.Stored()+1)
	}
	if q := export.Query; q.Filtered() || len(export.Columns) > 0 {
		// A part must not pass for the whole, nor one search's file replace another's.
		search := q.SQL() + strings.Join(export.Columns, ",")
		if q.Where() != nil {
			search += q.Condition().String() + q.Sort().String()
		}
		name += fmt.Sprintf("-search-%08x", crc32.ChecksumIEEE([]byte(search)))
	}
	return name + export.Format.Extension()
}

// readExport reads the parameters of a search without its paging, and format, table, columns, full
// and to, to which it cuts or extends the snapshot.
func readExport(query url.Values, stored *store.Snapshot) (e dump.Export, snapshot *store.Snapshot, err error) {
	var faults store.FieldErrors
	search := maps.Clone(query)
	take := func(name, fallback string, read func(value string) error) {
		err := read(cmp.Or(strings.TrimSpace(query.Get(name)), fallback))
		if len(query[name]) > 1 {
			err = errors.New("it is given more than once")
		}
		if err != nil {
			faults = append(faults, store.FieldError{Field: name, Message: err.Error()})
		}
		delete(search, name)
	}
	take("format", string(dump.CSV), func(value string) (err error) {
		e.Format, err = dump.ParseFormat(value, dump.ExportFormats())
		return err
	})
	take("table", "ideals", func(value string) (err error) {
		e.Relation, err = store.RelationNamed(value)
		return err
	})
	take("full", "false", func(value string) (err error) {
		if e.Full, err = strconv.ParseBool(value); err != nil {
			return fmt.Errorf("%.48q is neither true nor false", value)
		}
		return nil
	})
	take("to", "", func(value string) error {
		if snapshot = stored; value == "" {
			return nil
		}
		degree, err := strconv.ParseInt(value, 10, 64)
		if err == nil {
			snapshot, err = stored.To(degree)
		}
		if err != nil {
			return fmt.Errorf("the degree runs from 2 to the limit of 10,000, not %.48q", value)
		}
		return nil
	})
	for _, names := range query["columns"] {
		if strings.TrimSpace(names) != "" {
			e.Columns = append(e.Columns, strings.Split(names, ",")...)
		}
	}
	delete(search, "columns")
	for _, paging := range []string{"limit", "after"} {
		take(paging, "", func(value string) error {
			if value != "" {
				return errors.New("an export has no pages; it holds all results of the search")
			}
			return nil
		})
	}
	e.Query, err = store.ParseQuery(search)
	inSearch, _ := errors.AsType[store.FieldErrors](err)
	if faults = append(faults, inSearch...); len(faults) > 0 {
		return e, nil, faults
	}
	return e, snapshot, cmp.Or(err, e.Validate())
}

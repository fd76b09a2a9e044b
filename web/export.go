package web

import (
	"cmp"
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

	"reescatalogue/store"
	"reescatalogue/store/dump"
)

// exporter lets exports work on all cores but one, which stays free for pages.
type exporter struct{ cores chan struct{} }

func newExporter() exporter { return exporter{make(chan struct{}, max(1, runtime.GOMAXPROCS(0)-1))} }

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
	export, err := readExport(r.query)
	if err != nil {
		return badRequest(err)
	}
	// Without chunks the end of the connection is the end of the file, so a failure could not show.
	if !r.ProtoAtLeast(1, 1) {
		return withStatus(http.StatusUpgradeRequired, errors.New("an export needs HTTP/1.1 or later, also between a proxy and this server"))
	}
	mediaType := export.Format.MediaType()
	if export.Format == dump.Parquet {
		uncompressed(w)
	} else {
		mediaType += "; charset=utf-8"
	}
	w.Header().Set("Content-Type", mediaType)
	name := fmt.Sprintf("rees-%s-to-degree-%d", export.Relation.Name, r.snapshot.Degree())
	if export.Query.Filtered() || len(export.Columns) > 0 {
		// A part must not pass for the whole, nor one search's file replace another's.
		name += fmt.Sprintf("-search-%08x", crc32.ChecksumIEEE([]byte(export.Query.SQL()+strings.Join(export.Columns, ","))))
	}
	w.Header().Set("Content-Disposition", `attachment; filename="`+name+export.Format.Extension()+`"`)
	if r.Method == http.MethodHead {
		return nil
	}
	x.cores <- struct{}{}
	defer func() { <-x.cores }()
	_, err = export.Write(r.Context(), r.snapshot, yieldingWriter{w, x.cores})
	return err
}

// readExport reads the parameters of a search without its paging, and format, table, columns and full.
func readExport(query url.Values) (e dump.Export, err error) {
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
		return e, faults
	}
	return e, cmp.Or(err, e.Validate())
}

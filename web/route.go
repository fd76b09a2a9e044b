package web

import (
	"bytes"
	"context"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/a-h/templ"

	"reescatalogue/store"
	"reescatalogue/web/view"
)

// request is a request with its checked parameters, and the catalogue as it stood on arrival.
type request struct {
	*http.Request
	query    url.Values
	snapshot *store.Snapshot
	response *response
}

// handler answers a request, or returns the error that the visitor is to see. An error after the
// first write breaks the connection, so that the answer cannot pass for a whole one.
type handler func(w http.ResponseWriter, r *request) error

// anyParameter stands in for a route's parameters if its handler refuses the unknown ones itself.
const anyParameter = "*"

// page adds a GET route whose answer depends on nothing but its address and the catalogue's degree.
// It gets a cache validator and the time limit. Its cost, like that of any route, is in priceOf.
func (s *server) page(path string, h handler, parameters ...string) {
	s.handle(http.MethodGet, path, s.cached(s.admitted(path, h)), parameters)
}

// live adds a GET route that is never cached, and that keeps to time limits of its own.
func (s *server) live(path string, h handler, parameters ...string) {
	s.handle(http.MethodGet, path, s.admitted(path, h), parameters)
}

func (s *server) handle(method, path string, h handler, parameters []string) {
	s.mux.HandleFunc(method+" "+path, func(w http.ResponseWriter, plain *http.Request) {
		uncached(w)
		r := &request{Request: plain, response: w.(*response)}
		var err error
		if r.query, err = readQuery(r.URL.RawQuery, parameters); err == nil {
			r.snapshot, err = s.Catalog.Snapshot(r.Context())
		}
		if err == nil {
			err = h(w, r)
		}
		if err != nil {
			s.fail(w, plain, err)
		}
	})
}

func (s *server) cached(h handler) handler {
	return func(w http.ResponseWriter, r *request) error {
		tag := `"` + s.edition + "-" + strconv.FormatInt(r.snapshot.Degree(), 10) + `"`
		w.Header().Set("ETag", "W/"+tag)
		w.Header().Set("Cache-Control", "no-cache")
		if strings.Contains(r.Header.Get("If-None-Match"), tag) {
			w.WriteHeader(http.StatusNotModified)
			return nil
		}
		// A star stands for any answer that exists, which only the handler can tell.
		r.response.unwanted = strings.TrimSpace(r.Header.Get("If-None-Match")) == "*"
		return timed(s.Timeout, h, w, r)
	}
}

// readQuery refuses a query string that is malformed, or has an unknown or repeated parameter.
func readQuery(raw string, known []string) (url.Values, error) {
	// People paste SQL with its semicolon into the address bar, and it separates nothing here.
	query, err := url.ParseQuery(strings.ReplaceAll(raw, ";", "%3B"))
	if err != nil {
		return nil, badRequest(fmt.Errorf("the address is malformed: %w", err))
	}
	maps.DeleteFunc(query, func(name string, _ []string) bool { return isTracker(name) })
	var faults store.FieldErrors
	for _, name := range slices.Sorted(maps.Keys(query)) {
		switch {
		case !utf8.ValidString(name + strings.Join(query[name], " ")):
			return nil, badRequest(fmt.Errorf("the parameter %.60q is not UTF-8 text", name))
		case slices.Contains(known, anyParameter):
		case len(known) == 0:
			faults = append(faults, store.FieldError{Field: name, Message: "there is no such parameter; this address takes none"})
		case !slices.Contains(known, name):
			faults = append(faults, store.FieldError{Field: name, Message: "there is no such parameter; this address takes " + strings.Join(known, ", ")})
		case len(query[name]) > 1:
			faults = append(faults, store.FieldError{Field: name, Message: "it is given more than once"})
		}
	}
	if len(faults) > 0 {
		return nil, faults
	}
	return query, nil
}

// isTracker reports whether a parameter is one that mail programs and social sites add to every link.
func isTracker(name string) bool {
	return strings.HasPrefix(name, "utm_") || slices.Contains(trackers, name)
}

var trackers = strings.Fields("fbclid gclid dclid gbraid wbraid msclkid twclid ttclid yclid igshid igsh mc_cid mc_eid mkt_tok _ga _gl _hsenc _hsmi ref_src srsltid")

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// render sends a page, which is a component that calls view.Layout.
func (s *server) render(w http.ResponseWriter, r *request, page templ.Component) error {
	return s.renderStatus(w, r, http.StatusOK, page)
}

// renderStatus is render for a page that shows an error in its own way, such as beside a field.
func (s *server) renderStatus(w http.ResponseWriter, r *request, status int, page templ.Component) error {
	buffer := buffers.Get().(*bytes.Buffer)
	defer func() {
		// A large buffer would outlast the room that its request was given.
		if buffer.Cap() <= quickBytes {
			buffers.Put(buffer)
		}
	}()
	buffer.Reset()
	if err := page.Render(view.WithSite(context.WithoutCancel(r.Context()), s.site(r)), buffer); err != nil {
		return fmt.Errorf("cannot render the page: %w", err)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Length", strconv.Itoa(buffer.Len()))
	w.WriteHeader(status)
	_, err := w.Write(buffer.Bytes())
	return err
}

// describeFile sets the headers of a file that a browser shows, and saves as rees-name.
func describeFile(w http.ResponseWriter, mediaType, name string) {
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Disposition", `inline; filename="rees-`+name+`"`)
}

func (s *server) site(r *request) view.Site {
	site := view.Site{Version: s.Version, Target: s.Target, License: s.License, Static: s.assets.prefix, Origin: "http://" + r.Host}
	if r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https" {
		site.Origin = "https://" + r.Host
	}
	if r.snapshot != nil {
		site.Degree, site.Ideals = r.snapshot.Degree(), r.snapshot.Size()
	}
	return site
}

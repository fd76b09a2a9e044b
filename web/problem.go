package web

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"

	"reescatalogue/store"
	"reescatalogue/web/view"
)

// problem is an error as a visitor sees it. In JSON it is the API's one shape of error (RFC 9457).
type problem struct {
	Status int            `json:"status" doc:"The HTTP status."`
	Title  string         `json:"title" doc:"The name of the status."`
	Detail string         `json:"detail" doc:"The cause, in words."`
	Errors []fieldProblem `json:"errors,omitempty" doc:"The parameters at fault, if that is the cause."`
	Advice string         `json:"advice,omitempty" doc:"For a query that ran out of time, what would make it quick."`
	DuckDB string         `json:"duckdb,omitempty" doc:"For such a query, a shell command that runs it on the Parquet files of a dump."`

	retryAfter time.Duration
}

type fieldProblem struct {
	Field   string `json:"field" doc:"The parameter's name."`
	Message string `json:"message" doc:"What is wrong with it."`
}

const problemType = "application/problem+json"

func (p *problem) Error() string { return p.Detail }

// GetStatus makes a problem a huma.StatusError.
func (p *problem) GetStatus() int { return p.Status }

// ContentType makes a problem a huma.ContentTypeFilter.
func (p *problem) ContentType(string) string { return problemType }

func (p *problem) setRetry(w http.ResponseWriter) {
	if p.retryAfter > 0 {
		w.Header().Set("Retry-After", strconv.Itoa(max(1, int(p.retryAfter.Seconds()))))
	}
}

// withStatus shows the visitor the cause, under the given status.
func withStatus(status int, cause error) *problem {
	p := &problem{Status: status, Title: http.StatusText(status), Detail: cause.Error()}
	faults, _ := errors.AsType[store.FieldErrors](cause)
	for _, fault := range faults {
		p.Errors = append(p.Errors, fieldProblem(fault))
	}
	return p
}

func badRequest(cause error) error { return withStatus(http.StatusBadRequest, cause) }

func notFound(cause error) error { return withStatus(http.StatusNotFound, cause) }

// tryLater answers 503 with Retry-After.
func tryLater(after time.Duration, cause error) *problem {
	p := withStatus(http.StatusServiceUnavailable, cause)
	p.retryAfter = after
	return p
}

// statusClientLeft is the status that logs commonly give to a request that nobody waits for.
const statusClientLeft = 499

// explain is the one place that gives errors their statuses. The cause of an unforeseen one goes
// to the log alone.
func (s *server) explain(r *http.Request, err error) *problem {
	if p, ok := errors.AsType[*problem](err); ok {
		return p
	}
	_, isFieldError := errors.AsType[store.FieldErrors](err)
	switch {
	case isFieldError:
		return withStatus(http.StatusBadRequest, err)
	case errors.Is(err, store.ErrNotStored):
		return withStatus(http.StatusNotFound, err)
	case errors.Is(err, store.ErrFileChanged):
		return tryLater(time.Second, store.ErrFileChanged)
	case errors.Is(err, store.ErrFileReplaced):
		s.Log.Error("request failed", "path", r.URL.Path, "error", err)
		return tryLater(time.Minute, errors.New("the catalogue's file was replaced or deleted, and the server must be restarted"))
	case errors.Is(err, store.ErrDamaged):
		s.Log.Error("request failed", "path", r.URL.Path, "error", err)
		return withStatus(http.StatusInternalServerError,
			errors.New("the catalogue's file is damaged, so there is no answer to trust: its keeper should run `catalog verify`"))
	case errors.Is(err, context.DeadlineExceeded):
		return tryLater(s.Timeout, fmt.Errorf(
			"this request ran past the time limit of %s: narrow the search, for example by degree, or try again", s.Timeout))
	case errors.Is(err, context.Canceled), r.Context().Err() != nil:
		return withStatus(statusClientLeft, errors.New("the request was cancelled"))
	}
	s.Log.Error("request failed", "path", r.URL.Path, "error", err)
	return withStatus(http.StatusInternalServerError, errors.New("the server failed to answer; its log has the cause"))
}

// fail answers with an error: as JSON under /api/, and as a page elsewhere.
func (s *server) fail(w http.ResponseWriter, r *http.Request, err error) {
	p := s.explain(r, err)
	if sent, ok := w.(*response); ok && sent.status != 0 {
		panic(http.ErrAbortHandler)
	}
	w.Header().Del("Content-Disposition")
	w.Header().Del("Content-Length")
	p.setRetry(w)
	if p.Status == http.StatusUpgradeRequired {
		w.Header().Set("Upgrade", "HTTP/1.1")
		w.Header().Set("Connection", "Upgrade")
	}
	// If these writes fail, the client has left, and there is nobody to tell.
	if isAPI(r) {
		w.Header().Set("Content-Type", problemType)
		w.WriteHeader(p.Status)
		_ = json.NewEncoder(w).Encode(p)
		return
	}
	// Without a snapshot the page only lacks its footer's bound.
	snapshot, _ := s.Catalog.Snapshot(r.Context())
	_ = s.renderStatus(w, &request{Request: r, snapshot: snapshot}, p.Status, view.Problem(p.Status, p.Detail))
}

// unrouted answers the requests that no route takes.
func (s *server) unrouted(w http.ResponseWriter, r *http.Request) {
	const methods = "GET, HEAD"
	switch path := r.URL.EscapedPath(); {
	case r.Method == http.MethodOptions && isData(r):
		w.Header().Set("Access-Control-Allow-Methods", methods)
		w.Header().Set("Access-Control-Allow-Headers", "*")
		w.WriteHeader(http.StatusNoContent)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", methods)
		s.fail(w, r, withStatus(http.StatusMethodNotAllowed, fmt.Errorf("the catalogue is only read: use GET, not %.20s", r.Method)))
	case len(path) > 1 && strings.HasSuffix(path, "/"):
		http.Redirect(w, r, strings.TrimSuffix("/"+strings.Trim(path, "/")+"?"+r.URL.RawQuery, "?"), http.StatusMovedPermanently)
	default:
		s.fail(w, r, notFound(fmt.Errorf("there is nothing at %.100q", r.URL.Path)))
	}
}

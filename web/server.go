// Package web serves the catalogue as a site and a JSON API. It holds routes and handlers: the
// markup is in package view, the queries in package store and the algebra in package engine.
package web

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"log/slog"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/klauspost/compress/gzhttp"
	"github.com/klauspost/compress/gzip"

	"reescatalogue/store"
	"reescatalogue/store/console"
	"reescatalogue/store/dump"
)

// Config says what a site serves. Only Catalog is required.
type Config struct {
	Catalog *store.Catalog
	// Version names the program in citations and cache validators.
	Version string
	// Target is the degree to which a worker beside the site is filling the catalogue, or 0.
	Target int64
	// Downloads holds the dump on offer, if there is one.
	Downloads *dump.Folder
	// License, unless it is zero, is named on every page.
	License dump.License
	// Timeout bounds the work for one page. The default is 10 s.
	Timeout time.Duration
	// Console bounds the SQL console and the counterexample finder. The default is console.DefaultLimits.
	Console console.Limits
	// Log takes the causes of failures and, unless Quiet is set, a record per request.
	Log   *slog.Logger
	Quiet bool

	// countTime bounds the counting of a search's results.
	countTime time.Duration
	// stallTime is how long a client may read nothing while others are refused.
	stallTime time.Duration
}

type server struct {
	Config
	mux    *http.ServeMux
	api    huma.API
	assets assets
	lanes  lanes
	// operations holds those of api in the order in which they were added.
	operations []*huma.Operation
	// edition differs between any two programs that could render a page differently. The time of
	// the start is part of it, because a version such as "devel" names many programs.
	edition string
}

// New returns the site.
func New(config Config) (http.Handler, error) {
	s, err := newServer(config)
	if err != nil {
		return nil, err
	}
	compress, err := gzhttp.NewWrapper(gzhttp.CompressionLevel(gzip.BestSpeed), gzhttp.EnableZstd(false))
	if err != nil {
		return nil, fmt.Errorf("cannot set up compression: %w", err)
	}
	return compress(http.HandlerFunc(s.serve)), nil
}

func newServer(config Config) (*server, error) {
	config.Version = cmp.Or(config.Version, "devel")
	config.Timeout = cmp.Or(config.Timeout, 10*time.Second)
	config.Console = cmp.Or(config.Console, console.DefaultLimits())
	config.countTime = cmp.Or(config.countTime, 200*time.Millisecond)
	config.stallTime = cmp.Or(config.stallTime, 5*time.Second)
	config.Log = cmp.Or(config.Log, slog.New(slog.DiscardHandler))
	files, err := loadAssets()
	if err != nil {
		return nil, fmt.Errorf("cannot read the embedded files: %w", err)
	}
	s := &server{Config: config, mux: http.NewServeMux(), assets: files, lanes: newLanes()}
	s.edition = fmt.Sprintf("%08x", crc32.ChecksumIEEE(fmt.Append(nil, s.Version, time.Now().UnixNano())))
	s.api = s.newAPI()
	s.routes()
	return s, nil
}

func (s *server) routes() {
	s.page("/{$}", s.home)
	s.searchRoutes()
	s.idealRoutes()
	s.findRoutes()
	s.consoleRoutes()
	s.referenceRoutes()
	s.downloadRoutes()
	s.describeAPI()

	s.live("/healthz", health)
	s.mux.HandleFunc("GET /static/{version}/{file...}", s.static)
	s.mux.HandleFunc("/", s.unrouted)
}

func health(w http.ResponseWriter, r *request) error {
	w.Header().Set("Content-Type", "application/json")
	_, err := fmt.Fprintf(w, "{\"status\":\"ok\",\"complete_to_degree\":%d}\n", r.snapshot.Degree())
	return err
}

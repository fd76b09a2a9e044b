package web

import (
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/store/dump"
	"reescatalogue/web/view"
)

func (s *server) downloadRoutes() {
	s.live("/export", newExporter(s.Console.Time).serve, anyParameter)
	s.live("/downloads", s.downloads)
	s.live("/downloads/{file}", s.download)
	liveOperation(s, huma.Operation{
		OperationID: "get-downloads", Path: "/api/v1/downloads", Summary: "The dump of the whole catalogue",
		Description: "The manifest of the dump on offer, and what is being done about the next. A resource is at /downloads/{path}, and also " +
			"under a name that no other content has: its path with the first 16 digits of its checksum before the extension, as in ideals.0123456789abcdef.csv.gz.",
	}, func(*request, *struct{}) (view.Offer, error) { return s.offer(), nil })
}

func (s *server) offer() view.Offer {
	if s.Downloads == nil {
		return view.Offer{Work: dump.Work{Activity: dump.Idle}}
	}
	// The work is read first: once it has ended, its dump is there.
	offer := view.Offer{Work: s.Downloads.Work()}
	manifest, err := s.Downloads.Manifest()
	if offer.Manifest = manifest; err != nil && !errors.Is(err, fs.ErrNotExist) {
		offer.Fault = err.Error()
	}
	return offer
}

func (s *server) downloads(w http.ResponseWriter, r *request) error {
	offer := s.offer()
	if offer.Manifest == nil && offer.Work.Busy() {
		w.Header().Set("Refresh", "5")
	}
	return s.render(w, r, view.Downloads(offer))
}

func (s *server) download(w http.ResponseWriter, r *request) error {
	name := r.PathValue("file")
	absent := notFound(fmt.Errorf("there is no download %.60q", name))
	if s.Downloads == nil {
		return absent
	}
	busy := s.Downloads.Work().Busy()
	file, err := s.Downloads.Open(r.Context(), name)
	switch {
	case errors.Is(err, dump.ErrNoSuchFile), errors.Is(err, fs.ErrNotExist) && !busy:
		return absent
	case errors.Is(err, dump.ErrReplaced):
		return withStatus(http.StatusGone, fmt.Errorf("%.60q is not part of the dump on offer, which may have replaced it: see /downloads", name))
	case errors.Is(err, fs.ErrNotExist):
		return tryLater(10*time.Second, errors.New("the dump is still being written"))
	case err != nil:
		return tryLater(10*time.Second, fmt.Errorf("the dump cannot be offered now: %w", err))
	}
	defer file.Close()
	// The checksum as a strong validator keeps a resumed download from joining parts of two dumps.
	w.Header().Set("ETag", `"`+file.SHA256+`"`)
	w.Header().Set("Cache-Control", "no-cache")
	if name == file.ContentName {
		w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	} else if file.ContentName != "" {
		w.Header().Set("Content-Location", "/downloads/"+file.ContentName)
	}
	w.Header().Set("Content-Type", file.MediaType)
	uncompressed(w)
	http.ServeContent(w, r.Request, name, time.Time{}, file)
	return nil
}

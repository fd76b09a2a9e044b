package web

import (
	"context"
	"net/http"
	"slices"
	"sync/atomic"
	"time"
)

const (
	// writeTimeout bounds the writing of each piece and not of the whole response, so that a long
	// download goes on for as long as its client reads.
	writeTimeout = time.Minute
	pieceSize    = 256 << 10
)

// response records what a handler has sent, and keeps it to its time limits.
type response struct {
	http.ResponseWriter
	status int
	bytes  int64

	// An answer that begins after the deadline, if there is one, is late: none of it is sent.
	deadline time.Time
	late     bool
	// unwanted turns the status 200 into 304.
	unwanted bool
	// endTurn is called, if it is set, before a client is waited for.
	endTurn func()
	// writingSince is set while a write is under way.
	writingSince atomic.Pointer[time.Time]
}

// timed runs h within a time limit. Work that heeds no context is bounded by the engine's limits,
// and its answer is held back if it comes too late.
func timed(limit time.Duration, h handler, w http.ResponseWriter, r *request) error {
	out := r.response
	out.deadline = time.Now().Add(limit)
	defer func() { out.deadline, out.late = time.Time{}, false }()
	ctx, cancel := context.WithDeadline(r.Context(), out.deadline)
	defer cancel()
	r.Request = r.WithContext(ctx)
	if err := h(w, r); !out.late {
		return err
	}
	return context.DeadlineExceeded
}

func (w *response) WriteHeader(status int) {
	if w.status != 0 || w.late {
		return
	}
	if w.late = status == http.StatusOK && !w.deadline.IsZero() && time.Now().After(w.deadline); w.late {
		return
	}
	if status >= http.StatusBadRequest {
		uncached(w)
	}
	if w.unwanted && status == http.StatusOK {
		status = http.StatusNotModified
	}
	w.status = status
	w.setDeadline(time.Now().Add(writeTimeout))
	w.ResponseWriter.WriteHeader(status)
}

func (w *response) Write(p []byte) (written int, err error) {
	if w.WriteHeader(http.StatusOK); w.late || w.status == http.StatusNotModified {
		return len(p), nil
	}
	if w.endTurn != nil {
		w.endTurn()
	}
	defer w.writingSince.Store(nil)
	for piece := range slices.Chunk(p, pieceSize) {
		now := time.Now()
		w.writingSince.Store(&now)
		w.setDeadline(now.Add(writeTimeout))
		n, err := w.ResponseWriter.Write(piece)
		written += n
		w.bytes += int64(n)
		if err != nil {
			return written, err
		}
	}
	return written, nil
}

func (w *response) setDeadline(t time.Time) {
	// This fails only where there is no connection to time.
	_ = http.NewResponseController(w.ResponseWriter).SetWriteDeadline(t)
}

// Unwrap lets an http.ResponseController flush.
func (w *response) Unwrap() http.ResponseWriter { return w.ResponseWriter }

package web

import (
	"context"
	"errors"
	"net/http"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	// patience is how long a request waits for its lane, so that a burst of short ones all pass.
	patience = 2 * time.Second
	// maxWaiting is how many requests wait for one lane. Further ones are refused at once.
	maxWaiting = 512
)

// lane admits one kind of work. Each has its own limits, so that no kind can crowd out another.
type lane struct {
	// A request holds a turn while it computes, which is until it first writes, and its room until
	// its client has the whole answer.
	turns, room *semaphore.Weighted
	size        int64
	waiting     chan struct{}
	// busy is the refusal.
	busy       error
	retryAfter time.Duration

	mutex   sync.Mutex
	holders map[*response]bool
}

func newLane(turns int, size int64, retryAfter time.Duration, busy string) *lane {
	return &lane{
		turns: semaphore.NewWeighted(int64(turns)), room: semaphore.NewWeighted(size), size: size,
		waiting: make(chan struct{}, maxWaiting), busy: errors.New(busy), retryAfter: retryAfter, holders: map[*response]bool{},
	}
}

// cost is the lane of a request, and the room that it takes there.
type cost struct {
	lane *lane
	room int64
}

// admitted runs h once the request's lane has room and a turn for it. Every route passes through here.
func (s *server) admitted(path string, h handler) handler {
	price := s.priceOf(path)
	return func(w http.ResponseWriter, r *request) error {
		c := price(r)
		c.room = min(c.room, c.lane.size)
		if !c.lane.enter(r.Context(), c.room) {
			c.lane.dropStalled(s.stallTime)
			if err := r.Context().Err(); err != nil {
				return err
			}
			return tryLater(c.lane.retryAfter, c.lane.busy)
		}
		out := r.response
		out.endTurn = sync.OnceFunc(func() { c.lane.turns.Release(1) })
		defer out.endTurn()
		if c.room > 0 {
			c.lane.hold(out)
			defer c.lane.release(out, c.room)
		}
		err := h(w, r)
		// The console refuses by itself, on a page that keeps what was typed.
		if out.status == http.StatusServiceUnavailable {
			c.lane.dropStalled(s.stallTime)
		}
		return err
	}
}

// enter takes room and a turn, or nothing.
func (l *lane) enter(ctx context.Context, room int64) bool {
	select {
	case l.waiting <- struct{}{}:
		defer func() { <-l.waiting }()
	default:
		return false
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if l.room.Acquire(ctx, room) != nil {
		return false
	}
	if l.turns.Acquire(ctx, 1) != nil {
		l.room.Release(room)
		return false
	}
	return true
}

func (l *lane) hold(w *response) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.holders[w] = true
}

func (l *lane) release(w *response, room int64) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	delete(l.holders, w)
	l.room.Release(room)
}

// dropStalled breaks the connections that hold room and have read nothing for so long.
func (l *lane) dropStalled(long time.Duration) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	for w := range l.holders {
		if since := w.writingSince.Load(); since != nil && time.Since(*since) > long {
			w.setDeadline(time.Now())
		}
	}
}

package web

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"
)

const largestIdeal = "/ideals/999900.999900.100.999800"

// stall asks for a path, and reads no more than the answer's head.
func (s *testSite) stall(path string) *http.Response {
	s.t.Helper()
	connection, err := net.Dial("tcp", s.Listener.Addr().String())
	if err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(func() { connection.Close() })
	fmt.Fprintf(connection, "GET %s HTTP/1.1\r\nHost: test\r\n\r\n", path)
	response, err := http.ReadResponse(bufio.NewReader(connection), nil)
	if err != nil {
		s.t.Fatal(err)
	}
	return response
}

func TestStalledReadersFillOnlyTheirLaneAndAreDropped(t *testing.T) {
	t.Parallel()
	const large = "/api/v1/families/1-9999-on/resolution"
	site := newSite(t, func(c *Config) { c.stallTime, c.Timeout = time.Millisecond, time.Minute })
	first, second := site.stall(large), site.stall(large) //nolint:bodyclose // closing would read them
	site.page("/ideals/15.13.9.6", http.StatusOK)
	site.page("/map/15.13", http.StatusOK)
	if r := site.expect(largestIdeal, http.StatusServiceUnavailable, "text/html"); r.header.Get("Retry-After") != "5" || r.header.Get("ETag") != "" {
		t.Errorf("the refusal has the headers %v", r.header)
	}
	site.page(largestIdeal, http.StatusOK)
	for _, stalled := range []*http.Response{first, second} {
		if _, err := io.Copy(io.Discard, stalled.Body); stalled.StatusCode != http.StatusOK || !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("a dropped answer has the status %d, and ends with %v", stalled.StatusCode, err)
		}
	}
}

func TestARouteWithoutAPriceIsLongWork(t *testing.T) {
	t.Parallel()
	s, err := newServer(Config{Catalog: newSite(t).config.Catalog})
	if err != nil {
		t.Fatal(err)
	}
	started, finish := make(chan bool), make(chan bool)
	s.live("/new", func(http.ResponseWriter, *request) error {
		started <- true
		<-finish
		panic("a turn must come back also after this")
	})
	status := func(path string) int {
		w := httptest.NewRecorder()
		s.serve(w, httptest.NewRequest(http.MethodGet, path, nil))
		return w.Code
	}
	var running sync.WaitGroup
	for range 2 {
		running.Go(func() { status("/new") })
		<-started
	}
	if third, other := status("/new"), status("/ideals"); third != http.StatusServiceUnavailable || other != http.StatusOK {
		t.Errorf("a third request gets %d, and a search %d", third, other)
	}
	close(finish)
	running.Wait()
	if long := s.lanes.long; !long.turns.TryAcquire(2) || !long.room.TryAcquire(long.size) || len(long.holders) > 0 {
		t.Error("the lane is not empty again")
	}
}

func TestALateAnswerIsHeldBack(t *testing.T) {
	site := newSite(t, func(c *Config) { c.Timeout = 200 * time.Microsecond })
	for _, path := range []string{
		"/families/1-9999-on", "/map/200.200", largestIdeal, largestIdeal + "?format=json", "/api/v1" + largestIdeal, "/api/v1/map/200.200",
	} {
		r := site.get(path)
		if r.status != http.StatusServiceUnavailable || r.header.Get("Retry-After") != "1" || !strings.Contains(r.body, "time limit of 200µs") ||
			r.header.Get("Content-Disposition")+r.header.Get("ETag") != "" {
			t.Errorf("%s gives %d with %v", path, r.status, r.header)
		}
	}
}

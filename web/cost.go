package web

import (
	"fmt"
	"runtime"
	"strings"
	"time"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// maxExports is how many exports stream at a time.
const maxExports = 4

// lanes holds all limits on the work that the site does at one time.
type lanes struct {
	// quick is for answers of about a millisecond, which fit a socket's buffer.
	quick *lane
	// large is for computed answers whose size follows from their address. Its room is in bytes.
	large *lane
	// search is for pages of stored rows, and their counts.
	search *lane
	// long is for work whose cost is not known beforehand.
	long *lane
	// export and console count requests. The console's runner gives out its own turns.
	export, console *lane
	// file is for files, which are sent from the disk.
	file *lane
}

func newLanes() lanes {
	const ample, again = 1024, ": try again shortly"
	cores := runtime.GOMAXPROCS(0)
	return lanes{
		quick:   newLane(16*cores, 0, time.Second, "the server is busy"+again),
		large:   newLane(max(1, cores-1), 160<<20, 5*time.Second, "too many large answers are being computed or sent"+again),
		search:  newLane(max(4, cores), 32, 5*time.Second, "too many searches are running"+again),
		long:    newLane(2, 4, 5*time.Second, "too many long computations are running"+again),
		export:  newLane(maxExports, maxExports, 10*time.Second, fmt.Sprintf("the limit of %d exports at a time is reached%s", maxExports, again)),
		console: newLane(ample, ample, 5*time.Second, "too many queries are waiting"+again),
		file:    newLane(ample, ample, 10*time.Second, "too many downloads are running"+again),
	}
}

// price tells a request's cost from its address alone. One that is malformed costs little.
type price func(*request) cost

// The memory that an answer holds at its peak, with some to spare.
const (
	bytesPerGenerator         = 5 << 10
	bytesPerSymbolicGenerator = 8 << 10
	bytesPerTerm              = 1 << 10
	bytesPerTypedByte         = 2 << 10
	bytesPerLambda            = 24
	bytesPerCell              = 512
	// quickBytes admits the page of every ideal that a catalogue can store as quick.
	quickBytes = 2 << 20
)

// priceOf is the one list of what routes cost. A page and its JSON share an entry, and a route that
// has none is taken for long work.
func (s *server) priceOf(path string) price {
	each := func(l *lane, room int64) price { return func(*request) cost { return cost{l, room} } }
	switch path = strings.TrimPrefix(path, "/api/v1"); path {
	case "/{$}", "/healthz", "/about", "/glossary", "/theorems", "/relations", "/api", "/openapi.json", "/stats", "/downloads", "/map":
		return each(s.lanes.quick, 0)
	case "/find":
		return s.sized(func(r *request) int64 { return int64(len(r.query.Get("q"))) * bytesPerTypedByte })
	case "/random", "/families":
		return s.quickIfBare(s.lanes.search)
	case "/ideals/{label}", "/ideals/{label}/graphs", "/ideals/{label}/nonminimal", "/ideals/{label}/betti",
		"/ideals/{label}/hilbert", "/ideals/{label}/related":
		return s.sized(func(r *request) int64 {
			f := idealFamily(r)
			return generators(f)*bytesPerGenerator + f.T*bytesPerLambda + int64(len(r.query.Get("typed")))*bytesPerTypedByte
		})
	case "/ideals/{label}/powers", "/ideals/{label}/powers/{n}":
		return s.sized(powerBytes)
	case "/ideals/{label}/generators":
		return s.sized(func(r *request) int64 { return generators(idealFamily(r)) * bytesPerTerm * 2 })
	case "/ideals/{label}/steps":
		return s.sized(func(r *request) int64 { return min(idealFamily(r).T, engine.MaxGenerators) * bytesPerGenerator })
	case "/families/{family}", "/families/{family}/hilbert":
		return s.sized(func(r *request) int64 {
			if r.query.Has("format") {
				return generators(namedFamily(r)) * bytesPerSymbolicGenerator
			}
			return namedFamily(r).Shape().Betti[0] * bytesPerTerm
		})
	case "/families/{family}/resolution":
		return s.sized(func(r *request) int64 { return generators(namedFamily(r)) * bytesPerSymbolicGenerator })
	case "/map/{block}":
		return s.sized(mapBytes)
	case "/ideals", "/facets":
		return each(s.lanes.search, 1)
	case "/export":
		return each(s.lanes.export, 1)
	case "/sql", "/tabulate", "/conjecture", "/prove", "/discover":
		return each(s.lanes.console, 1)
	case "/downloads/{file}":
		return each(s.lanes.file, 1)
	}
	return each(s.lanes.long, 1)
}

// quickIfBare prices a route that has work for the lane only when it is given parameters.
func (s *server) quickIfBare(l *lane) price {
	return func(r *request) cost {
		if len(r.query) == 0 {
			return cost{s.lanes.quick, 0}
		}
		return cost{l, 1}
	}
}

// sized prices an answer by the memory that it takes.
func (s *server) sized(bytes func(*request) int64) price {
	// No answer is larger: past their limits the lists are left out.
	const most = engine.MaxGenerators * bytesPerSymbolicGenerator
	return func(r *request) cost {
		if n := bytes(r); n > quickBytes {
			return cost{s.lanes.large, min(n, most)}
		}
		return cost{s.lanes.quick, 0}
	}
}

var smallestFamily = engine.Family{P: 1, T: 2, Side: engine.On}

func idealFamily(r *request) engine.Family {
	if i, err := notation.ParseLabel(r.PathValue("label")); err == nil {
		return i.Invariants().Family
	}
	return smallestFamily
}

func namedFamily(r *request) engine.Family {
	if f, err := notation.ParseFamily(r.PathValue("family")); err == nil {
		return f
	}
	return smallestFamily
}

func generators(f engine.Family) int64 { return min(f.Shape().Betti[0], engine.MaxGenerators) }

func mapBytes(r *request) int64 {
	if block, err := parseBlock(r.PathValue("block")); err == nil {
		return block.Size() * bytesPerCell
	}
	return 0
}

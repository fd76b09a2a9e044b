// Package progress is how long work says how far it has come.
package progress

import "strconv"

// Progress says how far a run, or one stage of it, has come.
type Progress struct {
	// Stage names the stage. It is empty for work that goes through the degrees once.
	Stage string `json:"stage"`
	// Done and Total count ideals.
	Done  int64 `json:"done"`
	Total int64 `json:"total"`
	// Degree is the degree in hand, or 0.
	Degree int64 `json:"-"`
	// Waiting, unless empty, says what holds the run up.
	Waiting string `json:"-"`
}

// Name says what is being worked on: the stage, or else the degree.
func (p Progress) Name() string {
	if p.Stage != "" {
		return p.Stage
	}
	return "degree " + strconv.FormatInt(p.Degree, 10)
}

// Start reports the start of a stage, and returns the function that advances it. report may be nil.
func Start(report func(Progress), stage string, total int64) (advance func(ideals int64)) {
	p := Progress{Stage: stage, Total: total}
	advance = func(ideals int64) {
		if p.Done += ideals; report != nil {
			report(p)
		}
	}
	advance(0)
	return advance
}

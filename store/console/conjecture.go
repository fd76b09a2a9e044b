package console

import (
	"context"
	"errors"
	"time"

	"reescatalogue/store"
	"reescatalogue/store/conjecture"
)

// The finder's types are those of the package conjecture.
type (
	// Conjecture is conjecture.Conjecture.
	Conjecture = conjecture.Conjecture
	// Report is conjecture.Report.
	Report = conjecture.Report
	// Verdict is conjecture.Verdict.
	Verdict = conjecture.Verdict
	// Term is conjecture.Term.
	Term = conjecture.Term
	// Nulls is conjecture.Nulls.
	Nulls = conjecture.Nulls
)

// The verdicts of the package conjecture.
const (
	Fails        = conjecture.Fails
	Unfinished   = conjecture.Unfinished
	Undecided    = conjecture.Undecided
	Vacuous      = conjecture.Vacuous
	HoldsInRange = conjecture.HoldsInRange
	Holds        = conjecture.Holds
)

// Progress is told the degree at hand, and how many of the run's ideals are checked.
type Progress func(degree, done, total int64)

// Find is conjecture.Find, with an *Error if the conjecture is at fault. progress may be nil.
func Find(ctx context.Context, path string, c Conjecture, timeout time.Duration, progress Progress) (*Report, error) {
	report, err := conjecture.Find(ctx, path, c, timeout, func(p store.Progress) {
		if progress != nil {
			progress(p.Degree, p.Done, p.Total)
		}
	})
	return report, conjectureRefusal(err)
}

func conjectureRefusal(err error) error {
	if fault, ok := errors.AsType[*conjecture.Error](err); ok {
		return &Error{Message: fault.Message, Field: fault.Field, Offset: fault.Offset}
	}
	return err
}

// Find is the function Find within the Runner's limits, and with the errors of Query.
func (r *Runner) Find(ctx context.Context, c Conjecture) (*Report, error) {
	if err := c.Validate(); err != nil {
		return nil, conjectureRefusal(err)
	}
	last, err := r.ask(ctx, request{Conjecture: &c}, r.limits.withOvertime())
	return last.Report, err
}

package console

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"time"

	"reescatalogue/engine"
	"reescatalogue/engine/expr/exact"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
	"reescatalogue/store/console/internal/expr"
)

// Progress is told the degree at hand, and how many of the run's ideals are checked.
type Progress func(degree, done, total int64)

// Find checks a conjecture on the stored ideals of the catalogue at path, in catalogue order. When
// ctx ends, or a timeout that is not zero passes, it reports what it has checked, which is at least
// one ideal. The error is an *Error if the conjecture is at fault. progress may be nil.
func Find(ctx context.Context, path string, c Conjecture, timeout time.Duration, progress Progress) (*Report, error) {
	p, err := c.compile()
	if err != nil {
		return nil, err
	}
	f := &finder{plan: p, next: p.firstID, progress: progress}
	stop := func() { f.stopped.Store(true) }
	defer context.AfterFunc(ctx, stop)()
	if timeout > 0 {
		defer time.AfterFunc(timeout, stop).Stop()
	}
	ctx = context.WithoutCancel(ctx)
	catalog, err := store.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	defer catalog.Close()
	// Each block is read once, so a cache would only take memory.
	catalog.SetCacheSize(1 << 20)
	if f.snapshot, err = catalog.Snapshot(ctx); err != nil {
		return nil, err
	}
	if p.firstID > max(f.snapshot.Size(), 1) {
		return nil, &Error{Field: "from", Message: "from: it lies past the catalogue, which is complete to degree " + digits(f.snapshot.Degree())}
	}
	if err := f.scan(ctx); err != nil {
		return nil, err
	}
	return f.report(ctx)
}

// finder is one run.
type finder struct {
	plan
	snapshot *store.Snapshot
	progress Progress
	stopped  atomic.Bool

	// next is the id of the first ideal that is not checked.
	next                           int64
	met                            int64
	failures                       []int64
	terms                          []Term
	nullHypothesis, nullConclusion Nulls
}

var errStop = errors.New("the run stops here")

func idealAt(id int64) engine.Ideal {
	i, _ := engine.FromID(id)
	return i
}

func (f *finder) scan(ctx context.Context) error {
	f.terms = f.newTerms()
	for degree := idealAt(f.firstID).Degree(); degree <= f.snapshot.Degree(); degree++ {
		// The last column is there to give the size of a block also to a conjecture that reads none.
		columns := append(slices.Clip(f.scope.Columns), store.IdealColumns()[0])
		err := f.snapshot.ScanColumns(ctx, degree, columns, func(firstID int64, values [][]int64) error {
			return f.block(degree, firstID, values)
		})
		if errors.Is(err, errStop) {
			return nil
		}
		if err != nil {
			return err
		}
		if f.next != engine.Count(degree)+1 {
			return errGap
		}
	}
	return nil
}

var errGap = errors.New("ideals are missing from the search data; run `catalog verify`")

// block checks the ideals of a block from f.next on.
func (f *finder) block(degree, firstID int64, values [][]int64) error {
	if firstID > f.next {
		return errGap
	}
	f.scope.Values = values
	end := firstID + int64(len(values[0]))
	err := exact.Catch(func() {
		for ; f.next < end && !f.finished(); f.next++ {
			f.scope.Index = int(f.next - firstID)
			f.check()
		}
	})
	// A counterexample stands whatever comes after it.
	if err != nil && len(f.failures) == 0 {
		return refuse("the conjecture cannot be decided for the ideal %s: %v", idealAt(f.next), err)
	}
	if f.progress != nil {
		f.progress(degree, f.next-f.firstID, f.snapshot.Size()-f.firstID+1)
	}
	if f.next < end {
		return errStop
	}
	return nil
}

func (f *finder) finished() bool {
	return len(f.failures) == f.limit || f.stopped.Load() && f.next > f.firstID
}

// check judges the ideal at hand.
func (f *finder) check() {
	hypothesis := f.hypothesis.Value()
	if hypothesis.IsNull() {
		f.nullHypothesis.add(f.next)
	}
	if !expr.IsTrue(hypothesis) {
		return
	}
	conclusion := f.conclusion.Value()
	f.met++
	switch {
	case conclusion.IsNull():
		f.nullConclusion.add(f.next)
	case conclusion.IsZero():
		f.failures = append(f.failures, f.next)
		f.recordTerms()
	}
}

// mostCompared bounds the computed terms that a report shows.
const mostCompared = 6

func (f *finder) newTerms() []Term {
	var terms []Term
	for _, column := range f.scope.Columns {
		terms = append(terms, Term{Text: column.Name})
	}
	for _, t := range f.shown() {
		terms = append(terms, Term{Text: t.Text})
	}
	return terms
}

// shown returns the last of the compared terms, which are those of the conclusion.
func (f *finder) shown() []expr.Term {
	return f.scope.Compared[max(0, len(f.scope.Compared)-mostCompared):]
}

func (f *finder) recordTerms() {
	s := f.scope
	for c, column := range s.Columns {
		f.terms[c].Values = append(f.terms[c].Values, column.KeyText(s.Values[c][s.Index]))
	}
	for k, t := range f.shown() {
		value := ""
		// A term that the verdict did not need may have no value that can be held, and is left blank.
		_ = exact.Catch(func() { value = t.Value().String() })
		term := &f.terms[len(s.Columns)+k]
		term.Values = append(term.Values, value)
	}
}

func (f *finder) report(ctx context.Context) (*Report, error) {
	r := &Report{
		Counterexamples: make([]notation.Row, len(f.failures)),
		Terms:           slices.DeleteFunc(f.terms, func(t Term) bool { return t.Text == "label" }),
		Checked:         f.next - f.firstID, MetHypothesis: f.met, FirstID: f.firstID, LastID: f.next - 1,
		NullHypothesis: f.nullHypothesis, NullConclusion: f.nullConclusion, CompleteToDegree: f.snapshot.Degree(),
	}
	for k, id := range f.failures {
		var err error
		if r.Counterexamples[k], _, err = f.snapshot.Ideal(ctx, idealAt(id)); err != nil {
			return nil, err
		}
	}
	r.conclude()
	return r, nil
}

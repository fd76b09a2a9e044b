package console

import (
	"context"

	"reescatalogue/store/conjecture/discover"
)

// Discover is discover.Run within the Runner's limits, and with the errors of Query.
func (r *Runner) Discover(ctx context.Context, q discover.Question) (*discover.Report, error) {
	if err := q.Validate(); err != nil {
		return nil, conjectureRefusal(err)
	}
	last, err := r.ask(ctx, request{Question: &q}, r.limits.withOvertime())
	return last.Discovery, err
}

// serveDiscovery runs in the child.
func serveDiscovery(q request) (*discover.Report, error) {
	report, err := discover.Run(context.Background(), q.Path, *q.Question, q.Limits.Time)
	return report, conjectureRefusal(err)
}

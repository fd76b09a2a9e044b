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
	leave, err := r.admit(ctx)
	if err != nil {
		return nil, err
	}
	defer leave()
	timeout := r.limits.Time
	if timeout > 0 {
		timeout += overtime
	}
	var report *discover.Report
	err = r.spawn(ctx, request{Question: &q}, timeout, func(answer *reply) error {
		report = answer.Discovery
		return nil
	})
	return report, err
}

// serveDiscovery runs in the child.
func serveDiscovery(q request) (*discover.Report, error) {
	report, err := discover.Run(context.Background(), q.Path, *q.Question, q.Limits.Time)
	return report, conjectureRefusal(err)
}

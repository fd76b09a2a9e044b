package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
	"reescatalogue/store/console/internal/expr"
)

// Conjecture claims that every ideal that meets If also meets Then. Its fields are as typed.
type Conjecture struct {
	// If is the hypothesis. Every ideal meets an empty one.
	If string
	// Then is the conclusion.
	Then string
	// From is the degree or the label at which to start, or empty for the first ideal.
	From string
	// Limit is the number of counterexamples after which to stop, or empty for ten.
	Limit string
}

// plan is a compiled Conjecture.
type plan struct {
	scope                  *expr.Scope
	hypothesis, conclusion expr.Term
	firstID                int64
	limit                  int
}

func (c Conjecture) compile() (p plan, err error) {
	p = plan{scope: new(expr.Scope), limit: 10}
	hypothesis := c.If
	if strings.TrimSpace(hypothesis) == "" {
		hypothesis = "true"
	}
	if p.hypothesis, err = compileCondition(p.scope, "if", "hypothesis", hypothesis); err != nil {
		return p, err
	}
	if p.conclusion, err = compileCondition(p.scope, "then", "conclusion", c.Then); err != nil {
		return p, err
	}
	if p.firstID, err = parseStart(cmp.Or(strings.TrimSpace(c.From), "2")); err != nil {
		return p, &Error{Field: "from", Message: "from: " + err.Error()}
	}
	if limit := strings.TrimSpace(c.Limit); limit != "" {
		if p.limit, err = store.ParseLimit(limit); err != nil {
			return p, &Error{Field: "limit", Message: "limit: " + err.Error()}
		}
	}
	return p, nil
}

func compileCondition(scope *expr.Scope, field, role, source string) (expr.Term, error) {
	if strings.TrimSpace(source) == "" {
		return expr.Term{}, &Error{Field: field, Message: "the " + role + " is empty: give a condition such as betti0 <= 4"}
	}
	t, err := scope.Condition(source)
	if fault, ok := errors.AsType[*expr.Error](err); ok {
		return t, &Error{Field: field, Offset: fault.Offset, Message: fmt.Sprintf("in the %s, at character %d: %s",
			role, utf8.RuneCountInString(source[:fault.Offset-1])+1, fault.Message)}
	}
	return t, err
}

// parseStart returns the id of a label, or the first id of a degree.
func parseStart(from string) (int64, error) {
	if strings.Contains(from, ".") {
		i, err := notation.ParseLabel(from)
		if err != nil {
			return 0, err
		}
		if id, ok := i.ID(); ok {
			return id, nil
		}
		return 0, fmt.Errorf("%s lies past every catalogue", i)
	}
	degree, err := strconv.ParseInt(from, 10, 64)
	if err != nil || degree < 1 || degree > engine.MaxRankedDegree {
		return 0, errors.New("it must be a degree of the catalogue, such as 20, or a label, such as 15.13.9.6")
	}
	return engine.Count(max(degree-1, 1)) + 1, nil
}

// overtime is how long after the time limit the finder may take to report before it is killed.
const overtime = 2 * time.Second

// Find is the function Find within the Runner's limits, and with the errors of Query.
func (r *Runner) Find(ctx context.Context, c Conjecture) (*Report, error) {
	if _, err := c.compile(); err != nil {
		return nil, err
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
	var report *Report
	err = r.spawn(ctx, request{Conjecture: &c}, timeout, func(answer *reply) error {
		report = answer.Report
		return nil
	})
	return report, err
}

package view

import (
	"time"

	"reescatalogue/store/console"
)

// Finder is the state of the counterexample finder. At most one of Report and Fault is set.
type Finder struct {
	console.Conjecture
	// Time is the limit for one run.
	Time   time.Duration
	Report *console.Report
	Fault  *console.Error
}

func conjectureURL(path string, c console.Conjecture) string {
	return consoleURL(path, "if", c.If, "then", c.Then, "from", c.From, "limit", c.Limit)
}

// onward is the address of the run that starts where this one stopped.
func (f Finder) onward() string {
	f.From = *f.Report.Next
	return conjectureURL("/conjecture", f.Conjecture)
}

func (f Finder) atFault(field string) bool { return f.Fault != nil && f.Fault.Field == field }

// faultSource is the text in which the fault's offset counts.
func (f Finder) faultSource() string {
	if f.atFault("if") {
		return f.If
	}
	return f.Then
}

// verdictLooks gives each verdict a heading and the class of its notice.
var verdictLooks = map[console.Verdict]struct{ heading, class string }{
	console.Holds:        {"✓ No counterexample in the catalogue", "success"},
	console.HoldsInRange: {"No counterexample in this range", ""},
	console.Fails:        {"✗ The conjecture is false", "error"},
	console.Unfinished:   {"Out of time", "warning"},
	console.Undecided:    {"Undecided", "warning"},
	console.Vacuous:      {"Nothing to check", "warning"},
}

// grammar is the conjecture language in brief.
var grammar = []struct{ code, words string }{
	{"+ - * / % ^", "Exact: / is true division, ^ a power, and nothing overflows or rounds."},
	{"= != < <= > >=", "Also ≠, ≤ and ≥, and chains such as 1 < u1 < d1."},
	{"and or not implies iff", "A flag such as plane_curve is a condition, and in arithmetic 0 or 1."},
	{"x in (1, 2), x between 3 and 7", "Both take not."},
	{"side = 'on', family != '3-5-above'", "Text is compared with =, != and in."},
	{"gcd lcm min max abs sign floor ceil binomial isqrt sqrt pow if(c, x, y)", "A root that is irrational is an error: compare powers instead."},
	{"x is null, coalesce, nullif", "What is undefined, such as x/0, is NULL. It is reported, and never counts as true."},
}

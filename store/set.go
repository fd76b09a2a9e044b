package store

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"
)

// span is the integers from lo to hi inclusive.
type span struct{ lo, hi int64 }

// The ends of a span that is open on one side. Typed numbers lie strictly between them.
const (
	noLower = math.MinInt64
	noUpper = math.MaxInt64
)

// set is a union of spans in rising order that neither overlap nor touch.
type set []span

var everything = set{{noLower, noUpper}}

func union(spans []span) set {
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.lo, b.lo) })
	var s set
	for _, next := range spans {
		if last := len(s) - 1; last >= 0 && (next.lo <= s[last].hi || next.lo-1 == s[last].hi) {
			s[last].hi = max(s[last].hi, next.hi)
		} else {
			s = append(s, next)
		}
	}
	return s
}

func setOf(values []int64) set {
	spans := make([]span, len(values))
	for k, v := range values {
		spans[k] = span{v, v}
	}
	return union(spans)
}

func (s set) intersect(t set) set {
	var both set
	for len(s) > 0 && len(t) > 0 {
		if lo, hi := max(s[0].lo, t[0].lo), min(s[0].hi, t[0].hi); lo <= hi {
			both = append(both, span{lo, hi})
		}
		if s[0].hi < t[0].hi {
			s = s[1:]
		} else {
			t = t[1:]
		}
	}
	return both
}

// within returns the spans that meet the range from lo to hi, uncut.
func (s set) within(lo, hi int64) set {
	s = s[sort.Search(len(s), func(k int) bool { return s[k].hi >= lo }):]
	return s[:sort.Search(len(s), func(k int) bool { return s[k].lo > hi })]
}

// keep removes from indices those whose value is not in the non-empty set s.
func (s set) keep(indices []int32, values []int64) []int32 {
	values = values[:len(indices)]
	kept := 0
	// One unsigned comparison tests both ends, and compiles without a branch.
	lo, width := s[0].lo, uint64(s[len(s)-1].hi-s[0].lo)
	if len(s) == 1 {
		for n, k := range indices {
			indices[kept] = k
			if uint64(values[n]-lo) <= width {
				kept++
			}
		}
		return indices[:kept]
	}
	for n, k := range indices {
		if v := values[n]; uint64(v-lo) <= width && s.has(v) {
			indices[kept] = k
			kept++
		}
	}
	return indices[:kept]
}

// has needs v to be at most the set's greatest element.
func (s set) has(v int64) bool {
	for len(s) > 1 {
		if half := len(s) / 2; s[half-1].hi < v {
			s = s[half:]
		} else {
			s = s[:half]
		}
	}
	return s[0].lo <= v
}

// sql returns the condition that the column's value is in s.
func (s set) sql(column string) string {
	if len(s) == 2 && s[0].lo == noLower && s[1].hi == noUpper && s[0].hi+1 == s[1].lo-1 {
		return fmt.Sprintf("%s <> %d", column, s[0].hi+1)
	}
	var terms, single []string
	for _, p := range s {
		switch {
		case p.lo == noLower && p.hi == noUpper:
			return "TRUE"
		case p.lo == p.hi:
			single = append(single, strconv.FormatInt(p.lo, 10))
		case p.lo == noLower:
			terms = append(terms, fmt.Sprintf("%s <= %d", column, p.hi))
		case p.hi == noUpper:
			terms = append(terms, fmt.Sprintf("%s >= %d", column, p.lo))
		default:
			terms = append(terms, fmt.Sprintf("%s BETWEEN %d AND %d", column, p.lo, p.hi))
		}
	}
	if len(single) > 0 {
		terms = append(terms, oneOf(column, single))
	}
	return joinTerms(terms)
}

// joinTerms writes a disjunction. It groups a long one, because SQLite limits an expression's depth.
func joinTerms(terms []string) string {
	switch n := len(terms); {
	case n == 0:
		return "FALSE"
	case n == 1:
		return terms[0]
	case n > 100:
		terms = []string{joinTerms(terms[:n/2]), joinTerms(terms[n/2:])}
	}
	return "(" + strings.Join(terms, " OR ") + ")"
}

func oneOf(column string, literals []string) string {
	if len(literals) == 1 {
		return column + " = " + literals[0]
	}
	return column + " IN (" + strings.Join(literals, ", ") + ")"
}

package batch

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Range is the integers from Lo to Hi inclusive.
type Range struct{ Lo, Hi int64 }

// Unbounded is all integers. An end of a range that equals one of its ends is open.
var Unbounded = Range{math.MinInt64, math.MaxInt64}

// Hull returns the least range that holds both.
func (r Range) Hull(s Range) Range { return Range{min(r.Lo, s.Lo), max(r.Hi, s.Hi)} }

// Meet returns what both hold, which may be empty.
func (r Range) Meet(s Range) Range { return Range{max(r.Lo, s.Lo), min(r.Hi, s.Hi)} }

// Empty reports whether the range holds nothing.
func (r Range) Empty() bool { return r.Lo > r.Hi }

// RangeOf returns the least range that holds the values.
func RangeOf(values []int64) Range {
	r := Range{math.MaxInt64, math.MinInt64}
	for _, v := range values {
		r.Lo, r.Hi = min(r.Lo, v), max(r.Hi, v)
	}
	return r
}

// Set is a union of ranges in rising order that neither overlap nor touch.
type Set []Range

// Union returns the set of the ranges, which it reorders.
func Union(ranges []Range) Set {
	slices.SortFunc(ranges, func(a, b Range) int { return cmp.Compare(a.Lo, b.Lo) })
	var s Set
	for _, next := range ranges {
		if last := len(s) - 1; last >= 0 && (next.Lo <= s[last].Hi || next.Lo-1 == s[last].Hi) {
			s[last].Hi = max(s[last].Hi, next.Hi)
		} else {
			s = append(s, next)
		}
	}
	return s
}

// SetOf returns the set of the values.
func SetOf(values ...int64) Set {
	ranges := make([]Range, len(values))
	for k, v := range values {
		ranges[k] = Range{v, v}
	}
	return Union(ranges)
}

// Intersect returns what both sets hold.
func (s Set) Intersect(t Set) Set {
	var both Set
	for len(s) > 0 && len(t) > 0 {
		if r := s[0].Meet(t[0]); !r.Empty() {
			both = append(both, r)
		}
		if s[0].Hi < t[0].Hi {
			s = s[1:]
		} else {
			t = t[1:]
		}
	}
	return both
}

// Complement returns all that the set does not hold.
func (s Set) Complement() Set {
	var rest Set
	from := Unbounded.Lo
	for _, r := range s {
		if r.Lo > from {
			rest = append(rest, Range{from, r.Lo - 1})
		}
		if r.Hi == Unbounded.Hi {
			return rest
		}
		from = r.Hi + 1
	}
	return append(rest, Range{from, Unbounded.Hi})
}

// Near returns the ranges that meet r, uncut.
func (s Set) Near(r Range) Set {
	if len(s) == 1 {
		if s[0].Meet(r).Empty() {
			return nil
		}
		return s
	}
	s = s[sort.Search(len(s), func(k int) bool { return s[k].Hi >= r.Lo }):]
	return s[:sort.Search(len(s), func(k int) bool { return s[k].Lo > r.Hi })]
}

// Clip returns the least range that holds what the set and r share.
func (s Set) Clip(r Range) Range {
	if s = s.Near(r); len(s) == 0 {
		return Range{1, 0}
	}
	return r.Meet(Range{s[0].Lo, s[len(s)-1].Hi})
}

// Has reports whether the set holds v.
func (s Set) Has(v int64) bool {
	for len(s) > 1 {
		if half := len(s) / 2; s[half-1].Hi < v {
			s = s[half:]
		} else {
			s = s[:half]
		}
	}
	return len(s) == 1 && s[0].Lo <= v && v <= s[0].Hi
}

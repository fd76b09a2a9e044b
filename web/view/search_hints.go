package view

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/notation"
	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

var likeThousands = regexp.MustCompile(`^\D*\d{1,3}(,\d{3})+\D*$`)

// listsLikeNumbers returns the typed lists, such as 1,500, that may have been meant as one number.
func (s Search) listsLikeNumbers() (lists []string) {
	for _, c := range store.SearchColumns() {
		for _, value := range s.typed(c.Name) {
			if c.Type == store.Integer && likeThousands.MatchString(value) {
				lists = append(lists, value)
			}
		}
	}
	return lists
}

// labelsPast returns the ideals in the filter on labels that lie past the given degree.
func (s Search) labelsPast(degree int64) (ideals []engine.Ideal) {
	for label := range strings.SplitSeq(strings.Join(s.typed("label"), ","), ",") {
		if i, err := notation.ParseLabel(strings.TrimSpace(label)); err == nil && i.Degree() > degree {
			ideals = append(ideals, i)
		}
	}
	return ideals
}

var (
	lowerBound = regexp.MustCompile(`^(?:>=(-?\d{1,18})|>(-?\d{1,18})|(-?\d{1,18})(?:\.\.|-))$`)
	upperBound = regexp.MustCompile(`^(?:<=(-?\d{1,18})|<(-?\d{1,18})|\.\.(-?\d{1,18}))$`)
)

// bound reads an item by one of those patterns. A strict bound moves by the given step.
func bound(pattern *regexp.Regexp, item string, step int64) (int64, bool) {
	match := pattern.FindStringSubmatch(item)
	if match == nil {
		return 0, false
	}
	value, err := strconv.ParseInt(strings.Join(match[1:], ""), 10, 64)
	if match[2] != "" {
		value += step
	}
	return value, err == nil
}

// bothBounds finds a list with a lower and an upper bound that overlap, as in ">=6, <=8". Any item of a list
// may hold, so that one matches every number. It returns the list with the range between them in their place.
func bothBounds(list string) (meant string, found bool) {
	var lows, highs []int64
	var others []string
	for item := range strings.SplitSeq(strings.Join(strings.Fields(list), ""), ",") {
		if low, ok := bound(lowerBound, item, 1); ok {
			lows = append(lows, low)
		} else if high, ok := bound(upperBound, item, -1); ok {
			highs = append(highs, high)
		} else {
			others = append(others, item)
		}
	}
	if len(lows) != 1 || len(highs) != 1 || lows[0] > highs[0] {
		return "", false
	}
	meant = strconv.FormatInt(lows[0], 10)
	if highs[0] > lows[0] {
		meant += ".." + strconv.FormatInt(highs[0], 10)
	}
	return strings.Join(append([]string{meant}, others...), ","), true
}

// conditionFault returns the first condition that cannot be read, with the place of its fault from 1, or 0.
func (s Search) conditionFault() (text string, offset int) {
	if s.fault("where") == "" {
		return "", 0
	}
	for _, text := range s.typed("where") {
		_, err := expr.ParseCondition(text, schema.Vocabulary())
		if fault, ok := errors.AsType[*expr.Error](err); ok {
			return text, fault.Offset
		}
	}
	return "", 0
}

package store

import (
	"regexp"
	"strconv"
	"strings"
)

var likeThousands = regexp.MustCompile(`^\D*\d{1,3}(,\d{3})+\D*$`)

// LikeOneNumber reports whether a filter's list, such as 1,500, may have been meant as one number.
func LikeOneNumber(list string) bool { return likeThousands.MatchString(list) }

var (
	lowerBound = regexp.MustCompile(`^(?:>=(-?\d{1,18})|>(-?\d{1,18})|(-?\d{1,18})(?:\.\.|-))$`)
	upperBound = regexp.MustCompile(`^(?:<=(-?\d{1,18})|<(-?\d{1,18})|\.\.(-?\d{1,18}))$`)
)

// readBound reads an item by one of those patterns. A strict bound moves by the given step.
func readBound(pattern *regexp.Regexp, item string, step int64) (int64, bool) {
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

// BothBounds finds a list with a lower and an upper bound that overlap, as in ">=6, <=8". Any item of a list
// may hold, so that one matches every number. It returns the list with the range between them in their place.
func BothBounds(list string) (meant string, found bool) {
	var lows, highs []int64
	var others []string
	for item := range strings.SplitSeq(strings.Join(strings.Fields(list), ""), ",") {
		if low, ok := readBound(lowerBound, item, 1); ok {
			lows = append(lows, low)
		} else if high, ok := readBound(upperBound, item, -1); ok {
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

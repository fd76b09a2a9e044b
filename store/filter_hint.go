package store

import (
	"regexp"
	"strconv"
	"strings"
)

var likeThousands = regexp.MustCompile(`^\D*\d{1,3}(,\d{3})+\D*$`)

// LikeOneNumber reports whether a filter's list, such as 1,500, may have been meant as one number.
func LikeOneNumber(list string) bool { return likeThousands.MatchString(list) }

// BothBounds finds a list with a lower and an upper bound that overlap, as in ">=6, <=8". Any item of a list
// may hold, so that one matches every number. It returns the list with the range between them in their place.
func BothBounds(list string) (meant string, found bool) {
	var lows, highs []int64
	var others []string
	for item := range strings.SplitSeq(strings.Join(strings.Fields(list), ""), ",") {
		switch r, err := parseSpan(item, true); {
		case err == nil && r.Hi == noUpper:
			lows = append(lows, r.Lo)
		case err == nil && r.Lo == noLower:
			highs = append(highs, r.Hi)
		default:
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

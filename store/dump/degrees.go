package dump

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/store"
)

// maxSliceDegree is the last degree in which no ideal is past the limit on generators.
const maxSliceDegree = engine.MaxGenerators - 1

var degreesPattern = regexp.MustCompile(`^\s*(?:(\d*)\s*\.\.|(\d+)\s*-)?\s*(\d+)\s*$`)

// ParseDegrees reads the degrees of a slice: 7, 2..40, 2-40 or ..40. Those below 2 have no ideal,
// and are left out.
func ParseDegrees(text string) (first, last int64, err error) {
	m := degreesPattern.FindStringSubmatch(text)
	if m == nil {
		return 0, 0, fmt.Errorf("%.48q is neither a degree such as 7 nor a range with an end, such as 2..40", text)
	}
	// A number that is too long becomes the largest int64, and a missing one 0.
	last, _ = strconv.ParseInt(m[3], 10, 64)
	if first = last; strings.ContainsAny(text, ".-") {
		first, _ = strconv.ParseInt(m[1]+m[2], 10, 64)
	}
	switch {
	case last > maxSliceDegree:
		return 0, 0, errors.New("slices end at degree 9,999, the last within the limit of 10,000 generators")
	case first > last:
		return 0, 0, fmt.Errorf("the range %.48q runs backwards", text)
	case last < 2:
		return 0, 0, fmt.Errorf("no ideal has degree %d; the first has degree 2", last)
	}
	return max(first, 2), last, nil
}

func degreeRow(degree int64) store.DegreeRow {
	before, last := engine.Count(degree-1), engine.Count(degree)
	return store.DegreeRow{Degree: degree, FirstID: before + 1, LastID: last, IdealCount: last - before}
}

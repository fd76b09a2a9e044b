package store

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"reescatalogue/store/internal/batch"
)

// The ends of a range that is open on one side. Typed numbers lie strictly between them.
const (
	noLower = math.MinInt64
	noUpper = math.MaxInt64
)

func span(lo, hi int64) batch.Range { return batch.Range{Lo: lo, Hi: hi} }

// maxDigits keeps a typed number, and its neighbours, inside an int64.
const maxDigits = 18

var (
	rangeSigns    = strings.NewReplacer("≤", "<=", "≥", ">=", "≠", "!=", "<>", "!=", "…", "..", "–", "-", "−", "-")
	spacedNumbers = regexp.MustCompile(`\d +\d`)
	thousands     = regexp.MustCompile(`\d,0\d\d\b`)
	comparison    = regexp.MustCompile(`^(|=|!=|<|<=|>|>=)(-?\d+)$`)
	interval      = regexp.MustCompile(`^(?:(-?\d+)?\.\.(-?\d+)?|(\d+)-(\d+)?)$`)
)

// parseRanges reads a comma list of numbers, ranges and comparisons. The result is their union,
// less the values of the != items. A bare negative number needs a signed column.
func parseRanges(text string, signed bool) (batch.Set, error) {
	text = strings.Join(strings.Fields(rangeSigns.Replace(text)), " ")
	if spacedNumbers.MatchString(text) {
		return nil, fmt.Errorf("%s has only a space between two numbers: put a comma or .. there", quote(text))
	}
	if thousands.MatchString(text) {
		return nil, fmt.Errorf("in %s a comma parts a list: write a number without a thousands separator", quote(text))
	}
	var spans []batch.Range
	allowed := batch.Set{batch.Unbounded}
	for item := range strings.SplitSeq(strings.ReplaceAll(text, " ", ""), ",") {
		p, err := parseSpan(item, signed)
		switch {
		case err != nil:
			return nil, err
		case strings.HasPrefix(item, "!="):
			allowed = allowed.Intersect(batch.Set{p}.Complement())
		default:
			spans = append(spans, p)
		}
	}
	if len(spans) == 0 {
		return allowed, nil
	}
	return batch.Union(spans).Intersect(allowed), nil
}

func parseSpan(item string, signed bool) (batch.Range, error) {
	if m := comparison.FindStringSubmatch(item); m != nil {
		return parseComparison(m[1], m[2], signed)
	}
	m := interval.FindStringSubmatch(item)
	switch {
	case item == "":
		return batch.Range{}, errEmptyItem
	case m == nil || item == "..":
		return batch.Range{}, fmt.Errorf("%s is not a whole number or a range such as 5, 3..7, 8.., ..20, >4 or !=3", quote(item))
	}
	lo, err := parseEnd(m[1]+m[3], noLower)
	if err != nil {
		return batch.Range{}, err
	}
	hi, err := parseEnd(m[2]+m[4], noUpper)
	if err == nil && lo > hi {
		err = fmt.Errorf("the range %s is reversed: write %d..%d", item, hi, lo)
	}
	return span(lo, hi), err
}

var errEmptyItem = errors.New("the list has an empty item: remove the extra comma")

func parseComparison(operator, digits string, signed bool) (batch.Range, error) {
	n, err := parseEnd(digits, 0)
	switch {
	case err != nil:
		return batch.Range{}, err
	case operator == "" && digits[0] == '-' && !signed:
		return batch.Range{}, fmt.Errorf("this column is never negative: for at most %[1]d, write ..%[1]d", -n)
	case operator == "<":
		return span(noLower, n-1), nil
	case operator == "<=":
		return span(noLower, n), nil
	case operator == ">":
		return span(n+1, noUpper), nil
	case operator == ">=":
		return span(n, noUpper), nil
	default:
		return span(n, n), nil
	}
}

// parseEnd reads an optional signed run of digits.
func parseEnd(digits string, absent int64) (int64, error) {
	if digits == "" {
		return absent, nil
	}
	if len(strings.TrimLeft(digits, "-0")) > maxDigits {
		return 0, fmt.Errorf("%s is too large: a number has at most %d digits", quote(digits), maxDigits)
	}
	return strconv.ParseInt(digits, 10, 64)
}

func parseFlag(text string) (batch.Set, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "yes", "1":
		return batch.SetOf(1), nil
	case "false", "no", "0":
		return batch.SetOf(0), nil
	}
	return nil, fmt.Errorf("%s is none of true, yes, 1, false, no and 0", quote(text))
}

package notation

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"reescatalogue/engine"
)

// maxTypedBytes is the limit on one typed ideal.
const maxTypedBytes = 4 << 10

var errTooLong = errors.New("the text is past the limit of 4 KiB for one ideal")

// Parsed is an ideal that someone typed.
type Parsed struct {
	Ideal engine.Ideal
	// Notes are sentences that say what was dropped, divided out or renamed on the way to Ideal.
	Notes []string
}

// Parse reads one ideal: a label, its parameters in order or by name, exponent pairs, or monomials
// as people, LaTeX and algebra systems write them. Text with two possible meanings is an error.
func Parse(text string) (Parsed, error) { return parseInOrder(text, nil) }

// parseInOrder is Parse with the names of a plain list of numbers, if they are not those of a label.
func parseInOrder(text string, order []string) (Parsed, error) {
	switch {
	case len(text) > maxTypedBytes:
		return Parsed{}, errTooLong
	case !utf8.ValidString(text):
		return Parsed{}, errors.New("the text is not valid UTF-8")
	}
	text, err := flatten(lineEnds.Replace(text))
	if err != nil {
		return Parsed{}, err
	}
	text = normalize(text)
	if namedPattern.MatchString(text) {
		i, err := parseNamed(text)
		return Parsed{Ideal: i}, err
	}
	text, ring := unwrap(text)
	switch {
	case text == "":
		return Parsed{}, errors.New("no ideal is given: " + howToType)
	case !strings.ContainsFunc(text, unicode.IsLetter):
		return parseNumbers(text, order)
	}
	return parseMonomials(text, ring)
}

const howToType = "write a label such as 15.13.9.6, or monomials such as x^15, x^9*y^6, y^13"

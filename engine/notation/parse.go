package notation

import (
	"strings"

	"reescatalogue/engine"
)

// Parsed is an ideal that someone typed.
type Parsed struct {
	Ideal engine.Ideal
	// Notes are sentences that say how Ideal differs from what was typed.
	Notes []string
}

// Parse reads one ideal.
func Parse(text string) (Parsed, error) {
	i, err := ParseLabel(strings.TrimSpace(text))
	return Parsed{Ideal: i}, err
}

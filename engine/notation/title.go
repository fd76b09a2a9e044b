package notation

import (
	"regexp"
	"slices"
)

var (
	// A word of prose has three different letters, and so is no product of two variables.
	prosePattern = regexp.MustCompile(`\pL{3,}`)
	// formulaPattern matches signs of a mistyped ideal: a power, a product, or three numbers in a row.
	formulaPattern = regexp.MustCompile(`[\^*]|\d=|\d+([\s.,;]+\d+){2}|\pL\d+\pL\d`)
	datePattern    = regexp.MustCompile(`\b\d\d?\.\d\d?\.(19|20)\d\d\b|\b(19|20)\d\d\b|\d\d:\d\d(:\d\d)?`)
	keywordPattern = regexp.MustCompile(`(?i)\bideal\s*[(<[]|\bideal \w+ *=`)
)

// isTitle tells prose from an ideal with a mistake in it.
func isTitle(text string) bool {
	text = datePattern.ReplaceAllString(normalize(text), "")
	return !formulaPattern.MatchString(text) && !keywordPattern.MatchString(text) &&
		slices.ContainsFunc(prosePattern.FindAllString(text, -1), func(word string) bool {
			return len(slices.Compact(slices.Sorted(slices.Values([]rune(word))))) > 2
		})
}

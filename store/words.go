package store

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store/internal/block"
)

// wordsParser reads the filter of a text column. It returns the keys that match, and the values as
// the column spells them, which hold nothing but digits, letters, dots, commas and hyphens.
type wordsParser func(text string) (keys []int64, words []string, err error)

func listOf(parse func(item string) (key int64, word string, err error)) wordsParser {
	return func(text string) (keys []int64, words []string, err error) {
		for item := range strings.SplitSeq(text, ",") {
			if item = strings.TrimSpace(item); item == "" {
				return nil, nil, errEmptyItem
			}
			key, word, err := parse(item)
			if err != nil {
				return nil, nil, err
			}
			keys, words = append(keys, key), append(words, word)
		}
		return keys, words, nil
	}
}

func wordsSQL(column string, words []string) string {
	literals := make([]string, len(words))
	for k, word := range words {
		literals[k] = "'" + word + "'"
	}
	return oneOf(column, literals)
}

// parseLabel gives an ideal with no id the key 0, which no row has.
func parseLabel(item string) (int64, string, error) {
	i, err := notation.ParseLabel(item)
	if err != nil {
		return 0, "", err
	}
	id, _ := i.ID()
	return id, i.String(), nil
}

func parseFamily(item string) (int64, string, error) {
	f, err := notation.ParseFamily(item)
	if err != nil {
		return 0, "", err
	}
	return block.FamilyID(f), f.String(), nil
}

var sides = [...]engine.Side{engine.Below, engine.On, engine.Above}

func parseSide(item string) (int64, string, error) {
	for _, side := range sides {
		if strings.EqualFold(item, side.String()) {
			return int64(side), side.String(), nil
		}
	}
	return 0, "", fmt.Errorf("%s is none of below, on and above", quote(item))
}

var degreeList = regexp.MustCompile(`^\s*[1-9]\d{0,5}\s*(,\s*[1-9]\d{0,5}\s*)*$`)

// parseReesDegrees finds the families with the given Rees degrees. The last two are t and the
// denominator q of a parent of p/t, and p·q ≡ ±1 (mod t) leaves p and its mirror image t − p.
func parseReesDegrees(text string) (keys []int64, words []string, err error) {
	if !degreeList.MatchString(text) {
		return nil, nil, fmt.Errorf("%s is not one list of Rees degrees such as 1,1,2,3,5", quote(text))
	}
	word := strings.Join(strings.Fields(text), "")
	degrees := strings.Split(word, ",")
	t, _ := strconv.ParseInt(degrees[len(degrees)-1], 10, 64)
	q, _ := strconv.ParseInt(degrees[max(len(degrees)-2, 0)], 10, 64)
	for p := int64(1); p < t; p++ {
		f := engine.Family{P: p, T: t}
		if p*q%t != 1 || f.Shape().Betti[0] != int64(len(degrees)) || notation.ReesDegrees(f) != word {
			continue
		}
		for _, f.Side = range sides {
			keys = append(keys, block.FamilyID(f), block.FamilyID(f.Mirror()))
		}
	}
	return keys, []string{word}, nil
}

// quote shows typed text in a message, shortened if it is long.
func quote(text string) string {
	if runes := []rune(text); len(runes) > 60 {
		text = string(runes[:60]) + "…"
	}
	return strconv.Quote(text)
}

// suggestColumn names the columns that a mistyped name may mean, as the end of a message.
func suggestColumn(name string) string {
	plain := strings.NewReplacer("_", "", "-", "", " ", "").Replace
	typed := plain(strings.ToLower(name))
	var near []string
	for _, c := range idealColumns {
		if known := plain(c.Name); len(typed) > 1 && (strings.Contains(known, typed) || strings.HasPrefix(typed, known)) {
			near = append(near, c.Name)
		}
	}
	if len(near) == 0 {
		return ""
	}
	return "; did you mean " + strings.Join(near, " or ") + "?"
}

package expr

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	end tokenKind = iota
	numeral
	quoted
	// A symbol is a name, a keyword or an operator.
	symbol
)

type token struct {
	kind tokenKind
	// text is a symbol's one spelling in lower case, or what stands between quotes.
	text       string
	start, end int
}

// spellings maps each other way to write a symbol to the one that the parser knows.
var spellings = map[string]string{
	"==": "=", "<>": "!=", "≠": "!=", "≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=",
	"&&": "and", "∧": "and", "||": "or", "∨": "or", "!": "not", "¬": "not", "∈": "in",
	"=>": "implies", "->": "implies", "⇒": "implies", "→": "implies", "⟹": "implies",
	"<=>": "iff", "<->": "iff", "⇔": "iff", "↔": "iff", "⟺": "iff",
	"−": "-", "·": "*", "⋅": "*", "×": "*", "**": "^", "mod": "%",
}

var (
	numeralPattern = regexp.MustCompile(`^\.?\d[\d.]*`)
	namePattern    = regexp.MustCompile(`^[\pL_][\pL\d_]*`)
	quotedPattern  = regexp.MustCompile(`^['"‘’“”]([^'"‘’“”]*)['"‘’“”]`)
	// Longer operators come first.
	operatorPattern = regexp.MustCompile(`^(<=>|<->|<=|>=|==|!=|<>|=>|->|&&|\|\||\*\*|[-+*/%^=<>!(){},≠≤⩽≥⩾∧∨¬∈⇒→⟹⇔↔⟺−·⋅×≡])`)
)

// scan returns the first token that starts at or after the given byte.
func scan(source string, at int) token {
	rest := strings.TrimLeftFunc(source[at:], unicode.IsSpace)
	at = len(source) - len(rest)
	if rest == "" {
		return token{end, "", at, at}
	}
	if digits := numeralPattern.FindString(rest); digits != "" {
		if name := namePattern.FindString(rest[len(digits):]); name != "" {
			// 2e1 must not pass for twenty, nor 1e6 for a product.
			fail(at, "%s needs an operator: write a product as 2*e1, and a power of ten as 10^6", show(digits+name))
		}
		return token{numeral, digits, at, at + len(digits)}
	}
	if parts := quotedPattern.FindStringSubmatch(rest); parts != nil {
		return token{quoted, parts[1], at, at + len(parts[0])}
	}
	typed := namePattern.FindString(rest) + operatorPattern.FindString(rest)
	first, _ := utf8.DecodeRuneInString(rest)
	switch {
	case strings.ContainsRune(`'"‘“`, first):
		fail(at, "the quote is never closed")
	case first == '|' && typed == "":
		fail(at, "“|” has no meaning here: write abs(x), or b %% a = 0 for “a divides b”")
	case strings.HasPrefix(rest, "--"):
		fail(at, "“--” could be a comment or two signs: leave comments out, and write -(-x)")
	case typed == "":
		fail(at, "the character %q has no meaning here", first)
	}
	name := strings.ToLower(typed)
	if known, ok := spellings[name]; ok {
		name = known
	}
	return token{symbol, name, at, at + len(typed)}
}

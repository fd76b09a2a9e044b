package expr

import (
	"math/big"
	"slices"
	"strings"

	"reescatalogue/engine/expr/exact"
)

// parser descends through the levels of precedence.
type parser struct {
	names  Vocabulary
	source string
	token  token
	// done is the end of the last token that was taken.
	done int
}

func (p *parser) advance() {
	p.done = p.token.end
	p.token = scan(p.source, p.done)
}

func (p *parser) at(name string) bool { return p.token.kind == symbol && p.token.text == name }

func (p *parser) accept(name string) bool {
	found := p.at(name)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(name string) {
	if !p.accept(name) {
		p.unexpected(show(name))
	}
}

func (p *parser) unexpected(wanted string) {
	if p.token.kind == end {
		fail(p.token.start, "it ends where %s should follow", wanted)
	}
	fail(p.token.start, "%s stands where %s should", show(p.source[p.token.start:p.token.end]), wanted)
}

// value reads anything but a word, which has no key by itself.
func (p *parser) value() term {
	t := p.expression()
	if t.Op == Const {
		want(Number, t)
	}
	return t
}

func (p *parser) expression() term {
	x := p.implication()
	if !p.accept("iff") {
		return x
	}
	y := p.implication()
	if p.at("iff") {
		fail(p.token.start, "a chain of “iff” has two readings: join single ones with “and”")
	}
	return p.connect(Iff, x, y)
}

func (p *parser) implication() term {
	x := p.disjunction()
	if !p.accept("implies") {
		return x
	}
	return p.connect(Implies, want(Condition, x), p.implication())
}

func (p *parser) disjunction() term {
	x := p.conjunction()
	for p.accept("or") {
		x = p.connect(Or, x, p.conjunction())
	}
	return x
}

func (p *parser) conjunction() term {
	x := p.negation()
	for p.accept("and") {
		x = p.connect(And, x, p.negation())
	}
	return x
}

func (p *parser) negation() term {
	if start := p.token.start; p.accept("not") {
		return p.apply(start, Not, want(Condition, p.negation()))
	}
	return p.comparison()
}

var (
	sums     = map[string]Op{"+": Add, "-": Sub}
	products = map[string]Op{"*": Mul, "/": Div, "%": Mod}
)

func (p *parser) sum() term     { return p.leftToRight(sums, p.product) }
func (p *parser) product() term { return p.leftToRight(products, p.signed) }

func (p *parser) leftToRight(level map[string]Op, operand func() term) term {
	x := operand()
	for p.token.kind == symbol && level[p.token.text] != Const {
		op := level[p.token.text]
		p.advance()
		x = p.compute(x.start, op, x, operand())
	}
	return x
}

func (p *parser) signed() term {
	start := p.token.start
	switch {
	case p.accept("-"):
		return p.compute(start, Neg, p.signed())
	case p.accept("+"):
		x := want(Number, p.signed())
		x.start = start
		return x
	}
	x := p.primary()
	if p.accept("^") {
		return p.compute(start, Pow, x, p.signed())
	}
	return x
}

var keywords = []string{"and", "or", "not", "implies", "iff", "in", "is", "between"}

func (p *parser) primary() term {
	first := p.token
	if p.accept("(") {
		t := p.expression()
		p.expect(")")
		t.start = first.start
		return t
	}
	if first.kind == end || first.kind == symbol && (!namePattern.MatchString(first.text) || slices.Contains(keywords, first.text)) {
		p.unexpected("a value")
	}
	p.advance()
	switch {
	case first.kind == numeral:
		return p.leaf(first.start, &Node{Value: parseNumeral(first)})
	case first.kind == quoted:
		return p.leaf(first.start, &Node{Kind: Text, Word: first.text})
	case first.text == "null":
		return p.leaf(first.start, &Node{Kind: Condition})
	case first.text == "true" || first.text == "false":
		return p.leaf(first.start, Bool(first.text == "true"))
	case p.at("("):
		return p.call(first)
	}
	return p.name(first)
}

// parseNumeral reads a decimal exactly. The limit on the text keeps it within the limit on numbers.
func parseNumeral(t token) exact.Number {
	whole, fraction, _ := strings.Cut(t.text, ".")
	digits, ok := new(big.Int).SetString(whole+fraction, 10)
	if !ok {
		fail(t.start, "%s is not a number: put a label in quotes, and write a range with “between”", show(t.text))
	}
	return exact.FromRat(new(big.Rat).SetFrac(digits, new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(fraction))), nil)))
}

// list reads expressions between round or curly brackets.
func (p *parser) list() []term {
	closing := "}"
	if !p.accept("{") {
		p.expect("(")
		closing = ")"
	}
	terms := []term{p.expression()}
	for p.accept(",") {
		terms = append(terms, p.expression())
	}
	p.expect(closing)
	return terms
}

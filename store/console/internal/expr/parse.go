package expr

import (
	"math/big"
	"slices"
	"strings"

	"reescatalogue/engine/expr/exact"
	"reescatalogue/store"
)

// parser descends through the levels of precedence, and builds each term's function as it goes. No
// function evaluates an operand twice, so the work for an ideal is bounded by the length of the text.
type parser struct {
	scope  *Scope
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

// term returns the term that runs from start to the last token taken. If its operands are all
// constant, it is computed once.
func (p *parser) term(k kind, start int, value func() exact.Number, operands ...Term) Term {
	t := Term{Text: p.source[start:p.done], Value: value, kind: k, start: start}
	t.constant = len(operands) > 0 && !slices.ContainsFunc(operands, func(o Term) bool { return !o.constant })
	if t.constant {
		var x exact.Number
		known := false
		t.Value = func() exact.Number {
			if !known {
				x, known = value(), true
			}
			return x
		}
	}
	return t
}

func (p *parser) literal(k kind, start int, x exact.Number) Term {
	t := p.term(k, start, func() exact.Number { return x })
	t.constant = true
	return t
}

func (p *parser) unary(k kind, start int, operation func(exact.Number) exact.Number, x Term) Term {
	value := want(k, x).Value
	return p.term(k, start, func() exact.Number { return operation(value()) }, x)
}

func (p *parser) binary(start int, operation func(x, y exact.Number) exact.Number, x, y Term) Term {
	left, right := want(number, x).Value, want(number, y).Value
	return p.term(number, start, func() exact.Number { return operation(left(), right()) }, x, y)
}

func (p *parser) expression() Term {
	x := p.implication()
	if !p.accept("iff") {
		return x
	}
	y := p.implication()
	if p.at("iff") {
		fail(p.token.start, "a chain of “iff” has two readings: join single ones with “and”")
	}
	return p.chain([]Term{want(condition, x), want(condition, y)}, []relation{relations["="]})
}

func (p *parser) implication() Term {
	x := p.disjunction()
	if !p.accept("implies") {
		return x
	}
	return p.connect(true, p.unary(condition, x.start, not, x), p.implication())
}

func (p *parser) disjunction() Term {
	x := p.conjunction()
	for p.accept("or") {
		x = p.connect(true, x, p.conjunction())
	}
	return x
}

func (p *parser) conjunction() Term {
	x := p.negation()
	for p.accept("and") {
		x = p.connect(false, x, p.negation())
	}
	return x
}

// connect joins conditions with the connective that one operand decides: true for or, false for and.
func (p *parser) connect(deciding bool, x, y Term) Term {
	left, right := want(condition, x).Value, want(condition, y).Value
	return p.term(condition, x.start, func() exact.Number {
		a := left()
		if !a.IsNull() && a.IsZero() != deciding {
			return a
		}
		if b := right(); !a.IsNull() || b.IsZero() != deciding {
			return b
		}
		return a
	}, x, y)
}

func (p *parser) negation() Term {
	if start := p.token.start; p.accept("not") {
		return p.unary(condition, start, not, p.negation())
	}
	return p.comparison()
}

type operators map[string]func(x, y exact.Number) exact.Number

func (p *parser) sum() Term {
	return p.leftToRight(operators{"+": exact.Add, "-": exact.Sub}, p.product)
}

func (p *parser) product() Term {
	return p.leftToRight(operators{"*": exact.Mul, "/": exact.Div, "%": exact.Mod}, p.signed)
}

func (p *parser) leftToRight(level operators, operand func() Term) Term {
	x := operand()
	for p.token.kind == symbol && level[p.token.text] != nil {
		operation := level[p.token.text]
		p.advance()
		x = p.binary(x.start, operation, x, operand())
	}
	return x
}

func (p *parser) signed() Term {
	start := p.token.start
	switch {
	case p.accept("-"):
		return p.unary(number, start, exact.Neg, p.signed())
	case p.accept("+"):
		return p.unary(number, start, func(x exact.Number) exact.Number { return x }, p.signed())
	}
	x := p.primary()
	if p.accept("^") {
		return p.binary(start, exact.Pow, x, p.signed())
	}
	return x
}

var keywords = []string{"and", "or", "not", "implies", "iff", "in", "is", "between"}

func (p *parser) primary() Term {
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
		return p.literal(number, first.start, parseNumeral(first))
	case first.kind == quoted || slices.Contains(sides, first.text):
		t := p.literal(text, first.start, exact.Number{})
		t.word = first.text
		return t
	case first.text == "null":
		return p.literal(condition, first.start, exact.Number{})
	case first.text == "true" || first.text == "false":
		return p.literal(condition, first.start, truth(first.text == "true"))
	case p.at("("):
		return p.call(first)
	}
	return p.column(first)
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

// paperNames are letters that a reader of the paper may type for a column.
var paperNames = map[string]string{"r": "betti0", "t": "relation_type", "d": "degree"}

func (p *parser) column(name token) Term {
	column, err := store.IdealColumn(name.text)
	if meant, ok := paperNames[name.text]; ok {
		fail(name.start, "%v; did you mean %s?", err, meant)
	}
	if err != nil {
		fail(name.start, "%v", err)
	}
	t := p.term(map[store.Type]kind{store.Integer: number, store.Flag: condition, store.Text: text}[column.Type], name.start, p.scope.read(column))
	t.column = &column
	return t
}

// list reads expressions between round or curly brackets.
func (p *parser) list() []Term {
	closing := "}"
	if !p.accept("{") {
		p.expect("(")
		closing = ")"
	}
	terms := []Term{p.expression()}
	for p.accept(",") {
		terms = append(terms, p.expression())
	}
	p.expect(closing)
	return terms
}

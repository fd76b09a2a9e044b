package expr

import "slices"

// parser descends through the levels of precedence.
type parser struct {
	names Vocabulary
	// plain is the source with the layout of LaTeX blanked out.
	source, plain string
	// latex tells that the source is written in LaTeX.
	latex bool
	// token is the next token, and last the one before it.
	token, last token
	// bareEnd is the end of the latest operand that lacked brackets, as in √x or log x.
	bareEnd int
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
		y := p.conjunction()
		refuseValue(x, y, Or)
		refuseValue(y, x, Or)
		x = p.connect(Or, x, y)
	}
	return x
}

func (p *parser) conjunction() term {
	x := p.negation()
	for p.accept("and") {
		y := p.negation()
		refuseValue(x, y, And)
		x = p.connect(And, x, y)
	}
	return x
}

// refuseValue refuses the 1 of “e2 = 0 or 1”, which would pass for true, and says what to write.
func refuseValue(other, value term, op Op) {
	if value.Kind == Condition {
		return
	}
	what := map[Kind]string{Number: "a number", Text: "text"}[value.Kind]
	test := other.Node
	for test.Op == And || test.Op == Or {
		test = test.Args[1]
	}
	if test.Op != Eq && test.Op != Ne {
		if op == Or || test.Op >= Eq && test.Op <= Congruent {
			fail(value.start, "%s is %s, not a condition: compare it with something, or list values as in “e2 in {0, 1}”", show(value.Source), what)
		}
		return
	}
	subject, items := test.Args[0], []*Node{test.Args[1], value.Node}
	if value.start < other.start && subject.Op == Const {
		subject, items = items[0], []*Node{value.Node, subject}
	}
	relation := map[Op]string{Eq: "in", Ne: "not in"}[test.Op]
	fail(value.start, "%s is %s, not a condition: to list values, write “%s %s {%s}”", show(value.Source), what, subject, relation, printer{}.list(items))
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

// operator takes an operator of the given level, if one is next.
func (p *parser) operator(level map[string]Op) (op Op, ok bool) {
	if op, ok = level[p.token.text]; !ok || p.token.kind != symbol {
		return op, false
	}
	p.advance()
	return op, true
}

func (p *parser) sum() term {
	x := p.product()
	for op, ok := p.operator(sums); ok; op, ok = p.operator(sums) {
		x = p.summand(op, x, p.product())
	}
	return x
}

func (p *parser) product() term {
	x, divided := p.signed(), false
	for {
		op, ok := p.operator(products)
		sign := p.last
		switch {
		case ok && op == Mod:
			x = p.remainder(x, p.signed(), sign)
		case ok:
			x = p.compute(x.start, op, x, p.signed())
		case p.atFactor(x):
			x = p.juxtapose(x, divided)
		default:
			return x
		}
		divided = op == Div || op == Mod
	}
}

// atFactor reports whether a factor follows x with no sign between, as in 2e₁ or 2(d1 + 1).
func (p *parser) atFactor(x term) bool {
	next := p.token
	typeset := p.latex || typesetPattern.MatchString(p.plain[next.start:])
	touches := p.last.kind == numeral && p.last.end == next.start
	switch {
	case next.isName() && touches && (!typeset || exponentPattern.MatchString(next.text) && !typesetPattern.MatchString(p.plain[next.start:])):
		// 2e1 must not pass for twenty, nor 1e6 for a product.
		fail(p.last.start, "%s needs an operator: write a product as 2*e1, and a power of ten as 10^6", show(p.source[p.last.start:next.end]))
	case next.kind != symbol || x.Kind == Text || next.is("if"):
		return false
	case next.is("("):
		return !p.atModulus()
	}
	return typeset && (next.isName() || slices.Contains(factorSigns, next.text))
}

var factorSigns = []string{"√", "∛", "⌊", "⌈", "{", `\frac`, `\binom`, `\sqrt`, `\bar`}

func (p *parser) juxtapose(x term, divided bool) term {
	next, bare := p.token, p.bareEnd == p.last.end
	y := p.power()
	if divided || bare || x.Op == Const && next.is(`\frac`) && y.constant {
		fail(next.start, "%s has two readings: add brackets, or an operator before %s", show(p.source[x.start:p.last.end]), show(p.source[next.start:p.last.end]))
	}
	return p.compute(x.start, Mul, x, y)
}

func (p *parser) signed() term {
	start := p.token.start
	switch {
	case p.accept("-"):
		return p.compute(start, Neg, p.signed())
	case p.accept("+"):
		x := want(Number, p.signed())
		if x.Kind == Condition {
			return p.compute(start, Add, integer(0), x)
		}
		x.start = start
		return x
	}
	return p.power()
}

func (p *parser) power() term {
	x := p.primary()
	switch {
	case p.token.kind == superscript:
		p.advance()
		return p.compute(x.start, Pow, x, p.number(p.last))
	case p.accept("^"):
		return p.compute(x.start, Pow, x, p.signed())
	}
	return x
}

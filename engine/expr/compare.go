package expr

import "slices"

// link is a relation in a chain of comparisons.
type link struct {
	op Op
	// congruence tells that Eq or Ne is meant modulo the chain's modulus.
	congruence bool
	note       string
}

func (l link) isEquation() bool { return l.op == Eq || l.op == Ne }

var relations = map[string]Op{"<": Lt, "<=": Le, "=": Eq, "!=": Ne, ">=": Ge, ">": Gt, "≡": Eq, "≢": Ne}

func (p *parser) comparison() term {
	x := p.sum()
	switch {
	case p.accept("is"):
		if p.accept("not") {
			return p.apply(x.start, Not, p.property(x))
		}
		return p.property(x)
	case p.accept("∉"):
		return p.apply(x.start, Not, p.member(x))
	case !p.accept("not"):
		return p.test(x)
	case !p.at("in") && !p.at("between"):
		p.unexpected("“in” or “between”")
	}
	return p.apply(x.start, Not, p.test(x))
}

// property reads what follows “is”.
func (p *parser) property(x term) term {
	switch {
	case p.accept("even"):
		return p.compute(x.start, Congruent, x, integer(0), integer(2))
	case p.accept("odd"):
		return p.compute(x.start, Congruent, x, integer(1), integer(2))
	case !p.accept("null"):
		p.unexpected("“even”, “odd” or “null”")
	case x.Op == Const:
		want(Number, x)
	}
	return p.apply(x.start, IsNull, x)
}

// test reads what is said of x, if anything.
func (p *parser) test(x term) term {
	if p.accept("in") {
		return p.member(x)
	}
	if p.accept("between") {
		low := p.sum()
		p.expect("and")
		high := p.sum()
		return p.connect(And, p.compute(x.start, Le, low, x), p.compute(x.start, Le, x, high))
	}
	operands, links := []term{x}, []link(nil)
	for op, ok := p.operator(relations); ok; op, ok = p.operator(relations) {
		links = append(links, link{op: op, congruence: p.last.is("≡") || p.last.is("≢")})
		operands = append(operands, p.sum())
	}
	switch {
	case len(links) == 0:
		return x
	case len(links) == 1 && !links[0].congruence && (x.Kind == Text || operands[1].Kind == Text):
		return p.compareText(links[0].op, x, operands[1])
	case len(links) > 1 && slices.ContainsFunc(links, func(l link) bool { return l.op == Ne }):
		fail(x.start, "a chain of comparisons with != has two readings: join single ones with “and”")
	case len(links) > 1 && slices.ContainsFunc(operands, func(t term) bool { return t.Kind == Condition }):
		fail(x.start, "a chain of comparisons cannot hold a condition: use brackets, or “iff”")
	}
	return p.chain(operands, links)
}

// chain is the conjunction of the comparisons of each operand with the next.
func (p *parser) chain(operands []term, links []link) (all term) {
	modulus := p.readModulus(operands, links)
	for k, l := range links {
		x, y := operands[k], operands[k+1]
		t := p.compute(x.start, l.op, x, y)
		if l.congruence {
			t = p.compute(x.start, Congruent, x, y, modulus)
		}
		if l.congruence && l.op == Ne {
			t = p.apply(x.start, Not, t)
		}
		if t.note = l.note; k > 0 {
			t = p.connect(And, all, t)
		}
		all = t
	}
	return all
}

// member reads the list that follows “in”, and its modulus if it has one.
func (p *parser) member(x term) (t term) {
	items := p.list()
	if x.Kind == Text {
		for k, item := range items {
			items[k] = p.word(x, item)
		}
		return p.apply(x.start, In, append([]term{x}, items...)...)
	}
	var modulus term
	switch {
	case p.atModulus():
		modulus = p.modulus()
	case p.accept("%"):
		modulus = p.signed()
	default:
		return p.compute(x.start, In, append([]term{x}, items...)...)
	}
	t = p.compute(x.start, Congruent, x, items[0], modulus)
	for _, item := range items[1:] {
		t = p.connect(Or, t, p.compute(x.start, Congruent, x, item, modulus))
	}
	return t
}

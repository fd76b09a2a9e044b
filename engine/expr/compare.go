package expr

import (
	"slices"
	"strings"

	"reescatalogue/engine/expr/exact"
)

var relations = map[string]Op{"<": Lt, "<=": Le, "=": Eq, "!=": Ne, ">=": Ge, ">": Gt}

func (p *parser) comparison() term {
	x := p.sum()
	if p.accept("is") {
		negated := p.accept("not")
		p.expect("null")
		if x.Op == Const {
			want(Number, x)
		}
		t := p.apply(x.start, IsNull, x)
		if negated {
			return p.apply(x.start, Not, t)
		}
		return t
	}
	if !p.accept("not") {
		return p.test(x)
	}
	if !p.at("in") && !p.at("between") {
		p.unexpected("“in” or “between”")
	}
	return p.apply(x.start, Not, p.test(x))
}

// test reads what is said of x, if anything.
func (p *parser) test(x term) term {
	switch {
	case p.accept("in"):
		return p.member(x, p.list())
	case p.accept("between"):
		low := p.sum()
		p.expect("and")
		high := p.sum()
		return p.connect(And, p.compute(x.start, Le, low, x), p.compute(x.start, Le, x, high))
	case p.accept("≡"):
		y := p.sum()
		p.expect("(")
		p.expect("%")
		modulus := p.sum()
		p.expect(")")
		return p.compute(x.start, Congruent, x, y, modulus)
	}
	operands, links := []term{x}, []Op(nil)
	for p.token.kind == symbol && relations[p.token.text] != Const {
		links = append(links, relations[p.token.text])
		p.advance()
		operands = append(operands, p.sum())
	}
	switch {
	case len(links) == 0:
		return x
	case len(links) == 1 && (x.Kind == Text || operands[1].Kind == Text):
		return p.compareText(links[0], x, operands[1])
	case len(links) > 1 && slices.Contains(links, Ne):
		fail(x.start, "a chain of comparisons with != has two readings: join single ones with “and”")
	case len(links) > 1 && slices.ContainsFunc(operands, func(t term) bool { return t.Kind == Condition }):
		fail(x.start, "a chain of comparisons cannot hold a condition: use brackets, or “iff”")
	}
	t := p.compute(x.start, links[0], x, operands[1])
	for k := 1; k < len(links); k++ {
		t = p.connect(And, t, p.compute(operands[k].start, links[k], operands[k], operands[k+1]))
	}
	return t
}

func (p *parser) member(x term, items []term) term {
	if x.Kind != Text {
		return p.compute(x.start, In, append([]term{x}, items...)...)
	}
	args := []term{x}
	for _, item := range items {
		args = append(args, p.word(x, item))
	}
	return p.apply(x.start, In, args...)
}

// compareText puts the name first and the word second.
func (p *parser) compareText(op Op, x, y term) term {
	start := x.start
	if y.Kind == Text && y.Op == Name && (x.Kind != Text || x.Op != Name) {
		x, y = y, x
	}
	if x.Kind != Text {
		fail(start, "the number %s cannot be compared with the text %s", show(x.Source), show(y.Source))
	}
	y = p.word(x, y)
	if op != Eq && op != Ne {
		want(Number, x)
	}
	return p.apply(start, op, x, y)
}

// word gives an item its key as a value of the text x. It refuses a word of the wrong form, which
// would make != hold for every ideal.
func (p *parser) word(x, item term) term {
	if x.Op != Name {
		fail(x.start, "the text %s must be compared with %s", show(x.Source), p.names.texts())
	}
	if item.Kind != Text || item.Op != Const {
		sample := ""
		if x.Symbol.Example != "" {
			sample = ", such as '" + x.Symbol.Example + "'"
		}
		fail(item.start, "%s is text, and cannot be compared with %s: give a value in quotes%s", x.Symbol.Name, show(item.Source), sample)
	}
	item.Word = strings.ToLower(strings.TrimSpace(item.Word))
	key, err := x.Symbol.Key(item.Word)
	if err != nil {
		fail(item.start, "%v", err)
	}
	item.Value = exact.Int(key)
	return item
}

// texts lists the names of the kind Text, in words.
func (v Vocabulary) texts() string {
	var names []string
	for _, s := range v {
		if s.Kind == Text {
			names = append(names, s.Name)
		}
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " or " + names[last]
	}
	return "a column of text"
}

package expr

import (
	"slices"

	"reescatalogue/engine/expr/exact"
)

// relation tells whether a comparison holds when its left side is less, equal or more.
type relation [3]bool

var relations = map[string]relation{
	"<": {true, false, false}, "<=": {true, true, false}, "=": {false, true, false},
	"!=": {true, false, true}, ">=": {false, true, true}, ">": {false, false, true},
}

func (p *parser) comparison() Term {
	x := p.sum()
	if p.accept("is") {
		negated := p.accept("not")
		p.expect("null")
		value := x.Value
		if x.kind == text && x.column == nil {
			want(number, x)
		}
		return p.term(condition, x.start, func() exact.Number { return truth(value().IsNull() != negated) }, x)
	}
	if !p.accept("not") {
		return p.test(x)
	}
	if !p.at("in") && !p.at("between") {
		p.unexpected("“in” or “between”")
	}
	return p.unary(condition, x.start, not, p.test(x))
}

// test reads what is said of x, if anything.
func (p *parser) test(x Term) Term {
	if p.accept("in") {
		return p.member(x, p.list())
	}
	if p.accept("between") {
		low := p.sum()
		p.expect("and")
		t := p.chain([]Term{low, x, p.sum()}, []relation{relations["<="], relations["<="]})
		t.start, t.Text = x.start, p.source[x.start:p.done]
		return t
	}
	operands, links := []Term{x}, []relation(nil)
	for p.token.kind == symbol && relations[p.token.text] != (relation{}) {
		links = append(links, relations[p.token.text])
		p.advance()
		operands = append(operands, p.sum())
	}
	switch {
	case len(links) == 0:
		return x
	case len(links) == 1 && (x.kind == text || operands[1].kind == text):
		return p.compareText(x, operands[1], links[0])
	case len(links) > 1 && slices.Contains(links, relations["!="]):
		fail(x.start, "a chain of comparisons with != has two readings: join single ones with “and”")
	case len(links) > 1 && slices.ContainsFunc(operands, func(t Term) bool { return t.kind == condition }):
		fail(x.start, "a chain of comparisons cannot hold a condition: use brackets, or “iff”")
	}
	return p.chain(operands, links)
}

// chain is the conjunction of the comparisons of each operand with the next.
func (p *parser) chain(operands []Term, links []relation) Term {
	values := p.compared(operands)
	return p.term(condition, operands[0].start, func() exact.Number {
		result, left := truth(true), values[0]()
		for k, link := range links {
			right := values[k+1]()
			if left.IsNull() || right.IsNull() {
				result = exact.Number{}
			} else if !link[1+exact.Compare(left, right)] {
				return truth(false)
			}
			left = right
		}
		return result
	}, operands...)
}

// member is the disjunction of the equalities of x with each item.
func (p *parser) member(x Term, items []Term) Term {
	if x.kind == text {
		return p.term(condition, x.start, p.scope.among(x, items))
	}
	operands := append([]Term{x}, items...)
	values := p.compared(operands)
	return p.term(condition, x.start, func() exact.Number {
		result, left := truth(false), values[0]()
		for _, item := range values[1:] {
			if right := item(); left.IsNull() || right.IsNull() {
				result = exact.Number{}
			} else if exact.Compare(left, right) == 0 {
				return truth(true)
			}
		}
		return result
	}, operands...)
}

// compared returns the functions of numbers that are compared, and notes the computed ones in the scope.
func (p *parser) compared(operands []Term) []func() exact.Number {
	values := make([]func() exact.Number, len(operands))
	for k, t := range operands {
		values[k] = want(number, t).Value
		known := slices.ContainsFunc(p.scope.Compared, func(other Term) bool { return other.Text == t.Text })
		if t.kind == number && t.column == nil && !t.constant && !known {
			p.scope.Compared = append(p.scope.Compared, t)
		}
	}
	return values
}

package expr

import (
	"maps"
	"slices"
	"strings"

	"reescatalogue/engine/expr/exact"
)

// function takes one argument or two.
type function struct {
	one func(x exact.Number) exact.Number
	two func(x, y exact.Number) exact.Number
	// folds tells that two also takes further arguments, from left to right.
	folds bool
}

var functions = map[string]function{
	"abs": {one: exact.Abs}, "sign": {one: exact.Sign}, "floor": {one: exact.Floor}, "ceil": {one: exact.Ceil},
	"isqrt": {one: exact.Isqrt},
	"sqrt":  {one: func(x exact.Number) exact.Number { return exact.Pow(x, exact.Div(exact.Int(1), exact.Int(2))) }},

	"gcd": {two: exact.GCD, folds: true}, "lcm": {two: exact.LCM, folds: true},
	"min": {two: exact.Min, folds: true}, "max": {two: exact.Max, folds: true},
	"binomial": {two: exact.Binomial}, "pow": {two: exact.Pow},
	"nullif": {two: nullIf}, "coalesce": {two: coalesce, folds: true},
}

func nullIf(x, y exact.Number) exact.Number {
	if exact.Sub(x, y).IsZero() {
		return exact.Number{}
	}
	return x
}

func coalesce(x, y exact.Number) exact.Number {
	if x.IsNull() {
		return y
	}
	return x
}

// call reads the arguments that follow a function's name.
func (p *parser) call(name token) Term {
	f, known := functions[name.text]
	if !known && name.text != "if" {
		fail(name.start, "there is no function %s; there are %s and if", show(name.text), strings.Join(slices.Sorted(maps.Keys(functions)), ", "))
	}
	arguments := p.list()
	switch {
	case !known && len(arguments) != 3:
		fail(name.start, "if takes a condition and two values")
	case !known:
		return p.choice(name.start, arguments[0], arguments[1], arguments[2])
	case f.one != nil && len(arguments) != 1:
		fail(name.start, "%s takes one argument", name.text)
	case f.one != nil:
		return p.unary(number, name.start, f.one, arguments[0])
	case f.folds && len(arguments) < 2:
		fail(name.start, "%s takes two or more arguments", name.text)
	case !f.folds && len(arguments) != 2:
		fail(name.start, "%s takes two arguments", name.text)
	}
	t := arguments[0]
	for _, next := range arguments[1:] {
		t = p.binary(name.start, f.two, t, next)
	}
	if name.text == "coalesce" || name.text == "nullif" {
		t.kind = commonKind(arguments...)
	}
	return t
}

// choice is x where the test is true, y where it is false, and NULL where it is NULL.
func (p *parser) choice(start int, test, x, y Term) Term {
	which, yes, no := want(condition, test).Value, want(number, x).Value, want(number, y).Value
	return p.term(commonKind(x, y), start, func() exact.Number {
		switch answer := which(); {
		case answer.IsNull():
			return answer
		case answer.IsZero():
			return no()
		}
		return yes()
	}, test, x, y)
}

func commonKind(terms ...Term) kind {
	if slices.ContainsFunc(terms, func(t Term) bool { return t.kind == number }) {
		return number
	}
	return condition
}

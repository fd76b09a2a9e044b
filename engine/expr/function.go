package expr

import (
	"maps"
	"slices"
	"strings"
)

// function is an operation that is written name(arguments).
type function struct {
	op Op
	// most is 0 for an operation that takes further arguments from left to right.
	least, most int
}

var functions = map[string]function{
	"abs": {Abs, 1, 1}, "sign": {Sign, 1, 1}, "floor": {Floor, 1, 1}, "ceil": {Ceil, 1, 1}, "trunc": {Trunc, 1, 1},
	"isqrt": {Isqrt, 1, 1}, "sqrt": {Sqrt, 1, 1}, "log": {Log, 1, 2}, "ln": {Log, 1, 1},
	"gcd": {GCD, 2, 0}, "lcm": {LCM, 2, 0}, "min": {Min, 2, 0}, "max": {Max, 2, 0}, "coalesce": {Coalesce, 2, 0},
	"binomial": {Binomial, 2, 2}, "pow": {Pow, 2, 2}, "nullif": {NullIf, 2, 2}, "if": {If, 3, 3},
}

var arities = map[[2]int]string{
	{1, 1}: "one argument", {2, 2}: "two arguments", {2, 0}: "two or more arguments",
	{1, 2}: "a number, or a base and a number", {3, 3}: "a condition and two values",
}

func (v Vocabulary) functions() []string {
	names := slices.Sorted(maps.Keys(functions))
	for _, s := range v {
		if s.Function {
			names = append(names, s.Name)
		}
	}
	return names
}

// builtIn reads the arguments that follow a function's name.
func (p *parser) builtIn(name token, f function) term {
	switch {
	case f.op == Log && f.most == 2 && p.atSubscript():
		return p.compute(name.start, Log, p.subscript(), p.operand())
	case f.op == Log && !p.at("("):
		return p.compute(name.start, Log, p.operand())
	}
	args := p.list()
	if len(args) < f.least || f.most > 0 && len(args) > f.most {
		fail(name.start, "%s takes %s", name.text, arities[[2]int{f.least, f.most}])
	}
	if f.op == If {
		args[0] = want(Condition, args[0])
	}
	if f.most == 0 {
		t := args[0]
		for _, next := range args[1:] {
			t = p.compute(name.start, f.op, t, next)
		}
		return t
	}
	t := p.compute(name.start, f.op, args...)
	if f.op == Log && len(args) == 2 && args[1].constant && !args[0].constant {
		t.note = "In " + show(t.Source) + ", the base is the first argument."
	}
	return t
}

// ofPowers are the functions whose value at n is an invariant of Iⁿ.
var ofPowers = []string{"reg", "v", "power_generators", "power_colength"}

// call reads the argument of a function of the ideal: lambda(2), λ₂ or reg(I²).
func (p *parser) call(name token, s *Symbol) term {
	var argument term
	switch {
	case p.atSubscript() || p.token.kind == numeral && p.token.start == name.end:
		argument = p.subscript()
		p.acceptIdeal()
	case !p.at("("):
		fail(name.start, "%s is a function: write %s(1)", s.Name, s.Name)
	case slices.Contains(ofPowers, s.Name) && p.scan(p.token.end).is("i"):
		p.advance()
		argument = p.powerOfIdeal()
	default:
		args := p.list()
		if argument = args[0]; len(args) > 1 {
			fail(name.start, "%s takes one argument", s.Name)
		}
	}
	return p.applied(name, s, argument)
}

func (p *parser) applied(name token, s *Symbol, argument term) term {
	t := p.compute(name.start, Call, argument)
	t.Symbol, t.Kind = s, s.Kind
	return t
}

// lengthNames are the ways in which the literature writes the length of a module.
var lengthNames = []string{"ℓ", "l", "lambda", "length"}

// measured reads ℓ(R/I^n) and μ(I^n), the colength and the number of generators of a power.
func (p *parser) measured(name token) (term, bool) {
	switch colength, generators := p.names.Lookup("power_colength"), p.names.Lookup("power_generators"); {
	case generators != nil && name.is("μ") && p.acceptBeforeIdeal("("):
		return p.applied(name, generators, p.powerOfIdeal()), true
	case colength != nil && slices.Contains(lengthNames, name.text) && p.acceptBeforeIdeal("(", "r", "/"):
		if first := p.names.Lookup("colength"); first != nil && p.scan(p.token.end).is(")") {
			p.powerOfIdeal()
			return p.leaf(name.start, Var(first)), true
		}
		return p.applied(name, colength, p.powerOfIdeal()), true
	}
	return term{}, false
}

// acceptBeforeIdeal takes the given symbols if they come next, and I after them.
func (p *parser) acceptBeforeIdeal(symbols ...string) bool {
	t := p.token
	for _, text := range symbols {
		if !t.is(text) {
			return false
		}
		t = p.scan(t.end)
	}
	if !t.is("i") {
		return false
	}
	for range symbols {
		p.advance()
	}
	return true
}

// powerOfIdeal reads I^n and the bracket after it, and returns n.
func (p *parser) powerOfIdeal() term {
	p.advance()
	n := integer(1)
	if p.token.kind == superscript {
		p.advance()
		n = p.number(p.last)
	} else if p.accept("^") {
		n = p.signed()
	}
	p.expect(")")
	return n
}

func (p *parser) noFunction(name token) {
	if name.is("ℓ") || name.is("μ") {
		fail(name.start, "%s", letters[name.text])
	}
	fail(name.start, "there is no function %s; there are %s", show(name.text), strings.Join(p.names.functions(), ", "))
}

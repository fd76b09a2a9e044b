package expr

import (
	"maps"
	"slices"
	"strings"
)

// Lookup returns the symbol of the given name, or nil.
func (v Vocabulary) Lookup(name string) *Symbol {
	if k := slices.IndexFunc(v, func(s *Symbol) bool { return s.Name == name }); k >= 0 {
		return v[k]
	}
	return nil
}

// name resolves a name that has no arguments.
func (p *parser) name(name token) term {
	s := p.names.Lookup(name.text)
	switch {
	case s == nil && p.names.isWord(name.text):
		return p.leaf(name.start, &Node{Kind: Text, Word: name.text})
	case s == nil:
		fail(name.start, "there is no column %q%s", name.text, p.names.hint(name.text))
	case s.Function:
		fail(name.start, "%s is a function: write %s(1)", s.Name, s.Name)
	}
	return p.leaf(name.start, Var(s))
}

// isWord reports whether a name is the value of some text, as above is, and so needs no quotes.
func (v Vocabulary) isWord(name string) bool {
	return slices.ContainsFunc(v, func(s *Symbol) bool {
		if s.Key == nil {
			return false
		}
		_, err := s.Key(name)
		return err == nil
	})
}

// letters are what a reader of the literature may type for a column.
var letters = map[string]string{"r": "betti0 or reduction_number", "t": "relation_type", "d": "degree"}

func (v Vocabulary) hint(name string) string {
	if meant, ok := letters[name]; ok {
		return "; did you mean " + meant + "?"
	}
	var near []string
	for _, s := range v {
		if strings.Contains(s.Name, name) {
			near = append(near, s.Name)
		}
	}
	if len(near) == 0 {
		return ""
	}
	return "; did you mean " + strings.Join(near, " or ") + "?"
}

// function is an operation that is written name(arguments).
type function struct {
	op Op
	// most is 0 for an operation that takes further arguments from left to right.
	least, most int
}

var functions = map[string]function{
	"abs": {Abs, 1, 1}, "sign": {Sign, 1, 1}, "floor": {Floor, 1, 1}, "ceil": {Ceil, 1, 1}, "trunc": {Trunc, 1, 1},
	"isqrt": {Isqrt, 1, 1}, "sqrt": {Sqrt, 1, 1}, "log": {Log, 1, 2},
	"gcd": {GCD, 2, 0}, "lcm": {LCM, 2, 0}, "min": {Min, 2, 0}, "max": {Max, 2, 0}, "coalesce": {Coalesce, 2, 0},
	"binomial": {Binomial, 2, 2}, "pow": {Pow, 2, 2}, "nullif": {NullIf, 2, 2}, "if": {If, 3, 3},
}

var arities = map[[2]int]string{
	{1, 1}: "one argument", {2, 2}: "two arguments", {2, 0}: "two or more arguments",
	{1, 2}: "a number, or a base and a number", {3, 3}: "a condition and two values",
}

// call reads the arguments that follow a function's name.
func (p *parser) call(name token) term {
	f, known := functions[name.text]
	s := p.names.Lookup(name.text)
	if !known && (s == nil || !s.Function) {
		fail(name.start, "there is no function %s; there are %s", show(name.text), strings.Join(p.names.functions(), ", "))
	}
	if !known {
		f = function{Call, 1, 1}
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
	if !known {
		t.Symbol, t.Kind = s, s.Kind
	}
	return t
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

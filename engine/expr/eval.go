package expr

import "reescatalogue/engine/expr/exact"

// Eval computes the node for one ideal; a condition gives 0, 1 or NULL. The values may be nil if the
// node has no names. It is safe for concurrent use.
//
// The error is an exact.Fault: TooLarge, Irrational for a number that is not rational, or Undecided.
func (n *Node) Eval(v Values) (x exact.Number, err error) {
	err = exact.Catch(func() { x = n.eval(v) })
	return x, err
}

// IsTrue reports whether the value of a condition is true, rather than false or NULL.
func IsTrue(x exact.Number) bool { return !x.IsZero() && !x.IsNull() }

func truth(b bool) exact.Number {
	if b {
		return exact.Int(1)
	}
	return exact.Int(0)
}

func not(x exact.Number) exact.Number {
	if x.IsNull() {
		return x
	}
	return truth(x.IsZero())
}

var unary = [Iff + 1]func(exact.Number) exact.Number{
	Neg: exact.Neg, Abs: exact.Abs, Sign: exact.Sign, Floor: exact.Floor, Ceil: exact.Ceil, Trunc: exact.Trunc, Isqrt: exact.Isqrt,
	Sqrt: func(x exact.Number) exact.Number { return exact.Pow(x, exact.Div(exact.Int(1), exact.Int(2))) },
	Not:  not, IsNull: func(x exact.Number) exact.Number { return truth(x.IsNull()) },
}

var binary = [Iff + 1]func(x, y exact.Number) exact.Number{
	Add: exact.Add, Sub: exact.Sub, Mul: exact.Mul, Div: exact.Div, Mod: exact.Mod, Pow: exact.Pow,
	GCD: exact.GCD, LCM: exact.LCM, Min: exact.Min, Max: exact.Max, Binomial: exact.Binomial,
	NullIf: func(x, y exact.Number) exact.Number {
		if exact.Sub(x, y).IsZero() {
			return exact.Number{}
		}
		return x
	},
}

// holds tells whether a comparison holds when its left side is less, equal or more.
var holds = [Iff + 1][3]bool{
	Lt: {true, false, false}, Le: {true, true, false}, Eq: {false, true, false}, Iff: {false, true, false},
	Ne: {true, false, true}, Ge: {false, true, true}, Gt: {false, false, true},
}

func compare(op Op, x, y exact.Number) exact.Number {
	if x.IsNull() || y.IsNull() {
		return exact.Number{}
	}
	return truth(holds[op][1+exact.Compare(x, y)])
}

func (n *Node) eval(v Values) exact.Number {
	switch {
	case n.Op == Const:
		return n.Value
	case n.Op == Name:
		return v.Value(n.Symbol)
	case n.memo == nil:
		return n.operate(v)
	}
	if known := n.memo.Load(); known != nil {
		return *known
	}
	x := n.operate(v)
	n.memo.Store(&x)
	return x
}

func (n *Node) operate(v Values) exact.Number {
	x := n.Args[0].eval(v)
	switch n.Op {
	case Call:
		if x.IsNull() {
			return x
		}
		return v.Call(n.Symbol, x)
	case Eq, Ne, Lt, Le, Gt, Ge, Iff:
		return compare(n.Op, x, n.Args[1].eval(v))
	case And, Or:
		return connect(n.Op == Or, x, n.Args[1], v)
	case Implies:
		return connect(true, not(x), n.Args[1], v)
	case In:
		return member(x, n.Args[1:], v)
	case Congruent:
		return compare(Eq, exact.Mod(exact.Sub(x, n.Args[1].eval(v)), n.Args[2].eval(v)), exact.Int(0))
	case Coalesce:
		if x.IsNull() {
			return n.Args[1].eval(v)
		}
		return x
	case If:
		if x.IsNull() {
			return x
		}
		if x.IsZero() {
			return n.Args[2].eval(v)
		}
		return n.Args[1].eval(v)
	case Log:
		panic(exact.Undecided)
	}
	if len(n.Args) == 1 {
		return unary[n.Op](x)
	}
	return binary[n.Op](x, n.Args[1].eval(v))
}

// connect joins conditions with the connective that one operand decides: true for or, false for and.
func connect(deciding bool, a exact.Number, right *Node, v Values) exact.Number {
	if !a.IsNull() && a.IsZero() != deciding {
		return a
	}
	if b := right.eval(v); !a.IsNull() || b.IsZero() != deciding {
		return b
	}
	return a
}

func member(x exact.Number, items []*Node, v Values) exact.Number {
	result := truth(false)
	for _, item := range items {
		if equal := compare(Eq, x, item.eval(v)); equal.IsNull() {
			result = equal
		} else if !equal.IsZero() {
			return equal
		}
	}
	return result
}

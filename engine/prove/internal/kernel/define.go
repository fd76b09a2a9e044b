package kernel

import (
	"slices"

	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
)

var null = &expr.Node{Op: expr.Const}

// Define returns what a node means in terms of simpler operations, with the same value and NULL for the
// same ideals. It returns nil for the operations that the evaluator knows itself.
func Define(n *expr.Node) *expr.Node {
	op, zero := expr.New, expr.Int(0)
	switch a := n.Args; n.Op {
	case expr.Abs:
		return op(expr.Max, a[0], op(expr.Neg, a[0]))
	case expr.Sign:
		return op(expr.Sub, op(expr.Gt, a[0], zero), op(expr.Lt, a[0], zero))
	case expr.Ceil:
		return op(expr.Neg, op(expr.Floor, op(expr.Neg, a[0])))
	case expr.Trunc:
		return op(expr.If, op(expr.Ge, a[0], zero), op(expr.Floor, a[0]), op(expr.Ceil, a[0]))
	case expr.Mod:
		return op(expr.Sub, a[0], op(expr.Mul, a[1], op(expr.Floor, op(expr.Div, a[0], a[1]))))
	case expr.LCM:
		gcd := op(expr.GCD, a...)
		return op(expr.If, op(expr.Eq, gcd, zero), zero, op(expr.Div, op(expr.Abs, op(expr.Mul, a...)), gcd))
	case expr.Congruent:
		return op(expr.Eq, op(expr.Mod, op(expr.Sub, a[0], a[1]), a[2]), zero)
	case expr.In:
		some := expr.Bool(false)
		for _, item := range a[1:] {
			some = op(expr.Or, some, op(expr.Eq, a[0], item))
		}
		return some
	case expr.Ne:
		return op(expr.Not, op(expr.Eq, a...))
	case expr.Implies:
		return op(expr.Or, op(expr.Not, a[0]), a[1])
	case expr.Iff:
		return op(expr.Eq, a...)
	case expr.Eq:
		return defineFamily(a[0], a[1])
	case expr.Call:
		return defineCall(n.Symbol.Name, a[0])
	}
	return nil
}

func defineFamily(name, word *expr.Node) *expr.Node {
	key, _ := word.Value.Int64()
	if name.Symbol != schema.Family.Symbol || word.Op != expr.Const {
		return nil
	}
	f := schema.FamilyOf(key)
	side := &expr.Node{Op: expr.Const, Kind: expr.Text, Value: expr.Int(int64(f.Side)).Value, Word: f.Side.String()}
	return expr.All(expr.New(expr.Eq, named("side"), side), expr.New(expr.Eq, named("t"), expr.Int(f.T)), expr.New(expr.Eq, named("p"), expr.Int(f.P)))
}

func defineCall(name string, n *expr.Node) *expr.Node {
	op, two := expr.New, expr.Int(2)
	switch name {
	case "h":
		functions := schema.Functions()
		lambda := functions[slices.IndexFunc(functions, func(f *schema.Function) bool { return f.Name == "lambda" })].Symbol
		at := func(n *expr.Node) *expr.Node { return &expr.Node{Op: expr.Call, Symbol: lambda, Args: []*expr.Node{n}} }
		return op(expr.Sub, at(n), at(op(expr.Add, n, expr.Int(1))))
	case "power_generators":
		all := op(expr.Add, n, two)
		multiples := op(expr.Max, op(expr.Sub, all, named("t")), expr.Int(0))
		return op(expr.If, op(expr.Ge, n, expr.Int(1)), op(expr.Sub, op(expr.Binomial, all, two), op(expr.Binomial, multiples, two)), null)
	}
	return nil
}

// integral reports whether the node is a whole number wherever it is not NULL.
func integral(n *expr.Node) bool {
	switch n.Op {
	case expr.Const:
		_, ok := n.Value.Int64()
		return ok
	case expr.Name, expr.Call, expr.Floor, expr.Ceil, expr.Isqrt, expr.GCD, expr.LCM, expr.Binomial:
		return true
	case expr.Neg, expr.Add, expr.Sub, expr.Mul, expr.Abs, expr.Min, expr.Max:
		return integral(n.Args[0]) && (len(n.Args) == 1 || integral(n.Args[1]))
	}
	return false
}

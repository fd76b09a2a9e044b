package layout

import (
	"fmt"
	"slices"
	"strings"

	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
)

// The strengths with which SQL's operators bind.
const (
	disjunction = iota + 1
	conjunction
	comparison
	sum
	product
	atom
)

var operators = map[expr.Op]struct {
	sign     string
	strength int
}{
	expr.Or: {"OR", disjunction}, expr.And: {"AND", conjunction},
	expr.Eq: {"=", comparison}, expr.Ne: {"<>", comparison}, expr.Lt: {"<", comparison},
	expr.Le: {"<=", comparison}, expr.Gt: {">", comparison}, expr.Ge: {">=", comparison},
	expr.Add: {"+", sum}, expr.Sub: {"-", sum}, expr.Mul: {"*", product},
}

var calls = map[expr.Op]string{expr.Min: "min", expr.Max: "max", expr.Abs: "abs", expr.If: "iif"}

// computable reports whether stock SQLite can compute a column from a row of Ideals.
func computable(c *schema.Column) bool {
	_, ok := formula(c.Node(), disjunction)
	return ok
}

// formula writes n as SQL on a row of Ideals, bracketed unless it binds at least so strongly. It
// knows only operations that mean the same in SQL, and that keep whole numbers whole.
func formula(n *expr.Node, least int) (sql string, ok bool) {
	if n.Kind == expr.Text {
		return "", false
	}
	switch n.Op {
	case expr.Const:
		value, whole := n.Value.Int64()
		return fmt.Sprint(value), whole
	case expr.Name:
		c := schema.Of(n.Symbol)
		if slices.Contains(Ideals.Columns, c) {
			return StoredName(c), true
		}
		if c.Formula == nil {
			return "", false
		}
		return formula(c.Formula, least)
	}
	if name, isCall := calls[n.Op]; isCall {
		return call(name, n)
	}
	operator, ok := operators[n.Op]
	if !ok {
		return "", false
	}
	// Comparisons do not chain, and a reader expects brackets around AND within OR.
	leftLeast, rightLeast := operator.strength, operator.strength+1
	if operator.strength == comparison || n.Op == expr.Or && n.Args[0].Op == expr.And {
		leftLeast = comparison + 1
	}
	if n.Op == expr.Or {
		rightLeast = comparison
	}
	left, leftOK := formula(n.Args[0], leftLeast)
	right, rightOK := formula(n.Args[1], rightLeast)
	if sql = left + " " + operator.sign + " " + right; operator.strength < least {
		sql = "(" + sql + ")"
	}
	return sql, leftOK && rightOK
}

func call(name string, n *expr.Node) (sql string, ok bool) {
	args := n.Args
	for (n.Op == expr.Min || n.Op == expr.Max) && args[0].Op == n.Op {
		args = slices.Concat(args[0].Args, args[1:])
	}
	texts := make([]string, len(args))
	for k, arg := range args {
		if texts[k], ok = formula(arg, disjunction); !ok {
			return "", false
		}
	}
	return name + "(" + strings.Join(texts, ", ") + ")", true
}

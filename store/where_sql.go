package store

import (
	"math"
	"strconv"
	"strings"

	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
)

// sqlWriter writes a condition for stock SQLite, in integers alone: it clears denominators, where
// SQL would round. It fails on what SQLite lacks, and on a term that may overflow.
type sqlWriter struct {
	read   []*schema.Column
	failed bool
}

// sqlTerm is an integer in SQL.
type sqlTerm struct {
	text string
	// binding is the precedence of its outermost operator, and size bounds its absolute value.
	binding int
	size    float64
	// positive tells that it is never 0, negative or NULL.
	positive bool
	// depth is the length of its longest chain of operators and calls.
	depth int
}

const (
	// maxSQLInteger is so far short of overflow that the rounding of a size cannot hide one.
	maxSQLInteger = 1 << 62
	// maxSQLDepth leaves room below SQLite's limit of 1,000 for the filters and the views.
	maxSQLDepth = 500
)

// sqlFraction has a denominator that is positive or NULL.
type sqlFraction struct{ num, den sqlTerm }

// The precedences of SQL's operators.
const (
	bindOr = iota
	bindAnd
	bindNot
	bindComparison
	bindSum
	bindProduct
	bindAtom
)

func sqlNumber(n int64) sqlTerm {
	t := sqlTerm{text: strconv.FormatInt(n, 10), binding: bindAtom, size: math.Abs(float64(n)), positive: n > 0}
	if n < 0 {
		t.binding = bindSum
	}
	return t
}

var sqlOne = sqlNumber(1)

func (t sqlTerm) within(binding int) string {
	if t.binding < binding {
		return "(" + t.text + ")"
	}
	return t.text
}

func (w *sqlWriter) fail() sqlFraction {
	w.failed = true
	return sqlFraction{sqlOne, sqlOne}
}

func (w *sqlWriter) infix(x sqlTerm, operator string, binding int, y sqlTerm) sqlTerm {
	t := sqlTerm{binding: binding, size: 1, depth: max(x.depth, y.depth) + 1}
	left := binding
	switch operator {
	case "*":
		if x == sqlOne {
			return y
		} else if y == sqlOne {
			return x
		}
		t.size, t.positive = x.size*y.size, x.positive && y.positive
	case "+", "-", "%":
		t.size, t.positive = x.size+y.size, x.positive && y.positive && operator == "+"
	case "AND", "OR":
	default:
		left++
	}
	if t.size > maxSQLInteger || t.depth > maxSQLDepth || len(x.text)+len(y.text) > 4*maxFilterBytes {
		return w.fail().num
	}
	t.text = x.within(left) + " " + operator + " " + y.within(binding+1)
	return t
}

func (w *sqlWriter) times(x, y sqlTerm) sqlTerm { return w.infix(x, "*", bindProduct, y) }

func sqlCall(name string, args ...sqlTerm) sqlTerm {
	t, texts := sqlTerm{binding: bindAtom, positive: name != "nullif"}, make([]string, len(args))
	for k, arg := range args {
		texts[k], t.size, t.positive = arg.text, max(t.size, arg.size), t.positive && arg.positive
		t.depth = max(t.depth, arg.depth+1)
	}
	t.text = name + "(" + strings.Join(texts, ", ") + ")"
	return t
}

func (w *sqlWriter) condition(n *expr.Node) string { return w.integer(n).within(bindAnd) }

func (w *sqlWriter) integer(n *expr.Node) sqlTerm {
	x := w.fraction(n)
	if x.den != sqlOne {
		w.fail()
	}
	return x.num
}

// sqlDegree is a degree past every stored one, up to which no written term overflows.
const sqlDegree = 1000

func (w *sqlWriter) column(c *schema.Column) sqlFraction {
	switch {
	case c.Name == "t":
		c = schema.Lookup("relation_type")
	case c.Name == "p":
		return sqlFraction{sqlTerm{text: "CAST(family AS INTEGER)", binding: bindAtom, size: float64(c.Bound(sqlDegree)), positive: true}, sqlOne}
	case c.Relation == "" && c.Formula != nil:
		return w.fraction(c.Formula)
	case c.Relation == "":
		return w.fail()
	}
	w.read = append(w.read, c)
	positive := c.Topic == schema.Naming || c == schema.Degree
	return sqlFraction{sqlTerm{text: c.Name, binding: bindAtom, size: float64(c.Bound(sqlDegree)), positive: positive}, sqlOne}
}

func (w *sqlWriter) fraction(n *expr.Node) sqlFraction {
	switch {
	case w.failed:
	case n.Op == expr.Name:
		return w.column(schema.Of(n.Symbol))
	case n.Op == expr.Const && n.Kind == expr.Text:
		return w.fail()
	case n.Op == expr.Const:
		if num, den, ok := n.Value.Fraction(); ok && !n.Value.IsNull() {
			return sqlFraction{sqlNumber(num), sqlNumber(den)}
		}
	case n.Op >= expr.Eq:
		return sqlFraction{w.test(n), sqlOne}
	case n.Op == expr.Neg:
		x := w.fraction(n.Args[0])
		return sqlFraction{sqlTerm{text: "-" + x.num.within(bindAtom), binding: bindSum, size: x.num.size, depth: x.num.depth + 1}, x.den}
	case n.Op == expr.Abs:
		x := w.fraction(n.Args[0])
		return sqlFraction{sqlCall("abs", x.num), x.den}
	case len(n.Args) == 2:
		return w.binary(n)
	}
	return w.fail()
}

// common returns the numerators of x and y over one denominator.
func (w *sqlWriter) common(x, y sqlFraction) (a, b, den sqlTerm) {
	if x.den == y.den && x.den.positive {
		return x.num, y.num, x.den
	}
	return w.times(x.num, y.den), w.times(y.num, x.den), w.times(x.den, y.den)
}

func (w *sqlWriter) binary(n *expr.Node) sqlFraction {
	x, y := w.fraction(n.Args[0]), w.fraction(n.Args[1])
	switch n.Op {
	case expr.Mul:
		return sqlFraction{w.times(x.num, y.num), w.times(x.den, y.den)}
	case expr.Div:
		if !y.num.positive || !y.den.positive {
			y = sqlFraction{sqlCall("nullif", sqlCall("abs", y.num), sqlNumber(0)), w.times(y.den, sqlCall("sign", y.num))}
		}
		return sqlFraction{w.times(x.num, y.den), w.times(x.den, y.num)}
	case expr.Pow:
		exponent, ok := n.Args[1].Value.Int64()
		if n.Args[1].Op != expr.Const || !ok || exponent < 1 || exponent > 8 {
			return w.fail()
		}
		power := x
		for range exponent - 1 {
			power = sqlFraction{w.times(power.num, x.num), w.times(power.den, x.den)}
		}
		return power
	}
	a, b, den := w.common(x, y)
	switch n.Op {
	case expr.Add:
		return sqlFraction{w.infix(a, "+", bindSum, b), den}
	case expr.Sub:
		return sqlFraction{w.infix(a, "-", bindSum, b), den}
	case expr.Min:
		return sqlFraction{sqlCall("min", a, b), den}
	case expr.Max:
		return sqlFraction{sqlCall("max", a, b), den}
	case expr.Mod:
		rest := w.infix(a, "%", bindProduct, b)
		if !a.positive || !b.positive {
			// SQL's remainder has the dividend's sign.
			rest = w.infix(w.infix(rest, "+", bindSum, b), "%", bindProduct, b)
		}
		return sqlFraction{rest, den}
	}
	return w.fail()
}

var sqlComparisons = map[expr.Op]string{expr.Eq: "=", expr.Ne: "<>", expr.Lt: "<", expr.Le: "<=", expr.Gt: ">", expr.Ge: ">="}

func (w *sqlWriter) test(n *expr.Node) sqlTerm {
	x, y := n.Args[0], n.Args[len(n.Args)-1]
	if operator, ok := sqlComparisons[n.Op]; ok && x.Kind == expr.Text {
		return w.compareText(x, operator, y)
	} else if ok {
		a, b, _ := w.common(w.fraction(x), w.fraction(y))
		return w.infix(a, operator, bindComparison, b)
	}
	switch n.Op {
	case expr.In:
		some := expr.New(expr.Eq, x, n.Args[1])
		for _, item := range n.Args[2:] {
			some = expr.New(expr.Or, some, expr.New(expr.Eq, x, item))
		}
		return w.test(some)
	case expr.Congruent:
		return w.test(expr.New(expr.Eq, expr.New(expr.Mod, expr.New(expr.Sub, x, n.Args[1]), y), expr.Int(0)))
	case expr.Not:
		t := w.integer(x)
		return sqlTerm{text: "NOT " + t.within(bindSum), binding: bindNot, size: 1, depth: t.depth + 1}
	case expr.And:
		return w.infix(w.integer(x), "AND", bindAnd, w.integer(y))
	case expr.Or:
		return w.infix(w.integer(x), "OR", bindOr, w.integer(y))
	case expr.Implies:
		return w.test(expr.New(expr.Or, expr.New(expr.Not, x), y))
	case expr.Iff:
		return w.infix(w.integer(x), "=", bindComparison, w.integer(y))
	}
	return w.fail().num
}

func (w *sqlWriter) compareText(x *expr.Node, operator string, y *expr.Node) sqlTerm {
	key, _ := y.Value.Int64()
	if x.Op != expr.Name || y.Op != expr.Const {
		return w.fail().num
	}
	f := filter{column: schema.Of(x.Symbol)}
	return w.infix(w.column(f.column).num, operator, bindComparison, sqlTerm{text: "'" + f.spell(y.Word, key) + "'", binding: bindAtom})
}

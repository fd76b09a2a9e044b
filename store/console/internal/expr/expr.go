// Package expr is the language of conjectures: typed expressions in the columns of the relation
// ideals, with exact arithmetic and SQL's logic of true, false and NULL. docs/sql.md describes it.
package expr

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"reescatalogue/engine/expr/exact"
	"reescatalogue/store"
)

// MaxLength bounds a condition's text in bytes, and so the number of its operations.
const MaxLength = 4 << 10

// Error is a fault in a condition's text.
type Error struct {
	Message string
	// Offset is its place, in bytes from 1.
	Offset int
}

func (e *Error) Error() string { return e.Message }

// Scope ties expressions to the ideal at hand. It is not safe for concurrent use.
type Scope struct {
	// Columns lists the columns that the expressions compiled so far read.
	Columns []store.Column
	// Values[c][Index] is the value in Columns[c], as store.Snapshot.ScanColumns gives it.
	Values [][]int64
	Index  int
	// Compared lists the computed numbers that those expressions compare.
	Compared []Term
}

// Term is a compiled expression.
type Term struct {
	// Text is its source.
	Text string
	// Value evaluates it for the scope's ideal; a condition gives 0, 1 or NULL. It must run under exact.Catch.
	Value func() exact.Number

	kind     kind
	start    int
	constant bool
	// column is set for a bare column, and word for a constant of the kind text.
	column *store.Column
	word   string
}

type kind int

const (
	number kind = iota
	// A condition also serves as a number.
	condition
	text
)

// Condition compiles a condition. The error is an *Error.
func (s *Scope) Condition(source string) (t Term, err error) {
	if len(source) > MaxLength {
		return Term{}, &Error{"it is longer than the limit of 4 KiB", MaxLength + 1}
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Error:
			err = cause
		default:
			panic(cause)
		}
	}()
	p := &parser{scope: s, source: source}
	p.advance()
	t = p.expression()
	if p.token.kind != end {
		p.unexpected("an operator")
	}
	return want(condition, t), nil
}

// fail abandons the compilation because of what stands at the given byte, counted from 0.
func fail(at int, format string, arguments ...any) {
	panic(&Error{fmt.Sprintf(format, arguments...), at + 1})
}

// want returns t if it can serve as the given kind.
func want(k kind, t Term) Term {
	switch {
	case t.kind == text:
		fail(t.start, "%s is text, which can only be compared with =, != or in", show(t.Text))
	case k == condition && t.kind == number && t.Text != "0" && t.Text != "1":
		fail(t.start, "%s is a number, not a condition: compare it with something", show(t.Text))
	}
	return t
}

// show quotes a piece of source in a message.
func show(source string) string {
	if utf8.RuneCountInString(source) > 48 {
		source = string([]rune(source)[:48]) + "…"
	}
	return "“" + source + "”"
}

// read returns the function that gives the column's value, or for text its key.
func (s *Scope) read(column store.Column) func() exact.Number {
	c := s.slot(column)
	return func() exact.Number { return exact.Int(s.Values[c][s.Index]) }
}

func (s *Scope) slot(column store.Column) int {
	c := slices.IndexFunc(s.Columns, func(c store.Column) bool { return c.Name == column.Name })
	if c < 0 {
		c, s.Columns = len(s.Columns), append(s.Columns, column)
	}
	return c
}

func truth(b bool) exact.Number {
	if b {
		return exact.Int(1)
	}
	return exact.Int(0)
}

// IsTrue reports whether the value of a condition is true, rather than false or NULL.
func IsTrue(x exact.Number) bool { return !x.IsZero() && !x.IsNull() }

func not(x exact.Number) exact.Number {
	if x.IsNull() {
		return x
	}
	return truth(x.IsZero())
}

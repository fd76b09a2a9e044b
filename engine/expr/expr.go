package expr

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// MaxLength bounds a text in bytes.
const MaxLength = 4 << 10

// maxSize bounds the operations of a tree, in which the inner terms of a chain count twice.
const maxSize = 4 * MaxLength

// Error is a fault in a text.
type Error struct {
	Message string
	// Offset is its place, in bytes from 1.
	Offset int
}

func (e *Error) Error() string { return e.Message }

// Parse reads a number, a condition or a name of the kind Text. The error is an *Error.
func Parse(text string, names Vocabulary) (*Node, error) {
	return read(text, names, func(p *parser) *Node { return p.value().Node })
}

// ParseCondition reads a condition. The error is an *Error.
func ParseCondition(text string, names Vocabulary) (*Node, error) {
	return read(text, names, func(p *parser) *Node {
		t := p.expression()
		p.expectEnd()
		return want(Condition, t).Node
	})
}

// ParseList reads one or more of what Parse reads, with commas between. The error is an *Error.
func ParseList(text string, names Vocabulary) ([]*Node, error) {
	return read(text, names, func(p *parser) []*Node {
		list := []*Node{p.value().Node}
		for p.accept(",") {
			list = append(list, p.value().Node)
		}
		return list
	})
}

func read[T any](text string, names Vocabulary, rule func(*parser) T) (result T, err error) {
	if len(text) > MaxLength {
		return result, &Error{"it is longer than the limit of 4 KiB", MaxLength + 1}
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
	p := &parser{names: names, source: text, plain: withoutLayout(text), latex: strings.ContainsAny(text, `\$`)}
	p.advance()
	whole := rule(p)
	p.expectEnd()
	return whole, nil
}

func (p *parser) expectEnd() {
	if p.token.kind != end {
		p.unexpected("an operator")
	}
}

// fail abandons the reading because of what stands at the given byte, counted from 0.
func fail(at int, format string, arguments ...any) {
	panic(&Error{fmt.Sprintf(format, arguments...), at + 1})
}

// show quotes a piece of source in a message.
func show(source string) string {
	if utf8.RuneCountInString(source) > 48 {
		source = string([]rune(source)[:48]) + "…"
	}
	return "“" + source + "”"
}

package view

import (
	"context"
	"io"
	"slices"
	"strings"
	"sync"

	"reescatalogue/web/view/mathml"
)

// markup is HTML that the program wrote. It is a templ component.
type markup []byte

func (m markup) Render(_ context.Context, w io.Writer) error {
	_, err := w.Write(m)
	return err
}

// appender is a component that appends its markup to a borrowed buffer. A page's large parts are
// written so, because collecting their memory would cost more than writing them.
type appender func(markup) markup

var scratch = sync.Pool{New: func() any { return new(markup) }}

func (write appender) Render(ctx context.Context, w io.Writer) error {
	m := scratch.Get().(*markup)
	defer scratch.Put(m)
	*m = write((*m)[:0])
	return m.Render(ctx, w)
}

// add appends markup that holds nothing of a visitor's.
func (m markup) add(parts ...string) markup {
	for _, part := range parts {
		m = append(m, part...)
	}
	return m
}

// prose sets a mathematical sentence: $…$ is a formula as mathml.Of reads it, # the next of the
// numbers, and [words](target) a link to the glossary's entry or, if target starts with / or #, to
// that address. The text is not escaped, and is remembered, so it must be one of the program's own.
func prose(text string, numbers ...int64) markup {
	if len(numbers) > 0 {
		return make(markup, 0, 2*len(text)+48*strings.Count(text, "$")).prose(text, numbers)
	}
	m, known := fixedProse.Load(text)
	if !known {
		m, _ = fixedProse.LoadOrStore(text, slices.Clip(markup{}.prose(text, nil)))
	}
	return m.(markup)
}

// fixedProse holds the markup of each text without numbers that has been set.
var fixedProse sync.Map

func (m markup) prose(text string, numbers []int64) markup {
	for {
		at := strings.IndexAny(text, "$#[")
		if at < 0 {
			return append(m, text...)
		}
		m = append(m, text[:at]...)
		mark, inner := text[at], ""
		switch text = text[at+1:]; mark {
		case '#':
			m, numbers = append(m, grouped(numbers[0])...), numbers[1:]
		case '$':
			inner, text, _ = strings.Cut(text, "$")
			m = markup(mathml.Expr(m.add("<math>")).Then(inner, numbers...))
			// A browser may break a line after a formula, so its punctuation goes inside.
			if text != "" && strings.IndexByte(",.:;", text[0]) >= 0 {
				m, text = m.add("<mtext>", text[:1], "</mtext>"), text[1:]
			}
			m, numbers = m.add("</math>"), numbers[strings.Count(inner, "#"):]
		default:
			var target string
			inner, text, _ = strings.Cut(text, "](")
			target, text, _ = strings.Cut(text, ")")
			m = m.link(inner, target)
		}
	}
}

func (m markup) link(words, target string) markup {
	open := `<a class="term" href="/glossary#`
	if target[0] == '/' || target[0] == '#' {
		open = `<a href="`
	}
	return m.add(open, target, `">`, words, "</a>")
}

// formula is a displayed formula in pieces, between which a line may break.
type formula []mathml.Expr

func displayed(pieces ...mathml.Expr) formula { return pieces }

func (f formula) Render(ctx context.Context, w io.Writer) error {
	// A failed writer fails again at the last write.
	_, _ = io.WriteString(w, `<div class="formula">`)
	for _, piece := range f {
		_ = piece.Render(ctx, w)
	}
	_, err := io.WriteString(w, "</div>")
	return err
}

// plus adds the sign of a term to the last piece, as a printer breaks a sum after its sign, and
// starts a piece with the term.
func (f formula) plus(negative bool, term mathml.Expr) formula {
	f[len(f)-1] = f[len(f)-1].Sign(negative, false)
	return append(f, term)
}

// Shown is the number of generators after which a page cuts its lists, graphs and matrices.
const Shown = 32

// firstShown cuts a list after Shown items.
func firstShown[T any](list []T) []T { return list[:min(len(list), Shown)] }

// abridged spaces a list of numbers such as "1,1,2", and leaves out the middle of a long one.
func abridged(list string, most int) string {
	items := strings.Split(list, ",")
	if len(items) > most {
		items = append(items[:most-2], "…", items[len(items)-1])
	}
	return strings.Join(items, ", ")
}

package figure

import (
	"context"
	"io"
	"strconv"
	"strings"
)

// SVG is the markup of a figure. It is a templ component.
type SVG []byte

// Render writes the figure.
func (s SVG) Render(_ context.Context, w io.Writer) error {
	_, err := w.Write(s)
	return err
}

// add appends markup, with the next of the numbers for each %. Coordinates are whole numbers,
// because writing a float costs more than all the geometry. The markup is not escaped.
func (s SVG) add(markup string, numbers ...int64) SVG {
	for _, n := range numbers {
		at := strings.IndexByte(markup, '%')
		s, markup = strconv.AppendInt(append(s, markup[:at]...), n, 10), markup[at+1:]
	}
	return append(s, markup...)
}

// indexed appends the text letter with a subscript, anchored at p.
func (s SVG) indexed(p point, letter string, index int64) SVG {
	return s.add(`<text x="%" y="%"><tspan class="letter">`, p.x, p.y).add(letter).
		add(`</tspan><tspan class="index" dy=".3em">%</tspan></text>`, index)
}

type point struct{ x, y int64 }

func (p point) near(q point, dx, dy int64) bool {
	return max(p.x-q.x, q.x-p.x) < dx && max(p.y-q.y, q.y-p.y) < dy
}

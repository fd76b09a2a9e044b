package figure

import (
	"html"
	"strconv"

	"reescatalogue/engine"
)

// Cell is one ideal of a map.
type Cell struct {
	Ideal  engine.Ideal
	Family engine.Family
	// URL is where the cell leads, and Value the invariant as text.
	URL, Value string
	// Shade picks the cell's class, from s0 to s7.
	Shade int
}

const cellSize = 24

// Grid draws the cells of a block, given in catalogue order, with u1 to the right and u2 upward.
// Lines part the families. Each cell's title has its value, and so has its face if there is room.
func Grid(b engine.Block, name string, cells []Cell) SVG {
	columns, rows := b.D1-1, b.D2-1
	width, height := columns*cellSize, rows*cellSize
	// A large map is shown smaller, so its lettering is drawn larger.
	em := max(13, max(width, height)/52)
	s := make(SVG, 0, 160*len(cells)+2048).
		add(`<svg class="grid" viewBox="% % % %" width="%" data-rows="%" role="group" aria-label="The ideals with d1 = % and d2 = %">`,
			-3*em, -2*em, width+6*em, height+4*em, (width+6*em)*min(180, 1700/em, 76000/(max(width, height)+6*em))/100, rows, b.D1, b.D2)
	name = html.EscapeString(name)
	lettered := max(columns, rows) <= 32
	for _, c := range cells {
		lettered = lettered && len(c.Value) <= 3
	}
	for _, c := range cells {
		i, value := c.Ideal, html.EscapeString(c.Value)
		x, y := (i.U1-1)*cellSize, height-i.U2*cellSize
		s = s.add(`<a class="s%" href="`, int64(c.Shade)).add(c.URL).add(`"><title>%.%.%.%: `, i.D1, i.D2, i.U1, i.U2).
			add(name).add(" = ").add(value).add(`</title><path d="M% %h%v%H%z"/>`, x, y, cellSize, cellSize, x)
		if lettered {
			s = s.add(`<text x="%" y="%">`, x+cellSize/2, y+cellSize/2+4).add(value).add("</text>")
		}
		s = s.add("</a>")
	}
	return s.borders(cells, rows).gridAxes(columns, rows, em).add("</svg>")
}

// borders draws a line wherever neighbouring cells belong to different families.
func (s SVG) borders(cells []Cell, rows int64) SVG {
	s = s.add(`<path class="borders" d="`)
	for k, c := range cells {
		x, y := c.Ideal.U1*cellSize, (rows-c.Ideal.U2)*cellSize
		if right := k + int(rows); right < len(cells) && cells[right].Family != c.Family {
			s = s.add("M% %v%", x, y, cellSize)
		}
		if c.Ideal.U2 < rows && cells[k+1].Family != c.Family {
			s = s.add("M% %h-%", x, y, cellSize)
		}
	}
	return s.add(`"/>`)
}

func (s SVG) gridAxes(columns, rows, em int64) SVG {
	step := int64(1)
	for _, step = range [...]int64{1, 2, 5, 10, 20} {
		if step*cellSize > em*int64(len(strconv.FormatInt(max(columns, rows), 10)))*3/4+em/4 {
			break
		}
	}
	s = s.add(`<g class="axes" font-size="%">`, em)
	for u := step; u <= columns; u += step {
		s = s.add(`<text x="%" y="%">%</text>`, u*cellSize-cellSize/2, rows*cellSize+em*4/3, u)
	}
	for u := step; u <= rows; u += step {
		s = s.add(`<text x="%" y="%">%</text>`, -em*4/3, (rows-u)*cellSize+cellSize/2+em/3, u)
	}
	return s.indexed(point{columns*cellSize + em*3/2, rows*cellSize + em*4/3}, "u", 1).indexed(point{-em * 4 / 3, -em}, "u", 2).add("</g>")
}

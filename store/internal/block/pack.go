package block

import (
	"math/bits"
	"slices"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/batch"
)

// Packer makes the parts of one segment after another. It is not safe for concurrent use.
type Packer struct {
	columns  []*Column
	hasCells bool
	// computed lists the packed columns first, then those that are only needed on the way.
	computed []*schema.Column
	computer *Computer

	ideals []engine.Ideal
	values [][]int64
	cells  cells
	// open holds the vectors so far of each part of values, and lows and highs each column's bounds.
	open        map[Address][]byte
	lows, highs [][]int64
}

// NewPacker returns a packer of the given columns, and of the cells if one of them is on cells.
// Values gives those columns, and also the further ones.
func NewPacker(columns []*Column, further ...*schema.Column) *Packer {
	p := &Packer{columns: columns, open: map[Address][]byte{}, lows: make([][]int64, len(columns)), highs: make([][]int64, len(columns))}
	for _, c := range columns {
		p.computed, p.hasCells = append(p.computed, c.Column), p.hasCells || c.OnCells
	}
	if p.hasCells {
		further = slices.Concat(further, cellKeys)
	}
	for _, c := range further {
		if !slices.Contains(p.computed, c) {
			p.computed = append(p.computed, c)
		}
	}
	p.computer = NewComputer(p.computed)
	return p
}

// Pack returns the parts of a segment, by rising id. It calls visit, unless that is nil, for each
// block in turn; Values then belongs to that block.
func (p *Packer) Pack(s *Segment, visit func(engine.Block) error) ([]Part, error) {
	clear(p.open)
	for k := range p.columns {
		p.lows[k], p.highs[k] = p.lows[k][:0], p.highs[k][:0]
	}
	for _, b := range s.Blocks {
		p.add(b)
		if visit == nil {
			continue
		}
		if err := visit(b); err != nil {
			return nil, err
		}
	}
	for k, c := range p.columns {
		p.append(c.Bounds, p.lows[k])
		p.append(c.Bounds, p.highs[k])
	}
	parts := make([]Part, 0, len(p.open))
	for address, vectors := range p.open {
		parts = append(parts, seal(address.ID(s), vectors))
	}
	slices.SortFunc(parts, func(a, b Part) int { return int(a.ID>>32 - b.ID>>32) })
	return parts, nil
}

// Values returns a column's key for each ideal of the current block, until the next block.
func (p *Packer) Values(c *schema.Column) []int64 { return p.values[slices.Index(p.computed, c)] }

func (p *Packer) append(a Address, values []int64) batch.Range {
	r := batch.RangeOf(values)
	p.open[a] = appendVector(p.open[a], values, r)
	return r
}

func (p *Packer) add(b engine.Block) {
	p.ideals = slices.AppendSeq(p.ideals[:0], b.Ideals())
	p.values = p.computer.Compute(p.ideals)
	if p.hasCells {
		p.cells.reset(len(p.ideals))
		for _, c := range cellKeys {
			p.cells.split(p.Values(c))
		}
		p.cells.number()
		p.append(Membership, p.cells.membership)
		p.append(Sizes, p.cells.sizes)
		p.append(Firsts, p.cells.firsts)
	}
	for k, c := range p.columns {
		values := p.values[k]
		if c.OnCells {
			values = p.cells.pick(values)
		}
		r := p.append(c.Values, values)
		p.lows[k], p.highs[k] = append(p.lows[k], r.Lo), append(p.highs[k], r.Hi)
	}
}

// cells partitions the ideals of a block.
type cells struct {
	// Until number is called, membership holds a name for each ideal's cell in the given number of bits.
	membership, sizes, firsts, picked []int64
	bits                              int
	numbers                           map[int64]int64
}

func (c *cells) reset(size int) {
	c.membership, c.bits = append(c.membership[:0], make([]int64, size)...), 0
	if c.numbers == nil {
		c.numbers = map[int64]int64{}
	}
}

// split parts the ideals with different values, which must spread by less than 2³².
func (c *cells) split(values []int64) {
	r := batch.RangeOf(values)
	width := bits.Len64(uint64(r.Hi - r.Lo))
	if c.bits+width > 63 {
		c.number()
	}
	for k, value := range values {
		c.membership[k] = c.membership[k]<<width | (value - r.Lo)
	}
	c.bits += width
}

// number replaces the names by numbers, in the order of the first ideals.
func (c *cells) number() {
	clear(c.numbers)
	c.sizes, c.firsts = c.sizes[:0], c.firsts[:0]
	last, cell := int64(-1), int64(0)
	for k, name := range c.membership {
		if name != last {
			var known bool
			if cell, known = c.numbers[name]; !known {
				cell = int64(len(c.sizes))
				c.numbers[name], c.sizes, c.firsts = cell, append(c.sizes, 0), append(c.firsts, int64(k))
			}
		}
		c.membership[k], last = cell, name
		c.sizes[cell]++
	}
	c.bits = bits.Len(uint(len(c.sizes)))
}

// pick returns the value at each cell's first ideal.
func (c *cells) pick(values []int64) []int64 {
	c.picked = c.picked[:0]
	for _, first := range c.firsts {
		c.picked = append(c.picked, values[first])
	}
	return c.picked
}

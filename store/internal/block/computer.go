package block

import (
	"slices"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/batch"
)

// Computer computes columns from their declarations, for many ideals at once. It is not safe for
// concurrent use.
type Computer struct {
	columns []*schema.Column
	// results holds each column's register, or −1 if its formula is beyond a machine.
	results []batch.Reg
	machine *batch.Machine
	// sources are the columns without a formula that the machine reads.
	sources []*schema.Column
	inputs  []batch.Input
	read    sourceValues
	facts   schema.Facts
	values  [][]int64
}

type sourceValues [][]int64

func (v sourceValues) Load(slot int, _ batch.Grain, out []int64) { copy(out, v[slot]) }
func (sourceValues) CellCount() int                              { return 0 }
func (sourceValues) Cells() []int64                              { return nil }

// chunk is the number of ideals whose vectors stay in the processor's cache.
const chunk = 1024

// NewComputer returns a computer of the given columns.
func NewComputer(columns []*schema.Column) *Computer {
	c := &Computer{columns: columns, values: make([][]int64, len(columns))}
	program := batch.NewProgram(func(s *expr.Symbol) *expr.Node { return schema.Of(s).Formula })
	for _, column := range columns {
		value, ok := program.Add(expr.New(expr.Floor, column.Node()))
		if !ok {
			value.Num = -1
		}
		c.results = append(c.results, value.Num)
	}
	for _, s := range program.Inputs {
		c.sources, c.read = append(c.sources, schema.Of(s)), append(c.read, make([]int64, chunk))
	}
	c.inputs, c.machine = make([]batch.Input, len(c.sources)), batch.NewMachine(program, c.read)
	return c
}

// Compute returns, for each column, its keys at the ideals. They last until the next call.
func (c *Computer) Compute(ideals []engine.Ideal) [][]int64 {
	for k := range c.values {
		c.values[k] = slices.Grow(c.values[k][:0], len(ideals))
	}
	for some := range slices.Chunk(ideals, chunk) {
		c.enter(some)
		for k, r := range c.results {
			if r >= 0 && c.machine.State(r).Grain != batch.Unsafe {
				c.values[k] = append(c.values[k], c.machine.Eval(r)...)
				continue
			}
			for _, i := range some {
				c.values[k] = append(c.values[k], schema.At(i).Int(c.columns[k]))
			}
		}
	}
	return c.values
}

func (c *Computer) enter(ideals []engine.Ideal) {
	for k, i := range ideals {
		c.facts.Reset(i)
		for slot, column := range c.sources {
			c.read[slot][k] = c.facts.Int(column)
		}
	}
	for slot := range c.inputs {
		c.inputs[slot] = batch.Input{Range: batch.RangeOf(c.read[slot][:len(ideals)]), Grain: batch.ByItem}
	}
	c.machine.Enter(c.inputs)
	c.machine.Items(len(ideals))
}

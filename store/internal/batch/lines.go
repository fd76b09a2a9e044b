package batch

// Line is the condition that X·x + Y·y lies in a range, for two inputs x and y.
type Line struct {
	X, Y   int64
	Within Range
}

// Lines appends conditions that follow, in the current block, from a register's being 1, and that
// are linear in the inputs at two slots.
func (m *Machine) Lines(lines []Line, r Reg, x, y int) []Line {
	r = m.states[r].same
	o := m.program.ops[r]
	if m.states[r].Grain == Constant || o.code < opLess || o.code == opOr || o.code == opUnequal {
		return lines
	}
	if o.code == opAnd {
		return m.Lines(m.Lines(lines, o.a, x, y), o.b, x, y)
	}
	left, ok := m.form(o.a, x, y)
	right, alsoOK := m.form(o.b, x, y)
	if !ok || !alsoOK {
		return lines
	}
	within := bound(opSub, m.states[o.a].Range, m.states[o.b].Range)
	switch o.code {
	case opWithin:
		within = m.program.sets[o.value].Clip(within)
	case opEqual:
		within = Range{}
	default:
		within.Hi = -bit(o.code == opLess)
	}
	shift := left.constant - right.constant
	return append(lines, Line{left.x - right.x, left.y - right.y, Range{within.Lo - shift, within.Hi - shift}})
}

type form struct{ x, y, constant int64 }

// maxForm keeps the coefficients of a form, and their products with the inputs, far from overflow.
const maxForm = 1 << 40

func (m *Machine) form(r Reg, x, y int) (f form, ok bool) {
	r = m.states[r].same
	o, s := m.program.ops[r], m.states[r]
	switch {
	case s.Grain == Unsafe || !s.Range.safe() || s.Range.size() > maxForm:
		return form{}, false
	case s.Grain == Constant:
		return form{constant: s.Range.Lo}, true
	case o.code == opInput:
		f = form{x: bit(int(o.value) == x), y: bit(int(o.value) == y)}
		return f, f != form{}
	case o.code != opAdd && o.code != opSub && o.code != opMul:
		return form{}, false
	}
	f, ok = m.form(o.a, x, y)
	g, alsoOK := m.form(o.b, x, y)
	switch {
	case !ok || !alsoOK:
		return form{}, false
	case o.code == opAdd:
		return form{f.x + g.x, f.y + g.y, f.constant + g.constant}, true
	case o.code == opSub:
		return form{f.x - g.x, f.y - g.y, f.constant - g.constant}, true
	}
	return form{f.x*g.constant + g.x*f.constant, f.y*g.constant + g.y*f.constant, f.constant * g.constant},
		f.x|f.y == 0 || g.x|g.y == 0
}

// Solve returns the part of r in which coefficient·v lies within the given range.
func Solve(r Range, coefficient int64, within Range) Range {
	if coefficient < 0 {
		coefficient, within = -coefficient, Range{-within.Hi, -within.Lo}
	}
	switch {
	case coefficient == 1:
		return r.Meet(within)
	case coefficient > 0:
		return r.Meet(Range{-floorDiv(-within.Lo, coefficient), floorDiv(within.Hi, coefficient)})
	case within.Lo <= 0 && 0 <= within.Hi:
		return r
	}
	return Range{1, 0}
}

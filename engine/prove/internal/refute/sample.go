package refute

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/expr/exact"
)

const (
	// smallDegree is the degree up to which every ideal is tried.
	smallDegree = 10
	draws       = 6000
	// maxSteps bounds the length of all the words drawn, since evaluating a column walks the word.
	maxSteps = 2_000_000
)

// Samples yields the small ideals, then far points and long words, the same ones each time.
func Samples(statements ...*expr.Node) iter.Seq[engine.Ideal] {
	return func(yield func(engine.Ideal) bool) {
		for i := range engine.Ideals(2, smallDegree) {
			if !yield(i) {
				return
			}
		}
		d, steps := newDice(statements), int64(0)
		for k := range draws {
			// The numbers grow slowly, so that a small counterexample tends to come first.
			d.limit = math.Pow(engine.MaxExponent, min(1, 0.25+float64(k)/draws))
			i := d.byWalk()
			if k%3 == 0 {
				i = d.byExponents()
			}
			if i.Validate() != nil {
				continue
			}
			if length := length(i); steps < maxSteps || length < 1000 {
				if steps += length; !yield(i) {
					return
				}
			}
		}
	}
}

// dice draws numbers of every size up to a limit, often 0, and often close to a constant of the statement.
type dice struct {
	*rand.Rand
	constants []int64
	limit     float64
}

func newDice(statements []*expr.Node) *dice {
	d := &dice{Rand: rand.New(rand.NewPCG(1, 2))}
	for _, statement := range statements {
		for n := range statement.Walk() {
			if value, ok := exact.Floor(n.Value).Int64(); ok && value > 2 && value <= engine.MaxExponent && !slices.Contains(d.constants, value) {
				d.constants = append(d.constants, value)
			}
		}
	}
	return d
}

func (d *dice) number() int64 {
	switch kind := d.IntN(10); {
	case kind < 3:
		return 0
	case kind < 5:
		return d.Int64N(4)
	case kind < 7 && len(d.constants) > 0:
		return d.constants[d.IntN(len(d.constants))] - d.Int64N(4)
	}
	return int64(math.Pow(d.limit, d.Float64()))
}

func (d *dice) byWalk() engine.Ideal {
	r := recipe{engine.Side(d.IntN(3)), []int64{d.number(), d.number(), d.number(), d.number()}}
	switch d.IntN(4) {
	case 0:
		r.numbers[1] = r.numbers[0]
	case 1:
		r.numbers = []int64{0, 0, d.Int64N(2), d.Int64N(2)}
	}
	if d.IntN(4) == 0 {
		for range d.IntN(28) {
			r.numbers = append(r.numbers, 1+d.Int64N(5)/4)
		}
		return r.ideal()
	}
	for range d.IntN(5) {
		r.numbers = append(r.numbers, d.number())
	}
	return r.ideal()
}

func (d *dice) byExponents() engine.Ideal {
	pair := func() (degree, middle int64) {
		degree, middle = d.number()+2, d.number()+1
		switch kind := d.IntN(4); {
		case kind == 0:
			return degree, 1 + d.Int64N(degree-1)
		case middle >= degree:
			return degree + middle - 1, middle
		case kind == 1:
			return degree, degree - middle
		}
		return degree, middle
	}
	var i engine.Ideal
	i.D1, i.U1 = pair()
	i.D2, i.U2 = pair()
	switch d.IntN(8) {
	case 0:
		i.D2, i.U2 = i.D1, i.U1
	case 1:
		i.D2, i.U2 = i.D1, i.D1-i.U1
	case 2:
		i.D2 = i.D1
	}
	return i
}

// length returns about the number of steps of the walk, in far fewer: the walk goes on for as long as
// Euclid's algorithm does the same on (d1 − u1, u1) and on (u2, d2 − u2).
func length(i engine.Ideal) (steps int64) {
	for a, b, c, d := i.D1-i.U1, i.U1, i.U2, i.D2-i.U2; b > 0 && d > 0; a, b, c, d = b, a%b, d, c%d {
		if steps += min(a/b, c/d); a/b != c/d {
			break
		}
	}
	return steps
}

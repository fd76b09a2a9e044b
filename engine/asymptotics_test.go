package engine

import (
	"math"
	"slices"
	"testing"
)

// nextStaircase returns the minimal generators of I times a monomial ideal, by rising power of T0.
func nextStaircase(i Ideal, generators []Point) []Point {
	var products []Point
	for _, c := range i.Corners() {
		for _, g := range generators {
			products = append(products, Point{g.T0 + c.T0, g.T1 + c.T1})
		}
	}
	next := Reduce(products).Minimal
	slices.Reverse(next)
	return next
}

// innerCorners returns the lcm of each two neighbours on a staircase.
func innerCorners(generators []Point) (corners []Point) {
	for k, next := range generators[1:] {
		corners = append(corners, Point{next.T0, generators[k].T1})
	}
	return corners
}

func regularityAndV(generators []Point) (reg, v int64) {
	reg, v = 0, math.MaxInt64
	for _, c := range innerCorners(generators) {
		reg, v = max(reg, c.T0+c.T1-1), min(v, c.T0+c.T1-2)
	}
	return reg, v
}

// settled reads a constant and a stability off the values at n = 1, 2, ….
func settled(values []int64, slope int64) (constant, stability int64) {
	n := int64(len(values))
	constant = values[n-1] - slope*n
	for n > 1 && values[n-2]-slope*(n-1) == constant {
		n--
	}
	return constant, n
}

func observed(i Ideal, regs, vs []int64) (a Asymptotics) {
	a.RegConstant, a.RegStability = settled(regs, max(i.D1, i.D2))
	a.VConstant, a.VStability = settled(vs, min(i.D1, i.D2, i.U1+i.U2))
	return a
}

func TestAsymptoticsByMultiplying(t *testing.T) {
	late, large := 0, 0
	for _, i := range sampleUpTo(12, 16) {
		got, relationType := i.Asymptotics(), i.Coordinates().T
		last := max(got.RegStability, got.VStability, relationType) + 3
		switch {
		case i.Degree() <= 12:
			last = max(last, 14)
			if got.RegStability > relationType-1 {
				late++
			}
		case last > 30:
			continue
		default:
			large++
		}
		var regs, vs []int64
		generators := []Point{{}}
		for n := int64(1); n <= last; n++ {
			generators = nextStaircase(i, generators)
			reg, v := regularityAndV(generators)
			regs, vs = append(regs, reg), append(vs, v)
			p := power(t, i, n)
			same(t, p, "μ, colength, reg and v", [4]int64{p.GeneratorCount(), p.Colength().Int64(), p.Regularity(), p.VNumber()},
				[4]int64{int64(len(generators)), under(generators), reg, v})
		}
		same(t, i, "asymptotics", got, observed(i, regs, vs))
	}
	same(t, "degree ≤ 12", "ideals whose regularity settles after the reduction number", late, 236)
	if large < 200 {
		t.Errorf("only %d large ideals were multiplied out", large)
	}
}

// Power looks at every box for one n, and makes none of the distinctions that Asymptotics makes.
func TestAsymptoticsAgreeWithEachPower(t *testing.T) {
	for i := range Ideals(13, 24) {
		var regs, vs []int64
		for n := int64(1); n <= 2*i.Degree(); n++ {
			regs, vs = append(regs, Power{i, n}.Regularity()), append(vs, Power{i, n}.VNumber())
		}
		if got, want := i.Asymptotics(), observed(i, regs, vs); got != want {
			t.Fatalf("%v: got %+v, want %+v", i, got, want)
		}
	}
}

func TestStabilitiesOfLargeIdeals(t *testing.T) {
	for _, i := range slices.Concat(extremeIdeals, largeIdeals()) {
		a := i.Asymptotics()
		for _, n := range []int64{a.RegStability - 1, a.RegStability, a.RegStability + 1, 3 * MaxPower} {
			same(t, Power{i, n}, "reg is linear", n > 0 && Power{i, n}.Regularity() == i.Degree()*n+a.RegConstant, n >= a.RegStability)
		}
		for _, n := range []int64{a.VStability - 1, a.VStability, a.VStability + 1, 3 * MaxPower} {
			same(t, Power{i, n}, "v is linear", n > 0 && Power{i, n}.VNumber() == i.InitialDegree()*n+a.VConstant, n >= a.VStability)
		}
	}
}

func power(t testing.TB, i Ideal, n int64) Power {
	p, err := i.Power(n)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func BenchmarkAsymptotics(b *testing.B) {
	ideals := benchmarkIdeals()
	perIdeal(b, len(ideals), func(k int) error {
		ideals[k].Asymptotics()
		return nil
	})
}

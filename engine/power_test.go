package engine

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"
)

func ExampleIdeal_Power() {
	cube, _ := Ideal{D1: 15, D2: 13, U1: 9, U2: 6}.Power(3)
	fmt.Println(cube.GeneratorCount(), cube.Colength(), cube.Regularity(), cube.VNumber())
	// Output: 10 1029 50 42
}

func (p Point) divides(q Point) bool { return p.T0 <= q.T0 && p.T1 <= q.T1 }

func TestPowerResolutionsByMultiplying(t *testing.T) {
	for _, i := range sampleUpTo(12, 16) {
		rees, generators := resolved(t, i), []Point{{}}
		// The cube of an ideal that is far from the line already has all kinds of corners.
		for n := int64(1); n <= 2*i.Coordinates().T+1 && n <= 18; n++ {
			generators = nextStaircase(i, generators)
			p := power(t, i, n)
			r, err := p.Resolve()
			if err != nil {
				t.Fatal(err)
			}
			if !slices.EqualFunc(r.Generators, generators, func(g PowerGenerator, want Point) bool {
				return g.Point == want && i.Multidegree(g.Product) == Multidegree{want.T0, want.T1, n}
			}) {
				t.Fatalf("%v: the generators are %v, want %v", p, r.Generators, generators)
			}
			if !slices.EqualFunc(r.Corners, innerCorners(generators), func(c Corner, want Point) bool { return c.Point == want }) {
				t.Fatalf("%v: the corners are %v, want %v", p, r.Corners, innerCorners(generators))
			}
			requireSources(t, p, r, rees)
		}
	}
}

// requireSources checks that each syzygy of Iⁿ is that of the Rees generator which it names: its
// coefficients are those of the generator's two terms.
func requireSources(t *testing.T, p Power, r *PowerResolution, rees *Resolution) {
	counts := map[int]int64{}
	for k, c := range r.Corners {
		counts[c.Source]++
		g := rees.Generators[c.Source-1]
		if a, b := r.Syzygy(k); a != g.Lead[T0]+g.Tail[T0] || b != g.Lead[T1]+g.Tail[T1] {
			// Off the line, a product that the fibre cone drops can stand between the two terms.
			if d := rees.Degrees[0][c.Source-1]; d[2] > p.n || !(Point{d[0], d[1]}).divides(c.Point) || p.n < p.ideal.Coordinates().T {
				t.Fatalf("%v: the syzygy T0^%d, T1^%d at %v does not come from %v", p, a, b, c, g)
			}
		}
	}
	for _, set := range p.CornerSets(MaxExponent) {
		if counts[set.Source] != set.Factors.Count() {
			t.Fatalf("%v: g%d has %d corners, but counts %d", p, set.Source, counts[set.Source], set.Factors.Count())
		}
	}
}

func TestPowersAtTheLimits(t *testing.T) {
	const n = MaxPower
	for _, i := range slices.Concat(extremeIdeals[:2], extremeIdeals[3:], largeIdeals()[:200]) {
		p, v := power(t, i, n), i.Invariants()
		want := bigProduct(v.E0, n*(n+1)/2)
		want.Sub(want, bigProduct(v.E1, n)).Add(want, big.NewInt(v.E2))
		same(t, i, "colength", p.Colength().String(), want.String())
		corners := int64(0)
		for _, set := range p.CornerSets(MaxExponent) {
			corners += set.Factors.Count()
		}
		same(t, i, "corners", corners, p.GeneratorCount()-1)
	}
	// The n-th power of ⟨x,y⟩² with x = T0^k and y = T1^k has 2n corners, all of degree k(2n + 1).
	const k = MaxExponent / 2
	p := power(t, Ideal{2 * k, 2 * k, k, k}, n)
	same(t, p, "μ, reg and v", [3]int64{p.GeneratorCount(), p.Regularity(), p.VNumber()}, [3]int64{2*n + 1, k*(2*n+1) - 1, k*(2*n+1) - 2})
	same(t, p, "colength", p.Colength().String(), bigProduct(k*k, n, 2*n+1).String())
}

func TestPowerLimits(t *testing.T) {
	i := Ideal{2, 2, 1, 1}
	for n, cause := range map[int64]string{0: "at least 1", -3: "at least 1", MaxPower + 1: "limit of 1,000,000"} {
		_, err := i.Power(n)
		requireError(t, n, err, cause)
	}
	if r, err := power(t, i, 4999).Resolve(); err != nil || len(r.Generators) != 9999 {
		t.Errorf("9,999 generators gave the error %v", err)
	}
	if _, err := power(t, i, 5000).Resolve(); !errors.Is(err, ErrTooManyGenerators) {
		t.Errorf("10,001 generators gave the error %v", err)
	}
}

func TestLambdaAndHByCounting(t *testing.T) {
	for _, i := range sampleUpTo(10, 12) {
		v := i.Invariants()
		lengths, generators := []int64{0, 0}, []Point{{}}
		var lambdas []int64
		for n := range v.RelationType + 3 {
			// lengths[n+1] belongs to Iⁿ, and its second difference is e0 − λₙ.
			lambda := v.E0
			if n > 0 {
				generators = nextStaircase(i, generators)
				lengths = append(lengths, under(generators))
				lambda -= lengths[n+1] - 2*lengths[n] + lengths[n-1]
				same(t, i, "h", i.H(n-1), lambdas[n-1]-lambda)
			}
			same(t, i, "λ", i.Lambda(n), lambda)
			lambdas = append(lambdas, lambda)
		}
		var sally int64
		for _, lambda := range lambdas[2:] {
			sally += lambda
		}
		symbolic, _ := v.Family.Hilbert()
		same(t, i, "Sally multiplicity", [2]int64{v.SallyMultiplicity(), symbolic.SallyMultiplicity().At(i)}, [2]int64{sally, sally})
		same(t, i, "negative indices", [2]int64{i.Lambda(-1), i.H(-1)}, [2]int64{})
	}
}

func TestCoordinatesRebuildTheIdeal(t *testing.T) {
	for _, i := range sample(14) {
		c, v := i.Coordinates(), i.Invariants()
		alpha, alphaLower, beta, betaLower := c.X, c.X+c.Gap1, c.Y+c.Gap2, c.Y
		if v.Family.Side == Below {
			alpha, alphaLower, beta, betaLower = alphaLower, alpha, betaLower, beta
		}
		same(t, c, "ideal", Ideal{
			D1: c.UpperT*alphaLower + c.LowerT*alpha, U1: c.UpperP*alphaLower + c.LowerP*alpha,
			D2: c.LowerT*beta + c.UpperT*betaLower, U2: (c.LowerT-c.LowerP)*beta + (c.UpperT-c.UpperP)*betaLower,
		}, i)
		gap1, gap2 := v.Family.Gaps()
		same(t, i, "gaps", [2]int64{gap1.At(i), gap2.At(i)}, [2]int64{c.Gap1, c.Gap2})
		closed := bigProduct(c.T-1, i.D1*i.D2-i.D1*c.Gap2-i.D2*c.Gap1)
		closed.Add(closed, bigProduct(c.Gap1, c.Gap2, c.UpperT, c.LowerT))
		same(t, i, "2t·e1", closed.String(), bigProduct(2*c.T, v.E1).String())
	}
}

func TestGeneratorsAreThoseOfAlgorithm1(t *testing.T) {
	for _, i := range append(sampleUpTo(10, 200), Ideal{20_000, 20_000, 1, 19_999}) {
		var got, want []Binomial
		for step := range i.Algorithm1() {
			want = append(want, step.Added...)
		}
		for k, g := range i.Generators() {
			if got = append(got, g); k != len(got) {
				t.Fatalf("%v: g%d has the index %d", i, len(got), k)
			}
		}
		same(t, i, "generators", got, want)
		same(t, i, "last generator", i.LastGenerator(), want[len(want)-1])
	}
}

package engine

import (
	"iter"
	"slices"
	"testing"
)

// traced returns the generators that a trace adds, and the steps that add them.
func traced(steps iter.Seq[Step]) (generators []Binomial, keySteps []Step) {
	for s := range steps {
		if len(s.Added) > 0 {
			generators, keySteps = append(generators, s.Added...), append(keySteps, s)
		}
	}
	return generators, keySteps
}

func TestWalkEqualsAlgorithm1(t *testing.T) {
	// The algorithm takes t steps, so only two ideals have a t near the limit.
	for _, i := range append(sampleUpTo(20, 50_000), Ideal{832040, 832040, 514229, 317811}, Ideal{999999, MaxExponent, 1001, 998999}) {
		generators, keySteps := traced(i.Algorithm1())
		if walked := resolved(t, i).Generators; !slices.Equal(walked, generators) {
			t.Fatalf("%v: the walk gives %v, and Algorithm 1 %v", i, walked, generators)
		}
		same(t, i, "key steps", slices.Collect(i.KeySteps1()), keySteps)
	}
}

func TestWalkEqualsAlgorithm2(t *testing.T) {
	var curves []Ideal
	for d := int64(2); d <= 100; d++ {
		for u := int64(1); u < d; u++ {
			curves = append(curves, Ideal{d, d, u, d - u})
		}
	}
	for _, i := range largeIdeals()[:200] {
		if curve := (Ideal{i.D1, i.D1, i.U1, i.D1 - i.U1}); curve.Invariants().Betti[0] <= MaxGenerators {
			curves = append(curves, curve)
		}
	}
	for _, i := range curves {
		generators, keySteps := traced(i.Algorithm2())
		same(t, i, "generators", resolved(t, i).Generators, generators)
		same(t, i, "key steps", slices.Collect(i.KeySteps2()), keySteps)
	}
}

func TestAlgorithm2TakesPlaneCurvesOnly(t *testing.T) {
	for _, i := range []Ideal{example31, {4, 6, 2, 3}, {5, 5, 2, 2}} {
		same(t, i, "trace", slices.Collect(i.Algorithm2()), nil)
		same(t, i, "key steps", slices.Collect(i.KeySteps2()), nil)
	}
}

// A range loop panics if its iterator goes on after a break.
func TestIteratorsStopWhenAsked(t *testing.T) {
	for n := 1; n <= 5; n++ {
		got := []int{
			take(example41.Algorithm1(), n), take(example41.Algorithm2(), n), take(example41.KeySteps1(), n),
			take(Family{3, 5, On}.Path(), n), take(Blocks(5), n), take(Ideals(2, 9), n),
		}
		same(t, n, "values taken", got, slices.Repeat([]int{n}, len(got)))
	}
}

func take[T any](values iter.Seq[T], limit int) (count int) {
	for range values {
		if count++; count == limit {
			break
		}
	}
	return count
}

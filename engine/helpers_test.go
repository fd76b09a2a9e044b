package engine

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
)

// extremeIdeals stand at the corners of the accepted range. The first three have about a million
// generators, and the next two straddle MaxGenerators.
var extremeIdeals = []Ideal{
	{MaxExponent, MaxExponent, 1, MaxExponent - 1},
	{MaxExponent, MaxExponent - 1, 1, MaxExponent - 2},
	{MaxExponent - 1, MaxExponent, 1, MaxExponent - 1},
	{MaxGenerators - 1, MaxGenerators - 1, 1, MaxGenerators - 2},
	{MaxGenerators, MaxGenerators, 1, MaxGenerators - 1},
	{832040, 832040, 514229, 317811},
	{MaxExponent, MaxExponent, 1, 1},
	{MaxExponent, MaxExponent, MaxExponent - 1, MaxExponent - 1},
	{MaxExponent, 2, MaxExponent / 2, 1},
	{2, MaxExponent, 1, MaxExponent/2 + 1},
}

// largeIdeals is a seeded sample up to the exponent limit. Uniform ideals nearly all have short
// walks, so most of it lies at or next to a fraction with random partial quotients. To keep the
// tests quick it leaves the very longest walks to extremeIdeals.
var largeIdeals = sync.OnceValue(func() []Ideal {
	random := rand.New(rand.NewPCG(1, 2))
	// scale draws from 1 to limit, each order of magnitude as often as any other.
	scale := func(limit int64) int64 { return int64(math.Pow(float64(limit+1), random.Float64())) }
	var ideals []Ideal
	for len(ideals) < 2000 {
		p, t := int64(0), int64(1)
		for bound, largest := scale(MaxExponent), scale(200); t <= bound; {
			p, t = t, scale(largest)*t+p
		}
		m, n := scale(MaxExponent/t), scale(MaxExponent/t)
		if random.IntN(2) == 0 {
			m, n = MaxExponent/t, MaxExponent/t
		}
		i := Ideal{m * t, n * t, m*p + random.Int64N(3) - 1, n*(t-p) + random.Int64N(3) - 1}
		if len(ideals)%10 == 0 {
			i = Ideal{D1: 1 + random.Int64N(MaxExponent), D2: 1 + random.Int64N(MaxExponent)}
			i.U1, i.U2 = random.Int64N(i.D1), random.Int64N(i.D2)
		}
		if i.Validate() == nil && i.Invariants().Betti[0] <= 1000 {
			ideals = append(ideals, i)
		}
	}
	return ideals
})

// sample returns all ideals up to a degree, then the large ones.
func sample(degree int64) []Ideal {
	return append(slices.Collect(Ideals(2, degree)), largeIdeals()...)
}

// sampleUpTo is sample without the ideals past a relation type, for tests whose cost grows with it.
func sampleUpTo(degree, relationType int64) []Ideal {
	return slices.DeleteFunc(sample(degree), func(i Ideal) bool { return i.Invariants().RelationType > relationType })
}

func TestSampleReachesEveryKindOfEnding(t *testing.T) {
	type ending struct {
		side         Side
		aZero, bZero bool
	}
	long := map[ending]int{}
	var longest, nearLimit int64
	for _, i := range largeIdeals() {
		v := i.Invariants()
		f := v.Family
		if v.Betti[0] >= 15 {
			long[ending{f.Side, i.U1*f.T == i.D1*f.P, i.U2*f.T == i.D2*(f.T-f.P)}]++
		}
		if i.Degree() > MaxExponent*0.99 {
			nearLimit++
		}
		longest = max(longest, v.Betti[0])
	}
	for _, e := range []ending{
		{Below, false, false}, {Below, true, false}, {Below, false, true}, {On, true, true},
		{Above, false, false}, {Above, true, false}, {Above, false, true},
	} {
		if long[e] < 20 {
			t.Errorf("only %d long walks end as %+v", long[e], e)
		}
	}
	if longest < 150 || nearLimit < 200 {
		t.Errorf("the longest walk has %d generators, and %d ideals are near the limit", longest, nearLimit)
	}
}

func resolved(t testing.TB, i Ideal) *Resolution {
	t.Helper()
	r, err := i.Resolve()
	if err != nil {
		t.Fatalf("%v: %v", i, err)
	}
	return r
}

// same stops the test unless got and want are deeply equal. An empty slice equals a nil one.
func same[T any](t testing.TB, subject any, what string, got, want T) {
	t.Helper()
	g, w := reflect.ValueOf(got), reflect.ValueOf(want)
	if g.Kind() == reflect.Slice && g.Len() == 0 && w.Len() == 0 {
		return
	}
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%v: %s\n got %v\nwant %v", subject, what, got, want)
	}
}

func sameResolution(t testing.TB, got, want *Resolution) {
	t.Helper()
	same(t, want.Ideal, "ideal", got.Ideal, want.Ideal)
	same(t, want.Ideal, "generators", got.Generators, want.Generators)
	for step := range want.Degrees {
		same(t, want.Ideal, "degrees", got.Degrees[step], want.Degrees[step])
	}
	for step := range want.Differentials {
		same(t, want.Ideal, "differential", got.Differentials[step], want.Differentials[step])
	}
}

func requireError(t *testing.T, subject any, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("%v: the error is %v, but should say %q", subject, err, cause)
	}
}

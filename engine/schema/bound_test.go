package schema_test

import (
	"math/rand/v2"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
)

// SQL is written and recognised on the strength of these bounds and signs.
func TestEveryColumnKeepsItsBoundAndSign(t *testing.T) {
	columns := schema.All()
	check := func(i engine.Ideal) {
		facts := schema.At(i)
		for _, c := range columns {
			if x, bound := facts.Int(c), c.Bound(i.Degree()); c.Type != schema.Text && (max(x, -x) > bound || x < 0 && !c.Signed) {
				t.Fatalf("%s is %d at %s, and its bound is %d", c.Name, x, i, bound)
			}
		}
	}
	for i := range engine.Ideals(2, 14) {
		check(i)
	}
	// The extremes lie at the ends of the ranges, and near the line u1/d1 + u2/d2 = 1.
	random := rand.New(rand.NewPCG(3, 14))
	near := func(lo, hi int64, marks ...int64) int64 {
		marks = append(marks, lo, hi, lo+random.Int64N(hi-lo+1))
		return min(max(marks[random.IntN(len(marks))]+random.Int64N(5)-2, lo), hi)
	}
	for range 20_000 {
		d1 := near(2, engine.MaxRankedDegree, 30, 100, 300, 1000)
		d2, u1 := near(2, d1), near(1, d1-1, d1/2)
		u2 := near(1, d2-1, d2-d2*u1/d1, d2-u1)
		check(engine.Ideal{D1: d1, D2: d2, U1: u1, U2: u2})
		check(engine.Ideal{D1: d2, D2: d1, U1: u2, U2: u1})
	}
}

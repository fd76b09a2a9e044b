package discover

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"reescatalogue/engine/expr/exact"
)

func TestResiduesAgreeWithBigIntegers(t *testing.T) {
	dice := rand.New(rand.NewPCG(3, 4))
	draw := func() residue { return []residue{0, 1, prime - 1, residue(dice.Uint64N(prime))}[min(dice.IntN(8), 3)] }
	for range 2000 {
		x, y, z := draw(), draw(), draw()
		want := new(big.Int).Mul(big.NewInt(int64(x)), big.NewInt(int64(y)))
		want.Sub(want, big.NewInt(int64(z))).Mod(want, big.NewInt(prime))
		if got := x.times(y).plus(z.negated()); uint64(got) != want.Uint64() {
			t.Fatalf("%d·%d − %d is %d, not %d", x, y, z, want, got)
		}
		fraction := exact.Div(exact.Int(dice.Int64N(2*mostCoefficient)-mostCoefficient), exact.Int(1+dice.Int64N(mostCoefficient)))
		if num, den, ok := residueOf(fraction).fraction(); !ok || exact.Compare(exact.Div(exact.Int(num), exact.Int(den)), fraction) != 0 {
			t.Fatalf("%s comes back as %d/%d", fraction, num, den)
		}
	}
}

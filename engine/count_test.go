package engine

import "testing"

func TestFamilyCountsAreThoseOfBruteForce(t *testing.T) {
	counts := map[Family]int64{}
	for degree := int64(2); degree <= 24; degree++ {
		for i := range Ideals(degree, degree) {
			counts[i.Invariants().Family]++
		}
		for denominator := int64(2); denominator <= degree+2; denominator++ {
			for p := int64(1); p < denominator; p++ {
				for side := Below; side <= Above && gcd(p, denominator) == 1; side++ {
					if f := (Family{P: p, T: denominator, Side: side}); f.Count(degree) != counts[f] {
						t.Fatalf("%s has %d ideals to degree %d, not %d", f, counts[f], degree, f.Count(degree))
					}
				}
			}
		}
	}
}

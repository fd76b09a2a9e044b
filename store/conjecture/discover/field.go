package discover

import (
	"math/big"
	"math/bits"

	"reescatalogue/engine/expr/exact"
)

// residue is a number modulo the prime.
type residue uint64

const prime = 1<<61 - 1

func (x residue) plus(y residue) residue {
	sum := x + y
	return min(sum, sum-prime)
}

func (x residue) negated() residue { return (prime - x) % prime }

func (x residue) times(y residue) residue {
	high, low := bits.Mul64(uint64(x), uint64(y))
	return residue(high<<3 | low>>61).plus(residue(low & prime))
}

// inverse is 0 for 0.
func (x residue) inverse() residue {
	power := residue(1)
	for e := uint64(prime - 2); e > 0; e, x = e/2, x.times(x) {
		if e%2 == 1 {
			power = power.times(x)
		}
	}
	return power
}

func residueOf(x exact.Number) residue {
	if n, ok := x.Int64(); ok {
		return residue((n%prime + prime) % prime)
	}
	reduce := func(n *big.Int) residue { return residue(new(big.Int).Mod(n, big.NewInt(prime)).Uint64()) }
	r := x.Rat()
	return reduce(r.Num()).times(reduce(r.Denom()).inverse())
}

// mostCoefficient bounds the coefficients of a formula. It is far below the prime's square root, so
// that a residue is almost never such a fraction by chance.
const mostCoefficient = 1 << 20

// fraction returns the fraction with small parts that has the residue, by Euclid's algorithm.
func (x residue) fraction() (num, den int64, ok bool) {
	before, num := int64(prime), int64(x)
	denBefore, den := int64(0), int64(1)
	for num > mostCoefficient {
		q := before / num
		before, num, denBefore, den = num, before-q*num, den, denBefore-q*den
	}
	return num * sign(den), den * sign(den), den*sign(den) <= mostCoefficient
}

// echelon finds the linear relations among vectors, as they are added.
type echelon []pivotRow

// pivotRow is a combination of the independent vectors, with 1 at its pivot and 0 before it.
type pivotRow struct {
	pivot               int
	vector, combination []residue
}

// add takes over v. If v depends on the independent vectors so far, add returns the coefficients with
// which those, and last of all v, sum to 0.
func (e *echelon) add(v []residue) (relation []residue) {
	combination := make([]residue, len(*e)+1)
	combination[len(*e)] = 1
	for _, row := range *e {
		if factor := v[row.pivot].negated(); factor != 0 {
			addMultiple(v[row.pivot:], factor, row.vector[row.pivot:])
			addMultiple(combination, factor, row.combination)
		}
	}
	for pivot, lead := range v {
		if lead != 0 {
			scale(lead.inverse(), v, combination)
			*e = append(*e, pivotRow{pivot, v, combination})
			return nil
		}
	}
	return combination
}

func addMultiple(sum []residue, factor residue, v []residue) {
	for k, x := range v {
		sum[k] = sum[k].plus(x.times(factor))
	}
}

func scale(factor residue, vectors ...[]residue) {
	for _, v := range vectors {
		for k, x := range v {
			v[k] = x.times(factor)
		}
	}
}

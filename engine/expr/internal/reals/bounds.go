package reals

import (
	"math/big"

	"reescatalogue/engine/expr/exact"
)

// bounds is an interval of long floats, which are never changed.
type bounds struct{ low, high *big.Float }

// sign is 0 if the interval holds 0.
func (b bounds) sign() int { return (b.low.Sign() + b.high.Sign()) / 2 }

// size returns an n with |x| < 2ⁿ throughout the interval.
func (b bounds) size() int { return max(b.low.MantExp(nil), b.high.MantExp(nil)) }

func (b bounds) shifted(n int) bounds {
	return bounds{new(big.Float).SetMantExp(b.low, n), new(big.Float).SetMantExp(b.high, n)}
}

// precision is a number of bits. Its methods round outwards, and give up with an exact.Fault.
type precision uint

func (p precision) down() *big.Float {
	return new(big.Float).SetPrec(uint(p)).SetMode(big.ToNegativeInf)
}
func (p precision) up() *big.Float { return new(big.Float).SetPrec(uint(p)).SetMode(big.ToPositiveInf) }

func (p precision) of(c exact.Number) bounds {
	r := c.Rat()
	return bounds{p.down().SetRat(r), p.up().SetRat(r)}
}

func (p precision) integer(n int) bounds {
	f := new(big.Float).SetInt64(int64(n))
	return bounds{f, f}
}

// negligible holds every x with |x| ≤ 2⁻ᵖ.
func (p precision) negligible() bounds {
	return bounds{big.NewFloat(-1), big.NewFloat(1)}.shifted(-int(p))
}

func (p precision) plus(x, y bounds) bounds {
	return bounds{p.down().Add(x.low, y.low), p.up().Add(x.high, y.high)}
}

func (p precision) times(x, y bounds) bounds {
	b := bounds{p.down().Mul(x.low, y.low), p.up().Mul(x.high, y.high)}
	if x.low.Sign() >= 0 && y.low.Sign() >= 0 {
		return b
	}
	for _, u := range []*big.Float{x.low, x.high} {
		for _, v := range []*big.Float{y.low, y.high} {
			if low := p.down().Mul(u, v); low.Cmp(b.low) < 0 {
				b.low = low
			}
			if high := p.up().Mul(u, v); high.Cmp(b.high) > 0 {
				b.high = high
			}
		}
	}
	return b
}

func needPositive(x bounds) {
	if x.sign() <= 0 {
		panic(exact.Undecided)
	}
}

// over divides by a positive number.
func (p precision) over(x, y bounds) bounds {
	needPositive(y)
	return p.times(x, bounds{p.down().Quo(big.NewFloat(1), y.high), p.up().Quo(big.NewFloat(1), y.low)})
}

// sqrt does not rely on the accuracy of big.Float.Sqrt: for any r > 0, √x lies between r and x/r.
func (p precision) sqrt(x bounds) bounds {
	needPositive(x)
	r := p.down().Sqrt(x.low)
	b := p.over(x, bounds{r, r})
	if r.Cmp(b.low) < 0 {
		b.low = r
	}
	if r.Cmp(b.high) > 0 {
		b.high = r
	}
	return b
}

// log writes x as 2ⁿ·m with m in [1/2, 1).
func (p precision) log(x bounds) bounds {
	needPositive(x)
	n := x.low.MantExp(nil)
	m := bounds{x.low, x.low}.shifted(-n)
	b := p.plus(p.times(p.integer(-n), p.logSeries(p.of(half))), p.logSeries(m))
	// log high ≤ log low + (high − low)/low.
	spread := p.up().Sub(x.high, x.low)
	return bounds{b.low, p.up().Add(b.high, spread.Quo(spread, x.low))}
}

// logSeries sums log m = −2·Σ zᵏ/k over odd k, where z = (1 − m)/(1 + m) lies in (0, 1/3].
func (p precision) logSeries(m bounds) bounds {
	z := p.over(p.plus(p.integer(1), p.times(p.integer(-1), m)), p.plus(p.integer(1), m))
	square, total := p.times(z, z), p.negligible()
	// The rest of the series is less than twice its first power of z.
	for k, power := 1, z; power.high.MantExp(nil) >= -int(p); k, power = k+2, p.times(power, square) {
		total = p.plus(total, p.over(power, p.integer(k)))
	}
	return p.times(total, p.integer(-2))
}

// exp halves x until |x| < 2⁻⁸, sums the series, and squares.
func (p precision) exp(x bounds) bounds {
	if x.size() > 16 {
		panic(exact.Undecided)
	}
	halvings := max(x.size()+8, 0)
	x = x.shifted(-halvings)
	power := p.integer(1)
	total := p.plus(power, p.negligible())
	for k := 1; k <= int(p)/8+1; k++ {
		power = p.over(p.times(power, x), p.integer(k))
		total = p.plus(total, power)
	}
	for range halvings {
		total = p.times(total, total)
	}
	return total
}

package reals

import "math"

// interval holds a real number for certain. One with an end that is not finite holds nothing.
type interval struct{ low, high float64 }

// The relative errors that are allowed for. Arithmetic and math.Sqrt round correctly, and the
// conversion of a fraction rounds three times. math.Log and math.Exp are off by about 2⁻⁵².
const (
	roundingError = 0x1p-50
	libraryError  = 0x1p-42
	// underflow is more than any error among the least floats.
	underflow = 0x1p-1000
)

// widen rounds outwards.
func widen(low, high, relative float64) interval {
	return interval{low - (math.Abs(low)*relative + underflow), high + (math.Abs(high)*relative + underflow)}
}

func enclosed(i interval) Number {
	if width := i.high - i.low; math.IsNaN(width) || math.IsInf(width, 0) {
		return Undecided
	}
	return Number{other: &other{interval: i}}
}

func (x Number) interval() interval {
	if x.IsPlain() {
		f := x.Exact.Float()
		return widen(f, f, roundingError)
	}
	return x.other.interval
}

func (x interval) plus(y interval) interval { return widen(x.low+y.low, x.high+y.high, roundingError) }

func (x interval) times(y interval) interval {
	a, b, c, d := x.low*y.low, x.low*y.high, x.high*y.low, x.high*y.high
	return widen(min(a, b, c, d), max(a, b, c, d), roundingError)
}

func (x interval) over(y interval) interval {
	if y.low <= 0 && y.high >= 0 {
		return interval{math.NaN(), math.NaN()}
	}
	return x.times(widen(1/y.high, 1/y.low, roundingError))
}

func (x interval) sqrt() interval { return widen(math.Sqrt(x.low), math.Sqrt(x.high), roundingError) }

func (x interval) log() interval {
	if x.low < underflow {
		return interval{math.NaN(), math.NaN()}
	}
	return widen(math.Log(x.low), math.Log(x.high), libraryError)
}

func (x interval) exp() interval { return widen(math.Exp(x.low), math.Exp(x.high), libraryError) }

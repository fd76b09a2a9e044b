// Package exact is arithmetic on rational numbers with SQL's NULL. It works in machine words while
// they suffice, and never rounds.
//
// An operation gives NULL if an argument is NULL or the value is undefined. If the value exists but
// cannot be held, the operation panics with a [Fault], which [Catch] turns into an error.
package exact

import (
	"cmp"
	"math"
	"math/big"
)

// maxBits bounds a numerator or a denominator, and with it the time of each operation.
const maxBits = 16384

// Fault says why a value cannot be held.
type Fault string

// The faults.
const (
	TooLarge   Fault = "a number is past the limit of 16,384 bits"
	Irrational Fault = "a root or a logarithm gives no rational number here; round it with floor or ceil"
	Undecided  Fault = "a comparison of roots or logarithms could not be settled"
)

func (f Fault) Error() string { return string(f) }

// Catch runs compute, and returns the Fault that stopped it, if one did.
func Catch(compute func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case Fault:
			err = cause
		default:
			panic(cause)
		}
	}()
	compute()
	return nil
}

// Number is a rational number, or NULL, which is the zero Number.
type Number struct {
	// If den > 0 the number is num/den, not always in lowest terms, and num is not the least int64.
	num, den int64
	// Otherwise it is large, which is never changed and never fits the small form.
	large *big.Rat
}

// Int returns n, which must not be the least int64.
func Int(n int64) Number { return Number{num: n, den: 1} }

// FromRat returns the value of r, which the caller must not change afterwards.
func FromRat(r *big.Rat) Number {
	num, den := r.Num(), r.Denom()
	if num.IsInt64() && den.IsInt64() && num.Int64() != math.MinInt64 {
		return Number{num: num.Int64(), den: den.Int64()}
	}
	if max(num.BitLen(), den.BitLen()) > maxBits {
		panic(TooLarge)
	}
	return Number{large: r}
}

func fromInt(n *big.Int) Number { return FromRat(new(big.Rat).SetInt(n)) }

// IsNull reports whether x is NULL.
func (x Number) IsNull() bool { return x.den == 0 && x.large == nil }

// IsZero reports whether x is the number 0.
func (x Number) IsZero() bool { return x.num == 0 && x.den != 0 }

func (x Number) rat() *big.Rat {
	if x.large != nil {
		return x.large
	}
	return big.NewRat(x.num, x.den)
}

// Int64 returns x if it is an integer that fits a word.
func (x Number) Int64() (n int64, ok bool) {
	if x.den <= 1 {
		return x.num, x.den == 1
	}
	return x.num / x.den, x.num%x.den == 0
}

// Fraction returns x in lowest terms with a positive denominator, if words hold it.
func (x Number) Fraction() (num, den int64, ok bool) {
	if x.den <= 1 {
		return x.num, x.den, x.den == 1
	}
	divisor := int64(GCD64(Abs64(x.num), uint64(x.den)))
	return x.num / divisor, x.den / divisor, true
}

// Parts returns the numerator and the positive denominator of x, which is not NULL, in lowest terms.
func (x Number) Parts() (num, den Number) {
	if a, b, ok := x.Fraction(); ok {
		return Int(a), Int(b)
	}
	return fromInt(x.large.Num()), fromInt(x.large.Denom())
}

// Float returns x, which is not NULL, with a relative error below 2⁻⁵¹ unless it overflows or underflows.
func (x Number) Float() float64 {
	if x.large == nil {
		return float64(x.num) / float64(x.den)
	}
	f, _ := x.large.Float64()
	return f
}

// Rat returns a copy of x, or nil for NULL.
func (x Number) Rat() *big.Rat {
	if x.IsNull() {
		return nil
	}
	return new(big.Rat).Set(x.rat())
}

// String writes x in lowest terms, as 7, -3/2 or NULL.
func (x Number) String() string {
	if x.IsNull() {
		return "NULL"
	}
	return x.rat().RatString()
}

// Compare returns -1, 0 or 1 as x is less than, equal to or more than y. Neither may be NULL.
func Compare(x, y Number) int {
	if x.den == y.den && x.den > 0 {
		return cmp.Compare(x.num, y.num)
	}
	if a, b, ok := cross(x, y); ok {
		return cmp.Compare(a, b)
	}
	return x.rat().Cmp(y.rat())
}

// cross returns the numerators of x and y over the product of their denominators, if words hold them.
func cross(x, y Number) (a, b int64, ok bool) {
	a, aFits := mul64(x.num, y.den)
	b, bFits := mul64(y.num, x.den)
	return a, b, aFits && bFits && x.den > 0 && y.den > 0
}

// slowly applies an operation of big.Rat.
func slowly(operation func(z, x, y *big.Rat) *big.Rat, x, y Number) Number {
	if x.IsNull() || y.IsNull() {
		return Number{}
	}
	return FromRat(operation(new(big.Rat), x.rat(), y.rat()))
}

// Add returns x + y.
func Add(x, y Number) Number {
	if x.den == y.den && x.den > 0 {
		if sum, ok := add64(x.num, y.num); ok {
			return Number{num: sum, den: x.den}
		}
	}
	a, b, ok := cross(x, y)
	sum, sumFits := add64(a, b)
	if den, denFits := mul64(x.den, y.den); ok && sumFits && denFits {
		return Number{num: sum, den: den}
	}
	return slowly((*big.Rat).Add, x, y)
}

// Neg returns −x.
func Neg(x Number) Number {
	if x.large != nil {
		return Number{large: new(big.Rat).Neg(x.large)}
	}
	return Number{num: -x.num, den: x.den}
}

// Sub returns x − y.
func Sub(x, y Number) Number { return Add(x, Neg(y)) }

// Mul returns x·y.
func Mul(x, y Number) Number {
	num, numFits := mul64(x.num, y.num)
	if den, denFits := mul64(x.den, y.den); numFits && denFits && den > 0 {
		return Number{num: num, den: den}
	}
	return slowly((*big.Rat).Mul, x, y)
}

// Div returns x/y, which is NULL for y = 0.
func Div(x, y Number) Number {
	switch {
	case y.large != nil:
		return slowly((*big.Rat).Quo, x, y)
	case y.num < 0:
		return Mul(x, Number{num: -y.den, den: -y.num})
	case y.num > 0:
		return Mul(x, Number{num: y.den, den: y.num})
	}
	return Number{}
}

// Floor returns the greatest integer that is at most x.
func Floor(x Number) Number {
	switch {
	case x.large != nil:
		return fromInt(new(big.Int).Div(x.large.Num(), x.large.Denom()))
	case x.den <= 1:
		return x
	case x.num%x.den < 0:
		return Int(x.num/x.den - 1)
	}
	return Int(x.num / x.den)
}

// Ceil returns the least integer that is at least x.
func Ceil(x Number) Number { return Neg(Floor(Neg(x))) }

// Trunc rounds x towards 0.
func Trunc(x Number) Number {
	if x.negative() {
		return Ceil(x)
	}
	return Floor(x)
}

// Mod returns x − y·⌊x/y⌋, which has the sign of y.
func Mod(x, y Number) Number {
	if x.den != 1 || y.den != 1 || y.num == 0 {
		return Sub(x, Mul(y, Floor(Div(x, y))))
	}
	rest := x.num % y.num
	if rest != 0 && rest^y.num < 0 {
		rest += y.num
	}
	return Int(rest)
}

// Sign returns −1, 0 or 1.
func Sign(x Number) Number {
	if x.IsNull() {
		return x
	}
	return Int(int64(Compare(x, Int(0))))
}

// Abs returns |x|.
func Abs(x Number) Number { return Mul(x, Sign(x)) }

// Min returns the lesser of x and y.
func Min(x, y Number) Number {
	switch {
	case x.IsNull() || y.IsNull():
		return Number{}
	case Compare(x, y) <= 0:
		return x
	}
	return y
}

// Max returns the greater of x and y.
func Max(x, y Number) Number { return Neg(Min(Neg(x), Neg(y))) }

package exact

import (
	"math"
	"math/bits"
)

// Abs64 returns |n|, also for the least int64.
func Abs64(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}

// GCD64 returns the greatest common divisor, which is 0 for two zeros.
func GCD64(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// mul64 returns a·b, and whether its absolute value fits an int64.
func mul64(a, b int64) (int64, bool) {
	high, low := bits.Mul64(Abs64(a), Abs64(b))
	return a * b, high == 0 && low <= math.MaxInt64
}

// add64 returns a + b, and whether its absolute value fits an int64.
func add64(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (a^sum)&(b^sum) >= 0 && sum != math.MinInt64
}

package exact

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// samples returns numbers at and around the ends of the small form, each with its value in math/big.
func samples() (numbers []Number, values []*big.Rat) {
	random := rand.New(rand.NewPCG(1, 2))
	words := []int64{0, 1, -1, 2, -2, 3, 6, -7, 12, 1 << 31, 1 << 32, 3037000500, 1<<53 + 1, 1 << 62, -1 << 62, math.MaxInt64, -math.MaxInt64}
	for _, num := range words {
		for _, den := range []int64{1, 2, 6, 1 << 32, math.MaxInt64} {
			numbers, values = append(numbers, Number{num: num, den: den}), append(values, big.NewRat(num, den))
		}
	}
	large := []*big.Rat{big.NewRat(math.MinInt64, 1), new(big.Rat).SetUint64(1 << 63)}
	for range 10 {
		r := big.NewRat(random.Int64()-1<<62, 1+random.Int64N(3))
		large = append(large, r.Mul(r, big.NewRat(random.Int64(), 1)))
	}
	for _, r := range large {
		numbers, values = append(numbers, FromRat(r)), append(values, r)
	}
	return numbers, values
}

func floor(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }

func TestAgainstBigRat(t *testing.T) {
	numbers, values := samples()
	for i, x := range numbers {
		for j, y := range numbers {
			a, b := values[i], values[j]
			check := func(name string, got Number, want *big.Rat) {
				if got.String() != want.RatString() || got.IsZero() != (want.Sign() == 0) {
					t.Fatalf("%s(%s, %s) = %s, want %s", name, a, b, got, want)
				}
			}
			check("Add", Add(x, y), new(big.Rat).Add(a, b))
			check("Sub", Sub(x, y), new(big.Rat).Sub(a, b))
			check("Neg of Add", Neg(Add(x, y)), new(big.Rat).Neg(new(big.Rat).Add(a, b)))
			check("Mul", Mul(x, y), new(big.Rat).Mul(a, b))
			check("Compare", Int(int64(Compare(x, y))), big.NewRat(int64(a.Cmp(b)), 1))
			check("Floor", Floor(x), floor(a))
			check("Abs", Abs(x), new(big.Rat).Abs(a))
			check("Min + Max", Add(Min(x, y), Max(x, y)), new(big.Rat).Add(a, b))
			if b.Sign() != 0 {
				quotient := new(big.Rat).Quo(a, b)
				check("Div", Div(x, y), quotient)
				check("Mod", Mod(x, y), new(big.Rat).Sub(a, new(big.Rat).Mul(b, floor(quotient))))
			} else if !Div(x, y).IsNull() || !Mod(x, y).IsNull() {
				t.Fatalf("%s divided by zero is not NULL", a)
			}
			if a.IsInt() && b.IsInt() {
				check("GCD", GCD(x, y), new(big.Rat).SetInt(new(big.Int).GCD(nil, nil, a.Num(), b.Num())))
				check("GCD·LCM", Mul(GCD(x, y), LCM(x, y)), new(big.Rat).Abs(new(big.Rat).Mul(a, b)))
			} else if !GCD(x, y).IsNull() || !LCM(x, y).IsNull() {
				t.Fatalf("gcd or lcm of %s and %s is not NULL", a, b)
			}
		}
	}
}

func TestNullSpreads(t *testing.T) {
	numbers, _ := samples()
	for k, operation := range []func(x, y Number) Number{Add, Sub, Mul, Div, Mod, Min, Max, GCD, LCM, Binomial, Pow} {
		for _, x := range append(numbers, Number{}) {
			if !operation(x, Number{}).IsNull() || !operation(Number{}, x).IsNull() {
				t.Fatalf("operation %d on %s and NULL is not NULL", k, x)
			}
		}
	}
	for k, operation := range []func(Number) Number{Neg, Abs, Sign, Floor, Ceil, Isqrt} {
		if !operation(Number{}).IsNull() {
			t.Errorf("operation %d on NULL is not NULL", k)
		}
	}
}

func TestPowersAndBinomials(t *testing.T) {
	for n := range int64(90) {
		for k := range int64(95) {
			if got, want := Binomial(Int(n), Int(k)), new(big.Int).Binomial(n, k); got.String() != want.String() {
				t.Fatalf("binomial(%d, %d) = %s, want %s", n, k, got, want)
			}
			power := Pow(Int(n-40), Int(k))
			if want := new(big.Int).Exp(big.NewInt(n-40), big.NewInt(k), nil); power.String() != want.String() {
				t.Fatalf("%d^%d = %s, want %s", n-40, k, power, want)
			}
			if n >= 40 && k > 0 && Compare(Pow(power, Div(Int(1), Int(k))), Int(n-40)) != 0 {
				t.Fatalf("root %d of %s is not %d", k, power, n-40)
			}
		}
	}
}

func TestFaults(t *testing.T) {
	for name, c := range map[string]struct {
		compute func()
		want    error
	}{
		"2^16383":              {func() { Pow(Int(2), Int(16383)) }, nil},
		"2^16384":              {func() { Pow(Int(2), Int(16384)) }, TooLarge},
		"2^-16384":             {func() { Pow(Int(2), Int(-16384)) }, TooLarge},
		"2^2^100":              {func() { Pow(Int(2), Pow(Int(2), Int(100))) }, TooLarge},
		"binomial(2^40, 2^39)": {func() { Binomial(Int(1<<40), Int(1<<39)) }, TooLarge},
		"binomial(2^40, 9000)": {func() { Binomial(Int(1<<40), Int(9000)) }, TooLarge},
		"8^(1/2)":              {func() { Pow(Int(8), Div(Int(1), Int(2))) }, Irrational},
		"2^(1/2^40)":           {func() { Pow(Int(2), Div(Int(1), Int(1<<40))) }, Irrational},
	} {
		if err := Catch(c.compute); !errors.Is(err, c.want) {
			t.Errorf("%s: %v, want %v", name, err, c.want)
		}
	}
}

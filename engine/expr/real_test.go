package expr

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"reescatalogue/engine/expr/exact"
)

// The decimals are those of √2, log 2, log 10, 2^√2 and ∛2 in the OEIS, cut off.
var realTruths = []string{
	"sqrt(e0)^2 = e0", "sqrt(8) = 2*sqrt(2)", "floor(sqrt(e0)) = 13", "ceil(sqrt(e0)) = 14", "log(2, 8) = 3", "betti0 <= sqrt(e0) + 1",
	"sqrt(e0) = sqrt(d1)*sqrt(d2)", "log(e0) = log(d1) + log(d2)", "log(sqrt(e0)) = log(e0)/2", "floor(log(10, 1000)) = 3",
	"floor(log(10, 10^40 - 1)) = 39", "ceil(log(2, 2^70 + 1)) = 71", "log(4, 8) = 3/2", "log(1/2, 8) = -3", "2^log(2, 12) = 12", "100^log(10, 7) = 49",
	"1/sqrt(2) = sqrt(2)/2", "sqrt(1/2) = 1/sqrt(2)", "1/(sqrt(2) - 1) = sqrt(2) + 1", "1/(1 - sqrt(2)) = -sqrt(2) - 1", "(2^(1/3))^3 = 2", "4^(1/4) = sqrt(2)",
	"sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)", "sqrt(3 - 2*sqrt(2)) != 1 - sqrt(2)", "sqrt(2) + sqrt(3) = sqrt(5 + 2*sqrt(6))", "((1 + sqrt(5))/2)^2 = (3 + sqrt(5))/2",
	"(2^sqrt(2))^sqrt(2) = 4", "(-sqrt(2))^3 = -sqrt(8)", "(-2)^(sqrt(2)^2) = 4", "(-2)^sqrt(2) is null", "0^sqrt(2) = 0", "0^-sqrt(2) is null",
	"sqrt(70001*70003) = sqrt(70001)*sqrt(70003)", "log(70001^2) = 2*log(70001)", "sqrt(log(3))^2 = log(3)", "log(log(2)) < 0", "log(sqrt(2) - 1) < 0",
	"sqrt(10^40 + 1) > 10^20", "sqrt(10^40 + 1) - 10^20 < 1/(2*10^20)", "sqrt(2)*10^400 > 10^400", "sqrt(2)/10^400 > 0", "log(1 + 10^-30) < 10^-30",
	"floor(sqrt(2)*10^50) = 141421356237309504880168872420969807856967187537694",
	"floor(log(2)*10^40) = 6931471805599453094172321214581765680755", "floor(log(10)*10^40) = 23025850929940456840179914546843642076011",
	"floor(2^sqrt(2)*10^30) = 2665144142690225188650297249873", "floor(2^(1/3)*10^30) = 1259921049894873164767210607278",
	"floor(-sqrt(2)) = -2", "trunc(-sqrt(2)) = -1", "abs(1 - sqrt(2)) = sqrt(2) - 1", "sign(sqrt(8) - 2*sqrt(2)) = 0", "isqrt(sqrt(17)) = 2",
	"min(sqrt(2), 3/2) = sqrt(2)", "max(sqrt(8), 2*sqrt(2)) > 2", "sqrt(8) % sqrt(2) = 0", "sqrt(2) % 1 = sqrt(2) - 1", "sqrt(8) in (1, 2*sqrt(2))",
	"gcd(sqrt(2)^2, 6) = 2", "gcd(sqrt(2), 6) is null", "lambda(sqrt(3)^2) = 9", "lambda(sqrt(3)) is null", "nullif(sqrt(8), 2*sqrt(2)) is null",
	"log(0) is null", "log(-1) is null", "log(1, 2) is null", "log(1) = 0", "1/(sqrt(8) - 2*sqrt(2)) is null", "sqrt(1 - sqrt(2)) is null", "sqrt(2) is not null",
	"sqrt(8) = 2*sqrt(2) or 2^2^99 = 0", "if(sqrt(8) = 2*sqrt(2), 1, 2^2^99) = 1", "sqrt(8) in (2*sqrt(2), 2^2^99)",
}

// hard is true, since (1 + √2)³ = 7 + 5√2, but no rule shows it.
const hard = "((7 + 5*sqrt(2))^(1/3) = 1 + sqrt(2))"

func TestWhatIsNotSettledStaysUndecided(t *testing.T) {
	const undecided = "undecided"
	for pattern, want := range map[string]string{
		"%s": undecided, "not %s": undecided, "%s or true": "1", "true or %s": "1", "%s and false": "0", "false and %s": "0",
		"%s or false": undecided, "true and %s": undecided, "%s or null": undecided, "null or %s": undecided, "null and %s": undecided,
		"%s and null": undecided, "%s implies true": "1", "%s implies false": undecided, "%s iff true": undecided, "%s is null": undecided,
		"%s + null = 1": "NULL", "0 * %s = 0": undecided, "coalesce(%s, true)": undecided, "if(%s, true, false)": undecided,
		"1 in (%s, 1)": "1", "1 in (%s, null)": undecided, "1 in (null, %s, 2)": undecided, "nullif(1, %s) is null": undecided,
		"lambda(%s) = 1": undecided, "max(%s, 2) = 2": undecided, "gcd(%s, 2) = 1": undecided, "1/%s = 1": undecided,
	} {
		got, err := evaluate(fmt.Sprintf(pattern, hard))
		if errors.Is(err, exact.Undecided) {
			got, err = undecided, nil
		}
		if got != want || err != nil {
			t.Errorf("%s is %s (%v), want %s", pattern, got, err, want)
		}
	}
}

func TestIrrationalValues(t *testing.T) {
	for source, want := range map[string]string{"sqrt(e0)": "≈ 13.96424", "log(2)": "≈ 0.6931472", "log(4, 8)": "3/2", "sqrt(3 + sqrt(8)) - sqrt(2)": "1"} {
		n := parse(t, source)
		_, err := n.Eval(example)
		if got := n.Display(example); got != want || errors.Is(err, exact.Irrational) != (want[0] > '9') {
			t.Errorf("%s is %s (%v), want %s", source, got, err, want)
		}
	}
}

// Integer arithmetic tells the truth of each statement, and half of the cases lie on its boundary.
func TestRootsAndLogarithmsAgreeWithIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 1))
	roots, logs := parse(t, "sign(sqrt(d1) + sqrt(d2) - sqrt(e0))"), parse(t, "sign(u1*log(d1) - u2*log(d2))")
	floorLog, floorRoot := parse(t, "floor(log(d1, e0))"), parse(t, "floor(e0^(1/u1))")
	power := func(x, n int64) *big.Int { return new(big.Int).Exp(big.NewInt(x), big.NewInt(n), nil) }
	check := func(n *Node, r row, want int) {
		if got, err := n.Eval(r); err != nil || got.String() != fmt.Sprint(want) {
			t.Fatalf("%s at %v is %s (%v), want %d", n, r, got, err, want)
		}
	}
	for range 600 {
		size := int64(2) << random.IntN(26)
		a, b, c, nudge := 1+random.Int64N(size), 1+random.Int64N(size), 1+random.Int64N(30), random.Int64N(2)*(2*random.Int64N(2)-1)
		// √(c·a²) + √(c·b²) = √(c·(a + b)²).
		check(roots, row{"d1": c * a * a, "d2": c * b * b, "e0": c*(a+b)*(a+b) + nudge}, int(-nudge))

		base, j, k := 2+random.Int64N(40), 1+random.Int64N(10), 1+random.Int64N(10)
		x, y := power(base, j).Int64(), power(base, k).Int64()+nudge
		check(logs, row{"d1": x, "d2": y, "u1": k, "u2": j}, power(x, k).Cmp(power(y, j)))
		if base > 2 {
			check(floorLog, row{"d1": base, "e0": y}, int(k+min(nudge, 0)))
		}
		if k > 1 {
			check(floorRoot, row{"u1": k, "e0": y}, int(base+min(nudge, 0)))
		}
	}
}

func TestEvalDoesNotAllocate(t *testing.T) {
	n := parse(t, "u1/d1 + e1^2 % 7 > gcd(d1, u1) - isqrt(e0) and sqrt(u1) in (2, 3) and lambda(2) ≡ 0 (mod 2) and side = above")
	if count := testing.AllocsPerRun(10, func() { _, _ = n.Eval(example) }); count > 0 {
		t.Errorf("%v allocations", count)
	}
}

// vector gives each name some value, without the cost of a map.
type vector struct{ row }

func (vector) Value(s *Symbol) exact.Number { return exact.Int(int64(s.Name[1])) }

func BenchmarkEval(b *testing.B) {
	for _, source := range []string{"e1 <= e0/2 and u1/d1 < 3", "betti0 <= sqrt(e0) + 1", "sqrt(e0)^2 = e0"} {
		n, _ := Parse(source+" and d1 > 0", names)
		b.Run(source, func(b *testing.B) {
			for b.Loop() {
				_, _ = n.Eval(vector{})
			}
		})
	}
}

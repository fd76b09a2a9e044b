package batch

import "sync"

// run applies an operation on two arguments to vectors that are as long as out.
func run(code opcode, out, x, y []int64) {
	x, y = x[:len(out)], y[:len(out)]
	switch code {
	case opAdd:
		for k := range out {
			out[k] = x[k] + y[k]
		}
	case opSub:
		for k := range out {
			out[k] = x[k] - y[k]
		}
	case opMul:
		for k := range out {
			out[k] = x[k] * y[k]
		}
	case opMin, opAnd:
		for k := range out {
			out[k] = min(x[k], y[k])
		}
	case opMax, opOr:
		for k := range out {
			out[k] = max(x[k], y[k])
		}
	case opDiv, opMod, opGCD, opIsqrt:
		divide(code, out, x, y)
	default:
		test(code, out, x, y)
	}
}

func divide(code opcode, out, x, y []int64) {
	x, y = x[:len(out)], y[:len(out)]
	switch code {
	case opDiv:
		for k := range out {
			out[k] = floorDiv(x[k], y[k])
		}
	case opMod:
		for k := range out {
			out[k] = floorMod(x[k], y[k])
		}
	case opGCD:
		table := smallGCDs()
		for k := range out {
			if a, b := x[k], y[k]; uint64(a|b) < 256 {
				out[k] = int64(table[uint8(a)][uint8(b)])
			} else {
				out[k] = gcd(a, b)
			}
		}
	default:
		for k := range out {
			out[k] = isqrt(x[k])
		}
	}
}

var smallGCDs = sync.OnceValue(func() *[256][256]uint8 {
	table := new([256][256]uint8)
	for a := range 256 {
		table[a][0], table[0][a] = uint8(a), uint8(a)
		for b := 1; b <= a; b++ {
			table[a][b] = table[b][a-b]
			table[b][a] = table[a][b]
		}
	}
	return table
})

func test(code opcode, out, x, y []int64) {
	x, y = x[:len(out)], y[:len(out)]
	switch code {
	case opLess:
		for k := range out {
			out[k] = bit(x[k] < y[k])
		}
	case opLessEqual:
		for k := range out {
			out[k] = bit(x[k] <= y[k])
		}
	case opEqual:
		for k := range out {
			out[k] = bit(x[k] == y[k])
		}
	default:
		for k := range out {
			out[k] = bit(x[k] != y[k])
		}
	}
}

// Mark tells for each of x whether it is in a set that is not empty.
func Mark(out, x []int64, s Set) {
	x = x[:len(out)]
	// One unsigned comparison tests both ends, and compiles without a branch.
	lo, width := s[0].Lo, uint64(s[len(s)-1].Hi-s[0].Lo)
	if len(s) == 1 {
		for k := range out {
			out[k] = bit(uint64(x[k]-lo) <= width)
		}
		return
	}
	if len(s) == 2 {
		gap, gapWidth := s[0].Hi+1, uint64(s[1].Lo-s[0].Hi-1)
		for k := range out {
			out[k] = bit(uint64(x[k]-lo) <= width) & bit(uint64(x[k]-gap) >= gapWidth)
		}
		return
	}
	for k := range out {
		out[k] = bit(uint64(x[k]-lo) <= width && s.Has(x[k]))
	}
}

// pick takes yes where test is 1 and no where it is 0.
func pick(out, test, yes, no []int64) {
	test, yes, no = test[:len(out)], yes[:len(out)], no[:len(out)]
	for k := range out {
		out[k] = no[k] ^ (no[k]^yes[k])&-test[k]
	}
}

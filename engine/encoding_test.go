package engine

import (
	"bytes"
	"encoding/hex"
	"slices"
	"strings"
	"testing"
)

// golden is the resolution of 300.3.100.2, worked out from Theorems 5.2 and 5.3 and the description
// of the format. Catalogues hold such bytes, so every later release must read them.
var golden = hexBytes(
	"01 ac02 03 64 02 04",                    // version 1, the ideal, r = 4
	"09 c801 01  06 02 01",                   // T0^200·X1 − T1^2·X0
	"0a 01 01  11 64 01",                     // T1·X1 − T0^100·X2
	"09 64 02  16 01 01 01",                  // T0^100·X1^2 − T1·X0·X2
	"08 03  14 01 02",                        // X1^3 − X0·X2^2
	"01 08 01  02 06 01 01  03 21 64",        // X1·e1 + T1·X0·e2 − T0^100·e3
	"01 10 01  02 09 64 01  03 22 01",        // X2·e1 + T0^100·X1·e2 − T1·e3
	"02 08 02  03 10 01  04 22 01",           // X1^2·e2 + X2·e3 − T1·e4
	"02 14 01 01  03 08 01  04 21 64",        // X0·X2·e2 + X1·e3 − T0^100·e4
	"01 30 01  02 08 01  03 21 64  04 02 01", // −X2·f1 + X1·f2 − T0^100·f3 + T1·f4
)

func hexBytes(lines ...string) []byte {
	data, err := hex.DecodeString(strings.ReplaceAll(strings.Join(lines, ""), " ", ""))
	if err != nil {
		panic(err)
	}
	return data
}

func encoded(t testing.TB, r *Resolution) []byte {
	t.Helper()
	data, err := r.AppendBinary(nil)
	if err != nil {
		t.Fatalf("%v: %v", r.Ideal, err)
	}
	return data
}

func TestGoldenBytes(t *testing.T) {
	want := resolved(t, Ideal{300, 3, 100, 2})
	same(t, want.Ideal, "bytes", encoded(t, want), golden)
	var got Resolution
	same(t, want.Ideal, "error", got.UnmarshalBinary(golden), nil)
	sameResolution(t, &got, want)
}

func TestDecodeInvertsEncode(t *testing.T) {
	var got Resolution
	for _, i := range append(sample(12), extremeIdeals...) {
		if want, err := i.Resolve(); err == nil {
			same(t, i, "error", got.UnmarshalBinary(encoded(t, want)), nil)
			sameResolution(t, &got, want)
		}
	}
}

func TestAppendBinaryKeepsWhatIsThere(t *testing.T) {
	r := resolved(t, Ideal{300, 3, 100, 2})
	for _, spare := range []int{0, 10, len(golden), 4096} {
		buffer := bytes.Repeat([]byte{0xff}, 3+spare)
		data, err := r.AppendBinary(buffer[:3:len(buffer)])
		same(t, spare, "error", err, nil)
		same(t, spare, "bytes", data, append([]byte{0xff, 0xff, 0xff}, golden...))
	}
}

func TestAppendBinaryRefusesWhatItCannotWrite(t *testing.T) {
	failedCompute, failedDecode := resolved(t, example31), resolved(t, example31)
	requireError(t, "Compute", failedCompute.Compute(extremeIdeals[0]), "10,000 generators")
	requireError(t, "UnmarshalBinary", failedDecode.UnmarshalBinary(golden[:len(golden)-1]), "ends too soon")
	for name, r := range map[string]*Resolution{
		"zero": {}, "non-minimal": resolved(t, example31).NonMinimal(), "failed Compute": failedCompute, "failed decoding": failedDecode,
	} {
		data, err := r.AppendBinary([]byte("kept"))
		requireError(t, name, err, "only a minimal resolution")
		same(t, name, "buffer", string(data), "kept")
	}
}

// damaged lists inputs that the decoder refuses, by the cause that it names.
func damaged() map[string][]byte {
	replace := func(from, to int, with string) []byte {
		return slices.Concat(golden[:from], hexBytes(with), golden[to:])
	}
	return map[string][]byte{
		"is empty":                  {},
		"format version 2":          replace(0, 1, "02"),
		"ends too soon":             replace(6, 7, "904e"), // 10,000 generators
		"2 bytes follow its end":    append(slices.Clone(golden), 0, 0),
		"2 generators":              replace(6, 7, "02"),
		"not between 1 and 10000":   replace(6, 7, "914e"),
		"u2 must be less than d2":   replace(5, 6, "03"),
		"not between 1 and 1000000": replace(8, 10, "c1843d"),
		"malformed":                 replace(3, 4, "8300"), // 3, but not in its shortest form
		"is malformed":              replace(3, 4, "ffffffffffffffffffff01"),
		"number is malformed":       replace(10, 11, "00"),
		"unknown flags 0x29":        replace(7, 8, "29"),
		"unknown flags 0x42":        replace(len(golden)-2, len(golden)-1, "42"),
		"not between 1 and 4":       replace(len(golden)-3, len(golden)-2, "05"),
		"first generator has no X1": replace(7, 8, "05"),
	}
}

func TestDecoderNamesTheDamage(t *testing.T) {
	var r Resolution
	for cause, data := range damaged() {
		requireError(t, hex.EncodeToString(data), r.UnmarshalBinary(data), cause)
	}
	for length := 1; length < len(golden); length++ {
		requireError(t, length, r.UnmarshalBinary(golden[:length]), "ends too soon")
	}
}

func FuzzUnmarshalBinary(f *testing.F) {
	f.Add(golden)
	for _, data := range damaged() {
		f.Add(data)
	}
	for _, i := range []Ideal{{2, 2, 1, 1}, example31, {12, 11, 5, 6}, {832040, 832040, 514229, 317811}} {
		f.Add(encoded(f, resolved(f, i)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var r Resolution
		err := r.UnmarshalBinary(data)
		// Whatever count the input claims, memory stays in proportion to its length.
		if held := cap(r.Generators) + cap(r.Differentials[0]) + cap(r.Differentials[1]); held > len(data) {
			t.Fatalf("%d bytes made room for %d generators and entries", len(data), held)
		}
		if err != nil {
			return
		}
		same(t, r.Ideal, "bytes written again", encoded(t, &r), data)
		if r.Check() == nil {
			requireGradedComplex(t, &r)
		}
	})
}

package main

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"
	"github.com/dustin/go-humanize"
)

// byteSize is a flag such as 16KiB or 2GB.
type byteSize int64

// UnmarshalText asks for a unit, because a bare 256 is rarely meant as bytes.
func (s *byteSize) UnmarshalText(text []byte) error {
	size, err := humanize.ParseBytes(string(text))
	if err != nil || size > math.MaxInt64 || size > 0 && !strings.ContainsFunc(string(text), unicode.IsLetter) {
		return fmt.Errorf("%q is not a size such as 256MiB", text)
	}
	*s = byteSize(size)
	return nil
}

// decimalFlags has kong read whole numbers in base ten. By itself it takes 010 for eight.
func decimalFlags() (options []kong.Option) {
	for _, zero := range []any{0, int64(0), uint16(0), uint32(0), uint64(0)} {
		options = append(options, kong.TypeMapper(reflect.TypeOf(zero), kong.MapperFunc(readDecimal)))
	}
	return options
}

func readDecimal(ctx *kong.DecodeContext, target reflect.Value) error {
	var text string
	if err := ctx.Scan.PopValueInto("number", &text); err != nil {
		return err
	}
	if n, err := strconv.ParseInt(text, 10, target.Type().Bits()); err == nil && target.CanInt() {
		target.SetInt(n)
	} else if n, err := strconv.ParseUint(text, 10, target.Type().Bits()); err == nil && target.CanUint() {
		target.SetUint(n)
	} else {
		return fmt.Errorf("%q is not a whole number in this flag's range", text)
	}
	return nil
}

// refuseRepeats fails where kong would keep only the last value, as of two --sort flags.
func refuseRepeats(command *kong.Context) error {
	seen := map[*kong.Flag]bool{}
	for _, step := range command.Path {
		flag := step.Flag
		if flag == nil || flag.IsSlice() {
			continue
		}
		if seen[flag] {
			return fmt.Errorf("--%s is given twice, but takes one value", flag.Name)
		}
		seen[flag] = true
	}
	return nil
}

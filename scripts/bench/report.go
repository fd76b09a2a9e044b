package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

func header(cells ...string) {
	fmt.Println()
	row(cells...)
	fmt.Println(strings.Repeat("|---", len(cells)) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

// short writes a duration with three significant digits.
func short(d time.Duration) string {
	if d >= 100*time.Second {
		return fmt.Sprintf("%.0f s", d.Seconds())
	}
	value, prefix := humanize.ComputeSI(d.Seconds())
	return fmt.Sprintf("%.3g %ss", value, prefix)
}

func whole(x float64) string { return humanize.Comma(int64(math.Round(x))) }

// ratio writes a/b with two significant digits, which is all that a noisy machine knows.
func ratio(a, b time.Duration) string { return twoDigits(float64(a) / float64(b)) }

func twoDigits(x float64) string {
	if x < 10 {
		return fmt.Sprintf("%#.2g", x)
	}
	unit := math.Pow(10, math.Floor(math.Log10(x))-1)
	return whole(math.Round(x/unit) * unit)
}

// percentile returns the least duration that at least p percent of the samples do not exceed.
func percentile(samples []time.Duration, p int) time.Duration {
	return slices.Sorted(slices.Values(samples))[(len(samples)*p+99)/100-1]
}

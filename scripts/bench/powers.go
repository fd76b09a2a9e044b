package main

import (
	"context"
	"time"

	"reescatalogue/engine"
)

// benchedPower is the n for which the regularity of Iⁿ is timed.
const benchedPower = 20

func powerRegularity(i engine.Ideal) int64 {
	p, _ := i.Power(benchedPower)
	return p.Regularity()
}

// Singular uses Schreyer's method, which is quicker here than mres.
var singularRegularity = peer{
	command: singular.command,
	begin: `ring R = 32003, (x, y), dp;
proc reg20(int d1, int d2, int u1, int u2)
{
  ideal P = std(ideal(x^d1, x^u1*y^u2, y^d2)^20);
  return(regularity(fres(P, 0)));
}
system("--ticks-per-sec", 1000);
int total; int start = rtimer;
`,
	each:   "total = total + reg20(%d, %d, %d, %d);\n",
	end:    singular.end,
	ideals: 2000,
	answer: powerRegularity,
}

var macaulay2Regularity = peer{
	command: macaulay2.command,
	begin: `R = (ZZ/32003)[x, y];
reg20 = (d1, d2, u1, u2) -> regularity module (monomialIdeal(x^d1, x^u1*y^u2, y^d2))^20;
total = 0; took = first elapsedTiming (
`,
	each:   "total = total + reg20(%d, %d, %d, %d);\n",
	end:    macaulay2.end,
	ideals: 100,
	answer: powerRegularity,
}

// powers times reg I²⁰ for ideals drawn from the large catalogue.
func (b *bench) powers(ctx context.Context) error {
	ideals := b.sample(2_000_000)
	return compare("reg I²⁰", []entrant{
		{"the engine", func() (time.Duration, error) {
			begin := time.Now()
			for _, i := range ideals {
				powerRegularity(i)
			}
			return time.Since(begin) / time.Duration(len(ideals)), nil
		}},
		{"Singular", func() (time.Duration, error) { return b.timePeer(ctx, singularRegularity) }},
		{"Macaulay2", func() (time.Duration, error) { return b.timePeer(ctx, macaulay2Regularity) }},
	})
}

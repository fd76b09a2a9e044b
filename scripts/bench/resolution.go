package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"reescatalogue/engine"
)

// sample returns n ideals drawn uniformly from the large catalogue, the same ones in every run.
func (b *bench) sample(n int) []engine.Ideal {
	random, ideals := rand.New(rand.NewPCG(1, 2)), make([]engine.Ideal, n)
	for k := range ideals {
		ideals[k], _ = engine.FromID(1 + random.Int64N(engine.Count(b.degree)))
	}
	return ideals
}

// peer is an algebra system that computes a number for each ideal over Z/32003. Its script prints
// their sum and the microseconds that the loop took.
type peer struct {
	command          []string
	begin, each, end string
	ideals           int
	// answer is the engine's number.
	answer func(engine.Ideal) int64
}

func generatorCount(i engine.Ideal) int64 { return i.Invariants().Betti[0] }

var singular = peer{
	command: []string{"Singular", "-q", "--no-rc", "--no-tty"},
	begin: `proc rees(int d1, int d2, int u1, int u2)
{
  ring S = 32003, (z, T0, T1, X0, X1, X2), wp(1, 1, 1, d1 + 1, u1 + u2 + 1, d2 + 1);
  resolution F = mres(eliminate(ideal(X0 - T0^d1*z, X1 - T0^u1*T1^u2*z, X2 - T1^d2*z), z), 0);
  return(size(F[1]));
}
system("--ticks-per-sec", 1000);
int total; int start = rtimer;
`,
	each:   "total = total + rees(%d, %d, %d, %d);\n",
	end:    "print(string(total) + \" \" + string(1000 * (rtimer - start)));\nquit;\n",
	ideals: 5000,
	answer: generatorCount,
}

var macaulay2 = peer{
	command: []string{"M2", "--script"},
	begin: `rees = (d1, d2, u1, u2) -> (
    S := (ZZ/32003)(monoid[Variables => 5, Degrees => {{1,0,0}, {0,1,0}, {d1,0,1}, {u1,u2,1}, {0,d2,1}}]);
    R := (ZZ/32003)(monoid[Variables => 3, Degrees => {{1,0,0}, {0,1,0}, {0,0,1}}]);
    rank (res ker map(R, S, {R_0, R_1, R_0^d1*R_2, R_0^u1*R_1^u2*R_2, R_1^d2*R_2}))_1);
total = 0; took = first elapsedTiming (
`,
	each:   "total = total + rees(%d, %d, %d, %d);\n",
	end:    ");\nprint(toString total | \" \" | toString floor(1000000 * took));\n",
	ideals: 300,
	answer: generatorCount,
}

// timePeer returns the peer's time per ideal, without its start-up, once its results prove right.
func (b *bench) timePeer(ctx context.Context, p peer) (time.Duration, error) {
	script, want := []byte(p.begin), int64(0)
	for _, i := range b.sample(p.ideals) {
		script = fmt.Appendf(script, p.each, i.D1, i.D2, i.U1, i.U2)
		want += p.answer(i)
	}
	path := filepath.Join(b.dir, "peer-script")
	if err := os.WriteFile(path, append(script, p.end...), 0o644); err != nil {
		return 0, err
	}
	defer os.Remove(path)
	out, err := exec.CommandContext(ctx, p.command[0], slices.Concat(p.command[1:], []string{path})...).CombinedOutput()
	if err != nil {
		return 0, fmt.Errorf("%s: %w: %s", p.command[0], err, out)
	}
	var sum, microseconds int64
	if _, err := fmt.Sscan(string(out), &sum, &microseconds); err != nil || sum != want {
		return 0, fmt.Errorf("%s prints %q, but the engine's sum is %d", p.command[0], strings.TrimSpace(string(out)), want)
	}
	return time.Duration(microseconds) * time.Microsecond / time.Duration(p.ideals), nil
}

// timeEngine returns the time per ideal to compute and encode the resolutions.
func timeEngine(ideals []engine.Ideal) (time.Duration, error) {
	var (
		r    engine.Resolution
		data []byte
		err  error
	)
	begin := time.Now()
	for _, i := range ideals {
		if err = r.Compute(i); err == nil {
			data, err = r.AppendBinary(data[:0])
		}
		if err != nil {
			return 0, err
		}
	}
	return time.Since(begin) / time.Duration(len(ideals)), nil
}

func (b *bench) resolution(ctx context.Context) error {
	ideals := b.sample(2_000_000)
	return compare("One resolution", []entrant{
		{"the engine, with encoding", func() (time.Duration, error) { return timeEngine(ideals) }},
		{"Singular", func() (time.Duration, error) { return b.timePeer(ctx, singular) }},
		{"Macaulay2", func() (time.Duration, error) { return b.timePeer(ctx, macaulay2) }},
	})
}

type entrant struct {
	name string
	time func() (time.Duration, error)
}

// compare takes turns between the engine, which comes first, and its peers, and reports the medians.
func compare(task string, entrants []entrant) error {
	times := make([][]time.Duration, len(entrants))
	for range 5 {
		for k, c := range entrants {
			took, err := c.time()
			if err != nil {
				return err
			}
			times[k] = append(times[k], took)
		}
	}
	header("Who", task, "Times the engine's")
	for k, c := range entrants {
		median := percentile(times[k], 50)
		row(c.name, short(median), ratio(median, percentile(times[0], 50)))
	}
	return nil
}

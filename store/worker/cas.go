package worker

import (
	"bufio"
	"cmp"
	"context"
	_ "embed" // The scripts.
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"

	"github.com/jmoiron/sqlx"

	"reescatalogue/store/internal/dbfile"
)

var (
	//go:embed recompute.m2
	macaulay2Script string
	//go:embed recompute.sing
	singularScript string
	//go:embed powers.m2
	macaulay2Powers string
	//go:embed powers.sing
	singularPowers string
)

// algebraSystem says how to have a system run its script, with a call per ideal.
type algebraSystem struct {
	option, name string
	// command is followed by the script's path.
	command []string
	script  string
	// call takes d1, d2, u1, u2, the first power and the generators. powers takes d1, d2, u1, u2 and
	// the arguments of a powersClaim. Each prints a line.
	call, powers, end string
}

var algebraSystems = []algebraSystem{
	{"singular", "Singular", []string{"Singular", "-q", "--no-rc", "--no-tty"}, singularScript + singularPowers,
		"recompute(%d, %d, %d, %d, %d, \"%s\");\n", "powers(%d, %d, %d, %d, %d, intvec(%s));\n", "quit;\n"},
	{"m2", "Macaulay2", []string{"M2", "--script"}, macaulay2Script + macaulay2Powers,
		"use P; recompute(%d, %d, %d, %d, %d, {%s});\n", "powers(%d, %d, %d, %d, %d, {%s});\n", ""},
}

// Sample asks an algebra system to recompute some stored ideals.
type Sample struct {
	// System is "singular" or "m2", or empty for the first of them that is installed.
	System string
	Size   int
	Seed   uint64
	// Progress, if set, is called after each ideal that agrees.
	Progress func(done, total int64)
}

// SystemName returns the name of the system that will run, or says why none can.
func (s Sample) SystemName() (string, error) {
	system, err := s.system()
	return system.name, err
}

func (s Sample) system() (algebraSystem, error) {
	var programs []string
	for _, system := range algebraSystems {
		if s.System != "" && s.System != system.option {
			continue
		}
		if _, err := exec.LookPath(system.command[0]); err == nil {
			return system, nil
		}
		programs = append(programs, system.command[0])
	}
	if len(programs) == 0 {
		return algebraSystem{}, fmt.Errorf("the algebra system %q is neither singular nor m2", s.System)
	}
	return algebraSystem{}, fmt.Errorf("no algebra system to recompute with: %s is not on the PATH", strings.Join(programs, " or "))
}

// Recompute compares a sample of the catalogue at path with the system's own results: the Rees
// ideal, the multigraded Betti numbers, the colengths of the ideal and of three powers, which fix e0, e1
// and e2, the lengths λ, and the regularity and v-number around their stabilities.
// It returns how many ideals agreed. Most Rees ideals have three generators, so half
// of the draws take a random ideal and half the first ideal of a random family.
func (s Sample) Recompute(ctx context.Context, path string) (int, error) {
	system, err := s.system()
	if err != nil {
		return 0, err
	}
	db, err := dbfile.OpenRead(ctx, path)
	if err != nil {
		return 0, err
	}
	defer db.Close()
	ids, err := s.draw(ctx, db)
	if err != nil {
		return 0, err
	}
	script, claims := []byte(system.script), make([]claim, len(ids))
	for k, id := range ids {
		c := &claims[k]
		if err := c.read(ctx, db, id); err != nil {
			return 0, fmt.Errorf("the ideal with id %d: %w", id, err)
		}
		script = fmt.Appendf(script, system.call, c.row.D1, c.row.D2, c.row.U1, c.row.U2, c.row.RelationType, c.generators())
		last, listed := c.powers.arguments()
		script = fmt.Appendf(script, system.powers, c.row.D1, c.row.D2, c.row.U1, c.row.U2, last, listed)
	}
	return len(claims), system.compare(ctx, string(script)+system.end, claims, s.Progress)
}

// draw returns the distinct ids of the sample.
func (s Sample) draw(ctx context.Context, db *sqlx.DB) ([]int64, error) {
	var firsts []int64
	var size int64
	err := errors.Join(
		db.SelectContext(ctx, &firsts, "SELECT id FROM families JOIN ideals ON label = first_label ORDER BY id"),
		db.GetContext(ctx, &size, "SELECT coalesce(max(last_id), 0) FROM degrees"))
	if err != nil {
		return nil, err
	}
	if len(firsts) == 0 {
		return nil, errors.New("the catalogue has no ideal to recompute")
	}
	random, drawn := rand.New(rand.NewPCG(s.Seed, 0)), map[int64]bool{}
	for n := 0; int64(len(drawn)) < min(int64(s.Size), size); n++ {
		if n%2 == 0 {
			drawn[1+random.Int64N(size)] = true
		} else {
			drawn[firsts[random.IntN(len(firsts))]] = true
		}
	}
	return slices.Sorted(maps.Keys(drawn)), nil
}

// compare runs the script, and checks each line of its output against a claim as it arrives.
func (a algebraSystem) compare(ctx context.Context, script string, claims []claim, progress func(done, total int64)) error {
	file, err := os.CreateTemp("", "recompute-*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = file.WriteString(script)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	running, stop := context.WithCancel(ctx)
	defer stop()
	var stderr strings.Builder
	process := exec.CommandContext(running, a.command[0], slices.Concat(a.command[1:], []string{file.Name()})...)
	process.Stderr = &stderr
	out, err := process.StdoutPipe()
	if err != nil {
		return err
	}
	if err := process.Start(); err != nil {
		return fmt.Errorf("%s failed: %w", a.name, err)
	}
	lines := bufio.NewReader(out)
	for k, c := range claims {
		for _, check := range []func(string) error{c.check, c.powers.check} {
			line, err := lines.ReadString('\n')
			if err != nil {
				err = cmp.Or(process.Wait(), io.ErrUnexpectedEOF)
				return cmp.Or(ctx.Err(), fmt.Errorf("%s failed at the ideal %s: %w: %s", a.name, c.row.Label, err, strings.TrimSpace(stderr.String())))
			}
			if err := check(strings.TrimSpace(line)); err != nil {
				stop()
				_ = process.Wait() // It can only report the stop.
				return fmt.Errorf("ideal %s: %s %w", c.row.Label, a.name, err)
			}
		}
		if progress != nil {
			progress(int64(k+1), int64(len(claims)))
		}
	}
	if err := process.Wait(); err != nil {
		return cmp.Or(ctx.Err(), fmt.Errorf("%s failed: %w: %s", a.name, err, strings.TrimSpace(stderr.String())))
	}
	return nil
}

package scan

import (
	"slices"

	"reescatalogue/engine"
	"reescatalogue/store/internal/batch"
	"reescatalogue/store/internal/block"
)

// computed is a lane's ideals past the stored degree, with the values of the program's inputs.
type computed struct {
	sieve          *sieve
	computer       *block.Computer
	ideals         []engine.Ideal
	computedValues [][]int64
}

// run is the ideals that differ from first by less than count in u2 alone.
type run struct {
	first engine.Ideal
	count int64
}

func (b *Block) visitRuns(runs []run, visit func(*Block) error) {
	if b.sieve == nil {
		b.sieve, b.computer = newSieve(b.scan.plan.Where), block.NewComputer(b.scan.columns)
	}
	b.segment, b.ideals = nil, b.ideals[:0]
	for k, r := range runs {
		for i := r.first; i.U2 < r.first.U2+r.count; i.U2++ {
			b.ideals = append(b.ideals, i)
		}
		if len(b.ideals) >= batchSize || k == len(runs)-1 {
			b.visitIdeals(visit)
			b.ideals = b.ideals[:0]
		}
	}
}

func (b *Block) visitIdeals(visit func(*Block) error) {
	if b.ideals = b.sieve.keep(b.ideals); len(b.ideals) == 0 {
		return
	}
	b.computedValues, b.size = b.computer.Compute(b.ideals), len(b.ideals)
	b.firstID, _ = b.ideals[0].ID()
	b.lastID, _ = b.ideals[b.size-1].ID()
	for slot, values := range b.computedValues {
		b.inputs[slot] = batch.Input{Range: batch.RangeOf(values), Grain: batch.ByItem}
	}
	if b.enter() {
		check(visit(b))
	}
}

// unitSize is the number of computed ideals at which a unit ends.
const unitSize = 1 << 15

// computedUnits yields the ideals past the stored degree that the sieve allows. Every degree ends a
// unit, which may be empty, so that a scan can report and be stopped.
func (s *Scan) computedUnits(yield func(unit) bool) {
	if s.Degree <= s.Stored {
		return
	}
	sieve := newSieve(s.plan.Where)
	var runs []run
	var size int64
	flush := func(lastID int64) bool {
		u := unit{runs: slices.Clone(runs), lastID: lastID}
		runs, size = runs[:0], 0
		return yield(u)
	}
	for degree := max(s.Stored, 1) + 1; degree <= s.Degree; degree++ {
		for r := range sieve.runs(degree) {
			runs, size = append(runs, r), size+r.count
			if size < unitSize {
				continue
			}
			if id, _ := r.first.ID(); !flush(id + r.count - 1) {
				return
			}
		}
		if !flush(engine.Count(degree)) {
			return
		}
	}
}

package conjecture

import "reescatalogue/store/internal/scan"

// tally counts ideals by what the hypothesis and the conclusion are at them.
type tally struct {
	met             int64
	null, unsettled [firstBound]cases
	equal           [mostBounds]cases
}

func (t *tally) add(other *tally) {
	t.met += other.met
	for side := range t.null {
		t.null[side].merge(other.null[side])
		t.unsettled[side].merge(other.unsettled[side])
	}
	for k := range t.equal {
		t.equal[k].merge(other.equal[k])
	}
}

// cases counts ideals, and keeps the least id among them.
type cases struct{ count, first int64 }

func (c *cases) add(count, first int64) {
	if c.count == 0 || first < c.first {
		c.first = first
	}
	c.count += count
}

func (c *cases) merge(other cases) {
	if other.count > 0 {
		c.add(other.count, other.first)
	}
}

// addMarked adds the items of a batch that are marked 1. The batch comes after all that was added before.
func (c *cases) addMarked(batch *scan.Batch, marks []int64) {
	var total int64
	if counts := batch.Counts(); counts != nil {
		for item, mark := range marks {
			total += mark * counts[item]
		}
	} else {
		for _, mark := range marks {
			total += mark
		}
	}
	if c.count == 0 && total > 0 {
		for item, id := range batch.IDs()[:len(marks)] {
			if marks[item] == 1 && (c.first == 0 || id < c.first) {
				c.first = id
			}
		}
	}
	c.count += total
}

func (c cases) nulls() Nulls {
	if c.count == 0 {
		return Nulls{}
	}
	return Nulls{c.count, idealAt(c.first).String()}
}

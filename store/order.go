package store

import (
	"slices"

	"reescatalogue/store/internal/block"
)

// order ranks results by sign·key, then id, starting behind the position after.
type order struct {
	key   block.Key
	sign  int64
	after position
}

func (q Query) order() order {
	o := order{key: q.sortKey(), sign: 1, after: position{rank: -noUpper}}
	if q.sort.Descending {
		o.sign = -1
	}
	if q.after != nil {
		o.after = *q.after
	}
	return o
}

// flip turns a range of keys into a range of ranks, and back.
func (o order) flip(lo, hi int64) (int64, int64) {
	if o.sign < 0 {
		return -hi, -lo
	}
	return lo, hi
}

// between returns the condition that the rank lies from first to last.
func (o order) between(first, last int64) condition {
	if first > last {
		return condition{key: o.key}
	}
	lo, hi := o.flip(first, last)
	return condition{o.key, set{{lo, hi}}}
}

// candidate is a block with the best position that a result in it could have.
type candidate struct {
	bounds *block.Bounds
	start  position
}

// candidates returns the blocks that may hold a result, ordered by their start.
func (o order) candidates(blocks []*block.Bounds, conditions []condition) []candidate {
	allowed := everything
	for _, c := range conditions {
		if c.key == o.key {
			allowed = c.values
		}
	}
	var found []candidate
	for _, b := range blocks {
		if !mayMatch(b, conditions) {
			continue
		}
		keys := allowed.within(b.Min[o.key], b.Max[o.key])
		first, last := o.flip(max(b.Min[o.key], keys[0].lo), min(b.Max[o.key], keys[len(keys)-1].hi))
		// A block that ends before the cursor's id has nothing left at the cursor's own rank.
		first = max(first, o.after.rank+block.Bit(b.Max[block.ID] <= o.after.id))
		if first <= last {
			found = append(found, candidate{b, position{first, b.Min[block.ID]}})
		}
	}
	slices.SortFunc(found, func(a, b candidate) int { return a.start.compare(b.start) })
	return found
}

// leaders collects the first want positions among those offered.
type leaders struct {
	want  int
	found []position
	// worst is the last position that is still among the first, as far as is known.
	worst position
}

func (l *leaders) offer(p position) {
	if p.before(l.worst) {
		l.found = append(l.found, p)
	}
}

// settle tightens worst, but not so often that sorting a long list dominates.
func (l *leaders) settle() {
	if len(l.found) >= l.want+l.want/2 || l.worst.id == noUpper && len(l.found) >= l.want {
		l.cut()
	}
}

// cut sorts the positions, and drops those past the first want.
func (l *leaders) cut() {
	slices.SortFunc(l.found, position.compare)
	if len(l.found) >= l.want {
		l.found = l.found[:l.want]
		l.worst = l.found[l.want-1]
	}
}

// lastUsefulRank returns the greatest rank at which an ideal of the block comes before worst.
func (l *leaders) lastUsefulRank(b *block.Bounds) int64 {
	return l.worst.rank - block.Bit(b.Min[block.ID] > l.worst.id)
}

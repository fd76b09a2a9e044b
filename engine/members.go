package engine

import "iter"

// span is the set of exponents (d, u) with first ≤ u ≤ last.
type span struct{ d, first, last int64 }

// spans returns the function that gives the (d1, u1) which meet the family's conditions on them.
// Those of the mirror family are the (d2, u2).
func (f Family) spans() func(d int64) span {
	upper, lower := f.Parents()
	return func(d int64) span {
		s := span{d, (d*f.P + f.T - 1) / f.T, d * f.P / f.T}
		switch f.Side {
		case Below:
			s.first = d*lower.P/lower.T + 1
		case Above:
			s.last = (d*upper.P - 1) / upper.T
		}
		return s
	}
}

// Members yields the family's ideals in catalogue order, up to the exponent limit, which may leave
// none. It takes a step for each degree that it passes, and does not search other families.
func (f Family) Members() iter.Seq[Ideal] {
	return func(yield func(Ideal) bool) {
		firstAt, secondAt := f.spans(), f.Mirror().spans()
		// These hold the non-empty spans of the degrees passed so far.
		var firsts, seconds []span
		for degree := f.T; degree <= MaxExponent; degree++ {
			if s := secondAt(degree); s.first <= s.last {
				seconds = append(seconds, s)
				if !f.yieldBlocks(yield, firsts, []span{s}) {
					return
				}
			}
			if s := firstAt(degree); s.first <= s.last {
				firsts = append(firsts, s)
				if !f.yieldBlocks(yield, []span{s}, seconds) {
					return
				}
			}
		}
	}
}

// yieldBlocks yields the members with (d1, u1) in firsts and (d2, u2) in seconds. The spans of all
// three sides include P/T itself, but a pair of those lies on the line.
func (f Family) yieldBlocks(yield func(Ideal) bool, firsts, seconds []span) bool {
	for _, a := range firsts {
		for _, b := range seconds {
			for u1 := a.first; u1 <= a.last; u1++ {
				for u2 := b.first; u2 <= b.last; u2++ {
					if i := (Ideal{a.d, b.d, u1, u2}); i.Side() == f.Side && !yield(i) {
						return false
					}
				}
			}
		}
	}
	return true
}

package engine

// Count returns the number of the family's ideals of degree at most degree, which must not exceed
// MaxRankedDegree. It takes a step for each degree.
func (f Family) Count(degree int64) int64 {
	pairs := func(f Family) (n int64) {
		for d, spanAt := f.T, f.spans(); d <= degree; d++ {
			s := spanAt(d)
			n += max(0, s.last-s.first+1)
		}
		return n
	}
	count := pairs(f) * pairs(f.Mirror())
	if multiples := degree / f.T; f.Side != On {
		// With P/T itself in both places, the ideal lies on the line.
		count -= multiples * multiples
	}
	return count
}

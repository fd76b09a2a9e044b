package engine

// First returns the family's first ideal in catalogue order. ok is false if that is past the exponent limit.
func (f Family) First() (first Ideal, ok bool) {
	for i := range f.Members() {
		return i, true
	}
	return Ideal{}, false
}

// FirstDegree returns the degree of the family's first ideal. Off the line, one of u1/d1 and 1 − u2/d2
// lies strictly between P/T and a parent, and the simplest such fraction is their mediant.
func (f Family) FirstDegree() int64 {
	if f.Side == On {
		return f.T
	}
	upper, lower := f.Parents()
	return f.T + min(upper.T, lower.T)
}

package engine

// The positions of the variables in a Monomial.
const (
	T0 = iota
	T1
	X0
	X1
	X2
)

// Monomial holds the exponents of T0, T1, X0, X1 and X2.
type Monomial [5]int64

func (m Monomial) times(n Monomial) Monomial {
	return Monomial{m[0] + n[0], m[1] + n[1], m[2] + n[2], m[3] + n[3], m[4] + n[4]}
}

// Multidegree holds the degree in T0, the degree in T1 and the Rees degree.
type Multidegree [3]int64

func (d Multidegree) plus(e Multidegree) Multidegree {
	return Multidegree{d[0] + e[0], d[1] + e[1], d[2] + e[2]}
}

// multidegree returns the degree of m in the grading that i puts on S. It is also the exponent
// vector of the image of m under the Rees map.
func (i Ideal) multidegree(m *Monomial) Multidegree {
	return Multidegree{
		m[T0] + i.D1*m[X0] + i.U1*m[X1],
		m[T1] + i.U2*m[X1] + i.D2*m[X2],
		m[X0] + m[X1] + m[X2],
	}
}

// Binomial is Lead − Tail.
type Binomial struct{ Lead, Tail Monomial }

// ReesDegree returns the degree in X0, X1, X2.
func (b Binomial) ReesDegree() int64 { return b.Lead[X0] + b.Lead[X1] + b.Lead[X2] }

// Upper reports whether the generator stands in the upper row of the Rees graph, which is so
// exactly when T0 divides its lead.
func (b Binomial) Upper() bool { return b.Lead[T0] > 0 }

// GraphRow returns "upper" or "lower".
func (b Binomial) GraphRow() string {
	if b.Upper() {
		return "upper"
	}
	return "lower"
}

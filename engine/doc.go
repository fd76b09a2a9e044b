// Package engine computes the Rees ideal of a monomial ideal
//
//	I = ⟨T0^d1, T0^u1·T1^u2, T1^d2⟩,  0 < u1 < d1,  0 < u2 < d2,
//
// with its minimal free resolution and its invariants. It follows Iglesias, Orth,
// Sáenz-de-Cabezón and Seiler, "On the minimal free resolution of the Rees algebra of
// tri-generated bivariate monomial ideals"; section and theorem numbers refer to that paper.
//
// # Conventions
//
// The ring is S = K[T0,T1,X0,X1,X2], and a [Monomial] lists exponents in that order. S is graded
// by Z³ (a [Multidegree]): T0 (1,0,0), T1 (0,1,0), X0 (d1,0,1), X1 (u1,u2,1), X2 (0,d2,1). The
// Rees ideal is the kernel of the map that sends Xi to the i-th generator of I times z. Betti
// numbers are those of the Rees ideal, not of the Rees algebra.
//
// A [Binomial] is lead − tail in the block order of §5.2: the lead has X1 (for g0, X0).
//
// # The paper's notation in the code
//
//	gᵢ                Resolution.Generators[i-1]; g0 is Ideal.G0
//	aⱼ⁽ᵏ⁾, bⱼ⁽ᵏ⁾      Step.Remainder[k-1], Step.Quotient[k-1] at Step.J = j
//	the Note of §3    the Stern–Brocot walk in walk.go
//	φ1, φ2            Resolution.Differentials[0], Resolution.Differentials[1]
//	s₍ⱼ,ₖ₎, s₍ⱼ,ₖ,ₗ₎  the columns of φ1 and φ2 that belong to an Edge and a Triangle
//
// # Powers
//
// R is K[T0,T1]. A [Power] is Iⁿ, and a corner of it is the lcm of two neighbouring generators. λₙ is
// the length of Iⁿ/J·Iⁿ⁻¹, for the J of [Ideal.MinimalReduction]. These results are not in the paper:
// the catalogue's page of theorems proves them.
//
// # Preconditions
//
// The methods of [Ideal] and [Family] expect a value that passes Validate. For such a value no
// intermediate result overflows an int64.
package engine

// Version names the mathematics that this package computes. It rises when a stored value of some
// ideal would change, and each finished degree of a catalogue records it.
const Version = 1

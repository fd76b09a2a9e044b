package engine

import "testing"

func TestCheckNamesEachKindOfFault(t *testing.T) {
	for _, c := range []struct {
		cause string
		spoil func(r *Resolution)
	}{
		{"u1 must be less than d1", func(r *Resolution) { r.Ideal.U1 = 15 }},
		{"has 0 generators", func(r *Resolution) { r.Generators = nil }},
		{"F2 has rank 1, but 5 generators need 2", func(r *Resolution) { r.Degrees[2] = r.Degrees[2][:1] }},
		{"φ1 has 17 entries, but 5 generators need 18", func(r *Resolution) { r.Differentials[0] = r.Differentials[0][1:] }},
		{"φ2 has 0 entries", func(r *Resolution) { r.Differentials[1] = nil }},
		{"generator 3 is zero", func(r *Resolution) { r.Generators[2].Tail = r.Generators[2].Lead }},
		{"generator 4 is not in the kernel", func(r *Resolution) { r.Generators[3].Tail[T1]++ }},
		{"generator 1 is not in the kernel", func(r *Resolution) { r.Ideal.D1++ }},
		{"generator 2 has a negative exponent", func(r *Resolution) { r.Generators[1].Lead[T0]--; r.Generators[1].Tail[T0]-- }},
		{"generator 5 has a common factor", func(r *Resolution) { r.Generators[4].Lead[X2]++; r.Generators[4].Tail[X2]++ }},
		{"generator 1 does not have its listed multidegree", func(r *Resolution) { r.Degrees[0][0][2]++ }},
		{"entry (0, 1) of φ1 is misplaced", func(r *Resolution) { r.Differentials[0][0].Target = 0 }},
		{"entry (7, 2) of φ2 is misplaced", func(r *Resolution) { r.Differentials[1][7].Target = 7 }},
		{"entry (2, 9) of φ1 is misplaced", func(r *Resolution) { r.Differentials[0][1].Source = 9 }},
		{"entry (1, 1) of φ1 is misplaced", func(r *Resolution) { r.Differentials[0][1] = r.Differentials[0][0] }},
		{"entry (1, 1) of φ1 is not a monomial with a sign", func(r *Resolution) { r.Differentials[0][0].Sign = 0 }},
		{"entry (1, 1) of φ2 is not a monomial with a sign", func(r *Resolution) { r.Differentials[1][0].Monomial[X2] = -1 }},
		{"entry (2, 1) of φ1 is not homogeneous", func(r *Resolution) { r.Differentials[0][1].Monomial[X0]++ }},
		{"entry (3, 2) of φ2 is not homogeneous", func(r *Resolution) { r.Degrees[2][1][0]++ }},
		{"column 2 of φ1 does not map to zero", func(r *Resolution) { r.Differentials[0][4].Sign *= -1 }},
		{"column 2 of φ2 does not map to zero", func(r *Resolution) { r.Differentials[1][6].Sign *= -1 }},
		{"entry (1, 2) of φ1 is a unit", func(r *Resolution) { *r = *r.NonMinimal() }},
		{"column 2 of φ2 has a common factor", func(r *Resolution) {
			for k := 4; k < 8; k++ {
				r.Differentials[1][k].Monomial[T0]++
			}
			r.Degrees[2][1][0]++
		}},
		// Without its last generator it is still a minimal graded complex, but of a smaller ideal.
		{"the generators stop too soon", func(r *Resolution) {
			r.Generators = r.Generators[:4]
			r.Degrees = [3][]Multidegree{r.Degrees[0][:4], r.Degrees[1][:4], r.Degrees[2][:1]}
			r.Differentials = [2][]Entry{r.Differentials[0][:12], r.Differentials[1][:4]}
		}},
	} {
		r := resolved(t, example31)
		c.spoil(r)
		requireError(t, example31, r.Check(), c.cause)
	}
}

func TestEveryFlippedBitIsCaught(t *testing.T) {
	for _, i := range []Ideal{{2, 2, 1, 1}, example31, example41, {12, 11, 5, 6}, {1200, 900, 341, 645}} {
		data := encoded(t, resolved(t, i))
		var r Resolution
		for bit := range 8 * len(data) {
			data[bit/8] ^= 1 << (bit % 8)
			if r.UnmarshalBinary(data) == nil && r.Check() == nil {
				t.Errorf("%v: bit %d of byte %d can flip unnoticed", i, bit%8, bit/8)
			}
			data[bit/8] ^= 1 << (bit % 8)
		}
	}
}

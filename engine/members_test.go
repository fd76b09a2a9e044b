package engine

import (
	"slices"
	"testing"
)

func TestMembersAreTheCatalogueFiltered(t *testing.T) {
	const degree = 30
	want := map[Family][]Ideal{}
	for i := range Ideals(2, degree) {
		f := searchFamily(i)
		want[f] = append(want[f], i)
	}
	for _, f := range familiesUpTo(degree) {
		var got []Ideal
		for i := range f.Members() {
			if i.Degree() > degree {
				break
			}
			got = append(got, i)
		}
		same(t, f, "members", got, want[f])
	}
}

// Between 1/t and its parents the simplest fractions are 2/(2t − 1) above and 1/(t + 1) below.
func TestMembersNearTheExponentLimit(t *testing.T) {
	const d = MaxExponent
	for f, want := range map[Family][]Ideal{
		{1, d, On}:        {{d, d, 1, d - 1}},
		{1, d, Above}:     nil,
		{1, d, Below}:     nil,
		{1, d - 1, Below}: {{d, d - 1, 1, d - 2}},
		{1, d - 1, Above}: {{d - 1, d, 1, d - 1}},
		{1, d / 2, On}:    {{d / 2, d / 2, 1, d/2 - 1}, {d / 2, d, 1, d - 2}, {d, d / 2, 2, d/2 - 1}, {d, d, 2, d - 2}},
	} {
		same(t, f, "members", slices.Collect(f.Members()), want)
	}
}

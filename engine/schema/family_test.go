package schema

import (
	"testing"

	"reescatalogue/engine"
)

func TestAFamilyHasTheFactsOfItsMembers(t *testing.T) {
	for i := range engine.Ideals(2, 9) {
		family, member := AtFamily(i.Invariants().Family), At(i)
		for _, c := range All() {
			if c.Level == OnFamily && family.Text(c) != member.Text(c) {
				t.Fatalf("%v has %s = %s, but its family %s", i, c.Name, member.Text(c), family.Text(c))
			}
		}
	}
	if got := AtFamily(engine.Family{P: 1, T: engine.MaxExponent, Side: engine.Above}).Text(Family); got != "1-1000000-above" {
		t.Errorf("a family with no member within the limit is taken for %s", got)
	}
}

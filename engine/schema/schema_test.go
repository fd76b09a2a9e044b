package schema_test

import (
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/schema"
)

// The values are the worked ones for the paper's Example, which Macaulay2 and counting confirm.
func TestThePapersExample(t *testing.T) {
	facts := schema.At(engine.Ideal{D1: 15, D2: 13, U1: 9, U2: 6})
	for pair := range strings.FieldsSeq(`label=15.13.9.6 degree=15 top_degree=15 family=3-5-above side=above betti0=5 betti1=6
		betti2=2 projdim=2 algebra_depth=2 cohen_macaulay=false relation_type=5 reduction_number=4 rees_degrees=1,1,2,3,5
		colength=153 e0=195 e1=54 e2=21 normal_e1=84 integrally_closed=false plane_curve=false primitive=false canonical=true
		initial_degree=13 regularity=21 reg_constant=5 reg_stability=2 v_number=19 v_constant=3 v_stability=2
		p=3 t=5 upper_t=3 lower_t=2 gap1=0 gap2=4`) {
		name, want, _ := strings.Cut(pair, "=")
		if got := facts.Text(schema.Lookup(name)); got != want {
			t.Errorf("%s = %s, want %s", name, got, want)
		}
	}
	for _, statement := range []string{
		"lambda(0) = e0", "lambda(1) = e0 - colength", "lambda(1) + lambda(2) + lambda(3) + lambda(4) = e1", "lambda(10^30) = 0",
		"h(0) = colength", "power_generators(1) = 3", "power_colength(1) = colength", "reg(1) = 21", "reg(7) = 15*7 + 5", "v(7) = 13*7 + 3",
		"reg(0) is null", "lambda(1/2) is null", "lambda(-1) is null", "rees_degrees = '1, 1, 2, 3, 5'", "family != '2-5-above'",
	} {
		n, err := expr.ParseCondition(statement, schema.Vocabulary())
		if err != nil {
			t.Fatal(statement, err)
		}
		if value, err := n.Eval(facts); err != nil || !expr.IsTrue(value) {
			t.Errorf("%s gives %v, %v", statement, value, err)
		}
	}
}

func TestEveryDeclarationIsWhole(t *testing.T) {
	for _, c := range schema.All() {
		if c.Title == "" || c.Topic == "" || !strings.HasSuffix(c.Meaning, ".") || c.Level == 0 || c.Relation != "" && c.Example == "" {
			t.Errorf("the declaration of %s has a gap: %+v", c.Name, c)
		}
		if (c.Proof.Status == schema.Defined) != (c.Proof.Theorem == "") {
			t.Errorf("%s has a status without a theorem, or the reverse", c.Name)
		}
	}
}

func TestColumnsKeepWhatTheyDeclare(t *testing.T) {
	type class struct {
		column *schema.Column
		a, b   int64
	}
	seen := map[class]int64{}
	for i := range engine.Ideals(2, 12) {
		facts := schema.At(i)
		for _, c := range schema.All() {
			key, of := facts.Int(c), class{c, i.D1, i.D2}
			if c.Level == schema.OnFamily {
				of = class{c, facts.Int(schema.Family), 0}
			}
			if other, known := seen[of]; c.Level != schema.OnIdeal && known && other != key {
				t.Fatalf("%s is not constant at %s", c.Name, i)
			}
			seen[of] = key
			if key < 0 && !c.Signed {
				t.Fatalf("%s is negative at %s", c.Name, i)
			}
			if c.Type != schema.Text {
				continue
			}
			if back, err := c.Symbol.Key(facts.Text(c)); err != nil || back != key || c.KeyText(key) != facts.Text(c) {
				t.Fatalf("%s of %s: the key %d comes back as %d, %v", c.Name, i, key, back, err)
			}
		}
	}
}

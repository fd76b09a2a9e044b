package store

import (
	"fmt"
	"slices"
	"strings"

	"reescatalogue/engine/schema"
	"reescatalogue/store/internal/layout"
)

// Relation describes a public SQL relation.
type Relation struct {
	Name    string
	Meaning string
	Columns []Column
	// Key names the columns that identify a row. Exports and dumps order rows by them, except that
	// families go by t, p and side.
	Key []string
}

// Relations returns the public relations, ideals first. A file of schema 1 has no views of the last two.
func Relations() []Relation { return slices.Clone(relations) }

// RelationNamed returns the public relation with the given name.
func RelationNamed(name string) (Relation, error) {
	names := make([]string, len(relations))
	for k, r := range relations {
		if r.Name == name {
			return r, nil
		}
		names[k] = r.Name
	}
	return Relation{}, fmt.Errorf("there is no relation %s; there are %s", quote(name), strings.Join(names, ", "))
}

// shared returns columns that mean the same as in the relation ideals.
func shared(names ...string) []Column {
	columns := make([]Column, len(names))
	for k, name := range names {
		c := idealColumns[slices.IndexFunc(idealColumns, func(c Column) bool { return c.Name == name })]
		columns[k] = Column{Name: c.Name, Type: c.Type, Meaning: c.Meaning}
	}
	return columns
}

func integer(name, meaning string) Column { return Column{Name: name, Type: Integer, Meaning: meaning} }

func perIdeal(name string) Relation {
	return Relation{name, layout.Meanings[name], columnsOf(schema.In(name)), []string{"id"}}
}

var relations = []Relation{
	perIdeal(schema.Ideals),
	{"families", "A row per family that has an ideal in the catalogue.", slices.Concat(
		shared("family"),
		[]Column{
			integer("p", "The numerator of the simplest fraction p/t between u1/d1 and 1 − u2/d2."),
			integer("t", "The denominator of that fraction."),
		},
		shared("side"),
		[]Column{
			{Name: "continued_fraction", Type: Text, Meaning: "The partial quotients of p/t, such as 0;1,1,2."},
			integer("ideal_count", "The number of the family's ideals in the catalogue."),
			{Name: "first_label", Type: Text, Meaning: "The label of its first ideal in catalogue order."},
		},
		shared("betti0", "betti1", "betti2", "projdim", "algebra_depth", "cohen_macaulay", "relation_type", "reduction_number", "rees_degrees"),
	), []string{"family"}},
	{"degrees", "A row per finished degree, with its range of ids.", append(shared("degree"),
		integer("first_id", "The id of the degree's first ideal."),
		integer("last_id", "The id of its last ideal."),
		integer("ideal_count", "The number of ideals of exactly this degree."),
	), []string{"degree"}},
	{"generators", "A row per minimal generator lead − tail of a Rees ideal.", append(shared("id", "label"),
		integer("position", "The index of the generator, from 1 to r."),
		Column{Name: "graph_row", Type: Text, Meaning: "Its row in the Rees graph: upper or lower."},
		integer("rees_degree", "Its degree in X0, X1, X2."),
		integer("lead_t0", "The exponent of T0 in the leading term."),
		integer("lead_t1", "The exponent of T1 in the leading term."),
		integer("lead_x1", "The exponent of X1 in the leading term."),
		integer("tail_t0", "The exponent of T0 in the other term."),
		integer("tail_t1", "The exponent of T1 in the other term."),
		integer("tail_x0", "The exponent of X0 in the other term."),
		integer("tail_x2", "The exponent of X2 in the other term."),
	), []string{"id", "position"}},
	{"betti", "A row per basis element of the minimal resolution of a Rees ideal, with its multidegree.", append(shared("id", "label"),
		integer("step", "0 for a generator, 1 for a first syzygy, 2 for a second syzygy."),
		integer("position", "The index of the basis element within its step, from 1."),
		integer("deg_t0", "Its degree in T0, where X0 has degree d1 and X1 has degree u1."),
		integer("deg_t1", "Its degree in T1, where X1 has degree u2 and X2 has degree d2."),
		integer("rees_degree", "Its degree in X0, X1, X2."),
	), []string{"id", "step", "position"}},
	{"differentials", "A row per non-zero entry of a matrix of the minimal resolution.", append(shared("id", "label"),
		integer("step", "1 for the matrix φ1 of first syzygies, 2 for the matrix φ2 of second syzygies."),
		integer("target", "The entry's row: a position in betti at step − 1."),
		integer("source", "The entry's column: a position in betti at step."),
		integer("sign", "The entry's coefficient, 1 or −1."),
		integer("t0", "The exponent of T0."),
		integer("t1", "The exponent of T1."),
		integer("x0", "The exponent of X0."),
		integer("x1", "The exponent of X1."),
		integer("x2", "The exponent of X2."),
	), []string{"id", "step", "source", "target"}},
	{"hilbert", "A row per non-zero coefficient of the h-polynomial of the associated graded ring. An n with h = 0 has no row, so sum λ in lengths.",
		append(shared("id", "label"),
			integer("n", "The power of z."),
			integer("h", "The coefficient of z^n, which is λ(n) − λ(n+1)."),
			integer("lambda", "λ(m) for every m after the n of the row before, up to this n. It is the sum of the coefficients from n on; λ(0) = e0."),
		), []string{"id", "n"}},
	{"resolutions", "A row per ideal, with its serialized minimal resolution.", append(shared("id", "label"),
		Column{Name: "data", Type: Blob, Meaning: "The serialized resolution; its first byte is the version of the format."},
	), []string{"id"}},
	perIdeal(schema.Asymptotics),
	{"lengths", "A row per ideal I and n with 1 ≤ n < relation_type, so that an ideal's sum of lambda is its e1.", append(shared("id", "label"),
		integer("n", "The power of I."),
		integer("lambda", "λ(n), the length of I^n/(J·I^(n−1)) for the minimal reduction J."),
	), []string{"id", "n"}},
}

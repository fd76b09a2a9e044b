package store

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

func TestRelationsMatchTheSchema(t *testing.T) {
	var views []string
	if err := testCatalog.db.Select(&views, "SELECT name FROM sqlite_schema WHERE type = 'view'"); err != nil {
		t.Fatal(err)
	}
	if len(views) != len(Relations()) {
		t.Errorf("the schema has the views %v, but %d relations are declared", views, len(Relations()))
	}
	for _, relation := range Relations() {
		var names, declared []string
		var definition string
		if err := testCatalog.db.Select(&names, "SELECT name FROM pragma_table_info(?)", relation.Name); err != nil {
			t.Fatal(err)
		}
		if err := testCatalog.db.Get(&definition, "SELECT sql FROM sqlite_schema WHERE name = ?", relation.Name); err != nil {
			t.Fatal(err)
		}
		for _, column := range relation.Columns {
			declared = append(declared, column.Name)
			if !regexp.MustCompile(`\b` + column.Name + `,? +-- \S`).MatchString(definition) {
				t.Errorf(".schema does not explain %s.%s", relation.Name, column.Name)
			}
			var types []string
			if err := testCatalog.db.Select(&types, fmt.Sprintf("SELECT DISTINCT typeof(%s) FROM %s", column.Name, relation.Name)); err != nil {
				t.Fatal(err)
			}
			if want := strings.Replace(string(column.Type), "boolean", "integer", 1); !slices.Equal(types, []string{want}) {
				t.Errorf("%s.%s holds %v, but is declared as %s", relation.Name, column.Name, types, column.Type)
			}
		}
		if !slices.Equal(names, declared) {
			t.Errorf("%s has the columns %v, but declares %v", relation.Name, names, declared)
		}
	}
}

// line writes a row as the sqlite3 shell does.
func line(values ...any) string {
	cells := make([]string, len(values))
	for k, value := range values {
		cells[k] = strings.NewReplacer("true", "1", "false", "0").Replace(fmt.Sprint(value))
	}
	return strings.Join(cells, "|")
}

// expectedRows lists an ideal's rows in each relation, from the engine's numeric formulas. The views
// get theirs from SQL expressions and from the families' symbolic forms.
func expectedRows(i engine.Ideal, id int, rows map[string][]string) {
	add := func(relation string, values ...any) {
		rows[relation] = append(rows[relation], line(append([]any{id, i}, values...)...))
	}
	v, r := i.Invariants(), must(i.Resolve())
	var reesDegrees []string
	for k, g := range r.Generators {
		reesDegrees = append(reesDegrees, strconv.FormatInt(g.ReesDegree(), 10))
		add("generators", k+1, g.GraphRow(), g.ReesDegree(), g.Lead[0], g.Lead[1], g.Lead[3], g.Tail[0], g.Tail[1], g.Tail[2], g.Tail[4])
	}
	add("ideals", i.D1, i.D2, i.U1, i.U2, i.Degree(), v.TopDegree, v.Family, v.Family.Side,
		len(r.Degrees[0]), len(r.Degrees[1]), len(r.Degrees[2]), v.ProjDim, v.AlgebraDepth, v.CohenMacaulay, v.RelationType,
		v.ReductionNumber, strings.Join(reesDegrees, ","), v.Colength, v.E0, v.E1, v.E2, v.NormalE1,
		v.IntegrallyClosed, v.PlaneCurve, v.Primitive, v.Canonical)
	for step, degrees := range r.Degrees {
		for k, d := range degrees {
			add("betti", step, k+1, d[0], d[1], d[2])
		}
	}
	for step, entries := range r.Differentials {
		for _, e := range entries {
			m := e.Monomial
			add("differentials", step+1, e.Target, e.Source, e.Sign, m[0], m[1], m[2], m[3], m[4])
		}
	}
	for _, term := range i.AppendHPolynomial(nil) {
		add("hilbert", term.N, term.H, term.Lambda)
	}
	first, limit := must(i.Power(1)), i.Asymptotics()
	add("asymptotics", i.InitialDegree(), first.Regularity(), limit.RegConstant, limit.RegStability, first.VNumber(), limit.VConstant, limit.VStability)
	for n := int64(1); n < v.RelationType; n++ {
		add("lengths", n, i.Lambda(n))
	}
	add("resolutions", fmt.Sprintf("%X", must(r.AppendBinary(nil))))
}

func TestStockSQLiteReadsEveryRelation(t *testing.T) {
	want, id := map[string][]string{}, 0
	for i := range engine.Ideals(2, testDegree) {
		id++
		expectedRows(i, id, want)
	}
	for name, rows := range want {
		columns := "*"
		if name == "resolutions" {
			columns = "id, label, hex(data)"
		}
		order := strings.Join(must(RelationNamed(name)).Key, ", ")
		got := strings.Fields(stockSQLite(t, fmt.Sprintf("SELECT %s FROM %s ORDER BY %s;", columns, name, order)))
		if len(got) != len(rows) {
			t.Fatalf("%s has %d rows, want %d", name, len(got), len(rows))
		}
		for k := range rows {
			if got[k] != rows[k] {
				t.Fatalf("row %d of %s is\n%s, want\n%s", k+1, name, got[k], rows[k])
			}
		}
	}
}

func TestFamiliesAndDegreesSummarizeTheIdeals(t *testing.T) {
	const shape = "side, betti0, betti1, betti2, projdim, algebra_depth, cohen_macaulay, relation_type, reduction_number, rees_degrees"
	for view, summary := range map[string]string{
		"SELECT family, ideal_count, first_label, " + shape + " FROM families": "SELECT family, n, label, " + shape +
			" FROM (SELECT *, count(*) AS n, min(id) FROM ideals GROUP BY family)",
		"SELECT id, e1 FROM ideals": "SELECT id, sum(lambda) FROM lengths GROUP BY id",
		"SELECT * FROM degrees":     "SELECT degree, min(id), max(id), count(*) FROM ideals GROUP BY degree",
	} {
		if got, want := stockSQLite(t, view+" ORDER BY 1;"), stockSQLite(t, summary+" ORDER BY 1;"); got != want || got == "" {
			t.Errorf("%s gives\n%s\nwant\n%s", view, got, want)
		}
	}
	got := stockSQLite(t, "SELECT p, t, continued_fraction, rees_degrees FROM families WHERE family = '3-5-above';")
	if want := "3|5|0;1,1,2|1,1,2,3,5\n"; got != want {
		t.Errorf("3-5-above is %q, want %q", got, want)
	}
}

func TestLookUpsAndJoinsDoNotScan(t *testing.T) {
	lookups := []string{
		"SELECT * FROM ideals WHERE d1 = 7 AND d2 = 5 AND u1 = 2 AND u2 = 3",
		"SELECT * FROM ideals a JOIN ideals b ON (b.d1, b.d2, b.u1, b.u2) = (a.d2, a.d1, a.u2, a.u1) WHERE a.label = '7.5.2.3'",
		"SELECT * FROM ideals JOIN families USING (family) WHERE id = 7",
		"SELECT * FROM families f JOIN ideals i ON i.label = f.first_label WHERE f.family = '3-5-above'",
		"SELECT * FROM ideals a LEFT JOIN ideals b ON b.label = a.d2 || '.' || a.d1 || '.1.1' WHERE a.id = 7",
		"SELECT * FROM ideals LEFT JOIN resolutions USING (label) WHERE ideals.id = 7",
		"SELECT * FROM ideals LEFT JOIN asymptotics USING (id) WHERE ideals.label = '7.5.2.3'",
		"SELECT * FROM degrees d JOIN ideals ON id BETWEEN first_id AND last_id WHERE d.degree = 5",
	}
	for _, relation := range Relations() {
		for _, key := range []string{"id = 7", "label = '7.5.2.3'"} {
			if column, _, _ := strings.Cut(key, " "); relation.Columns[0].Name == "id" {
				lookups = append(lookups,
					fmt.Sprintf("SELECT * FROM %s WHERE %s", relation.Name, key),
					fmt.Sprintf("SELECT * FROM ideals a JOIN %s b USING (%s) WHERE a.d1 = 7 AND a.d2 = 5 AND a.u1 = 2 AND a.u2 = 3", relation.Name, column),
					fmt.Sprintf("SELECT * FROM generators a JOIN %s b USING (%s) WHERE a.%s", relation.Name, column, key))
			}
		}
	}
	slow := regexp.MustCompile(`SCAN|AUTOMATIC|MATERIALIZE|\(rowid<\?\)`)
	for _, lookup := range lookups {
		var steps []struct {
			ID, Parent, Notused int
			Detail              string
		}
		if err := testCatalog.db.Select(&steps, "EXPLAIN QUERY PLAN "+lookup); err != nil {
			t.Fatal(err)
		}
		if plans := fmt.Sprint(steps) + stockSQLite(t, "EXPLAIN QUERY PLAN "+lookup+";"); slow.MatchString(plans) {
			t.Errorf("%s scans:\n%s", lookup, plans)
		}
	}
}

func TestScanColumnsGivesTheRows(t *testing.T) {
	columns, seen := IdealColumns(), int64(0)
	err := testSnapshot().ScanColumns(t.Context(), 9, columns, func(firstID int64, values [][]int64) error {
		for k := range values[0] {
			var row notation.Row
			if err := testCatalog.db.Get(&row, "SELECT * FROM ideals WHERE id = ? AND degree = 9", firstID+int64(k)); err != nil {
				return err
			}
			for c, column := range columns {
				if got, want := column.KeyText(values[c][k]), column.Format(&row); got != want {
					t.Fatalf("%s of %s is %s, want %s", column.Name, row.Label, got, want)
				}
			}
			seen++
		}
		return nil
	})
	if want := int64(36*36 - 28*28); err != nil || seen != want {
		t.Errorf("saw %d ideals with the error %v, want %d", seen, err, want)
	}
}

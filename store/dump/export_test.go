package dump

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
)

// viewSQL selects a relation's rows for the ideals that meet a condition. The order of the ideals
// has a comma after each term.
func viewSQL(relation store.Relation, condition, order string) string {
	switch relation.Name {
	case "families":
		return "SELECT * FROM families WHERE family IN (SELECT family FROM ideals i WHERE " + condition + ") ORDER BY t, p, side = 'above', side = 'on'"
	case "degrees":
		return "SELECT * FROM degrees WHERE degree IN (SELECT degree FROM ideals i WHERE " + condition + ") ORDER BY degree"
	}
	return fmt.Sprintf("SELECT r.* FROM ideals i CROSS JOIN %s r ON r.id = i.id WHERE %s ORDER BY %s r.%s",
		relation.Name, condition, order, strings.Join(relation.Key, ", r."))
}

func TestExportsEqualTheViews(t *testing.T) {
	s := snapshot(t, open(t, testPath))
	for _, c := range []struct{ search, condition, order string }{
		{"betti0=6..&u1=..4&sort=-e1", "i.betti0 >= 6 AND i.u1 <= 4", "i.e1 DESC,"},
		{"e0=35,143&side=above,on", "i.e0 IN (35, 143) AND i.side != 'below'", ""},
		{"degree=..4&limit=2", "i.degree <= 4", ""},
	} {
		for _, relation := range store.Relations() {
			want := sqlRows(t, testPath, viewSQL(relation, c.condition, c.order))
			if len(want) < 3 {
				t.Fatalf("%s finds too little in %s to test it", c.search, relation.Name)
			}
			for format, decode := range decoders {
				var out bytes.Buffer
				rows, err := newExport(t, relation.Name, format, c.search).Write(t.Context(), s, &out)
				check(t, err)
				wantLines(t, fmt.Sprintln(relation.Name, format, c.search), decode(t, out.Bytes()), want)
				if rows != int64(len(want)-1) {
					t.Errorf("%s as %s reports %d rows, want %d", relation.Name, format, rows, len(want)-1)
				}
			}
		}
	}
}

func TestAnEmptyExportKeepsItsColumns(t *testing.T) {
	s := snapshot(t, open(t, testPath))
	for _, relation := range store.Relations() {
		header := sqlRows(t, testPath, "SELECT * FROM "+relation.Name+" LIMIT 0")
		for _, format := range []Format{CSV, Parquet} {
			wantLines(t, relation.Name, decoders[format](t, exported(t, newExport(t, relation.Name, format, "betti0=2"), s)), header)
		}
		if out := exported(t, newExport(t, relation.Name, JSONL, "betti0=2"), s); len(out) > 0 {
			t.Errorf("%s as JSONL is %q", relation.Name, out)
		}
	}
}

func TestJSONRowsHaveTheTypesOfTheAPI(t *testing.T) {
	want, err := json.Marshal(notation.NewRow(engine.Ideal{D1: 7, D2: 5, U1: 2, U2: 3}))
	check(t, err)
	if got := exported(t, newExport(t, "ideals", JSONL, "label=7.5.2.3"), snapshot(t, open(t, testPath))); string(got) != string(want)+"\n" {
		t.Errorf("the row is %s, want %s", got, want)
	}
}

func TestFullRecordsAreThoseOfShow(t *testing.T) {
	var want bytes.Buffer
	for _, i := range slices.Backward(slices.Collect(engine.Ideals(6, 6))) {
		resolution, err := i.Resolve()
		check(t, err)
		check(t, notation.Write(&want, notation.JSON, notation.NewRow(i), resolution))
	}
	e := newExport(t, "ideals", JSONL, "degree=6&sort=-id")
	e.Full = true
	wantLines(t, "the export", strings.Split(string(exported(t, e, snapshot(t, open(t, testPath)))), "\n"), strings.Split(want.String(), "\n"))
}

func TestAnExportComputesWhatIsNotStored(t *testing.T) {
	extended, err := snapshot(t, build(t, 5)).To(testDegree)
	check(t, err)
	for _, c := range []struct{ search, condition, order string }{
		{"plane_curve=true", "i.plane_curve", ""},
		{"where=e1 = normal_e1 and u1/d1 > 3/4&sort=-e2", "i.e1 = i.normal_e1 AND 4 * i.u1 > 3 * i.d1", "i.e2 DESC,"},
	} {
		for _, relation := range store.Relations() {
			var last Progress
			e := newExport(t, relation.Name, CSV, c.search)
			e.Progress = func(p Progress) { last = p }
			wantLines(t, relation.Name, csvRows(t, exported(t, e, extended)), sqlRows(t, testPath, viewSQL(relation, c.condition, c.order)))
			if last.Done == 0 || last.Done != last.Total {
				t.Errorf("%s of %s ends at %+v", relation.Name, c.search, last)
			}
		}
	}
}

func TestChosenColumns(t *testing.T) {
	s := snapshot(t, open(t, testPath))
	for relation, columns := range map[string]string{
		"ideals": "rees_degrees, e1, label, primitive", "betti": "deg_t1, label", "families": "first_label, ideal_count", "resolutions": "data, id",
	} {
		want := sqlRows(t, testPath, "SELECT "+columns+" FROM ("+viewSQL(relations(t, relation)[0], "i.betti0 = 7", "")+")")
		for format, decode := range decoders {
			e := newExport(t, relation, format, "betti0=7")
			e.Columns = strings.Split(columns, ",")
			wantLines(t, relation, decode(t, exported(t, e, s)), want)
		}
	}
	for cause, e := range map[string]Export{
		`columns: betti has no column "e1"; there are id, label, step`: {Relation: relations(t, "betti")[0], Columns: []string{"e1"}},
		"columns: e1 is given twice":                                   {Relation: relations(t, "ideals")[0], Columns: []string{"e1", " e1"}},
		"has no columns to choose":                                     {Relation: relations(t, "ideals")[0], Columns: []string{"e1"}, Format: M2},
	} {
		wantError(t, e.Validate(), cause)
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func TestAnExportStopsWithItsReader(t *testing.T) {
	s := snapshot(t, open(t, testPath))
	for _, format := range ExportFormats() {
		closed := writerFunc(func([]byte) (int, error) { return 0, io.ErrClosedPipe })
		if _, err := newExport(t, "ideals", format, "").Write(t.Context(), s, closed); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s into a closed pipe: %v", format, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	leaving := writerFunc(func(p []byte) (int, error) { cancel(); return len(p), nil })
	if rows, err := newExport(t, "ideals", CSV, "").Write(ctx, s, leaving); !errors.Is(err, context.Canceled) || rows > s.Size()/4 {
		t.Errorf("a cancelled export ends with %v after %d rows", err, rows)
	}
}

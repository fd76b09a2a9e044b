package dump

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"reescatalogue/engine"
)

func TestRowGroupsDoNotDependOnTheWorkers(t *testing.T) {
	// These ideals have ids past 32 bits, and values that no small table holds.
	first := engine.Count(2999) + 12345
	from := between(first, first+2*groupIdeals+99)
	for _, name := range []string{"ideals", "hilbert"} {
		var alone, shared bytes.Buffer
		table := newTable(relations(t, name)[0], nil)
		table.writeTo(&alone, Parquet)
		check(t, errors.Join(table.addAll(t.Context(), from), table.close()))
		rows, err := newTable(table.relation, nil).writeParquet(t.Context(), &shared, from, 3)
		check(t, err)
		groups := openParquet(t, shared.Bytes()).Metadata().RowGroups
		if !bytes.Equal(alone.Bytes(), shared.Bytes()) || rows != table.written || len(groups) != 3 {
			t.Errorf("%s: one worker writes %d rows in %d bytes, and three %d in %d bytes and %d groups",
				name, table.written, alone.Len(), rows, shared.Len(), len(groups))
		}
	}
	closed := writerFunc(func([]byte) (int, error) { return 0, io.ErrClosedPipe })
	if _, err := newTable(relations(t, "hilbert")[0], nil).writeParquet(t.Context(), closed, from, 3); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("into a closed pipe: %v", err)
	}
}

func TestParquetHoldsWhatCSVHoldsOverSeveralPages(t *testing.T) {
	first := engine.Count(8999) + 40_000_000_000
	for name, ideals := range map[string]int64{"ideals": pageRows + 9, "hilbert": 20_000, "generators": 12_000} {
		var asParquet, asCSV bytes.Buffer
		table := newTable(relations(t, name)[0], nil)
		table.writeTo(&asParquet, Parquet)
		table.writeTo(&asCSV, CSV)
		check(t, errors.Join(table.addAll(t.Context(), between(first, first+ideals-1)), table.close()))
		if table.written <= pageRows {
			t.Fatalf("%s has only %d rows", name, table.written)
		}
		wantLines(t, name, parquetRows(t, asParquet.Bytes()), csvRows(t, asCSV.Bytes()))
	}
}

func TestParquetTypesAndBounds(t *testing.T) {
	file := openParquet(t, exported(t, newExport(t, "ideals", Parquet, "degree=3..4"), snapshot(t, open(t, testPath))))
	for _, column := range []string{"required int64 id ", "required binary label (STRING)", "required boolean plane_curve"} {
		if schema := file.Schema().String(); !strings.Contains(schema, column) {
			t.Errorf("the schema lacks %q:\n%s", column, schema)
		}
	}
	for name, want := range map[string][2]string{
		"id":    {"\x02\x00\x00\x00\x00\x00\x00\x00", "\x24\x00\x00\x00\x00\x00\x00\x00"},
		"label": {"2.3.1.1", "4.4.3.3"}, "side": {"above", "on"}, "plane_curve": {"\x00", "\x01"},
	} {
		column, _ := file.Schema().Lookup(name)
		bounds := file.Metadata().RowGroups[0].Columns[column.ColumnIndex].MetaData.Statistics
		if got := [2]string{string(bounds.MinValue), string(bounds.MaxValue)}; got != want {
			t.Errorf("%s has the bounds %q", name, got)
		}
	}
}

package dump

import (
	"context"
	"fmt"
	"strings"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine"
	"reescatalogue/store/internal/block"
	"reescatalogue/store/internal/dbfile"
)

// idsAtOnce is how many ideals one statement copies. Each statement is a read transaction of its
// own, and a long one would keep a worker from emptying its log.
const idsAtOnce = 8192

const ofNewFamilies = "family_id IN (SELECT family_id FROM source.stored_families WHERE first_degree = ?1)"

// Every stored table is copied either by ranges of ids, from ?1 up to but without ?2, or by the
// degree ?1. These are the conditions that pick its rows.
var (
	copiedByID = map[string]string{
		"stored_ideals":  "id >= ?1 AND id < ?2",
		"stored_blocks":  "first_id >= ?1 AND first_id < ?2",
		"stored_vectors": fmt.Sprintf("id >= %[1]d * ?1 AND id < %[1]d * ?2", block.VectorID(1, 0)),
	}
	copiedByDegree = map[string]string{
		"stored_degrees":            "degree = ?1",
		"stored_tallies":            "degree = ?1",
		"stored_families":           "first_degree = ?1",
		"stored_family_counts":      "degree = ?1 AND family_id IN (SELECT family_id FROM source.stored_families)",
		"stored_generator_forms":    ofNewFamilies,
		"stored_betti_forms":        ofNewFamilies,
		"stored_differential_forms": ofNewFamilies,
		"stored_hilbert_forms":      ofNewFamilies,
	}
)

// copyCatalogue makes, at the new path to, the catalogue that a build up to degree would leave, as
// one file with a rollback journal. Unlike VACUUM INTO it leaves out what a worker has added since.
func copyCatalogue(ctx context.Context, from, to string, degree int64, advance func(ideals int64)) error {
	source, err := dbfile.ReadDSN(ctx, from)
	if err != nil {
		return err
	}
	db, err := dbfile.OpenWrite(ctx, to)
	if err != nil {
		return err
	}
	defer db.Close()
	// A failed copy is thrown away, so it needs no journal. The file records only that it is not WAL.
	if _, err := db.ExecContext(ctx, "PRAGMA journal_mode = off; PRAGMA synchronous = off; PRAGMA cache_size = -8192"); err != nil {
		return err
	}
	if _, err := db.ExecContext(ctx, "ATTACH ? AS source", source); err != nil {
		return err
	}
	if err := copyRows(ctx, db, degree, advance); err != nil {
		return err
	}
	if err := db.Close(); err != nil {
		return err
	}
	return syncPath(to)
}

func copyRows(ctx context.Context, db *sqlx.DB, degree int64, advance func(ideals int64)) error {
	byID, byDegree, err := copyStatements(ctx, db)
	if err != nil {
		return err
	}
	for first, end := int64(1), engine.Count(degree)+1; first < end; first += idsAtOnce {
		next := min(first+idsAtOnce, end)
		for _, statement := range byID {
			if _, err := db.ExecContext(ctx, statement, first, next); err != nil {
				return err
			}
		}
		advance(next - first)
	}
	for d := int64(2); d <= degree; d++ {
		for _, statement := range byDegree {
			if _, err := db.ExecContext(ctx, statement, d); err != nil {
				return err
			}
		}
	}
	return checkCopy(ctx, db, degree)
}

// copyStatements takes the tables and columns from the schema, so that none is left out unnoticed.
func copyStatements(ctx context.Context, db *sqlx.DB) (byID, byDegree []string, err error) {
	var tables []string
	err = db.SelectContext(ctx, &tables,
		"SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name GLOB 'stored_*' AND name != 'stored_migrations'")
	if err != nil {
		return nil, nil, err
	}
	for _, table := range tables {
		var columns []string
		if err := db.SelectContext(ctx, &columns, "SELECT name FROM pragma_table_info(?, 'main')", table); err != nil {
			return nil, nil, err
		}
		statement := fmt.Sprintf("INSERT INTO main.%[1]s (%[2]s) SELECT %[2]s FROM source.%[1]s WHERE ", table, strings.Join(columns, ", "))
		switch {
		case copiedByID[table] != "":
			byID = append(byID, statement+copiedByID[table])
		case copiedByDegree[table] != "":
			byDegree = append(byDegree, statement+copiedByDegree[table])
		default:
			return nil, nil, fmt.Errorf("there is no rule for copying the table %s", table)
		}
	}
	return byID, byDegree, nil
}

func checkCopy(ctx context.Context, db *sqlx.DB, degree int64) error {
	var ideals int64
	if err := db.GetContext(ctx, &ideals, "SELECT count(*) FROM main.stored_ideals"); err != nil {
		return err
	}
	return checkRows("ideals", ideals, engine.Count(degree))
}

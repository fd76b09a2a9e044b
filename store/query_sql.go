package store

import (
	"strings"

	"reescatalogue/engine"
	"reescatalogue/store/internal/block"
)

// SQL returns a statement for stock SQLite that gives all results of the search, in their order.
func (q Query) SQL() string {
	var conditions []string
	for _, f := range q.filters {
		conditions = append(conditions, f.sql)
		if f.key != block.Degree {
			continue
		}
		if ids := idsOfDegrees(f.values); ids != everything[0] {
			conditions = append(conditions, set{ids}.sql("id")+"  -- implied by the degree, and spares a scan")
		}
	}
	statement := "SELECT *\nFROM ideals\n"
	if len(conditions) > 0 {
		statement += "WHERE " + strings.Join(conditions, "\n  AND ") + "\n"
	}
	return statement + "ORDER BY " + q.orderSQL()
}

func (q Query) orderSQL() string {
	const side = "CASE side WHEN 'below' THEN 0 WHEN 'on' THEN 1 ELSE 2 END"
	direction := ""
	if q.sort.Descending {
		direction = " DESC"
	}
	terms := []string{q.sort.Column}
	switch q.sortKey() {
	case block.ID:
		return "id" + direction
	case block.Side:
		terms = []string{side}
	case block.Family:
		terms = []string{"relation_type", "CAST(family AS INTEGER)", side}
	}
	return strings.Join(terms, direction+", ") + direction + ", id"
}

// idsOfDegrees returns a range that holds the ids of all ideals with these degrees.
func idsOfDegrees(degrees set) span {
	ids := everything[0]
	if len(degrees) == 0 {
		return ids
	}
	if lowest := degrees[0].lo; lowest > 2 && lowest <= engine.MaxRankedDegree {
		ids.lo = engine.Count(lowest-1) + 1
	}
	if highest := degrees[len(degrees)-1].hi; highest <= engine.MaxRankedDegree {
		ids.hi = engine.Count(highest)
	}
	return ids
}

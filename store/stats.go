package store

import (
	"context"
	"fmt"
	"sync"

	"reescatalogue/store/internal/block"
)

// Stats summarizes a snapshot.
type Stats struct {
	Degree   int64 `json:"complete_to_degree"`
	Ideals   int64 `json:"ideals"`
	Families int64 `json:"families"`
	// Distributions are the facets of the whole catalogue.
	Distributions []Facet        `json:"distributions"`
	Growth        []DegreeStats  `json:"growth"`
	Records       []RecordHolder `json:"records"`
}

// DegreeStats summarizes the ideals of exactly one degree.
type DegreeStats struct {
	Degree int64 `json:"degree" db:"degree"`
	Ideals int64 `json:"ideals" db:"ideals"`
	// NewFamilies counts the families that have no ideal of a lower degree.
	NewFamilies      int64   `json:"new_families" db:"new_families"`
	CohenMacaulay    int64   `json:"cohen_macaulay" db:"cohen_macaulay"`
	IntegrallyClosed int64   `json:"integrally_closed" db:"integrally_closed"`
	PlaneCurves      int64   `json:"plane_curves" db:"plane_curves"`
	Primitive        int64   `json:"primitive" db:"primitive"`
	MaxBetti0        int64   `json:"max_betti0" db:"max_betti0"`
	MeanBetti0       float64 `json:"mean_betti0" db:"mean_betti0"`
}

// RecordHolder is the first ideal with the greatest value in a column.
type RecordHolder struct {
	Column string `json:"column"`
	Value  int64  `json:"value"`
	Label  string `json:"label"`
}

type statsCache struct {
	sync.Mutex
	latest *Stats
}

// Stats returns the summary, which is computed once per degree and shared: callers must not change it.
func (s *Snapshot) Stats(ctx context.Context) (*Stats, error) {
	cache := &s.catalog.stats
	cache.Lock()
	defer cache.Unlock()
	if cache.latest != nil && cache.latest.Degree == s.degree {
		return cache.latest, nil
	}
	stats := &Stats{Degree: s.degree, Ideals: s.Size(), Growth: []DegreeStats{}}
	err := s.catalog.db.SelectContext(ctx, &stats.Growth, growthQuery, s.degree)
	if err != nil {
		return nil, err
	}
	for _, degree := range stats.Growth {
		stats.Families += degree.NewFamilies
	}
	if stats.Distributions, err = s.distributions(ctx); err != nil {
		return nil, err
	}
	if stats.Records, err = s.recordHolders(ctx); err != nil {
		return nil, err
	}
	cache.latest = stats
	return stats, nil
}

const growthQuery = `
	SELECT degree, coalesce(new_families, 0) AS new_families,
		sum(ideal_count * (name = 'betti0')) AS ideals,
		sum(ideal_count * value * (name = 'cohen_macaulay')) AS cohen_macaulay,
		sum(ideal_count * value * (name = 'integrally_closed')) AS integrally_closed,
		sum(ideal_count * value * (name = 'plane_curve')) AS plane_curves,
		sum(ideal_count * value * (name = 'primitive')) AS primitive,
		max(value * (name = 'betti0')) AS max_betti0,
		total(ideal_count * value * (name = 'betti0')) / sum(ideal_count * (name = 'betti0')) AS mean_betti0
	FROM stored_tallies
	LEFT JOIN (SELECT first_degree AS degree, count(*) AS new_families FROM stored_families GROUP BY 1) USING (degree)
	WHERE degree <= ? GROUP BY degree ORDER BY degree`

func (s *Snapshot) distributions(ctx context.Context) ([]Facet, error) {
	var rows []struct {
		Name         string
		Value, Count int64
	}
	err := s.catalog.db.SelectContext(ctx, &rows,
		"SELECT name, value, sum(ideal_count) AS count FROM stored_tallies WHERE degree <= ? GROUP BY name, value", s.degree)
	if err != nil {
		return nil, err
	}
	t := new(tally)
	for _, row := range rows {
		if uint64(row.Value) >= maxTallied {
			return nil, fmt.Errorf("the tally of %s: %w", row.Name, block.ErrDamaged)
		}
		for k, tallied := range block.Tallied {
			if tallied.Name == row.Name {
				t[k][row.Value] = row.Count
			}
		}
	}
	return t.counts(true).Facets, nil
}

func (s *Snapshot) recordHolders(ctx context.Context) ([]RecordHolder, error) {
	holders := []RecordHolder{}
	for _, name := range []string{"betti0", "relation_type", "colength", "e0", "e1", "e2", "normal_e1"} {
		page, err := s.Search(ctx, Query{sort: Sort{name, true}, limit: 1})
		if err != nil {
			return nil, err
		}
		column, _ := IdealColumn(name)
		for _, row := range page.Rows {
			holders = append(holders, RecordHolder{name, column.Int(&row), row.Label})
		}
	}
	return holders, nil
}

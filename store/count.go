package store

import (
	"context"
	"sync/atomic"
	"time"

	"reescatalogue/store/internal/block"
)

// Counts says how many ideals match a search, in all and by the values of some columns.
type Counts struct {
	Total int64
	// Exact is false if the time ran out. Total and the facets' counts are then lower bounds.
	Exact  bool
	Facets []Facet
}

// Facet counts ideals by their value in a column.
type Facet struct {
	Column string       `json:"column"`
	Values []FacetValue `json:"values"`
}

// FacetValue is a value that occurs, written as a filter takes it.
type FacetValue struct {
	Value string `json:"value"`
	Count int64  `json:"count"`
}

// maxTallied bounds the values of the tallied columns, which a build keeps near its degree.
const maxTallied = 1 << 10

// tally counts ideals by value, for each column of block.Tallied.
type tally [len(block.Tallied)][maxTallied]int64

func (t *tally) counts(exact bool) Counts {
	c := Counts{Exact: exact}
	for k, tallied := range block.Tallied {
		column, _ := IdealColumn(tallied.Name)
		facet := Facet{Column: tallied.Name, Values: []FacetValue{}}
		c.Total = 0
		for value, count := range &t[k] {
			if count > 0 {
				facet.Values = append(facet.Values, FacetValue{column.KeyText(int64(value)), count})
				c.Total += count
			}
		}
		c.Facets = append(c.Facets, facet)
	}
	return c
}

// Count counts all results of the search, whatever its page. After the given time it stops and
// returns lower bounds; zero means no limit.
func (s *Snapshot) Count(ctx context.Context, q Query, limit time.Duration) (Counts, error) {
	start := time.Now()
	blocks, err := s.blocks(ctx)
	if err != nil {
		return Counts{}, err
	}
	var (
		conditions = q.conditions()
		tallies    = new([maxLanes]tally)
		late       atomic.Bool
	)
	err = sweep(ctx, s.catalog, blocks, func(lane int, scan *scanner, b *block.Bounds) (bool, error) {
		if !mayMatch(b, conditions) {
			return true, nil
		}
		if limit > 0 && time.Since(start) > limit {
			late.Store(true)
			return false, nil
		}
		scan.enter(b, conditions)
		return true, tallies[lane].addBlock(ctx, scan)
	})
	if err != nil {
		return Counts{}, err
	}
	for k := 1; k < len(tallies); k++ {
		tallies[0].add(&tallies[k])
	}
	return tallies[0].counts(!late.Load()), nil
}

func (t *tally) add(other *tally) {
	for k := range t {
		for value, count := range &other[k] {
			t[k][value] += count
		}
	}
}

func (t *tally) addBlock(ctx context.Context, scan *scanner) error {
	cells, counts, err := scan.cellCounts(ctx)
	if err != nil || len(cells) == 0 {
		return err
	}
	for k, tallied := range block.Tallied {
		for n, value := range scan.cells.Keys[tallied.Key].Gather(scan.values, cells) {
			if uint64(value) >= maxTallied {
				return block.ErrDamaged
			}
			t[k][value] += counts[n]
		}
	}
	return nil
}

package store

import (
	"context"
	"runtime"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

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
		tallies    = make([]tally, min(runtime.GOMAXPROCS(0), 4))
		taken      atomic.Int64
		late       atomic.Bool
	)
	group, ctx := errgroup.WithContext(ctx)
	for k := range tallies {
		group.Go(func() error {
			scan := scanner{catalog: s.catalog}
			for next := taken.Add(1); next <= int64(len(blocks)); next = taken.Add(1) {
				b := blocks[next-1]
				if !mayMatch(b, conditions) {
					continue
				}
				if limit > 0 && time.Since(start) > limit {
					late.Store(true)
					break
				}
				scan.enter(b, conditions)
				if err := tallies[k].addBlock(ctx, &scan); err != nil {
					return err
				}
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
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
	if err := ctx.Err(); err != nil {
		return err
	}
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

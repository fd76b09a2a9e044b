package store

import (
	"context"
	"slices"

	"reescatalogue/store/internal/block"
)

// condition says that a key's value is in a set.
type condition struct {
	key    block.Key
	values set
}

// conditions merges the query's filters into one condition per key.
func (q Query) conditions() []condition {
	var all []condition
	for _, f := range q.filters {
		if k := slices.IndexFunc(all, func(c condition) bool { return c.key == f.key }); k >= 0 {
			all[k].values = all[k].values.intersect(f.values)
		} else {
			all = append(all, condition{f.key, f.values})
		}
	}
	return all
}

// mayMatch reports whether the block's bounds leave room for an ideal that meets all conditions.
func mayMatch(b *block.Bounds, conditions []condition) bool {
	for _, c := range conditions {
		if len(c.values.within(b.Min[c.key], b.Max[c.key])) == 0 {
			return false
		}
	}
	return true
}

// scanner finds the matches in one block after another. It reads a layer of a block only where the
// layer above leaves the answer open: bounds, then cells, then the vectors with a value per ideal.
type scanner struct {
	catalog *Catalog

	block *block.Bounds
	// onCells and onRows are the conditions that the block's bounds do not settle.
	onCells, onRows []condition
	cells           block.Cells
	hasCells        bool

	// Buffers with a place for each ideal of the block. identity holds 0, 1, 2, ….
	identity, cellIndices, rowIndices []int32
	values, perCell                   []int64
}

// enter turns to a block for which mayMatch holds.
func (s *scanner) enter(b *block.Bounds, conditions []condition) {
	s.block, s.hasCells, s.onCells, s.onRows = b, false, s.onCells[:0], s.onRows[:0]
	for _, c := range conditions {
		lo, hi := b.Min[c.key], b.Max[c.key]
		c.values = c.values.within(lo, hi)
		switch {
		case c.values[0].lo <= lo && hi <= c.values[0].hi:
		case c.key.OnCells():
			s.onCells = append(s.onCells, c)
		default:
			s.onRows = append(s.onRows, c)
		}
	}
	if len(s.identity) < b.Size() {
		n := 2 * b.Size()
		s.identity, s.cellIndices, s.rowIndices = make([]int32, n), make([]int32, n), make([]int32, n)
		s.values, s.perCell = make([]int64, n), make([]int64, n)
		for k := range s.identity {
			s.identity[k] = int32(k)
		}
	}
}

func (s *scanner) loadCells(ctx context.Context) error {
	if s.hasCells {
		return nil
	}
	part, err := s.catalog.readPart(ctx, s.block, block.CellsPart)
	if err != nil {
		return err
	}
	s.hasCells = true
	return s.cells.Read(part, s.block.Size())
}

// matchingCells returns the cells that meet the conditions on cells.
func (s *scanner) matchingCells(ctx context.Context) ([]int32, error) {
	if err := s.loadCells(ctx); err != nil {
		return nil, err
	}
	cells := s.cellIndices[:s.cells.Len]
	copy(cells, s.identity)
	for _, c := range s.onCells {
		cells = c.values.keep(cells, s.cells.Keys[c.key].Gather(s.values, cells))
	}
	return cells, nil
}

// matchingRows returns the offsets in the block of the ideals that meet all conditions.
func (s *scanner) matchingRows(ctx context.Context) ([]int32, error) {
	rows, open, err := s.preselect(ctx)
	if err != nil {
		return nil, err
	}
	for _, c := range open {
		values, err := s.keyValues(ctx, c.key, rows)
		if err != nil {
			return nil, err
		}
		rows = c.values.keep(rows, values)
	}
	return rows, nil
}

// preselect makes the one pass over the whole block, and returns the conditions that it leaves open.
func (s *scanner) preselect(ctx context.Context) (rows []int32, open []condition, err error) {
	rows = s.rowIndices[:s.block.Size()]
	if len(s.onCells) > 0 {
		cells, err := s.matchingCells(ctx)
		if err != nil || len(cells) == 0 {
			return nil, nil, err
		}
		marks := s.perCell[:s.cells.Len]
		clear(marks)
		for _, cell := range cells {
			marks[cell] = 1
		}
		membership, err := s.vector(ctx, block.MembershipPart)
		if err != nil {
			return nil, nil, err
		}
		return membership.Marked(rows, marks), s.onRows, nil
	}
	if len(s.onRows) == 0 || s.onRows[0].key == block.ID {
		copy(rows, s.identity)
		return rows, s.onRows, nil
	}
	first, open := s.onRows[0], s.onRows
	vector, err := s.vector(ctx, first.key.Part())
	if err != nil {
		return nil, nil, err
	}
	if len(first.values) == 1 {
		open = open[1:]
	}
	return vector.Between(rows, first.values[0].lo, first.values[len(first.values)-1].hi), open, nil
}

// keyValues returns a key's value for each of the rows, in a buffer that the next call overwrites.
func (s *scanner) keyValues(ctx context.Context, key block.Key, rows []int32) ([]int64, error) {
	switch lo := s.block.Min[key]; {
	case key == block.ID || lo == s.block.Max[key]:
		step := block.Bit(key == block.ID)
		for n, k := range rows {
			s.values[n] = lo + step*int64(k)
		}
		return s.values[:len(rows)], nil
	case key.OnCells():
		if err := s.loadCells(ctx); err != nil {
			return nil, err
		}
		return s.throughCells(ctx, s.cells.Keys[key].Gather(s.perCell, s.identity[:s.cells.Len]), rows)
	default:
		return s.gather(ctx, key.Part(), rows)
	}
}

// throughCells returns, for each of the rows, what perCell holds for its cell.
func (s *scanner) throughCells(ctx context.Context, perCell []int64, rows []int32) ([]int64, error) {
	values, err := s.gather(ctx, block.MembershipPart, rows)
	for n, cell := range values {
		if uint64(cell) >= uint64(len(perCell)) {
			return nil, block.ErrDamaged
		}
		values[n] = perCell[cell]
	}
	return values, err
}

func (s *scanner) gather(ctx context.Context, part block.Part, rows []int32) ([]int64, error) {
	if len(rows) == 0 {
		return nil, nil
	}
	vector, err := s.vector(ctx, part)
	if err != nil {
		return nil, err
	}
	return vector.Gather(s.values, rows), nil
}

func (s *scanner) vector(ctx context.Context, part block.Part) (block.Vector, error) {
	blob, err := s.catalog.readPart(ctx, s.block, part)
	if err != nil {
		return block.Vector{}, err
	}
	return block.ReadVector(blob, s.block.Size())
}

// cellCounts returns the cells with a match, and the number of matches in each. The counts last
// until the next call; s.values is free for the caller.
func (s *scanner) cellCounts(ctx context.Context) (cells []int32, counts []int64, err error) {
	if cells, err = s.matchingCells(ctx); err != nil || len(cells) == 0 {
		return nil, nil, err
	}
	if len(s.onRows) == 0 {
		return cells, s.cells.Sizes.Gather(s.perCell, cells), nil
	}
	// The cells are chosen already, and dropping the others' counts is cheaper than dropping rows.
	s.onCells = s.onCells[:0]
	rows, err := s.matchingRows(ctx)
	if err != nil || len(rows) == 0 {
		return nil, nil, err
	}
	membership, err := s.gather(ctx, block.MembershipPart, rows)
	if err != nil {
		return nil, nil, err
	}
	counts = s.perCell[:s.cells.Len]
	clear(counts)
	for _, cell := range membership {
		if uint64(cell) >= uint64(len(counts)) {
			return nil, nil, block.ErrDamaged
		}
		counts[cell]++
	}
	kept := 0
	for _, cell := range cells {
		if counts[cell] > 0 {
			cells[kept], counts[kept] = cell, counts[cell]
			kept++
		}
	}
	return cells[:kept], counts[:kept], nil
}

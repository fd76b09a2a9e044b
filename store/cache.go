package store

import (
	"context"
	"fmt"
	"math"
	"sort"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"reescatalogue/store/internal/block"
)

// blockList holds the bounds of the finished blocks that searches have needed so far, by id.
type blockList struct {
	sync.Mutex
	bounds []*block.Bounds
	lastID int64
}

// blocks returns the bounds of the snapshot's blocks in catalogue order. Callers must not change them.
func (s *Snapshot) blocks(ctx context.Context) ([]*block.Bounds, error) {
	list := &s.catalog.blocks
	list.Lock()
	defer list.Unlock()
	if list.lastID < s.Size() {
		var blobs [][]byte
		err := s.catalog.db.SelectContext(ctx, &blobs,
			"SELECT bounds FROM stored_blocks WHERE first_id > ? AND first_id <= ? ORDER BY first_id", list.lastID, s.Size())
		if err != nil {
			return nil, err
		}
		for _, blob := range blobs {
			b, err := block.ReadBounds(blob)
			if err != nil || b.Min[block.ID] != list.lastID+1 {
				break
			}
			list.bounds, list.lastID = append(list.bounds, b), b.Max[block.ID]
		}
	}
	if list.lastID < s.Size() {
		return nil, fmt.Errorf("the block after id %d is missing or damaged; run `catalog verify`", list.lastID)
	}
	return list.bounds[:sort.Search(len(list.bounds), func(k int) bool { return list.bounds[k].Min[block.ID] > s.Size() })], nil
}

// partCache keeps the most recently used blobs of stored_vectors within a number of bytes.
type partCache struct {
	sync.Mutex
	recent      *simplelru.LRU[int64, []byte]
	size, limit int64
}

// preloadMark is the id of the last blob that Preload has read. Its lock comes before the cache's.
type preloadMark struct {
	sync.Mutex
	id int64
}

// entryOverhead is about what the cache spends on an entry beside its blob.
const entryOverhead = 128

// SetCacheSize empties the cache of search data and limits it to the given number of bytes. The
// default is 64 MiB.
func (c *Catalog) SetCacheSize(bytes int64) {
	c.preloaded.Lock()
	defer c.preloaded.Unlock()
	c.preloaded.id = 0
	cache := &c.parts
	cache.Lock()
	defer cache.Unlock()
	// NewLRU fails only for a size below 1.
	cache.recent, _ = simplelru.NewLRU(math.MaxInt, func(_ int64, blob []byte) { cache.size -= int64(len(blob)) + entryOverhead })
	cache.size, cache.limit = 0, bytes
}

func (c *Catalog) readPart(ctx context.Context, b *block.Bounds, part block.Part) ([]byte, error) {
	id, cache := block.VectorID(b.Min[block.ID], part), &c.parts
	cache.Lock()
	blob, cached := cache.recent.Get(id)
	cache.Unlock()
	if cached {
		return blob, nil
	}
	if err := c.part.QueryRowContext(brief(ctx), id).Scan(&blob); err != nil {
		return nil, fmt.Errorf("cannot read the search data of block %d.%d: %w", b.Min[block.D1], b.Min[block.D2], err)
	}
	cache.add(id, blob)
	return blob, nil
}

// add keeps a blob, and reports whether others had to go to make room.
func (c *partCache) add(id int64, blob []byte) (full bool) {
	c.Lock()
	defer c.Unlock()
	if c.recent.Contains(id) {
		return false
	}
	c.recent.Add(id, blob)
	for c.size += int64(len(blob)) + entryOverhead; c.size > c.limit && c.recent.Len() > 0; full = true {
		c.recent.RemoveOldest()
	}
	return full
}

// Preload reads the snapshot's summary and search data ahead of the first search, from the lowest
// degree up, until the cache is full. Searches need not wait for it, and a further call goes on from
// where the last one stopped.
func (s *Snapshot) Preload(ctx context.Context) error {
	if _, err := s.Stats(ctx); err != nil {
		return err
	}
	mark := &s.catalog.preloaded
	mark.Lock()
	defer mark.Unlock()
	for {
		var parts []struct {
			ID   int64
			Data []byte
		}
		err := s.catalog.db.SelectContext(ctx, &parts, "SELECT id, data FROM stored_vectors WHERE id > ? AND id < ? ORDER BY id LIMIT 200",
			mark.id, block.VectorID(s.Size()+1, 0))
		if err != nil || len(parts) == 0 {
			return err
		}
		for _, part := range parts {
			if mark.id = part.ID; s.catalog.parts.add(part.ID, part.Data) {
				return nil
			}
		}
	}
}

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

// entryOverhead is about what the cache spends on an entry beside its blob.
const entryOverhead = 128

// SetCacheSize empties the cache of search data and limits it to the given number of bytes. The
// default is 64 MiB.
func (c *Catalog) SetCacheSize(bytes int64) {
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
	cache.Lock()
	defer cache.Unlock()
	if !cache.recent.Contains(id) {
		cache.recent.Add(id, blob)
		for cache.size += int64(len(blob)) + entryOverhead; cache.size > cache.limit && cache.recent.Len() > 0; {
			cache.recent.RemoveOldest()
		}
	}
	return blob, nil
}

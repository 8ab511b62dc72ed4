package search

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"ruche/ent/resource"
	"ruche/server/search/internal/index"
	"ruche/server/search/internal/words"
)

// idleLife is how long an index stays in memory after its last search.
const idleLife = 6 * time.Hour

// cache holds a *cached for each community that has searched of late.
type cache struct{ sync.Map }

type cached struct {
	communityID int
	// usedAt is in Unix seconds.
	usedAt  atomic.Int64
	aliases atomic.Pointer[cachedAliases]

	// turn lets one caller at a time read what follows revision.
	turn     chan struct{}
	revision int
	// begun counts those readings, and ended is the number of the last one that succeeded.
	begun atomic.Int64
	ended int64

	mu    sync.RWMutex
	index *index.Index
}

type cachedAliases struct {
	groups  [][]string
	aliases words.Aliases
}

func (s *Service) cached(communityID int) *cached {
	known, found := s.cache.Load(communityID)
	if !found {
		known, _ = s.cache.LoadOrStore(communityID, &cached{communityID: communityID, turn: make(chan struct{}, 1), index: index.New()})
	}
	known.(*cached).usedAt.Store(s.store.Now().Unix())
	return known.(*cached)
}

// read brings a community's index up to date, then lends it.
func (s *Service) read(ctx context.Context, c *cached, use func(*index.Index)) error {
	if err := s.catchUp(ctx, c); err != nil {
		return err
	}
	c.mu.RLock()
	defer c.mu.RUnlock()
	use(c.index)
	if c.index.Wasteful() {
		s.cache.CompareAndDelete(c.communityID, c)
	}
	return nil
}

// changedSince is written by hand, since the first reading of a large community goes through it.
const changedSince = `SELECT e.revision, e.words, r.id, r.category_id, coalesce(r.author_id, 0), r.score, r.status, r.created_at
	FROM search_entries e JOIN resources r ON r.id = e.resource_id WHERE e.community_id = $1 AND e.revision > $2 ORDER BY e.revision`

// catchUp reads the entries that have changed, which is most often none. Revisions are given under the community's lock,
// so none can appear behind one that has been seen. A reading that is cut short keeps what it got.
func (s *Service) catchUp(ctx context.Context, c *cached) error {
	earlier := c.begun.Load()
	select {
	case c.turn <- struct{}{}:
		defer func() { <-c.turn }()
	case <-ctx.Done():
		return ctx.Err()
	}
	if c.ended > earlier { // a reading that began after this call has seen all that it must
		return nil
	}
	reading := c.begun.Add(1)
	rows, err := s.store.DB.QueryContext(ctx, changedSince, c.communityID, c.revision)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		var revision int
		var status string
		var r index.Resource
		if err := rows.Scan(&revision, &r.Words, &r.Key, &r.Category, &r.Author, &r.Score, &status, &r.SharedAt); err != nil {
			return err
		}
		r.Status, c.revision = statuses[resource.Status(status)], revision
		c.mu.Lock()
		c.index.Put(r)
		c.mu.Unlock()
	}
	if err := rows.Err(); err != nil {
		return err
	}
	c.ended = reading
	return nil
}

// DropIdle frees the indexes of the communities that no longer search.
func (s *Service) DropIdle(context.Context) error {
	for communityID, known := range s.cache.Range {
		if known.(*cached).usedAt.Load() < s.store.Now().Add(-idleLife).Unix() {
			s.cache.CompareAndDelete(communityID, known)
		}
	}
	return nil
}

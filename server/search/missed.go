package search

import (
	"cmp"
	"context"
	"errors"
	"hash/maphash"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/missedsearch"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/search/internal/index"
	"ruche/server/search/internal/words"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	missedDays = 90
	// mostMissedADay bounds the different searches that a community keeps, and mostListed those that staff read.
	mostMissedADay = 500
	mostListed     = 100
	// repeatLife is how long someone's same search, as when they turn back to its page, counts once.
	repeatLife  = time.Hour
	mostRepeats = 10_000
)

// misses are the searches with no exact answer that are yet to be saved. A search never waits for a write.
type misses struct {
	mu      sync.Mutex
	unsaved map[int]map[string]*Missed
	// recent holds only a hash of who searched for what.
	recent *simplelru.LRU[uint64, time.Time]
	seed   maphash.Seed
}

func newMisses() *misses {
	recent, _ := simplelru.NewLRU[uint64, time.Time](mostRepeats, nil) // only a size below 1 fails
	return &misses{unsaved: map[int]map[string]*Missed{}, recent: recent, seed: maphash.MakeSeed()}
}

// Missed is a search that had no exact answer.
type Missed struct {
	Text  string
	Count int
	// LastDay is one of the community's, as YYYY-MM-DD.
	LastDay string
}

func (m *misses) note(viewer *auth.Viewer, typed string, now time.Time) {
	type search struct {
		community, member int
		folded            string
	}
	if len(words.Cut(typed)) == 0 || strings.Contains(typed, "://") { // a link may hold a secret
		return
	}
	typed = text.Cut(strings.Join(strings.Fields(typed), " "), longestSearch)
	made := search{viewer.Community.ID, *cmp.Or(viewer.MemberID(), new(0)), text.Fold(typed)}
	m.mu.Lock()
	defer m.mu.Unlock()
	key, ours := maphash.Comparable(m.seed, made), m.unsaved[made.community]
	if last, again := m.recent.Peek(key); again && now.Sub(last) < repeatLife || len(ours) >= mostMissedADay {
		return
	}
	m.recent.Add(key, now)
	if ours == nil {
		ours = map[string]*Missed{}
		m.unsaved[made.community] = ours
	}
	ours[made.folded] = cmp.Or(ours[made.folded], &Missed{Text: typed})
	ours[made.folded].Count++
}

func (m *misses) take(communityID int) map[string]*Missed {
	m.mu.Lock()
	defer m.mu.Unlock()
	defer delete(m.unsaved, communityID)
	return m.unsaved[communityID]
}

// SaveMissed writes what this server has counted.
func (s *Service) SaveMissed(ctx context.Context) (err error) {
	s.misses.mu.Lock()
	communities := slices.Collect(maps.Keys(s.misses.unsaved))
	s.misses.mu.Unlock()
	for _, id := range communities {
		err = errors.Join(err, s.store.Transact(ctx, id, s.save))
	}
	return err
}

func (s *Service) save(ctx context.Context, tx *store.Tx) error {
	unsaved := s.misses.take(tx.Community.ID)
	if len(unsaved) == 0 {
		return nil
	}
	zone, err := time.LoadLocation(tx.Community.TimeZone)
	if err != nil {
		return err
	}
	day := tx.Now.In(zone).Format(time.DateOnly)
	saved, err := missedIn(tx.DB, tx.Community).Where(missedsearch.Day(day)).All(ctx)
	for _, row := range saved {
		if again := unsaved[row.FoldedText]; again != nil && err == nil {
			err = row.Update().AddCount(again.Count).Exec(ctx)
			delete(unsaved, row.FoldedText)
		}
	}
	if err != nil {
		return err
	}
	fresh := slices.Sorted(maps.Keys(unsaved))
	fresh = fresh[:min(len(fresh), max(mostMissedADay-len(saved), 0))]
	return tx.DB.MissedSearch.MapCreateBulk(fresh, func(create *ent.MissedSearchCreate, i int) {
		create.SetCommunityID(tx.Community.ID).SetDay(day).SetFoldedText(fresh[i]).SetText(unsaved[fresh[i]].Text).SetCount(unsaved[fresh[i]].Count)
	}).Exec(ctx)
}

func missedIn(db *ent.Client, of *ent.Community) *ent.MissedSearchQuery {
	return db.MissedSearch.Query().Where(missedsearch.CommunityID(of.ID))
}

func (s *Service) firstDayKept() string {
	return s.store.Now().AddDate(0, 0, 1-missedDays).Format(time.DateOnly)
}

// ForgetOldMissed deletes the counts of the days that are too old.
func (s *Service) ForgetOldMissed(ctx context.Context) error {
	return store.Deleted(s.store.Operator().MissedSearch.Delete().Where(missedsearch.DayLT(s.firstDayKept())).Exec(ctx))
}

// Missed returns to staff what members looked for most and the library still lacks.
func (s *Service) Missed(ctx context.Context, most int) ([]*Missed, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err := cmp.Or(err, fault.Named("first", "Page size", "Taille de la page").Between(most, 1, mostListed)); err != nil {
		return nil, err
	}
	rows, rowsErr := missedIn(s.store.DB, viewer.Community).Where(missedsearch.DayGTE(s.firstDayKept())).Order(missedsearch.ByDay()).All(ctx)
	categories, err := s.store.DB.Category.Query().Where(category.CommunityID(viewer.Community.ID)).IDs(ctx)
	if err := errors.Join(rowsErr, err); err != nil || len(rows) == 0 {
		return nil, err
	}
	byText := map[string]*Missed{}
	for _, row := range rows {
		byText[row.FoldedText] = &Missed{Text: row.Text, LastDay: row.Day, Count: row.Count + cmp.Or(byText[row.FoldedText], &Missed{}).Count}
	}
	all := slices.SortedFunc(maps.Values(byText), func(a, b *Missed) int {
		return cmp.Or(b.Count-a.Count, strings.Compare(b.LastDay, a.LastDay), strings.Compare(a.Text, b.Text))
	})
	request, in := Query{Viewer: viewer, Readable: categories}.request(), s.cached(viewer.Community.ID)
	if request.Aliases, err = s.aliasesOf(ctx, in); err != nil {
		return nil, err
	}
	var lacking []*Missed
	for i := 0; i < min(len(all), 3*mostListed) && len(lacking) < most && err == nil; i++ {
		request.Text = all[i].Text
		err = s.read(ctx, in, func(ix *index.Index) { // one at a time, so that members' searches don't wait
			if !ix.Answers(request) {
				lacking = append(lacking, all[i])
			}
		})
	}
	return lacking, err
}

// Dismiss lets staff take a search off that list, until someone makes it again.
func (s *Service) Dismiss(ctx context.Context, typed string) (bool, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (bool, error) {
		named := missedsearch.FoldedText(text.Fold(text.Cut(typed, longestSearch)))
		deleted, err := tx.DB.MissedSearch.Delete().Where(missedsearch.CommunityID(tx.Community.ID), named).Exec(ctx)
		return deleted > 0, err
	})
}

// Erase deletes the missed searches that name a member. Nothing says which ones they made.
func (s *Service) Erase(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	if err := s.save(ctx, tx); err != nil {
		return err
	}
	padded := func(of string) string { return " " + strings.Join(words.Folded(of), " ") + " " }
	name, id := padded(who.Name), who.DiscordID.String()
	return store.Each(ctx, missedIn(tx.DB, tx.Community), func(row *ent.MissedSearch) error {
		if strings.Contains(padded(row.Text), name) || strings.Contains(row.Text, id) {
			return tx.DB.MissedSearch.DeleteOne(row).Exec(ctx)
		}
		return nil
	})
}

// Package search finds resources by what someone half remembers of them. The database stores each resource's words, and a
// server keeps in memory an index of those of each community that searches. Who may read what is for the library to say.
package search

import (
	"context"
	"strings"
	"time"
	"unicode"

	"ruche/ent"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/linkkey"
	"ruche/server/page"
	"ruche/server/search/internal/index"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	longestSearch = 200
	longestLink   = 2000
	mostRelated   = 5
)

// Service searches every community.
type Service struct {
	store  *store.Store
	cache  cache
	misses *misses
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s, misses: newMisses()} }

// Check returns what someone typed, or "" when they search for nothing. It refuses only a text that is too long.
func Check(typed *string) (string, error) {
	if typed == nil {
		return "", nil
	}
	given, limit := strings.TrimSpace(strings.ToValidUTF8(strings.ReplaceAll(*typed, "\x00", " "), " ")), longestSearch
	if _, err := linkkey.Parse(given); err == nil && !strings.ContainsFunc(given, unicode.IsSpace) {
		limit = longestLink
	}
	given, err := text.Optional(fault.Named("search", "Search", "Recherche"), given, limit)
	if text.Fold(given) == "" {
		return "", err
	}
	return given, nil
}

// Query is a search by a viewer.
type Query struct {
	Viewer *auth.Viewer
	// Readable are the keys of the categories that they may read.
	Readable []int
	// Text comes from Check.
	Text string
	// Typing is true while the text may be unfinished. Such a search isn't counted as missed.
	Typing bool
	Filter Filter
}

// Filter narrows the results. Each field may be nil.
type Filter struct {
	CategoryKey, AuthorKey *int
	Statuses               []resource.Status
	Since, Until           *time.Time
	// Tags keeps the resources that have one. When it is empty but not nil, none does.
	Tags []*ent.Tag
}

var statuses = map[resource.Status]index.Status{
	resource.StatusActive: index.Active, resource.StatusObsolete: index.Obsolete, resource.StatusDeleted: index.Deleted, resource.StatusRemoved: index.Removed,
}

const standing = index.Active | index.Obsolete

func (q Query) request() index.Request {
	request := index.Request{Text: q.Text, Scope: index.Scope{Categories: q.Readable, Statuses: standing}}
	filter := index.Filter{Category: q.Filter.CategoryKey, Author: q.Filter.AuthorKey, Since: q.Filter.Since, Until: q.Filter.Until}
	for _, status := range q.Filter.Statuses {
		filter.Statuses |= statuses[status]
	}
	if q.Viewer.IsStaff() {
		request.Scope.Statuses |= filter.Statuses
	}
	if q.Filter.Tags != nil {
		filter.Tags = []index.Tag{}
	}
	for _, tag := range q.Filter.Tags {
		filter.Tags = append(filter.Tags, index.Tag{Category: tag.CategoryID, Name: tag.FoldedName})
	}
	request.Filter = filter
	return request
}

// ByRelevance is the order of a search. It can also be page.Newest, or page.Highest by score.
func ByRelevance() page.Order { return page.Order{Name: "relevance"} }

var orders = map[string]index.Order{ByRelevance().Name: index.ByRelevance, page.Newest().Name: index.ByNewest, resource.FieldScore: index.ByScore}

// Found is a page of results.
type Found struct {
	// Keys are those of the resources.
	Keys *page.Connection[int]
	// Approximate is true when no resource has every word, and these are the nearest.
	Approximate bool
	Marker      Marker

	typed  string
	result index.Result
	in     *cached
}

// Find returns a page of results. It sees all that any server has committed.
func (s *Service) Find(ctx context.Context, query Query, order page.Order, args page.Args) (*Found, error) {
	request, in := query.request(), s.cached(query.Viewer.Community.ID)
	var result index.Result
	keys, err := page.Of(order, args, func(after *page.Cursor, limit int) (edges []*page.Edge[int], total int, err error) {
		wanted := index.Page{Order: orders[order.Name], Size: limit}
		if after != nil {
			wanted.After = &index.Position{Rank: after.Rank, Key: after.ID}
		}
		if request.Aliases, err = s.aliasesOf(ctx, in); err == nil {
			err = s.read(ctx, in, func(ix *index.Index) { result = ix.Search(request, wanted) })
		}
		for _, at := range result.Positions {
			edges = append(edges, &page.Edge[int]{Node: int(at.Key), Cursor: page.Cursor{Order: order.Name, Rank: at.Rank, ID: at.Key}})
		}
		return edges, result.Total, err
	})
	if err != nil {
		return nil, err
	}
	if !result.Answered && !query.Typing && !keys.PageInfo.HasPreviousPage {
		s.misses.note(query.Viewer, query.Text, s.store.Now())
	}
	return &Found{Keys: keys, Approximate: result.Approximate, Marker: Marker{result.Matching}, typed: query.Text, result: result, in: in}, nil
}

// Count returns how many results each category and each tag, by its folded name, would give in place of the filter's.
// The largest come first.
func (f *Found) Count() (categories []index.Count[int], tags []index.Count[string]) {
	f.in.mu.RLock()
	defer f.in.mu.RUnlock()
	return f.result.Counts()
}

// Related returns the keys of a few readable resources that are like one, the closest first.
func (s *Service) Related(ctx context.Context, to *ent.Resource, readable []int) (keys []int, err error) {
	err = s.read(ctx, s.cached(to.CommunityID), func(ix *index.Index) {
		for _, at := range ix.Related(to.ID, index.Scope{Categories: readable, Statuses: standing}, mostRelated) {
			keys = append(keys, int(at.Key))
		}
	})
	return keys, err
}

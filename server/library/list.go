package library

import (
	"cmp"
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/post"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/ent/tag"
	"ruche/ent/tagging"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/search"
	"ruche/server/text"
)

// Order is how a list of resources is sorted.
type Order string

// The orders.
const (
	ByRelevance  Order = "RELEVANCE"
	ByNewest     Order = "NEWEST"
	ByMostUseful Order = "MOST_USEFUL"
)

// Filter narrows a list of resources. Each field may be nil.
type Filter struct {
	CategoryID      *core.ID
	Tag             *string
	AuthorDiscordID *core.Snowflake
	Status          []resource.Status
	Since, Until    *time.Time
}

// Listing asks for resources. Search and Filter may be nil.
type Listing struct {
	Search *string
	// Typing is true while the search may be unfinished.
	Typing bool
	Filter *Filter
	Order  Order
}

// List returns a page of the resources that the viewer may read, with their edges. Only standing ones are listed,
// unless staff ask for others.
func (s *Service) List(ctx context.Context, asked Listing, args page.Args) (*Results, error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	typed, err := search.Check(asked.Search)
	if err != nil {
		return nil, err
	}
	filter, order := cmp.Or(asked.Filter, &Filter{}), page.Newest()
	if asked.Order == ByMostUseful {
		order = page.Highest(resource.FieldScore)
	} else if asked.Order == ByRelevance && typed != "" {
		order = search.ByRelevance()
	}
	if typed == "" {
		return s.browse(ctx, viewer, filter, order, args)
	}
	return s.find(ctx, search.Query{Viewer: viewer, Text: typed, Typing: asked.Typing}, filter, order, args)
}

// Resources is List with only its page.
func (s *Service) Resources(ctx context.Context, typed *string, filter *Filter, by Order, args page.Args) (*page.Connection[*ent.Resource], error) {
	results, err := s.List(ctx, Listing{Search: typed, Filter: filter, Order: by}, args)
	if err != nil {
		return nil, err
	}
	return results.page, nil
}

func (s *Service) browse(ctx context.Context, viewer *auth.Viewer, filter *Filter, order page.Order, args page.Args) (*Results, error) {
	narrowed, err := filter.predicates()
	if err != nil {
		return nil, err
	}
	listed, err := page.Fetch(ctx, withEdges(s.store.DB.Resource.Query().Where(readableResource(viewer)).Where(narrowed...), viewer), order, args)
	count := func(ctx context.Context) (*Counts, error) { // the index counts much faster than the database
		all, err := s.find(ctx, search.Query{Viewer: viewer}, filter, page.Newest(), page.Args{First: new(0)})
		if err != nil {
			return nil, err
		}
		return all.Counts(ctx)
	}
	return &Results{page: listed, count: count}, err
}

func (f *Filter) predicates() ([]predicate.Resource, error) {
	all := []predicate.Resource{resource.Stands()}
	if len(f.Status) > 0 {
		all[0] = resource.StatusIn(f.Status...)
	}
	if f.CategoryID != nil {
		all = append(all, resource.CategoryID(f.CategoryID.Of(ent.TypeCategory)))
	}
	if f.AuthorDiscordID != nil {
		all = append(all, resource.HasAuthorWith(member.DiscordID(*f.AuthorDiscordID)))
	}
	if f.Since != nil {
		all = append(all, resource.CreatedAtGTE(*f.Since))
	}
	if f.Until != nil {
		all = append(all, resource.CreatedAtLT(*f.Until))
	}
	if f.Tag != nil {
		named, err := tagsCalled(*f.Tag)
		if err != nil {
			return nil, err
		}
		all = append(all, resource.HasTaggingsWith(tagging.HasTagWith(named)))
	}
	return all, nil
}

// tagsCalled also keeps a tag into which one of that name was merged.
func tagsCalled(typed string) (predicate.Tag, error) {
	name, err := text.Line(tagField(), withoutHash(typed), longestTag)
	named := tag.FoldedName(text.Fold(name))
	return tag.Or(named, tag.HasAliasesWith(named)), err
}

// Resource returns a resource that the viewer may read, or nil.
func (s *Service) Resource(ctx context.Context, key *int) (*ent.Resource, error) {
	viewer, err := auth.Reader(ctx, core.Visitor)
	if err != nil || key == nil {
		return nil, err
	}
	return ent.Maybe(s.store.DB.Resource.Query().Where(resource.ID(*key), readableResource(viewer)).Only(ctx))
}

// ResourceOfPost returns the resource that a forum post shows, if the viewer may read it, or nil.
func (s *Service) ResourceOfPost(ctx context.Context, threadID core.Snowflake) (*ent.Resource, error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(s.store.DB.Post.Query().Where(post.CommunityID(viewer.Community.ID), post.ThreadID(threadID)).
		QueryResource().Where(readableResource(viewer)).Only(ctx))
}

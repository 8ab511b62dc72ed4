package library

import (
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
	"ruche/server/fault"
	"ruche/server/page"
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
	Since           *time.Time
}

// Resources returns a page of those that the viewer may read, with their edges. Only standing ones are listed,
// unless staff ask for others.
func (s *Service) Resources(ctx context.Context, typed *string, filter *Filter, by Order, args page.Args) (*page.Connection[*ent.Resource], error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	if filter == nil {
		filter = &Filter{}
	}
	narrowed, err := filter.predicates()
	if err != nil {
		return nil, err
	}
	folded, err := text.Search(typed)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Resource.Query().Where(readableResource(viewer)).Where(narrowed...)
	words, order := search(Words(folded)), page.Newest()
	if err := fault.Named("search", "Words searched", "Mots cherchés").AtMost(len(words), mostWords); err != nil {
		return nil, err
	}
	if folded != "" {
		query.Where(words.matches)
	}
	if by == ByMostUseful {
		order = page.Highest(resource.FieldScore)
	} else if by == ByRelevance && len(words) > 0 {
		order = words.relevance()
	}
	return page.Fetch(ctx, withEdges(query, viewer), order, args)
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
	if f.Tag != nil {
		name, err := text.Line(tagField(), withoutHash(*f.Tag), longestTag)
		if err != nil {
			return nil, err
		}
		named := tag.FoldedName(text.Fold(name))
		all = append(all, resource.HasTaggingsWith(tagging.HasTagWith(tag.Or(named, tag.HasAliasesWith(named)))))
	}
	return all, nil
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

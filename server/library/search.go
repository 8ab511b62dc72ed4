package library

import (
	"cmp"
	"context"
	"regexp"
	"slices"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/resource"
	"ruche/ent/tag"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/search"
	"ruche/server/store"
	"ruche/server/text"
)

// Searches returns the service that searches this library.
func (s *Service) Searches() *search.Service { return s.search }

// index makes search find a resource as it now is, and returns it with its edges.
func (s *Service) index(ctx context.Context, tx *store.Tx, key int) (*ent.Resource, error) {
	r, err := reload(ctx, tx, key)
	if err != nil {
		return nil, err
	}
	return r, search.Index(ctx, tx, r)
}

func (s *Service) find(ctx context.Context, query search.Query, filter *Filter, order page.Order, args page.Args) (*Results, error) {
	if err := s.narrow(ctx, &query, filter); err != nil {
		return nil, err
	}
	found, err := s.search.Find(ctx, query, order, args)
	if err != nil {
		return nil, err
	}
	var keys []int
	for _, edge := range found.Keys.Edges {
		keys = append(keys, edge.Node)
	}
	resources, err := s.inOrder(ctx, query.Viewer, keys)
	if err != nil {
		return nil, err
	}
	listed := page.Map(found.Keys, func(_, key int) *ent.Resource {
		if i := slices.IndexFunc(resources, func(r *ent.Resource) bool { return r.ID == key }); i >= 0 {
			return resources[i]
		}
		return nil
	})
	listed.Edges = slices.DeleteFunc(listed.Edges, func(edge *page.Edge[*ent.Resource]) bool { return edge.Node == nil })
	count := func(ctx context.Context) (*Counts, error) { return s.count(ctx, found, query.Readable) }
	return &Results{page: listed, marker: found.Marker, Approximate: found.Approximate, Correction: found.Correction(resources), count: count}, nil
}

// inOrder reads resources by their keys. It leaves out one that the viewer could read only a moment ago.
func (s *Service) inOrder(ctx context.Context, viewer *auth.Viewer, keys []int) ([]*ent.Resource, error) {
	if len(keys) == 0 {
		return nil, nil
	}
	resources, err := withEdges(s.store.DB.Resource.Query().Where(resource.IDIn(keys...), readableResource(viewer)), viewer).All(ctx)
	slices.SortFunc(resources, func(a, b *ent.Resource) int { return slices.Index(keys, a.ID) - slices.Index(keys, b.ID) })
	return resources, err
}

// narrow puts a filter, and what the viewer may read, in the keys that the index knows.
func (s *Service) narrow(ctx context.Context, query *search.Query, filter *Filter) (err error) {
	db, viewer := s.store.DB, query.Viewer
	query.Filter = search.Filter{Statuses: filter.Status, Since: filter.Since, Until: filter.Until}
	if filter.CategoryID != nil {
		query.Filter.CategoryKey = new(filter.CategoryID.Of(ent.TypeCategory))
	}
	if filter.AuthorDiscordID != nil {
		key, err := db.Member.Query().Where(member.CommunityID(viewer.Community.ID), member.DiscordID(*filter.AuthorDiscordID)).OnlyID(ctx)
		if query.Filter.AuthorKey = &key; ent.MaskNotFound(err) != nil {
			return err
		}
	}
	if filter.Tag != nil {
		named, err := tagsCalled(*filter.Tag)
		if err != nil {
			return err
		}
		tags, err := db.Tag.Query().Where(tag.CommunityID(viewer.Community.ID), named).All(ctx)
		if query.Filter.Tags = append([]*ent.Tag{}, tags...); err != nil {
			return err
		}
	}
	query.Readable, err = db.Category.Query().Where(readableCategory(viewer)).IDs(ctx)
	return err
}

// mostCountedTags is as many as a page can offer.
const mostCountedTags = 30

func (s *Service) count(ctx context.Context, found *search.Found, readable []int) (*Counts, error) {
	byCategory, byTag := found.Count()
	var names []string
	for _, counted := range byTag[:min(len(byTag), mostCountedTags)] {
		names = append(names, counted.Of)
	}
	categories, categoriesErr := s.store.DB.Category.Query().Where(category.IDIn(readable...)).All(ctx)
	tags, err := s.store.DB.Tag.Query().Where(tag.CategoryIDIn(readable...), tag.FoldedNameIn(names...)).Order(tag.ByID()).All(ctx)
	counts := &Counts{}
	for _, counted := range byCategory {
		if i := slices.IndexFunc(categories, func(c *ent.Category) bool { return c.ID == counted.Of }); i >= 0 {
			counts.Categories = append(counts.Categories, CategoryCount{categories[i], counted.Results})
		}
	}
	for _, counted := range byTag[:len(names)] {
		if i := slices.IndexFunc(tags, func(t *ent.Tag) bool { return t.FoldedName == counted.Of }); i >= 0 {
			counts.Tags = append(counts.Tags, TagCount{tags[i].Name, counted.Results})
		}
	}
	return counts, cmp.Or(categoriesErr, err)
}

// Related returns a few resources that are like one, among those that the viewer may read.
func (s *Service) Related(ctx context.Context, id core.ID) ([]*ent.Resource, error) {
	viewer, to, err := s.readable(ctx, id)
	if err != nil {
		return nil, err
	}
	readable, err := s.store.DB.Category.Query().Where(readableCategory(viewer)).IDs(ctx)
	if err != nil {
		return nil, err
	}
	keys, err := s.search.Related(ctx, to, readable)
	if err != nil {
		return nil, err
	}
	return s.inOrder(ctx, viewer, keys)
}

func (s *Service) readable(ctx context.Context, id core.ID) (*auth.Viewer, *ent.Resource, error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, nil, err
	}
	found, err := s.Resource(ctx, new(id.Of(ent.TypeResource)))
	if found == nil {
		return nil, nil, cmp.Or(err, errNoResource())
	}
	return viewer, found, nil
}

var elision = regexp.MustCompile(`\b(?:[cdjlmnst]|(?:jus|lors|puis)?qu)'([aeiouyh])`)

// Words cuts a text into folded words, less the elided ones.
//
// Deprecated: search has its own words.
func Words(of string) []string { return text.Words(elision.ReplaceAllString(text.Fold(of), "$1")) }

package library

import (
	"context"

	"ruche/ent"
	"ruche/server/page"
	"ruche/server/search"
)

// Results is a page of resources, with what a search has to say of them.
type Results struct {
	// Approximate is true when no resource has every word, and these are the nearest.
	Approximate bool
	// Correction is the search as it was understood, when a word was taken for a typo.
	Correction *string

	page   *page.Connection[*ent.Resource]
	marker search.Marker
	count  func(context.Context) (*Counts, error)
}

// Edges returns the page's items.
func (r *Results) Edges() []*Result {
	edges := make([]*Result, len(r.page.Edges))
	for i, edge := range r.page.Edges {
		edges[i] = &Result{edge.Node, edge.Cursor, r.marker}
	}
	return edges
}

// PageInfo says where the page stands.
func (r *Results) PageInfo() *page.Info { return r.page.PageInfo }

// TotalCount counts the whole list.
func (r *Results) TotalCount(ctx context.Context) (int, error) { return r.page.TotalCount(ctx) }

// Counts counts the whole list by category and by tag.
func (r *Results) Counts(ctx context.Context) (*Counts, error) { return r.count(ctx) }

// Result is a resource in a page.
type Result struct {
	Node   *ent.Resource
	Cursor page.Cursor
	marker search.Marker
}

// Title returns it with the matching words marked.
func (r *Result) Title() []search.Part { return r.marker.Mark(r.Node.Title) }

// Excerpt returns a line of the description, with the matching words marked.
func (r *Result) Excerpt() []search.Part { return r.marker.Excerpt(r.Node.Description) }

// Counts is how many resources each category and tag would give in place of the filter's. The largest come first.
type Counts struct {
	Categories []CategoryCount
	Tags       []TagCount
}

// CategoryCount is that of one category.
type CategoryCount struct {
	Category *ent.Category
	Count    int
}

// TagCount is that of the tags of one name.
type TagCount struct {
	Name  string
	Count int
}

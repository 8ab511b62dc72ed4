// Package page cuts any ent query into Relay pages. It seeks by key, so a deep page costs no more than the first.
package page

import (
	"context"
	"fmt"

	"entgo.io/ent"
	"entgo.io/ent/dialect/sql"

	"ruche/server/fault"
)

// The sizes of a page.
const (
	DefaultSize = 25
	MaxSize     = 100
	maxSkip     = 10_000
)

// Args says which page is wanted. Each field may be nil.
type Args struct {
	First *int
	After *Cursor
	Skip  *int
}

// Connection is one page of a list.
type Connection[N any] struct {
	Edges    []*Edge[N]
	PageInfo *Info
	count    func(context.Context) (int, error)
}

// TotalCount counts the whole list. It costs a query, so it runs only when asked for.
func (c *Connection[N]) TotalCount(ctx context.Context) (int, error) { return c.count(ctx) }

// Edge is an item with its position.
type Edge[N any] struct {
	Node   N
	Cursor Cursor
}

// Info says where a page stands in its list.
type Info struct {
	HasNextPage, HasPreviousPage bool
	StartCursor, EndCursor       *Cursor
}

// Query is what every ent query offers.
type Query[Q, N any, P, O ~func(*sql.Selector)] interface {
	Where(...P) Q
	Order(...O) Q
	Limit(int) Q
	Offset(int) Q
	Clone() Q
	Count(context.Context) (int, error)
	All(context.Context) ([]N, error)
}

// Row is what every ent entity offers.
type Row interface {
	Value(name string) (ent.Value, error)
}

// Fetch runs the query for one page.
func Fetch[N Row, P, O ~func(*sql.Selector), Q Query[Q, N, P, O]](ctx context.Context, query Q, order Order, args Args) (*Connection[N], error) {
	size, skip, err := args.check(order)
	if err != nil {
		return nil, err
	}
	whole := query.Clone()
	page := &Connection[N]{
		PageInfo: &Info{HasPreviousPage: args.After != nil || skip > 0},
		count:    func(ctx context.Context) (int, error) { return whole.Clone().Count(ctx) },
	}
	if args.After != nil {
		query.Where(order.after(*args.After))
	}
	rows, err := query.Order(order.sort).Offset(skip).Limit(size + 1).All(ctx)
	if err != nil {
		return nil, err
	}
	page.PageInfo.HasNextPage = len(rows) > size
	for _, row := range rows[:min(size, len(rows))] {
		cursor, err := order.cursor(row)
		if err != nil {
			return nil, fmt.Errorf("reading a cursor: %w", err)
		}
		page.Edges = append(page.Edges, &Edge[N]{Node: row, Cursor: cursor})
	}
	page.setCursors()
	return page, nil
}

func (a Args) check(order Order) (size, skip int, err error) {
	size = DefaultSize
	if a.First != nil {
		size = *a.First
	}
	if a.Skip != nil {
		skip = *a.Skip
	}
	if a.After != nil && a.After.Order != order.Name {
		return 0, 0, fault.Named("after", "Cursor", "Curseur").Invalid(
			"it comes from a list in another order; start again from the first page.",
			"il vient d’une liste triée autrement ; reprends à la première page.")
	}
	if err := fault.Named("first", "Page size", "Taille de la page").Between(size, 0, MaxSize); err != nil {
		return 0, 0, err
	}
	return size, skip, fault.Named("skip", "Items to skip", "Éléments à sauter").Between(skip, 0, maxSkip)
}

// Map returns the same page with each item converted. convert also gets the item's index in the page.
func Map[N, M any](from *Connection[N], convert func(int, N) M) *Connection[M] {
	to := &Connection[M]{PageInfo: from.PageInfo, count: from.count}
	for i, edge := range from.Edges {
		to.Edges = append(to.Edges, &Edge[M]{Node: convert(i, edge.Node), Cursor: edge.Cursor})
	}
	return to
}

// Of is Fetch for a list that isn't a query. read returns its first items that follow the cursor, if there is one.
func Of[N any](order Order, args Args, read func(after *Cursor, limit int) (edges []*Edge[N], total int, err error)) (*Connection[N], error) {
	size, skip, err := args.check(order)
	if err != nil {
		return nil, err
	}
	edges, total, err := read(args.After, skip+size+1)
	if err != nil {
		return nil, err
	}
	edges = edges[min(skip, len(edges)):]
	page := &Connection[N]{
		Edges:    edges[:min(size, len(edges))],
		PageInfo: &Info{HasPreviousPage: args.After != nil || skip > 0, HasNextPage: len(edges) > size},
		count:    func(context.Context) (int, error) { return total, nil },
	}
	page.setCursors()
	return page, nil
}

func (c *Connection[N]) setCursors() {
	if len(c.Edges) > 0 {
		c.PageInfo.StartCursor, c.PageInfo.EndCursor = &c.Edges[0].Cursor, &c.Edges[len(c.Edges)-1].Cursor
	}
}

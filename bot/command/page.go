package command

import (
	"context"
	"strconv"

	"ruche/bot/discord"
	"ruche/bot/route"
)

const (
	// listingBudget is how many lists can be paged through at a time.
	listingBudget = 2000
	// maxPage is the most items that the API gives at once.
	maxPage = 100
)

// listing is a list shown a page at a time.
type listing struct {
	pageSize int
	// empty is what to say when the list has no item.
	empty string
	fetch pageFetcher
}

// page is a part of a list, with the rows of components that act on its items.
type page struct {
	embed discord.Embed
	rows  []discord.Component
	// total counts the items of the whole list.
	total int
}

// pageFetcher renders the items of a list that come after the first skip.
type pageFetcher func(ctx context.Context, r *route.Request, skip int) (page, error)

// byCursor pages through a list that the API can walk, but not skip into.
func byCursor(size int, fetch func(ctx context.Context, r *route.Request, first int, after *string) (_ page, end *string, _ error)) pageFetcher {
	return func(ctx context.Context, r *route.Request, skip int) (shown page, err error) {
		var after *string
		for ; skip > 0 && err == nil; skip -= maxPage {
			_, after, err = fetch(ctx, r, min(skip, maxPage), after)
		}
		if err == nil {
			shown, _, err = fetch(ctx, r, size, after)
		}
		return shown, err
	}
}

// browse shows the first page of a list.
func (h *handlers) browse(ctx context.Context, r *route.Request, list listing) (route.Reply, error) {
	return h.showPage(ctx, r, list, string(r.ID), 1)
}

func (h *handlers) turnPage(ctx context.Context, r *route.Request) (route.Reply, error) {
	list, found := h.listings.get(ownerOf(r), r.Param("listing"))
	number, err := strconv.Atoi(r.Param("number"))
	if !found || err != nil {
		return route.Reply{}, route.Refusal(r.T("page.expired"))
	}
	return h.showPage(ctx, r, list, r.Param("listing"), max(number, 1))
}

// showPage remembers the list under id if it has other pages to turn to.
func (h *handlers) showPage(ctx context.Context, r *route.Request, l listing, id string, number int) (route.Reply, error) {
	shown, err := l.fetch(ctx, r, (number-1)*l.pageSize)
	last := (shown.total + l.pageSize - 1) / l.pageSize
	switch {
	case err != nil:
		return route.Reply{}, err
	case shown.total == 0:
		return say(l.empty)
	case number > last: // the list has shrunk
		return h.showPage(ctx, r, l, id, last)
	}
	embed := shown.embed
	embed.Color = honey
	if last == 1 {
		return route.Embed(embed, shown.rows...), nil
	}
	h.listings.put(ownerOf(r), id, l)
	embed.Footer.Text = r.T("page.position", "Number", number, "Last", last)
	turn := func(to int, name string) discord.Component {
		button := discord.Button(discord.ButtonSecondary, route.Path("page", id, strconv.Itoa(to)), name)
		button.Disabled = to < 1 || to > last
		return button
	}
	turns := discord.Row(turn(number-1, r.T("page.previous")), turn(number+1, r.T("page.next")))
	return route.Embed(embed, append(shown.rows, turns)...), nil
}

package command

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const resultsPerPage = 5

// The values of the period option.
const (
	lastDay   = "DAY"
	lastWeek  = "WEEK"
	lastMonth = "MONTH"
	lastYear  = "YEAR"
	overAYear = "OLDER"
)

func searchCommand() discord.Command {
	return slash("search", "search.about",
		option("query", "search.about_query", suggested),
		option("category", "search.about_category", suggested),
		option("tag", "search.about_tag", suggested),
		option("author", "search.about_author", aUser),
		option("status", "search.about_status", oneOf("status.", api.AllResourceStatus...)),
		option("order", "search.about_order", oneOf("order.", api.AllResourceOrder...)),
		option("period", "search.about_period", oneOf("period.", lastDay, lastWeek, lastMonth, lastYear, overAYear)),
	)
}

func (h *handlers) search(ctx context.Context, r *route.Request) (route.Reply, error) {
	query := r.Option("query")
	if id, picked := pickedID(query); picked {
		return showResource(ctx, r, id)
	}
	filter, err := h.searchFilter(ctx, r)
	if err != nil {
		return route.Reply{}, err
	}
	order := cmp.Or(api.ResourceOrder(r.Option("order")), api.ResourceOrderRelevance)

	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.SearchInChannel(ctx, r.API, optional(query), filter, order, resultsPerPage, skip, audienceChannel(r))
		if err != nil {
			return page{}, err
		}
		embed := resultsHeading(r, query, found.Resources)
		var listed []showable
		for i, edge := range found.Resources.Edges {
			number := skip + i + 1
			embed.Fields = append(embed.Fields, result(r, number, edge))
			listed = append(listed, showable{edge.Node.Id, r.T("show.button_numbered", "Number", number), showObstacle(r, edge.Node.ShowObstacle)})
		}
		rows := offerToShow(r, &embed, listed)
		return page{embed: embed, rows: rows, total: found.Resources.TotalCount}, nil
	}
	return h.browse(ctx, r, listing{resultsPerPage, nothingFound(r, query), fetch})
}

// suggestResults suggests what the command would find with the options that are filled in so far.
func (h *handlers) suggestResults(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	filter, err := h.searchFilter(ctx, r)
	if err != nil {
		return nil, err
	}
	return resourceChoices(ctx, r, typed, filter)
}

func (h *handlers) searchFilter(ctx context.Context, r *route.Request) (api.ResourceFilter, error) {
	category, err := categoryFilter(ctx, r)
	filter := api.ResourceFilter{
		CategoryID:      category,
		Tag:             optional(r.Option("tag")),
		AuthorDiscordID: optional(r.Option("author")),
	}
	if status := r.Option("status"); status != "" {
		filter.Status = []api.ResourceStatus{api.ResourceStatus(status)}
	}
	switch now := h.clock.Now().UTC(); r.Option("period") {
	case lastDay:
		filter.Since = new(now.AddDate(0, 0, -1))
	case lastWeek:
		filter.Since = new(now.AddDate(0, 0, -7))
	case lastMonth:
		filter.Since = new(now.AddDate(0, 0, -30))
	case lastYear:
		filter.Since = new(now.AddDate(-1, 0, 0))
	case overAYear:
		filter.Until = new(now.AddDate(-1, 0, 0))
	}
	return filter, err
}

// nothingFound says what to try next, starting with the filters that were given.
func nothingFound(r *route.Request, query string) string {
	var filters []string
	for _, name := range []string{"category", "tag", "author", "status", "period"} {
		if r.Option(name) != "" {
			filters = append(filters, "`"+r.T("name."+name)+"`")
		}
	}
	switch {
	case filters != nil:
		return r.T("search.nothing_filtered", "Options", strings.Join(filters, ", "))
	case query != "":
		return r.T("search.nothing", "Query", label(query))
	}
	return r.T("search.nothing_yet")
}

func resultsHeading(r *route.Request, query string, found api.SearchResults) (heading discord.Embed) {
	switch {
	case query == "":
		heading.Title = r.N("search.found", found.TotalCount)
	case found.Approximate:
		heading.Title = r.N("search.near", found.TotalCount, "Query", label(query))
		heading.Description = r.T("search.approximate")
	default:
		heading.Title = r.N("search.found_for", found.TotalCount, "Query", label(query))
	}
	if found.Correction != nil {
		heading.Description = lines(heading.Description, r.T("search.corrected", "Correction", label(*found.Correction)))
	}
	return heading
}

func result(r *route.Request, number int, found api.SearchResult) discord.EmbedField {
	resource := found.Node.ResourceSummary
	return discord.EmbedField{
		Name: fmt.Sprintf("%d. %s", number, label(resource.Title)),
		Value: lines(
			withMarks(found.Excerpt, 340),
			filing(resource),
			authorOf(r, resource)+" · "+discord.Ago(resource.CreatedAt)+" · "+votesAndPost(r, resource),
		),
	}
}

// filing is a resource's category and its first tags, on one line.
func filing(resource api.ResourceSummary) string {
	return "📁 " + excerpt(resource.Category.Name, 50) + " · 🏷️ " + fit(tagLabels(resource), ", ", 120)
}

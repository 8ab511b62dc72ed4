package command

import (
	"cmp"
	"context"
	"fmt"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const resultsPerPage = 5

func searchCommand() discord.Command {
	return slash("search", "search.about",
		option("query", "search.about_query", suggested),
		option("category", "search.about_category", suggested),
		option("tag", "search.about_tag", suggested),
		option("author", "search.about_author", aUser),
		option("status", "search.about_status", oneOf("status.", api.AllResourceStatus...)),
		option("order", "search.about_order", oneOf("order.", api.AllResourceOrder...)),
	)
}

func (h *handlers) search(ctx context.Context, r *route.Request) (route.Reply, error) {
	query := r.Option("query")
	if id, picked := pickedID(query); picked {
		return showResource(ctx, r, id)
	}
	category, err := categoryFilter(ctx, r)
	if err != nil {
		return route.Reply{}, err
	}
	filter := api.ResourceFilter{
		CategoryID:      category,
		Tag:             optional(r.Option("tag")),
		AuthorDiscordID: optional(r.Option("author")),
	}
	if status := r.Option("status"); status != "" {
		filter.Status = []api.ResourceStatus{api.ResourceStatus(status)}
	}
	order := cmp.Or(api.ResourceOrder(r.Option("order")), api.ResourceOrderRelevance)

	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.SearchResources(ctx, r.API, optional(query), filter, order, resultsPerPage, skip)
		if err != nil {
			return page{}, err
		}
		total := found.Resources.TotalCount
		embed := discord.Embed{Title: r.N("search.found", total)}
		if query != "" {
			embed.Title = r.N("search.found_for", total, "Query", label(query))
		}
		for i, edge := range found.Resources.Edges {
			embed.Fields = append(embed.Fields, result(r, skip+i+1, edge.Node))
		}
		return page{embed: embed, total: total}, nil
	}
	return h.browse(ctx, r, listing{resultsPerPage, r.T("search.nothing"), fetch})
}

func result(r *route.Request, number int, resource api.ResourceSummary) discord.EmbedField {
	return discord.EmbedField{
		Name: fmt.Sprintf("%d. %s", number, label(resource.Title)),
		Value: lines(
			excerpt(resource.Description, 140),
			"📁 "+excerpt(resource.Category.Name, 50)+" · 🏷️ "+fit(tagLabels(resource), ", ", 150),
			authorOf(r, resource)+" · "+votesAndPost(r, resource),
		),
	}
}

package command

import (
	"context"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// choiceCategory is how much of a category's name a suggestion shows.
const choiceCategory = 20

func suggestResources(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	return resourceChoices(ctx, r, typed, api.ResourceFilter{})
}

func suggestGoneResources(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	return resourceChoices(ctx, r, typed, api.ResourceFilter{Status: goneStatuses()})
}

// resourceChoices shortens a long title rather than lose the votes and the date that follow it.
func resourceChoices(ctx context.Context, r *route.Request, typed string, filter api.ResourceFilter) (choices []discord.Choice, _ error) {
	found, err := api.SuggestResources(ctx, r.API, optional(typed), filter, discord.MaxChoices)
	if err != nil {
		return nil, err
	}
	zone, err := time.LoadLocation(found.Community.TimeZone)
	if err != nil {
		zone = time.UTC
	}
	for _, edge := range found.Resources.Edges {
		resource, title := edge.Node, edge.Node.Title
		if found.Resources.Approximate {
			title = "≈ " + title
		}
		facts := " · " + discord.Truncate(resource.Category.Name, choiceCategory) +
			" · " + votes(resource.UsefulCount, resource.UselessCount) +
			" · " + resource.CreatedAt.In(zone).Format(r.T("search.date_layout"))
		choices = append(choices, suggestion(discord.Truncate(title, discord.MaxChoiceName-discord.Length(facts))+facts, resource.Id))
	}
	return choices, nil
}

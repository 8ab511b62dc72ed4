package command

import (
	"cmp"
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// suggestionsPerPage lets the longest suggestion be read whole, above its own buttons.
const suggestionsPerPage = 1

func suggestCommand() discord.Command {
	return slash("suggest", "suggestions.about_suggest", option("idea", "suggestions.about_idea", required))
}

func suggestionsCommand() discord.Command {
	return slash("suggestions", "suggestions.about",
		option("status", "suggestions.about_status", oneOf("suggestions.status.", api.AllSuggestionStatus...)))
}

func suggestFeature(ctx context.Context, r *route.Request) (route.Reply, error) {
	if _, err := api.Suggest(ctx, r.API, r.Option("idea")); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("suggestions.thanks"))
}

func (h *handlers) listSuggestions(ctx context.Context, r *route.Request) (route.Reply, error) {
	status := cmp.Or(api.SuggestionStatus(r.Option("status")), api.SuggestionStatusPending)
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.ListSuggestions(ctx, r.API, status, suggestionsPerPage, skip)
		if err != nil {
			return page{}, err
		}
		shown := page{total: found.Suggestions.TotalCount}
		decides := found.Viewer.Rank == api.RankAdmin || found.Viewer.Rank == api.RankOwner
		for _, edge := range found.Suggestions.Edges {
			shown.embed = render.Suggestion(r.Language, edge.Node)
			if decides && status == api.SuggestionStatusPending {
				shown.rows = []discord.Component{render.SuggestionButtons(r.Language, edge.Node.Id)}
			}
		}
		shown.embed.Title = r.N("suggestions.count."+string(status), shown.total)
		return shown, nil
	}
	return h.browse(ctx, r, listing{suggestionsPerPage, r.T("suggestions.none." + string(status)), fetch})
}

func askForAnswer(_ context.Context, r *route.Request) (route.Reply, error) {
	return openForm(r, discord.Modal{
		CustomID: r.Data.CustomID, Title: r.T("suggestions.decide." + r.Param("status")),
		Components: []discord.Component{optionalReason(r, r.T("suggestions.reason_hint"))},
	})
}

func decideSuggestion(ctx context.Context, r *route.Request) (route.Reply, error) {
	approve := r.Param("status") == string(api.SuggestionStatusApproved)
	done, err := api.DecideSuggestion(ctx, r.API, r.Param("id"), approve, optional(r.Data.Input("reason").Value))
	if err != nil {
		return route.Reply{}, err
	}
	decided := done.DecideSuggestion
	return say(r.T("suggestions.decided."+string(decided.Status), "Name", label(decided.Author.Name)),
		discord.Row(discord.Button(discord.ButtonSecondary, "suggestions", r.T("suggestions.next"))))
}

package command

import (
	"cmp"
	"context"
	"fmt"
	"strconv"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// profileResources is how many of a member's resources their profile shows.
const profileResources = 3

func profileCommand() discord.Command {
	return slash("profile", "profile.about", option("member", "profile.about_member", aUser))
}

func profile(ctx context.Context, r *route.Request) (route.Reply, error) {
	self := string(r.Invoker().ID)
	user := cmp.Or(r.Option("member"), self)
	found, err := api.GetProfile(ctx, r.API, user, user == self)
	if err != nil {
		return route.Reply{}, err
	}
	member := found.Member
	if member == nil {
		return route.Reply{}, route.Refusal(r.T("profile.unknown"))
	}
	embed := discord.Embed{Title: label(member.Name), Color: honey, Fields: []discord.EmbedField{
		{Name: r.T("profile.rank"), Value: r.T("rank." + string(member.Rank)), Inline: true},
		{Name: r.T("profile.xp"), Value: strconv.Itoa(member.Xp), Inline: true},
	}}

	// Someone who may not read the library still has a profile.
	shared, err := api.SearchResources(ctx, r.API, nil, api.ResourceFilter{AuthorDiscordID: &user}, api.ResourceOrderMostUseful, profileResources, 0)
	if err != nil && api.CodeOf(err) != api.CodeForbidden {
		return route.Reply{}, err
	}
	embed.Fields = append(embed.Fields, discord.EmbedField{
		Name: r.T("profile.resources"), Value: strconv.Itoa(shared.Resources.TotalCount), Inline: true,
	})
	var best, ledger []string
	for _, edge := range shared.Resources.Edges {
		best = append(best, label(edge.Node.Title)+" · "+votesAndPost(r, edge.Node))
	}
	addField(&embed, r.T("profile.best"), "\n", best...)

	for _, edge := range member.Ledger.Edges {
		entry := edge.Node
		line := fmt.Sprintf("`%+d` %s", entry.Amount, r.T("xp."+string(entry.Reason)))
		if entry.Resource != nil {
			line += " · " + excerpt(entry.Resource.Title, 50)
		}
		ledger = append(ledger, line+" · "+discord.Timestamp(entry.CreatedAt))
	}
	addField(&embed, r.T("profile.ledger"), "\n", ledger...)
	return route.Embed(embed), nil
}

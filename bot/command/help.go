package command

import (
	"context"

	"ruche/bot/discord"
	"ruche/bot/route"
)

func helpCommand() discord.Command { return slash("help", "help.about") }

// help doesn't call the server, so that it answers whatever else is wrong.
func help(_ context.Context, r *route.Request) (route.Reply, error) {
	return route.Embed(discord.Embed{
		Title: r.T("help.title"), Description: r.T("help.intro"), Color: honey,
		Fields: []discord.EmbedField{
			{Name: r.T("help.members.title"), Value: r.T("help.members.text")},
			{Name: r.T("help.rewards.title"), Value: r.T("help.rewards.text")},
			{Name: r.T("help.posts.title"), Value: r.T("help.posts.text")},
			{Name: r.T("help.staff.title"), Value: r.T("help.staff.text")},
			{Name: r.T("help.sanctions.title"), Value: r.T("help.sanctions.text")},
			{Name: r.T("help.village.title"), Value: r.T("help.village.text")},
		},
	}), nil
}

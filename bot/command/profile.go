package command

import (
	"cmp"
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/profilecard"
	"ruche/bot/render"
	"ruche/bot/route"
)

const (
	// profileResources is how many of a member's resources their profile shows.
	profileResources = 3
	cardFile         = "ruche.png"
)

func profileCommand() discord.Command {
	return slash("profile", "profile.about", option("member", "profile.about_member", aUser))
}

func ownID(r *route.Request) string { return string(r.Invoker().ID) }

// chosenMember is the user in the member option, or else the one who asks.
func chosenMember(r *route.Request) string { return cmp.Or(r.Option("member"), ownID(r)) }

func noProfile(r *route.Request) error { return route.Refusal(r.T("profile.unknown")) }

func profile(ctx context.Context, r *route.Request) (route.Reply, error) {
	user := chosenMember(r)
	own := user == ownID(r)
	found, err := api.GetProfile(ctx, r.API, user, own)
	if err != nil {
		return route.Reply{}, err
	}
	member := found.Member
	if member == nil {
		return route.Reply{}, noProfile(r)
	}
	// Someone who may not read the library still has a profile.
	shared, err := api.SearchResources(ctx, r.API, nil, api.ResourceFilter{AuthorDiscordID: &user}, api.ResourceOrderMostUseful, profileResources, 0)
	if err != nil && api.CodeOf(err) != api.CodeForbidden {
		return route.Reply{}, err
	}
	picture, err := cardOf(r, *member).PNG()
	if err != nil {
		return route.Reply{}, err
	}

	embed := profileFacts(r, *member, found.Community.IsVillage, shared.Resources.TotalCount)
	var best, ledger []string
	for _, edge := range shared.Resources.Edges {
		best = append(best, label(edge.Node.Title)+" · "+votesAndPost(r, edge.Node))
	}
	addField(&embed, r.T("profile.best"), "\n", best...)
	for _, edge := range member.Ledger.Edges {
		ledger = append(ledger, ledgerLine(r, edge.Node))
	}
	addField(&embed, r.T("profile.ledger"), "\n", ledger...)

	reply := route.Embed(embed)
	reply.Message.Files = []discord.File{{Name: cardFile, ContentType: "image/png", Data: picture}}
	if own {
		reply.Message.Components = levelRows(r, member.LevelState)
	}
	return reply, nil
}

// profileFacts holds the card, and says in words all that it shows.
func profileFacts(r *route.Request, member api.Profile, village bool, resources int) discord.Embed {
	level, position := lines(r.Number(member.Level), gradeName(r, member.LevelState)), r.T("profile.unranked")
	if member.Position != nil {
		position = r.T("profile.position", "Position", *member.Position)
	}
	embed := discord.Embed{
		Title: label(member.Name), Color: cmp.Or(orZero(member.Grade).Color, honey),
		Image: discord.EmbedImage{URL: "attachment://" + cardFile},
		Fields: []discord.EmbedField{
			{Name: r.T("profile.rank"), Value: render.Rank(r.Language, member.Rank, village), Inline: true},
			{Name: r.T("profile.xp"), Value: r.Number(member.Xp), Inline: true},
			{Name: r.T("profile.resources"), Value: r.Number(resources), Inline: true},
			{Name: r.T("profile.level"), Value: level, Inline: true},
			{Name: r.T("profile.next"), Value: costAndBalance(r, member.LevelState), Inline: true},
			{Name: r.T("profile.season"), Value: position + " · " + r.Number(member.SeasonXP) + " XP", Inline: true},
		},
	}
	addField(&embed, r.T("profile.badges"), " · ", trophies(r, member.Trophies)...)
	return embed
}

func cardOf(r *route.Request, member api.Profile) profilecard.Card {
	account := r.Invoker()
	if other, chosen := r.Data.Resolved.Users[discord.ID(r.Option("member"))]; chosen {
		account = other
	}
	card := profilecard.Card{
		Language: r.Language, Name: member.Name, Username: account.Username,
		Level: member.Level, Grade: gradeName(r, member.LevelState), GradeColor: orZero(member.Grade).Color,
		XP: member.Xp, Balance: member.XpBalance, NextLevelCost: member.NextLevelCost,
		Position: orZero(member.Position), SeasonXP: member.SeasonXP,
		Badges: each(member.Badges, func(held api.HeldBadge) string { return held.Badge.Name }),
	}
	if podium := member.Podium; podium != nil {
		card.PodiumPlace, card.Podium = podium.Place, render.Podium(r.Language, podium.Place, podium.Season)
	}
	return card
}

package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// villageCommand is shown to everyone, for its code.
func villageCommand() discord.Command {
	return slash("village", "village.about",
		subcommand("code", "village.about_code"),
		subcommand("setup", "village.about_setup"),
		subcommand("close", "village.about_close"),
	)
}

func sponsorCommand() discord.Command {
	return slash("sponsor", "village.about_sponsor", option("member", "village.about_newcomer", aUser, required))
}

func (h *handlers) villageRoutes() route.Table {
	return route.Table{
		route.Command("village/setup", h.planVillage),
		route.Component("village/plan/{plan}/space", h.onPlan(pickPlannedSpace)).InPlace(),
		route.Component("village/plan/{plan}/adopt/{key}", h.onPlan(h.adoptChannel)).InPlace(),
		route.Component("village/plan/{plan}/build", h.onPlan(askForContact)),
		route.Modal("village/plan/{plan}/build", h.onPlan(buildVillage)).InPlace(),
		route.Command("village/code", h.showCode),
		route.Component("village/accept", inVillage(acceptCode)),
		route.Command("village/close", inVillage(askToCloseVillage)),
		route.Component("village/close", inVillage(closeVillage)).InPlace(),
		route.Command("sponsor", inVillage(onUser(sponsor))),

		route.Command("email/set", inVillage(setEmail)),
		route.Command("email/confirm", inVillage(confirmEmail)),
		route.Command("email/forget", forgetEmail),

		route.Command(moderateMenu, inVillage(h.noteMisplaced)),
		route.Component("message/{misplaced}/moderate", askWhereTo),
		route.Modal("message/{misplaced}/moderate", h.moderateMessage),
	}
}

func noVillage(r *route.Request) error { return route.Refusal(r.T("village.none")) }

func requireVillage(ctx context.Context, r *route.Request) error {
	found, err := api.IsVillage(ctx, r.API)
	if err == nil && !found.Community.IsVillage {
		return noVillage(r)
	}
	return err
}

// inVillage says so where the community isn't one.
func inVillage(handle route.Handler) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		if err := requireVillage(ctx, r); err != nil {
			return route.Reply{}, err
		}
		return handle(ctx, r)
	}
}

func villageOf(ctx context.Context, r *route.Request) (api.VillageOutline, error) {
	found, err := api.GetVillage(ctx, r.API)
	if err == nil && found.Village == nil {
		err = noVillage(r)
	}
	return orZero(found.Village), err
}

// showCode puts as many whole articles on a page as an embed holds.
func (h *handlers) showCode(ctx context.Context, r *route.Request) (route.Reply, error) {
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		village, err := villageOf(ctx, r)
		var pages []string
		for _, article := range village.Articles {
			text := "**" + render.Article(r.Language, article) + "**\n" + discord.Escape(article.Text) + "\n\n"
			if last := len(pages) - 1; last >= 0 && discord.Length(pages[last]+text) <= discord.MaxEmbedDescription {
				pages[last] += text
			} else {
				pages = append(pages, text)
			}
		}
		shown := page{total: len(pages), embed: discord.Embed{Title: r.T("village.code")}}
		if skip < len(pages) {
			shown.embed.Description = pages[skip]
		}
		addField(&shown.embed, r.T("village.contact"), "\n", lines(excerpt(village.Contact, maxContact), village.ContactURL))
		shown.rows = []discord.Component{discord.Row(discord.Button(discord.ButtonSuccess, "village/accept", r.T("village.accept")))}
		return shown, err
	}
	return h.browse(ctx, r, listing{1, r.T("village.none"), fetch})
}

func acceptCode(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.AcceptCode(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("village.accepted", "Rank", render.Rank(r.Language, done.AcceptCode.Rank, true)))
}

func askToCloseVillage(_ context.Context, r *route.Request) (route.Reply, error) {
	return say(r.T("village.confirm_close"), discord.Row(discord.Button(discord.ButtonDanger, "village/close", r.T("village.close"))))
}

func closeVillage(ctx context.Context, r *route.Request) (route.Reply, error) {
	if _, err := api.CloseVillage(ctx, r.API); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("village.closed"))
}

func sponsor(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
	done, err := api.Sponsor(ctx, r.API, string(user))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("village.sponsored", "Member", render.Member(done.Sponsor)))
}

// channelsInput picks up to most channels of a kind, or none.
func channelsInput(id string, kind discord.ChannelType, most int) discord.Component {
	return discord.Component{
		Type: discord.ComponentChannelSelect, CustomID: id, ChannelTypes: []discord.ChannelType{kind}, MinValues: new(0), MaxValues: most,
	}
}

// spacesAt returns the ids of the spaces and houses that have those channels.
func spacesAt(ctx context.Context, r *route.Request, channels []string) (ids []string, _ error) {
	if len(channels) == 0 {
		return nil, nil
	}
	village, err := api.ListSpaces(ctx, r.API)
	if err != nil {
		return nil, err
	}
	spaces := map[string]string{}
	for _, space := range village.Spaces {
		spaces[orZero(space.ChannelID)] = space.Id
	}
	unknown := func(channel string) bool { return spaces[channel] == "" }
	for after, more := (*string)(nil), true; more && slices.ContainsFunc(channels, unknown); {
		found, err := api.ListHouses(ctx, r.API, nil, maxPage, after)
		if err != nil {
			return nil, err
		}
		for _, edge := range found.Houses.Edges {
			spaces[orZero(edge.Node.ChannelID)] = edge.Node.Id
		}
		after, more = found.Houses.PageInfo.EndCursor, found.Houses.PageInfo.HasNextPage
	}
	for _, channel := range channels {
		if unknown(channel) {
			return nil, route.Refusal(r.T("village.no_space", "Channel", discord.MentionChannel(discord.ID(channel))))
		}
		ids = append(ids, spaces[channel])
	}
	return ids, nil
}

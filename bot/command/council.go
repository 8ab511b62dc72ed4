package command

import (
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

func councilCommand() discord.Command {
	return slash("council", "council.about",
		subcommand("show", "council.about_show"),
		subcommand("motions", "council.about_motions"),
		subcommand("propose", "council.about_propose", option("text", "council.about_text", required)),
		subcommand("seat", "council.about_seat",
			option("seat", "council.about_which", required, suggested), option("member", "council.about_holder", aUser)),
		subcommand("delegate", "council.about_delegate", option("member", "council.about_whom", aUser)),
	)
}

func (h *handlers) councilRoutes() route.Table {
	return route.Table{
		route.Command("council/show", inVillage(showCouncil)),
		route.Command("council/motions", inVillage(h.listMotions)),
		route.Component("council/motions", inVillage(h.listMotions)),
		route.Command("council/propose", inVillage(proposeMotion)),
		route.Command("council/seat", inVillage(fillSeat)),
		route.Command("council/delegate", inVillage(nameDelegate)),
		route.Suggest("council/seat/seat", suggestSeats),
		route.Component("motion/{guild}/{id}/{inFavour}", voteOnMotion).AlsoInPrivate(),
	}
}

func showCouncil(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetCouncil(ctx, r.API)
	return councilReply(r, found.Council), err
}

func councilReply(r *route.Request, council api.CouncilSeats) route.Reply {
	seats := each(council.Seats, func(seat api.CouncilSeat) string {
		holder := r.T("council.empty")
		if seat.Holder != nil {
			holder = render.Member(*seat.Holder)
		}
		return "**" + label(seat.Name) + "** · " + holder
	})
	embed := discord.Embed{Title: r.T("council.title"), Description: fit(seats, "\n", discord.MaxEmbedDescription), Color: honey}
	if council.Warden != nil {
		addField(&embed, r.T("council.warden"), "", render.Member(*council.Warden))
	}
	return route.Embed(embed, discord.Row(discord.Button(discord.ButtonSecondary, "council/motions", r.T("council.motions"))))
}

// listMotions shows one motion a page, above its own buttons.
func (h *handlers) listMotions(ctx context.Context, r *route.Request) (route.Reply, error) {
	fetch := byCursor(1, func(ctx context.Context, r *route.Request, first int, after *string) (page, *string, error) {
		found, err := api.ListMotions(ctx, r.API, first, after)
		shown := page{total: found.Motions.TotalCount}
		for _, edge := range found.Motions.Edges {
			shown.embed, shown.rows = render.Motion(r.Language, edge.Node.CouncilMotion), ballotRows(r, edge.Node.Id, edge.Node.ViewerCanVote)
		}
		return shown, found.Motions.PageInfo.EndCursor, err
	})
	return h.browse(ctx, r, listing{1, r.T("motion.none"), fetch})
}

func ballotRows(r *route.Request, motion string, canVote bool) []discord.Component {
	if !canVote {
		return nil
	}
	return []discord.Component{render.MotionButtons(r.Language, r.Guild, motion)}
}

func proposeMotion(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.ProposeMotion(ctx, r.API, r.Option("text"))
	if err != nil {
		return route.Reply{}, err
	}
	motion := done.ProposeMotion
	return route.Embed(render.Motion(r.Language, motion.CouncilMotion), ballotRows(r, motion.Id, motion.ViewerCanVote)...), nil
}

func voteOnMotion(ctx context.Context, r *route.Request) (route.Reply, error) {
	inFavour := r.Param("inFavour") == "true"
	done, err := api.VoteOnMotion(ctx, r.API, r.Param("id"), inFavour)
	if err != nil {
		return route.Reply{}, err
	}
	reply := route.Embed(render.Motion(r.Language, done.VoteOnMotion))
	reply.Message.Content = r.T("motion.voted", "Side", render.Side(r.Language, inFavour))
	return reply, nil
}

// fillSeat changes one seat's holder, who leaves any other seat. With no member, it empties the seat.
func fillSeat(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetCouncil(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	chosen, known := onlyMatch(found.Council.Seats, r.Option("seat"), func(seat api.CouncilSeat) string { return idMark + seat.Key })
	if !known {
		chosen, known = onlyMatch(found.Council.Seats, r.Option("seat"), func(seat api.CouncilSeat) string { return seat.Name })
	}
	if !known {
		return route.Reply{}, route.Refusal(r.T("council.no_seat"))
	}
	done, err := api.SetSeats(ctx, r.API, each(found.Council.Seats, func(seat api.CouncilSeat) api.SeatInput {
		holder := orZero(seat.Holder).DiscordID
		switch {
		case seat.Key == chosen.Key:
			holder = r.Option("member")
		case holder == r.Option("member"):
			holder = ""
		}
		return api.SeatInput{Key: seat.Key, Name: seat.Name, HolderDiscordID: optional(holder)}
	}))
	return councilReply(r, done.SetSeats), err
}

func nameDelegate(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.NameDelegate(ctx, r.API, optional(r.Option("member")))
	reply := councilReply(r, done.NameDelegate)
	reply.Message.Content = r.T("council.delegated")
	return reply, err
}

func suggestSeats(ctx context.Context, r *route.Request, typed string) (choices []discord.Choice, _ error) {
	found, err := api.GetCouncil(ctx, r.API)
	for _, seat := range found.Council.Seats {
		if strings.Contains(fold(seat.Name), fold(typed)) {
			choices = append(choices, suggestion(seat.Name, seat.Key))
		}
	}
	return choices, err
}

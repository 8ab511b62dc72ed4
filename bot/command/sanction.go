package command

import (
	"cmp"
	"context"
	"strconv"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// The keys of the built-in ladders, which are also the names of their commands.
const (
	sanctionLadder = "sanction"
	banLadder      = "ban"
)

// maxSanctionReason is the longest reason, or answer to an appeal, that the server takes.
const maxSanctionReason = 1000

// sanctionCommand and banCommand are shown to everyone: an authorised role needs no Discord permission to use them.
func sanctionCommand() discord.Command {
	member := option("member", "sanction.about_member", aUser, required)
	reason := option("reason", "sanction.about_reason")
	ladder := option("ladder", "sanction.about_ladder", suggested)
	return slash(sanctionLadder, "sanction.about",
		subcommand("user", "sanction.about_user", member, option("reason", "sanction.about_reason", required), ladder),
		subcommand("info", "sanction.about_info", member, ladder),
		subcommand("reset", "sanction.about_reset", member, reason, ladder),
		subcommand("untimeout", "sanction.about_untimeout", member, reason),
		subcommand("unban", "sanction.about_unban", option("member", "sanction.about_banned", required, suggested), reason),
		subcommand("list", "sanction.about_list", ladder),
		subcommand("stats", "sanction.about_stats"),
		subcommand("authorise", "sanction.about_authorise",
			option("role", "sanction.about_role", aRole, required), option("allowed", "sanction.about_allowed", yesOrNo)),
		subcommand("help", "sanction.about_help"),
	)
}

func banCommand() discord.Command {
	member := option("member", "sanction.about_member", aUser, required)
	reason := option("reason", "sanction.about_reason")
	return slash(banLadder, "sanction.about_ban",
		subcommand("user", "sanction.about_ban_user", member, reason),
		subcommand("info", "sanction.about_info", member),
		subcommand("reset", "sanction.about_ban_reset", member, reason),
		subcommand("list", "sanction.about_list"),
		subcommand("help", "sanction.about_help"),
	)
}

func (h *handlers) sanctionRoutes() route.Table {
	table := route.Table{
		route.Command("sanction/untimeout", onUser(h.lift(api.SanctionKindTimeout))),
		route.Command("sanction/unban", onUser(h.lift(api.SanctionKindBan))),
		route.Command("sanction/stats", showSanctionFigures),
		route.Command("sanction/authorise", authoriseRole),
		route.Suggest("sanction/unban/member", suggestBanned),
		route.Suggest("sanction/{verb}/ladder", suggestLadders),
		route.Component("sanction/{id}/retry", retrySanction),
		route.Component("sanction/{id}/lift", liftOne).InPlace(),
		route.Component("step/{ladder}/{member}/{step}", h.askWhySanction),
		route.Component("step/{ladder}/{member}/{step}/{form}", h.askWhySanction),
		route.Modal("step/{ladder}/{member}/{step}/{form}", h.giveChosenStep),

		route.Component("case/{id}/decide/{ruling}", onCase(h.askForVerdict)),
		route.Component("case/{id}/decide/{ruling}/{form}", onCase(h.askForVerdict)),
		route.Modal("case/{id}/decide/{ruling}/{form}", h.decideCase).InPlace(),

		route.Command("appeals", h.listAppeals),
		route.Component("appeals", h.listAppeals).InPlace(),
		route.Component("appeal/{id}/{status}", askForAppealAnswer),
		route.Modal("appeal/{id}/{status}", decideAppeal).InPlace(),
	}
	for _, ladder := range []string{sanctionLadder, banLadder} {
		table = append(table,
			route.Command(ladder+"/user", onUser(h.giveNextStep)),
			route.Command(ladder+"/info", onUser(h.showWarnings)),
			route.Command(ladder+"/reset", onUser(h.resetWarnings)),
			route.Command(ladder+"/list", h.listWarned),
			route.Command(ladder+"/help", ladderHelp),
			route.Command(ladder+"/"+unknownVerb, sayNothingWasDone),
		)
	}
	return table
}

// ladderOf is the ladder that was picked, or else the command's own.
func ladderOf(r *route.Request) string { return cmp.Or(r.Option("ladder"), r.Data.Name) }

// userHandler is a handler about one user, who may be out of the guild.
type userHandler func(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error)

func onUser(handle userHandler) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		user, ok := userID(r.Option("member"))
		if !ok {
			return route.Reply{}, route.Refusal(r.T("sanction.no_member"))
		}
		return handle(ctx, r, user)
	}
}

func (h *handlers) giveNextStep(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
	target, err := h.lookUp(ctx, r, user)
	if err != nil {
		return route.Reply{}, err
	}
	if target.User.Bot {
		return route.Reply{}, route.Refusal(r.T("sanction.no_bots"))
	}
	return giveStep(ctx, r, api.SanctionMemberInput{
		Ladder: ladderOf(r), DiscordID: string(user), Reason: h.typedReason(ctx, r), Name: optional(target.Name()),
	})
}

// lookUp returns what Discord says of a user: nothing, for an absent one in a prefix command.
func (h *handlers) lookUp(ctx context.Context, r *route.Request, id discord.ID) (discord.Member, error) {
	if user, resolved := r.Data.Resolved.Users[id]; resolved {
		return discord.Member{User: user, Nick: r.Data.Resolved.Members[id].Nick}, nil
	}
	member, err := h.discord.Member(ctx, r.GuildID, id)
	if discord.KindOf(err) == discord.Gone {
		return discord.Member{}, nil
	}
	return member, err
}

func giveStep(ctx context.Context, r *route.Request, input api.SanctionMemberInput) (route.Reply, error) {
	done, err := api.SanctionMember(ctx, r.API, input)
	if err != nil {
		return route.Reply{}, err
	}
	return sayGiven(r, done.SanctionMember)
}

func retrySanction(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.RetrySanction(ctx, r.API, r.Param("id"))
	if err != nil {
		return route.Reply{}, err
	}
	return sayGiven(r, done.RetrySanction)
}

func sayGiven(r *route.Request, sanction api.SanctionRecord) (route.Reply, error) {
	if sanction.State == api.SanctionStateDeferred {
		return say(r.T("sanction.deferred", "Member", render.Member(sanction.Member)))
	}
	return say(r.T("sanction.given", "Member", render.Member(sanction.Member), "Sanction", render.SanctionHeadline(r.Language, sanction)))
}

func authoriseRole(ctx context.Context, r *route.Request) (route.Reply, error) {
	role, allowed := r.Option("role"), r.Option("allowed") != "false"
	if _, err := api.AuthoriseRole(ctx, r.API, role, allowed); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("sanction.authorised."+strconv.FormatBool(allowed), "Role", discord.MentionRole(discord.ID(role))))
}

// ladderHelp doesn't call the server, like help.
func ladderHelp(_ context.Context, r *route.Request) (route.Reply, error) {
	return route.Embed(discord.Embed{
		Title: "⚖️ /" + r.Data.Name, Description: r.T("sanction.help."+r.Data.Name) + "\n\n" + r.T("sanction.help_forms"), Color: honey,
	}), nil
}

// sayNothingWasDone answers "!ban @member", which other bots take for an order.
func sayNothingWasDone(ctx context.Context, r *route.Request) (route.Reply, error) {
	reply, err := ladderHelp(ctx, r)
	reply.Message.Content = "⚠️ " + r.T("sanction.nothing_done", "Ladder", r.Data.Name)
	return reply, err
}

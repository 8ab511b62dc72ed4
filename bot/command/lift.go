package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

func (h *handlers) resetWarnings(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
	done, err := api.ResetWarnings(ctx, r.API, api.ResetWarningsInput{Ladder: ladderOf(r), DiscordID: string(user), Reason: h.typedReason(ctx, r)})
	if err != nil {
		return route.Reply{}, err
	}
	return sayWhatRemains(r, r.T("sanction.reset", "Member", render.Member(done.ResetWarnings.NamedMember)), done.ResetWarnings)
}

func (h *handlers) lift(kind api.SanctionKind) userHandler {
	return func(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
		done, err := api.LiftSanctions(ctx, r.API, string(user), kind, h.typedReason(ctx, r))
		if err != nil {
			return route.Reply{}, err
		}
		return sayLifted(r, done.LiftSanctions[len(done.LiftSanctions)-1])
	}
}

// liftOne answers the button of a sanction that remained.
func liftOne(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.LiftSanction(ctx, r.API, r.Param("id"))
	if err != nil {
		return route.Reply{}, err
	}
	return sayLifted(r, done.LiftSanction)
}

func sayLifted(r *route.Request, lifted api.EndedSanction) (route.Reply, error) {
	text := r.T("sanction.lifted."+string(lifted.Kind), "Member", discord.MentionUser(discord.ID(lifted.Member.DiscordID)))
	return sayWhatRemains(r, lines(text, reach(r, lifted)), lifted.Member)
}

// sayWhatRemains follows a text with the sanctions that are still in force, and the buttons that lift them.
func sayWhatRemains(r *route.Request, text string, member api.ReleasedMember, rows ...discord.Component) (route.Reply, error) {
	var running, liftable []api.RunningSanction
	for _, remaining := range member.SanctionsInForce {
		if running = append(running, remaining.RunningSanction); remaining.LiftObstacle == nil {
			liftable = append(liftable, remaining.RunningSanction)
		}
	}
	text = lines(text, r.T("sanction.remaining", "Running", render.Running(r.Language, running)))
	return say(text, append(render.LiftButtons(r.Language, liftable), rows...)...)
}

// reach warns staff that a member won't get their notice, or may not.
func reach(r *route.Request, about api.EndedSanction) string {
	bans := func(kind api.SanctionKind) bool {
		return kind == api.SanctionKindBan || kind == api.SanctionKindBanishment
	}
	banned := slices.ContainsFunc(about.Member.SanctionsInForce, func(remaining api.LiftableSanction) bool { return bans(remaining.Kind) })
	switch {
	case !about.Member.Present && bans(about.Kind) && !banned:
		return r.T("sanction.reach.unbanned")
	case !about.Member.Present:
		return r.T("sanction.reach.absent")
	case about.Notice == api.DeliveryUndelivered:
		return r.T("sanction.reach.closed")
	}
	return ""
}

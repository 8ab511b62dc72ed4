package command

import (
	"cmp"
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// appealsPerPage lets the longest appeal be read whole, above its own buttons.
const appealsPerPage = 1

func appealsCommand() discord.Command {
	return slash("appeals", "appeal.about", option("status", "appeal.about_status", oneOf("appeal.queue.", openCases, decidedCases)))
}

func (h *handlers) listAppeals(ctx context.Context, r *route.Request) (route.Reply, error) {
	queue := cmp.Or(r.Option("status"), openCases)
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.ListAppeals(ctx, r.API, queue == decidedCases, appealsPerPage, skip)
		shown := page{total: found.Appeals.TotalCount}
		for _, edge := range found.Appeals.Edges {
			shown.embed = render.Appeal(r.Language, edge.Node)
			switch obstacle := edge.Node.Obstacle; {
			case obstacle == nil:
				shown.rows = []discord.Component{render.AppealButtons(r.Language, edge.Node.Id)}
			case edge.Node.Status == api.AppealStatusPending:
				addField(&shown.embed, r.T("appeal.answer"), "", "⛔ "+excerpt(*obstacle, 2*maxLabel))
			}
		}
		shown.embed.Title = r.N("appeal.count."+queue, shown.total)
		return shown, err
	}
	return h.browse(ctx, r, listing{appealsPerPage, r.T("appeal.none." + queue), fetch})
}

// askForAppealAnswer refuses before anything is typed: the log shows the same buttons to all who read it, for good.
func askForAppealAnswer(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetAppealObstacle(ctx, r.API, r.Param("id"))
	if err != nil {
		return route.Reply{}, err
	}
	switch appeal, readable := orZero(found.Node).(*api.GetAppealObstacleNodeAppeal); {
	case !readable:
		return route.Reply{}, route.Refusal(r.T("appeal.unseen"))
	case appeal.Obstacle != nil:
		return route.Reply{}, route.Refusal(discord.Escape(*appeal.Obstacle))
	}
	status, answer := r.Param("status"), notRequired(textInput("answer", discord.InputParagraph, "", maxSanctionReason))
	return openForm(r, discord.Modal{
		CustomID: r.Data.CustomID, Title: r.T("appeal.decide." + status),
		Components: []discord.Component{discord.Label(r.T("appeal.answer"), r.T("appeal.hint."+status), answer)},
	})
}

func decideAppeal(ctx context.Context, r *route.Request) (route.Reply, error) {
	accept := r.Param("status") == string(api.AppealStatusAccepted)
	done, err := api.DecideAppeal(ctx, r.API, r.Param("id"), accept, optional(r.Data.Input("answer").Value))
	if err != nil {
		return route.Reply{}, err
	}
	contested := done.DecideAppeal.Sanction
	text := lines(r.T("appeal.decided."+string(done.DecideAppeal.Status), "Member", render.Member(contested.Member.NamedMember)), reach(r, contested))
	if !contested.Member.Present {
		text += " " + r.T("appeal.reads_page")
	}
	next := discord.Row(discord.Button(discord.ButtonSecondary, "appeals", r.T("appeal.next")))
	if !accept {
		return say(text, next)
	}
	return sayWhatRemains(r, text, contested.Member, next)
}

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
			if edge.Node.Status == api.AppealStatusPending {
				shown.rows = []discord.Component{render.AppealButtons(r.Language, edge.Node.Id)}
			}
		}
		shown.embed.Title = r.N("appeal.count."+queue, shown.total)
		return shown, err
	}
	return h.browse(ctx, r, listing{appealsPerPage, r.T("appeal.none." + queue), fetch})
}

func askForAppealAnswer(_ context.Context, r *route.Request) (route.Reply, error) {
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
	decided := done.DecideAppeal
	return say(r.T("appeal.decided."+string(decided.Status), "Member", render.Member(decided.Sanction.Member)),
		discord.Row(discord.Button(discord.ButtonSecondary, "appeals", r.T("appeal.next"))))
}

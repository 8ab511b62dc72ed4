package command

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const (
	casesPerPage   = 5
	reportsPerPage = 5
)

// The values of the status option of /cases.
const (
	openCases    = "open"
	decidedCases = "decided"
)

func casesCommand() discord.Command {
	return slash("cases", "cases.about",
		option("status", "cases.about_status", oneOf("cases.status.", openCases, decidedCases)),
		option("member", "cases.about_member", aUser),
	)
}

func (h *handlers) listCases(ctx context.Context, r *route.Request) (route.Reply, error) {
	status, about := openCases, optional(r.Option("member"))
	if r.Option("status") == decidedCases {
		status = decidedCases
	}
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.ListCases(ctx, r.API, status == decidedCases, about, casesPerPage, skip)
		if err != nil {
			return page{}, err
		}
		shown := page{total: found.Cases.TotalCount}
		shown.embed.Title = r.N("cases.count."+status, shown.total)
		var options []discord.SelectOption
		for _, edge := range found.Cases.Edges {
			entry := render.CaseEntry(r.Language, edge.Node)
			shown.embed.Fields = append(shown.embed.Fields, entry)
			options = append(options, discord.SelectOption{Label: entry.Name, Value: edge.Node.Id})
		}
		shown.rows = []discord.Component{menu("cases/show", r.T("cases.pick"), 1, options)}
		return shown, nil
	}
	return h.browse(ctx, r, listing{casesPerPage, r.T("cases.none." + status), fetch})
}

// caseHandler is a handler about one case.
type caseHandler func(ctx context.Context, r *route.Request, c api.CaseFile) (route.Reply, error)

// onCase loads the case that is in the custom id, or else the one that was picked.
func onCase(handle caseHandler) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		id := r.Param("id")
		if id == "" {
			id = r.Data.Values[0]
		}
		c, err := api.FindCase(ctx, r.API, id)
		if err != nil {
			return route.Reply{}, err
		}
		if c == nil {
			return route.Reply{}, route.Refusal(r.T("cases.staff_only"))
		}
		return handle(ctx, r, *c)
	}
}

func showCase(_ context.Context, r *route.Request, c api.CaseFile) (route.Reply, error) {
	message := render.Case(r.Language, c)
	if c.Verdict == nil && c.Obstacle != nil {
		message.Content = "⛔ " + discord.Escape(*c.Obstacle)
	}
	if c.Obstacle != nil {
		message.Components = nil
		// An author reads neither the reports nor the votes.
		if c.Kind != api.CaseKindCheating && (c.Author == nil || discord.ID(c.Author.DiscordID) != r.Invoker().ID) {
			message.Components = []discord.Component{render.CaseDetails(r.Language, c)}
		}
	}
	return route.Reply{Message: message}, nil
}

func showReportedMessage(_ context.Context, r *route.Request, c api.CaseFile) (route.Reply, error) {
	return route.Reply{Message: render.ReportedMessage(r.Language, c)}, nil
}

func (h *handlers) listReports(ctx context.Context, r *route.Request, c api.CaseFile) (route.Reply, error) {
	fetch := byCursor(reportsPerPage, func(ctx context.Context, r *route.Request, first int, after *string) (page, *string, error) {
		found, err := api.ListReports(ctx, r.API, c.Id, first, after)
		node, ok := orZero(found.Node).(*api.ListReportsNodeCase)
		if err != nil || !ok {
			return page{}, nil, err
		}
		shown := page{total: node.Reports.TotalCount}
		shown.embed.Title = render.CaseTitle(r.Language, c.CaseSummary)
		shown.embed.Description = r.N("case.reports", shown.total)
		for _, edge := range node.Reports.Edges {
			shown.embed.Fields = append(shown.embed.Fields, render.Report(r.Language, edge.Node, discord.MaxEmbedFieldValue))
		}
		return shown, node.Reports.PageInfo.EndCursor, nil
	})
	return h.browse(ctx, r, listing{reportsPerPage, r.T("cases.no_reports"), fetch})
}

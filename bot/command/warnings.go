package command

import (
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const (
	warnedPerPage    = 20
	sanctionsPerPage = 4
	// maxHistoryEntry and maxRoleList keep a page of a member's history within one embed.
	maxHistoryEntry = 700
	maxRoleList     = 700
	// figureDays is how far back the figures go.
	figureDays = 30
)

// showWarnings puts where a member stands above each page of their history.
func (h *handlers) showWarnings(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
	ladder := ladderOf(r)
	fetch := byCursor(sanctionsPerPage, func(ctx context.Context, r *route.Request, first int, after *string) (page, *string, error) {
		found, err := api.GetWarnings(ctx, r.API, ladder, string(user), first, after)
		if err != nil || found.Warnings == nil {
			return page{}, nil, err
		}
		warnings, history := *found.Warnings, found.Warnings.Member.Sanctions
		shown := page{embed: describeWarnings(r, warnings, found.NextStep), total: max(history.TotalCount, 1)}
		for _, edge := range history.Edges {
			shown.embed.Fields = append(shown.embed.Fields, render.SanctionEntry(r.Language, edge.Node, maxHistoryEntry))
		}
		if found.NextStep.Obstacle == nil {
			shown.rows = []discord.Component{discord.Row(giveButton(r, found.NextStep))}
		}
		return shown, history.PageInfo.EndCursor, nil
	})
	return h.browse(ctx, r, listing{sanctionsPerPage, r.T("warnings.unknown", "Member", discord.MentionUser(user)), fetch})
}

func describeWarnings(r *route.Request, warnings api.MemberWarnings, next api.OfferedStep) discord.Embed {
	member, last, roles, obstacle := warnings.Member, "—", "—", ""
	if warnings.LastWarnedAt != nil {
		last = discord.Timestamp(*warnings.LastWarnedAt)
	}
	switch {
	case !member.Present:
		roles = r.T("warnings.absent")
	case len(member.RoleIDs) > 0:
		roles = fit(each(member.RoleIDs, func(id string) string { return discord.MentionRole(discord.ID(id)) }), " ", maxRoleList)
	}
	if next.Obstacle != nil {
		obstacle = "⛔ " + excerpt(*next.Obstacle, 2*maxLabel)
	}
	return discord.Embed{
		Title: r.N("warnings.title", warnings.Count, "Ladder", label(warnings.Ladder.Name)),
		Description: lines(
			render.Member(member.NamedMember),
			r.T("warnings.standing", "Running", render.Running(r.Language, warnings.Running), "Last", last,
				"Next", render.NextStep(r.Language, next), "Roles", roles),
			obstacle,
			r.N("warnings.history", member.Sanctions.TotalCount),
		),
	}
}

func (h *handlers) listWarned(ctx context.Context, r *route.Request) (route.Reply, error) {
	ladder := ladderOf(r)
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.ListWarned(ctx, r.API, ladder, warnedPerPage, skip)
		shown := page{total: found.Warned.TotalCount}
		var rows []string
		for _, edge := range found.Warned.Edges {
			warned := edge.Node
			shown.embed.Title = r.N("warnings.members", shown.total, "Ladder", label(warned.Ladder.Name))
			// The latest sanction alone, so that a whole page always fits.
			state := render.Running(r.Language, warned.Running[max(len(warned.Running)-1, 0):])
			rows = append(rows, "**"+r.Number(warned.Count)+"** · "+render.Member(warned.Member)+" · "+state)
		}
		shown.embed.Description = fit(rows, "\n", discord.MaxEmbedDescription)
		return shown, err
	}
	return h.browse(ctx, r, listing{warnedPerPage, r.T("warnings.nobody"), fetch})
}

func showSanctionFigures(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetSanctionFigures(ctx, r.API, figureDays)
	if err != nil {
		return route.Reply{}, err
	}
	figures := found.SanctionFigures
	embed := discord.Embed{Title: r.T("figures.title"), Color: honey, Description: r.T("figures.totals",
		"Warnings", r.Number(figures.ActiveWarnings), "Running", r.Number(figures.Running), "Jailed", r.Number(figures.MembersInJail))}

	var ladders []string
	for i, step := range figures.Steps {
		if i == 0 || step.Ladder.Key != figures.Steps[i-1].Ladder.Key {
			ladders = append(ladders, label(step.Ladder.Name))
		}
		ladders[len(ladders)-1] += " · " + r.T("figures.step", "Step", step.Step, "Members", r.Number(step.Members))
	}
	addField(&embed, r.T("figures.steps"), "\n", ladders...)

	days := []string{}
	for _, day := range figures.Days {
		if day.Count > 0 {
			days = append(days, "`"+day.Day+"` "+r.Number(day.Count))
		}
	}
	addField(&embed, r.T("figures.days", "Days", figureDays), "\n", days...)
	return route.Embed(embed), nil
}

func suggestLadders(ctx context.Context, r *route.Request, typed string) (choices []discord.Choice, _ error) {
	found, err := api.ListLadders(ctx, r.API)
	path, _ := r.Data.Command()
	for _, ladder := range found.Ladders {
		closed := ladder.Retired && path == "sanction/user"
		if !closed && strings.Contains(fold(ladder.Name+" "+ladder.Key), fold(typed)) {
			choices = append(choices, discord.Choice{Name: ladder.Name, Value: ladder.Key})
		}
	}
	return choices, err
}

// suggestBanned offers the latest bans. An older one is lifted by its user's id.
func suggestBanned(ctx context.Context, r *route.Request, typed string) (choices []discord.Choice, _ error) {
	found, err := api.ListBanned(ctx, r.API, maxPage)
	offered := map[string]bool{}
	for _, edge := range found.Sanctions.Edges {
		member := edge.Node.Member
		if api.Anonymous(member.DiscordID) {
			continue
		}
		if name := member.Name + " (" + member.DiscordID + ")"; !offered[name] && strings.Contains(fold(name), fold(typed)) {
			offered[name] = true
			choices = append(choices, discord.Choice{Name: name, Value: member.DiscordID})
		}
	}
	return choices, err
}

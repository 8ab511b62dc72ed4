package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// askForVerdict opens the form of a ruling, or shows who has decided in the meantime.
func askForVerdict(ctx context.Context, r *route.Request, c api.CaseFile) (route.Reply, error) {
	if c.Verdict != nil {
		reply, err := showCase(ctx, r, c)
		reply.Message.Content = r.T("cases.already_decided")
		return reply, err
	}
	ruling := r.Param("ruling")
	form := discord.Modal{
		CustomID:   route.Path("case", c.Id, "decide", ruling),
		Title:      r.T("ruling.title", "Number", c.Number, "Ruling", r.T("ruling.button."+ruling)),
		Components: []discord.Component{optionalReason(r, r.T("ruling.hint."+ruling))},
	}
	if render.Ruling(ruling) == render.RulingConfirm && c.Evidence != nil {
		form.Components = append(form.Components, sparedInput(r, c.Evidence.Suspects))
	}
	if render.Ruling(ruling).Input().Verdict == api.VerdictUpheld && hasCulprit(c) {
		found, err := api.ListLadders(ctx, r.API)
		if err != nil {
			return route.Reply{}, err
		}
		if open := slices.DeleteFunc(found.Ladders, func(ladder api.NamedLadder) bool { return ladder.Retired }); len(open) > 0 {
			form.Components = append(form.Components, ladderInput(r, open))
		}
	}
	return openForm(r, form)
}

// hasCulprit is false when whoever a sanction would go to has had their data erased.
func hasCulprit(c api.CaseFile) bool {
	switch {
	case c.Evidence != nil:
		return slices.ContainsFunc(c.Evidence.Suspects, func(suspect api.Suspect) bool { return !api.Anonymous(suspect.Member.DiscordID) })
	case c.Author != nil:
		return !api.Anonymous(c.Author.DiscordID)
	}
	return c.Message != nil && !api.Anonymous(c.Message.AuthorDiscordID)
}

func ladderInput(r *route.Request, ladders []api.NamedLadder) discord.Component {
	input := selectInput("ladder", r.T("ruling.no_sanction"), 1, each(ladders, func(ladder api.NamedLadder) discord.SelectOption {
		return discord.SelectOption{Label: ladder.Name, Value: ladder.Key}
	}))
	input.MinValues = new(0)
	return discord.Label(r.T("ruling.sanction"), r.T("ruling.sanction_hint"), notRequired(input))
}

func optionalReason(r *route.Request, hint string) discord.Component {
	return discord.Label(r.T("delete.reason"), hint, notRequired(textInput("reason", discord.InputParagraph, "", maxReason)))
}

func sparedInput(r *route.Request, suspects []api.Suspect) discord.Component {
	input := selectInput("spare", r.T("ruling.spare_nobody"), len(suspects),
		each(suspects, func(suspect api.Suspect) discord.SelectOption { return memberOption(suspect.Member) }))
	input.MinValues = new(0)
	return discord.Label(r.T("ruling.spare"), r.T("ruling.spare_hint"), notRequired(input))
}

func memberOption(member api.NamedMember) discord.SelectOption {
	return discord.SelectOption{Label: member.Name, Value: member.DiscordID, Description: member.DiscordID}
}

func decideCase(ctx context.Context, r *route.Request) (route.Reply, error) {
	input := render.Ruling(r.Param("ruling")).Input()
	input.Reason, input.SpareDiscordIDs = optional(r.Data.Input("reason").Value), r.Data.Input("spare").Values
	var sanctioned string
	if picked := r.Data.Input("ladder").Values; len(picked) > 0 {
		input.Ladder, sanctioned = &picked[0], r.T("ruling.sanctioned")
	}
	done, err := api.DecideCase(ctx, r.API, r.Param("id"), input)
	if err != nil {
		return route.Reply{}, err
	}
	return say(lines(r.T("ruling.done", "Number", done.DecideCase.Number, "Outcome", render.Outcome(r.Language, done.DecideCase)), sanctioned))
}

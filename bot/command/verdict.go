package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// What a removal does with the replies to the resource's post.
const (
	keepReplies   = "keep"
	deleteReplies = "delete"
)

// askForVerdict opens the form of a ruling, or shows who has decided in the meantime.
func (h *handlers) askForVerdict(ctx context.Context, r *route.Request, c api.CaseFile) (_ route.Reply, err error) {
	switch {
	case c.Verdict != nil:
		reply, err := showCase(ctx, r, c)
		reply.Message.Content = r.T("cases.already_decided")
		return reply, err
	case c.Obstacle != nil:
		return route.Reply{}, route.Refusal(discord.Escape(*c.Obstacle))
	}
	name := r.Param("ruling")
	ruling := render.Ruling(name)
	form, _ := h.sanctionForms.get(ownerOf(r), r.Param("form"))
	inputs := []discord.Component{reasonInput(r, r.T("ruling.hint."+name), form.reason)}
	if ruling == render.RulingConfirm && c.Evidence != nil {
		form.suspects = each(c.Evidence.Suspects, func(suspect api.Suspect) string { return suspect.Member.DiscordID })
		inputs = append(inputs, sparedInput(r, c.Evidence.Suspects, form.spared))
	}
	if ruling == render.RulingRemove && c.Resource != nil {
		inputs = append(inputs, repliesInput(r, form.replies == deleteReplies || form.replies == "" && c.Priority == api.PriorityHigh))
	}
	if ruling.Input().Verdict == api.VerdictUpheld {
		if form.steps, err = api.CaseSteps(ctx, r.API, c.Id); err != nil {
			return route.Reply{}, err
		}
		inputs = append(inputs, ladderInputs(r, form)...)
	}
	return openForm(r, discord.Modal{
		CustomID:   route.Path("case", c.Id, "decide", name, h.keepForm(r, form)),
		Title:      r.T("ruling.title", "Number", c.Number, "Ruling", r.T("ruling.button."+name)),
		Components: inputs,
	})
}

// ladderInputs offers the ladders that can be used, each with what it would give. What an option can't hold, such as
// suspects on different steps, is written above.
func ladderInputs(r *route.Request, form sanctionForm) (inputs []discord.Component) {
	var options []discord.SelectOption
	var details []string
	for _, key := range slices.Compact(each(form.steps, func(step api.OfferedStep) string { return step.Ladder.Key })) {
		steps := stepsOn(key, form.steps)
		first := steps[0]
		option := discord.SelectOption{Label: first.Ladder.Name, Value: key, Description: render.NextStep(r.Language, first), Default: key == form.ladder}
		if slices.ContainsFunc(steps, func(step api.OfferedStep) bool { return step.Obstacle != nil || step.Step != first.Step }) {
			option.Description = r.T("ruling.steps_differ")
			details = append(details, lines("**"+label(first.Ladder.Name)+"**", describeSteps(r, steps)))
		} else {
			// Discord shows only the label once it is picked.
			option.Label, option.Description = option.Description+" · "+option.Label, ""
		}
		if slices.ContainsFunc(steps, func(step api.OfferedStep) bool { return step.Obstacle == nil }) {
			options = append(options, option)
		}
	}
	if details != nil {
		inputs = append(inputs, textDisplay(fit(details, "\n", discord.MaxTextInput)))
	}
	if options != nil {
		inputs = append(inputs, optionalSelect(r.T("ruling.sanction"), r.T("ruling.sanction_hint"), selectInput("ladder", r.T("ruling.no_sanction"), 1, options)))
	}
	return inputs
}

func optionalSelect(title, hint string, input discord.Component) discord.Component {
	input.MinValues = new(0)
	return discord.Label(title, hint, notRequired(input))
}

func optionalReason(r *route.Request, hint string) discord.Component { return reasonInput(r, hint, "") }

func reasonInput(r *route.Request, hint, typed string) discord.Component {
	return discord.Label(r.T("delete.reason"), hint, notRequired(textInput("reason", discord.InputParagraph, typed, maxReason)))
}

func sparedInput(r *route.Request, suspects []api.Suspect, spared []string) discord.Component {
	options := each(suspects, func(suspect api.Suspect) discord.SelectOption {
		option := memberOption(suspect.Member)
		option.Default = slices.Contains(spared, option.Value)
		return option
	})
	return optionalSelect(r.T("ruling.spare"), r.T("ruling.spare_hint"), selectInput("spare", r.T("ruling.spare_nobody"), len(suspects), options))
}

// repliesInput asks what a removal does with the replies, and warns that deleting them is for good.
func repliesInput(r *route.Request, deleting bool) discord.Component {
	return discord.Label(r.T("delete.replies"), r.T("delete.replies_hint"), selectInput("replies", "", 1, []discord.SelectOption{
		{Label: r.T("delete.replies_keep"), Value: keepReplies, Default: !deleting},
		{Label: r.T("delete.replies_delete"), Value: deleteReplies, Default: deleting},
	}))
}

func memberOption(member api.NamedMember) discord.SelectOption {
	return discord.SelectOption{Label: member.Name, Value: member.DiscordID, Description: member.DiscordID}
}

// verdict is what asks for a ruling, with the steps and the suspects that the form showed.
func (f sanctionForm) verdict(ruling render.Ruling) api.DecideCaseInput {
	input := ruling.Input()
	input.Reason, input.Ladder, input.SpareDiscordIDs, input.SuspectDiscordIDs = optional(f.reason), optional(f.ladder), f.spared, f.suspects
	input.DeleteReplies = new(f.replies == deleteReplies)
	if f.ladder != "" {
		input.Shown = each(stepsOn(f.ladder, f.steps), shownStep)
	}
	if len(input.Shown) == 1 {
		input.Step = &input.Shown[0].Step
	}
	return input
}

func (h *handlers) decideCase(ctx context.Context, r *route.Request) (route.Reply, error) {
	ruling := render.Ruling(r.Param("ruling"))
	form, known := h.submittedSanction(r)
	if !known && (form.ladder != "" || ruling == render.RulingConfirm) {
		return h.offerVerdictAgain(ctx, r, route.Refusal(r.T("sanction.form_expired")), form)
	}
	done, err := api.DecideCase(ctx, r.API, r.Param("id"), form.verdict(ruling))
	if err != nil {
		return h.offerVerdictAgain(ctx, r, err, form)
	}
	text := r.T("ruling.done", "Number", done.DecideCase.Number, "Outcome", render.Outcome(r.Language, done.DecideCase))
	if form.ladder != "" {
		text = lines(text, r.T("ruling.sanctioned"))
	}
	return say(text)
}

// offerVerdictAgain is offerAgain as long as the case can still be decided.
func (h *handlers) offerVerdictAgain(ctx context.Context, r *route.Request, refusal error, form sanctionForm) (route.Reply, error) {
	c, err := api.FindCase(ctx, r.API, r.Param("id"))
	if err != nil || c == nil || c.Obstacle != nil {
		return route.Reply{}, refusal
	}
	steps, err := api.CaseSteps(ctx, r.API, c.Id)
	if err != nil {
		return route.Reply{}, refusal
	}
	return h.offerAgain(r, refusal, form, stepsOn(form.ladder, steps), "case", c.Id, "decide", r.Param("ruling"))
}

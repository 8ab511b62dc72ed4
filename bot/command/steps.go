package command

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// sanctionForm is what a form that can give a sanction showed, and what was typed in it.
type sanctionForm struct {
	steps    []api.OfferedStep
	suspects []string

	reason, ladder, replies string
	spared                  []string
}

// keepForm remembers a form for as long as it may be open, and returns its id. Each opening has its own.
func (h *handlers) keepForm(r *route.Request, form sanctionForm) string {
	h.sanctionForms.put(ownerOf(r), string(r.ID), form)
	return string(r.ID)
}

// submittedSanction adds what was typed to what the form showed. After a restart or an hour, that is no longer known.
func (h *handlers) submittedSanction(r *route.Request) (form sanctionForm, known bool) {
	form, known = h.sanctionForms.get(ownerOf(r), r.Param("form"))
	picked := func(id string) string { return strings.Join(r.Data.Input(id).Values, "") }
	form.reason, form.ladder, form.replies, form.spared = r.Data.Input("reason").Value, picked("ladder"), picked("replies"), r.Data.Input("spare").Values
	return form, known
}

// offerAgain explains a refusal, with the step as it now is, and a button that opens the form as it was filled in.
func (h *handlers) offerAgain(r *route.Request, refusal error, form sanctionForm, now []api.OfferedStep, path ...string) (route.Reply, error) {
	text := "⚠️ " + r.Explain(refusal)
	if len(now) > 0 {
		text = lines(text, r.T("sanction.now"), describeSteps(r, now))
	}
	reopen := discord.Button(discord.ButtonPrimary, route.Path(append(path, h.keepForm(r, form))...), r.T("sanction.reopen"))
	return say(text, discord.Row(reopen))
}

func stepsOn(ladder string, steps []api.OfferedStep) []api.OfferedStep {
	return slices.DeleteFunc(slices.Clone(steps), func(step api.OfferedStep) bool { return step.Ladder.Key != ladder })
}

func shownStep(step api.OfferedStep) api.ShownStepInput {
	return api.ShownStepInput{DiscordID: step.DiscordID, Step: step.Step, Kind: step.Kind, Minutes: step.Minutes, OpensHearing: step.OpensHearing}
}

// describeSteps gives a line to each outcome of one ladder, highest step first, with those whom it is for.
func describeSteps(r *route.Request, steps []api.OfferedStep) string {
	const maxNames = 120
	var outcomes []string
	names := map[string][]string{}
	for _, step := range slices.SortedStableFunc(slices.Values(steps), func(a, b api.OfferedStep) int { return b.Step - a.Step }) {
		outcome := "**" + render.NextStep(r.Language, step) + "**"
		if step.Obstacle != nil {
			outcome = "⛔ " + excerpt(*step.Obstacle, 2*maxLabel)
		}
		if names[outcome] == nil {
			outcomes = append(outcomes, outcome)
		}
		names[outcome] = append(names[outcome], label(step.Name))
	}
	return lines(each(outcomes, func(outcome string) string { return "- " + fit(names[outcome], ", ", maxNames) + " → " + outcome })...)
}

func textDisplay(text string) discord.Component {
	return discord.Component{Type: discord.ComponentText, Content: text}
}

// giveButton opens the form of a step. Past the ladder's end, it is the last one again.
func giveButton(r *route.Request, next api.OfferedStep) discord.Component {
	text := r.T("sanction.give", "Step", next.Step)
	if last := len(next.Ladder.Steps); next.Step > last {
		text = r.T("sanction.repeat", "Step", last)
	}
	return discord.Button(discord.ButtonDanger, route.Path(stepPath(next)...), text)
}

// askWhySanction opens the form of the step that its button named, as long as that is the next one.
func (h *handlers) askWhySanction(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetNextStep(ctx, r.API, r.Param("ladder"), r.Param("member"))
	if err != nil {
		return route.Reply{}, err
	}
	next := found.NextStep
	form, _ := h.sanctionForms.get(ownerOf(r), r.Param("form"))
	form.steps = []api.OfferedStep{next}
	switch {
	case next.Obstacle != nil:
		return route.Reply{}, route.Refusal(discord.Escape(*next.Obstacle))
	case strconv.Itoa(next.Step) != r.Param("step"):
		return h.offerAgain(r, route.Refusal(r.T("sanction.moved")), form, form.steps, stepPath(next)...)
	}
	reason := textInput("reason", discord.InputParagraph, form.reason, maxSanctionReason)
	if !next.Ladder.ReasonRequired {
		reason = notRequired(reason)
	}
	return openForm(r, discord.Modal{
		CustomID: route.Path(append(stepPath(next), h.keepForm(r, form))...), Title: giveButton(r, next).Label,
		Components: []discord.Component{textDisplay(describeSteps(r, form.steps)), discord.Label(r.T("delete.reason"), r.T("sanction.about_reason"), reason)},
	})
}

func stepPath(next api.OfferedStep) []string {
	return []string{"step", next.Ladder.Key, next.DiscordID, strconv.Itoa(next.Step)}
}

// giveChosenStep names the step that its form showed, so that the server gives that one or none.
func (h *handlers) giveChosenStep(ctx context.Context, r *route.Request) (route.Reply, error) {
	form, known := h.submittedSanction(r)
	var refusal error = route.Refusal(r.T("sanction.form_expired"))
	if known && len(form.steps) == 1 {
		shown := shownStep(form.steps[0])
		reply, err := giveStep(ctx, r, api.SanctionMemberInput{
			Ladder: r.Param("ladder"), DiscordID: r.Param("member"), Reason: optional(form.reason), Step: &shown.Step, Shown: &shown,
		})
		if api.CodeOf(err) != api.CodeConflict {
			return reply, err
		}
		refusal = err
	}
	found, err := api.GetNextStep(ctx, r.API, r.Param("ladder"), r.Param("member"))
	if err != nil || found.NextStep.Obstacle != nil {
		return route.Reply{}, refusal
	}
	return h.offerAgain(r, refusal, form, []api.OfferedStep{found.NextStep}, stepPath(found.NextStep)...)
}

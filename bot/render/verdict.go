package render

import (
	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Ruling is a verdict together with what it does: what one button of a case stands for.
type Ruling string

// The rulings, as custom ids and the catalogue name them.
const (
	RulingRemove      Ruling = "remove"
	RulingCaution     Ruling = "caution"
	RulingConfirm     Ruling = "confirm"
	RulingDismiss     Ruling = "dismiss"
	RulingUnjustified Ruling = "unjustified"
)

// Input returns what asks the server for the ruling.
func (r Ruling) Input() api.DecideCaseInput {
	switch r {
	case RulingRemove, RulingCaution, RulingConfirm:
		return api.DecideCaseInput{Verdict: api.VerdictUpheld, RemoveTarget: new(r == RulingRemove)}
	case RulingUnjustified:
		return api.DecideCaseInput{Verdict: api.VerdictUnjustified}
	default:
		return api.DecideCaseInput{Verdict: api.VerdictDismissed}
	}
}

// Outcome words the verdict of a decided case.
func Outcome(language locale.Language, c api.CaseSummary) string {
	ruling := RulingCaution
	switch {
	case *c.Verdict == api.VerdictDismissed:
		ruling = RulingDismiss
	case *c.Verdict == api.VerdictUnjustified:
		ruling = RulingUnjustified
	case c.Kind == api.CaseKindCheating:
		ruling = RulingConfirm
	case c.TargetRemoved:
		ruling = RulingRemove
	}
	return language.T("ruling.outcome." + string(ruling))
}

// OffersVerdict reports whether message has the buttons that decide that case.
func OffersVerdict(message discord.Message, caseID string) bool {
	return hasButton(message, caseButtonID(caseID, ""))
}

func verdictField(language locale.Language, c api.CaseFile) discord.EmbedField {
	value := discord.Timestamp(*c.DecidedAt)
	if by := c.DecidedBy; by != nil {
		value = language.T("case.decided_by", "Moderator", named(by.DiscordID, by.Name), "When", value)
	}
	if c.Reason != nil {
		value += "\n> " + inert(*c.Reason, maxQuote)
	}
	return discord.EmbedField{Name: "⚖️ " + Outcome(language, c.CaseSummary), Value: value}
}

// caseButtons puts the rulings on one row, and on the next what shows more of the case.
func caseButtons(language locale.Language, c api.CaseFile) []discord.Component {
	rule := func(style discord.Style, ruling Ruling) discord.Component {
		return discord.Button(style, caseButtonID(c.Id, "decide/"+string(ruling)), language.T("ruling.button."+string(ruling)))
	}
	dismiss := rule(discord.ButtonSecondary, RulingDismiss)
	switch {
	case c.Verdict != nil:
		return nil
	case c.Kind == api.CaseKindCheating:
		return []discord.Component{discord.Row(rule(discord.ButtonDanger, RulingConfirm), dismiss)}
	}
	return []discord.Component{
		discord.Row(rule(discord.ButtonDanger, RulingRemove), rule(discord.ButtonPrimary, RulingCaution), dismiss, rule(discord.ButtonSecondary, RulingUnjustified)),
		CaseDetails(language, c),
	}
}

// CaseDetails returns the row of buttons that show, in private, what a reported case's summary leaves out.
func CaseDetails(language locale.Language, c api.CaseFile) discord.Component {
	button := func(id, label string) discord.Component { return discord.Button(discord.ButtonSecondary, id, label) }
	reports := button(caseButtonID(c.Id, "reports"), language.T("case.button.reports"))
	if c.Resource == nil {
		return discord.Row(button(caseButtonID(c.Id, "text"), language.T("case.button.text")), reports)
	}
	return discord.Row(
		button(buttonID(c.Resource.Id, "show"), language.T("case.button.resource")),
		reports,
		button(buttonID(c.Resource.Id, "votes"), language.T("case.button.votes")),
	)
}

func caseButtonID(caseID, action string) string { return "case/" + caseID + "/" + action }

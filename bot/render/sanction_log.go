package render

import (
	"cmp"
	"strings"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// details are the values of an event, as JSON has them. One that is missing reads as zero.
type details map[string]any

func detailsOf(values *map[string]any) details {
	if values == nil {
		return nil
	}
	return *values
}

func (d details) text(name string) string {
	text, _ := d[name].(string)
	return text
}

func (d details) number(name string) int {
	number, _ := d[name].(float64)
	return int(number)
}

// penalty words the values of a sanction, or of a ladder's step.
func (d details) penalty(language locale.Language) string {
	var minutes *int
	if length := d.number("minutes"); length > 0 {
		minutes = &length
	}
	return Penalty(language, api.SanctionKind(d.text("kind")), minutes)
}

// aboutSanction tells the events that sanctionEntry words.
func aboutSanction(event api.LoggedEvent) bool {
	subject, _, _ := strings.Cut(string(event.Kind), "_")
	return detailsOf(event.After).text("discordID") != "" && (subject == "SANCTION" || subject == "APPEAL" || subject == "WARNINGS")
}

// sanctionEntry is the log entry of an event of a sanction, or of a reset.
func sanctionEntry(language locale.Language, community string, event api.LoggedEvent) discord.Draft {
	after := detailsOf(event.After)
	embed := discord.Embed{
		Title:     cmp.Or(after.text("emoji"), "✅") + " " + eventTitle(language, event.Kind),
		Color:     cmp.Or(after.number("color"), colorGreen),
		Timestamp: event.CreatedAt,
		Footer:    discord.EmbedFooter{Text: community},
		Fields:    []discord.EmbedField{inline(language.T("penalty.field.member"), named(after.text("discordID"), event.TargetName))},
	}
	add := func(key, value string) { embed.Fields = append(embed.Fields, inline(language.T(key), value)) }
	if actor := event.Actor; actor != nil && event.Kind != api.EventKindAppealFiled {
		add("penalty.field.moderator", named(actor.DiscordID, actor.Name))
	}
	embed.Fields = append(embed.Fields, stepFields(language, after)...)
	if after.text("state") == string(api.SanctionStateDeferred) {
		embed.Description = language.T("penalty.deferred")
	}

	var draft discord.Draft
	heading := language.T("log.reason")
	switch event.Kind {
	case api.EventKindSanctionGiven, api.EventKindSanctionRetried, api.EventKindSanctionReapplied:
		if end, err := time.Parse(time.RFC3339, after.text("endsAt")); err == nil {
			add("penalty.field.end", discord.Timestamp(end))
		}
	case api.EventKindWarningsReset:
		add("penalty.field.count", language.Number(detailsOf(event.Before).number("count"))+" → 0")
	case api.EventKindSanctionLifted:
		add("penalty.field.lifted", translated(language, "penalty.cause."+after.text("cause"), "?"))
	case api.EventKindSanctionNoticeUndelivered:
		if notice := after.text("notice"); notice != "" {
			embed.Description = translated(language, "penalty.untold."+notice, "")
		}
		if after["absent"] == true {
			embed.Description += " " + language.T("penalty.absent")
		}
	case api.EventKindSanctionFailed:
		heading = language.T("penalty.to_fix")
		if after.text("state") != string(api.SanctionStateFailed) {
			embed.Description = language.T("penalty.out_of_step")
			break
		}
		embed.Description = language.T("penalty.failed")
		retry := discord.Button(discord.ButtonPrimary, "sanction/"+after.text("sanction")+"/retry", language.T("penalty.retry"))
		draft.Components = []discord.Component{discord.Row(retry)}
	case api.EventKindAppealFiled:
		heading = language.T("appeal.text")
		draft.Components = []discord.Component{AppealButtons(language, after.text("appeal"))}
	case api.EventKindAppealDecided:
		status := api.AppealStatusRefused
		if after["accepted"] == true {
			status = api.AppealStatusAccepted
		}
		heading = language.T("appeal.answer")
		add("log.field.verdict", language.T("appeal.status."+string(status)))
	}
	embed.Description = withText(embed.Description, heading, event.Reason)
	draft.Embeds = []discord.Embed{embed}
	return draft
}

func stepFields(language locale.Language, after details) []discord.EmbedField {
	if after.text("ladder") == "" { // the outcome of a hearing
		return []discord.EmbedField{inline(language.T("penalty.field.kind"), after.penalty(language))}
	}
	fields := []discord.EmbedField{inline(language.T("penalty.field.ladder"), inert(after.text("ladder"), maxName))}
	if after.text("kind") == "" {
		return fields
	}
	return append(fields,
		inline(language.T("penalty.field.step"), stepOf(after.number("step"), after.number("steps"))),
		inline(language.T("penalty.field.kind"), after.penalty(language)))
}

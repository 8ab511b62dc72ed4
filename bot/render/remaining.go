package render

import (
	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// withStillInForce adds to the notice or the log entry of a sanction's end those that still run.
func withStillInForce(language locale.Language, draft discord.Draft, running []api.RunningSanction) discord.Draft {
	if len(running) > 0 {
		embed := &draft.Embeds[0]
		embed.Color = colorHoney
		embed.Fields = append(embed.Fields, discord.EmbedField{
			Name: language.T("penalty.field.remaining"), Value: discord.Truncate(Running(language, running), discord.MaxEmbedFieldValue),
		})
	}
	return draft
}

// WithLiftButtons adds to the log entry of a sanction's end those that still run, and buttons that lift them.
func WithLiftButtons(language locale.Language, draft discord.Draft, running []api.RunningSanction) discord.Draft {
	draft.Components = append(draft.Components, LiftButtons(language, running)...)
	return withStillInForce(language, draft, running)
}

// LiftButtons returns a row that lifts each of the latest sanctions, or nothing when there is none.
func LiftButtons(language locale.Language, running []api.RunningSanction) []discord.Component {
	const buttonsInARow = 5
	var buttons []discord.Component
	for _, sanction := range running[max(len(running)-buttonsInARow, 0):] {
		label := language.T("penalty.lift_too", "Sanction", Penalty(language, sanction.Kind, sanction.Minutes))
		buttons = append(buttons, discord.Button(discord.ButtonSecondary, "sanction/"+sanction.Id+"/lift", label))
	}
	if buttons == nil {
		return nil
	}
	return []discord.Component{discord.Row(buttons...)}
}

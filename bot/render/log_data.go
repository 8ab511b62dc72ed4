package render

import (
	"strings"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// dataDetails words what is special to the entry of an import, a season or an erasure, and takes
// out of the event what it has shown.
func dataDetails(language locale.Language, event *api.LoggedEvent, embed *discord.Embed) {
	switch event.Kind {
	case api.EventKindFileImported:
		embed.Description = translated(language, "log.import."+event.TargetName, embed.Description)
	case api.EventKindSeasonClosed:
		if strings.Contains(event.TargetName, "-Q") {
			embed.Description = plain(Season(language, event.TargetName), maxName)
		}
	case api.EventKindErasureRequested:
		if due, err := time.Parse(time.RFC3339, detailsOf(event.After).text("dueAt")); err == nil {
			embed.Fields = append(embed.Fields, inline(language.T("log.field.dueAt"), discord.Timestamp(due)))
			event.After = nil
		}
	}
}

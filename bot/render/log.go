package render

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// LogEntry returns the embed that reports an event in the log channel.
func LogEntry(language locale.Language, community string, event api.LoggedEvent) discord.Draft {
	embed := discord.Embed{
		Title:       eventTitle(language, event.Kind),
		Description: plain(event.TargetName, discord.MaxEmbedFieldValue),
		Color:       colorHoney,
		Timestamp:   event.CreatedAt,
		Footer:      discord.EmbedFooter{Text: community},
	}
	switch event.Kind {
	case api.EventKindResourceDeleted, api.EventKindBlacklistHit, api.EventKindForumDeleted:
		embed.Color = colorRed
	case api.EventKindResourceCreated, api.EventKindResourceRestored:
		embed.Color = colorGreen
	}
	if actor := event.Actor; actor != nil {
		who := discord.MentionUser(discord.ID(actor.DiscordID)) + " (" + plain(actor.Name, discord.MaxEmbedTitle) + ")"
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: language.T("log.actor"), Value: who})
	}
	var reason string
	if event.Reason != nil {
		reason = *event.Reason
	}
	for _, detail := range []struct{ name, text string }{
		{language.T("log.reason"), reason},
		{language.T("log.before"), describeValues(event.Before)},
		{language.T("log.after"), describeValues(event.After)},
	} {
		if strings.TrimSpace(detail.text) != "" {
			embed.Fields = append(embed.Fields, field(detail.name, detail.text))
		}
	}
	return discord.Draft{Embeds: []discord.Embed{embed}}
}

// eventTitle falls back on the kind's own name when the server is the newer.
func eventTitle(language locale.Language, kind api.EventKind) string {
	if !slices.Contains(api.AllEventKind, kind) {
		return string(kind)
	}
	return language.T("log.kind." + strings.ToLower(string(kind)))
}

// describeValues lists values one a line, each short enough for the others to show.
func describeValues(values *map[string]any) string {
	const maxValue = 200
	if values == nil {
		return ""
	}
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(*values)) {
		lines = append(lines, name+": "+discord.Truncate(cmp.Or(describeValue((*values)[name]), "∅"), maxValue))
	}
	return strings.Join(lines, "\n")
}

func describeValue(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case []any:
		items := make([]string, len(value))
		for i, item := range value {
			items[i] = describeValue(item)
		}
		return strings.Join(items, ", ")
	default:
		return strings.Join(strings.Fields(fmt.Sprint(value)), " ")
	}
}

package render

import (
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// maxTarget is the room that an entry's fields leave for what it is about, such as a suggestion.
const maxTarget = 2400

// LogEntry returns the embed that reports an event in the log channel.
func LogEntry(language locale.Language, community api.ServedCommunity, event api.LoggedEvent) discord.Draft {
	if aboutSanction(event) {
		return sanctionEntry(language, community.Name, event)
	}
	embed := discord.Embed{
		Title:       eventTitle(language, event.Kind),
		Description: plain(event.TargetName, maxTarget),
		Color:       colorHoney,
		Timestamp:   event.CreatedAt,
		Footer:      discord.EmbedFooter{Text: community.Name},
	}
	switch event.Kind {
	case api.EventKindResourceDeleted, api.EventKindBlacklistHit, api.EventKindForumDeleted, api.EventKindBotError, api.EventKindServerError,
		api.EventKindMessageModerated:
		embed.Color = colorRed
	case api.EventKindResourceCreated, api.EventKindResourceRestored, api.EventKindMemberAdmitted:
		embed.Color = colorGreen
	}
	if actor := event.Actor; actor != nil {
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: language.T("log.actor"), Value: named(actor.DiscordID, actor.Name)})
	}
	dataDetails(language, &event, &embed)
	rows := villageDetails(language, &event, &embed)
	words := wording{language, community.IsVillage}
	var reason string
	if event.Reason != nil {
		reason = plain(*event.Reason, discord.MaxEmbedFieldValue)
	}
	before, after := detailsOf(event.Before), detailsOf(event.After)
	for _, detail := range []discord.EmbedField{
		{Name: language.T("log.reason"), Value: reason},
		{Name: language.T("log.before"), Value: words.values(before, after)},
		{Name: language.T("log.after"), Value: words.values(after, before)},
	} {
		if strings.TrimSpace(detail.Value) != "" {
			embed.Fields = append(embed.Fields, detail)
		}
	}
	draft := discord.Draft{Embeds: []discord.Embed{embed}, Components: rows}
	if event.Kind == api.EventKindSuggestionMade && event.TargetID != nil {
		draft.Components = []discord.Component{SuggestionButtons(language, *event.TargetID)}
	}
	return draft
}

// eventTitle falls back on the kind's own name when the server is the newer.
func eventTitle(language locale.Language, kind api.EventKind) string {
	if !slices.Contains(api.AllEventKind, kind) {
		return string(kind)
	}
	return language.T("log.kind." + strings.ToLower(string(kind)))
}

// translated falls back on the server's own word when the catalogue lacks the key.
func translated(language locale.Language, key, fallback string) string {
	if text := language.T(key); text != key {
		return text
	}
	return fallback
}

package render

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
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
		reason = *event.Reason
	}
	for _, detail := range []struct{ name, text string }{
		{language.T("log.reason"), reason},
		{language.T("log.before"), words.values(event.Before)},
		{language.T("log.after"), words.values(event.After)},
	} {
		if strings.TrimSpace(detail.text) != "" {
			embed.Fields = append(embed.Fields, field(detail.name, detail.text))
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

// wording words the values of an event for one community.
type wording struct {
	language locale.Language
	village  bool
}

// values lists values one a line, each short enough for the others to show.
func (w wording) values(values *map[string]any) string {
	language := w.language
	const maxValue = 200
	if values == nil {
		return ""
	}
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(*values)) {
		value := discord.Truncate(cmp.Or(w.value(name, (*values)[name]), "∅"), maxValue)
		lines = append(lines, language.T("log.line", "Name", translated(language, "log.field."+name, name), "Value", value))
	}
	return strings.Join(lines, "\n")
}

func (w wording) value(name string, value any) string {
	language := w.language
	switch value := value.(type) {
	case nil:
		return ""
	case bool:
		if value {
			return language.T("log.yes")
		}
		return language.T("log.no")
	case float64: // as JSON has it, which would print a million as 1e+06
		return strconv.FormatFloat(value, 'f', -1, 64)
	case []any:
		items := make([]string, len(value))
		for i, item := range value {
			if step, ok := item.(map[string]any); ok && name == "steps" {
				items[i] = "(" + details(step).penalty(language) + ")"
			} else {
				items[i] = w.value(name, item)
			}
		}
		return strings.Join(items, ", ")
	default:
		return w.enum(name, strings.Join(strings.Fields(fmt.Sprint(value)), " "))
	}
}

// enum translates the fields that hold an enum, and so never a member's text.
func (w wording) enum(name, value string) string {
	language := w.language
	switch name {
	case "status":
		return translated(language, "status."+value, translated(language, "motion.status."+value, value))
	case "rank", "readRank", "writeRank":
		return Rank(language, api.Rank(value), w.village)
	case "kind":
		return translated(language, "blacklist.kind."+value, kindName(language, api.SanctionKind(value)))
	case "step":
		return translated(language, "hearing.step."+value, value)
	case "ground":
		return translated(language, "hearing.ground."+value, value)
	case "district":
		return translated(language, "village.district."+value, value)
	case "conduct":
		return translated(language, "log.conduct."+value, value)
	case "locale":
		return translated(language, "log.locale."+strings.ToUpper(value), value)
	case "verdict":
		return translated(language, "log.verdict."+value, value)
	case "priority":
		return translated(language, "log.priority."+value, value)
	case "action":
		return translated(language, "log.action."+value, value)
	case "scope":
		return translated(language, "log.scope."+value, value)
	case "field":
		return translated(language, "log.field."+value, value)
	}
	return value
}

// translated falls back on the server's own word when the catalogue lacks the key.
func translated(language locale.Language, key, fallback string) string {
	if text := language.T(key); text != key {
		return text
	}
	return fallback
}

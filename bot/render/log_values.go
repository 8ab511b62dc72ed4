package render

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// unshown are ids and decorations, which mean nothing to a reader.
var unshown = []string{"appeal", "color", "discordID", "emoji", "hearing", "sanction", "voterDiscordID"}

// switches are the settings that hold 0 or 1.
var switches = []string{"AUTO_LEVEL_UP", "PREFIX_COMMANDS", "CONDUCT_CONTACTS", "CONDUCT_LINKS", "CONDUCT_SHOUTING", "CONDUCT_NAMES"}

// wording words the values of an event for one community.
type wording struct {
	language locale.Language
	village  bool
}

// values lists one side of an event as markdown, a value a line, each short enough for the others to show.
func (w wording) values(side, other details) string {
	var text string
	for _, name := range slices.Sorted(maps.Keys(side)) {
		if slices.Contains(unshown, name) {
			continue
		}
		value := side[name]
		if name == "articles" {
			value = changedItems(value, other[name])
		}
		label := translated(w.language, "log.field."+name, plain(name, maxName))
		line := w.language.T("log.line", "Name", label, "Value", w.markdown(name, value)) + "\n"
		if discord.Length(text+line) >= discord.MaxEmbedFieldValue {
			return text + "…"
		}
		text += line
	}
	return strings.TrimSuffix(text, "\n")
}

// changedItems leaves out of a list the items that the other has too.
func changedItems(list, other any) []any {
	items, _ := list.([]any)
	others, _ := other.([]any)
	return slices.DeleteFunc(slices.Clone(items), func(item any) bool {
		return slices.ContainsFunc(others, func(same any) bool { return reflect.DeepEqual(item, same) })
	})
}

func (w wording) markdown(name string, value any) string {
	const maxValue = 200
	text, _ := value.(string)
	if _, err := strconv.ParseUint(text, 10, 64); err == nil && strings.HasSuffix(strings.ToLower(name), "channelid") {
		return discord.MentionChannel(discord.ID(text))
	}
	if instant, err := time.Parse(time.RFC3339, text); err == nil && strings.HasSuffix(name, "At") {
		return discord.Timestamp(instant)
	}
	return plain(cmp.Or(w.value(name, value), "∅"), maxValue)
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
	case float64:
		if slices.Contains(switches, name) {
			return w.value(name, value != 0)
		}
		return language.Number(int(value))
	case []any:
		items := make([]string, len(value))
		for i, item := range value {
			items[i] = w.value(name, item)
		}
		return strings.Join(items, ", ")
	case map[string]any:
		item := details(value)
		if name == "steps" {
			return "(" + item.penalty(language) + ")"
		}
		return w.value("", fmt.Sprintf("%d. %s · %s", item.number("number"), item.text("title"), item.text("text")))
	default:
		return w.enum(name, strings.Join(strings.Fields(fmt.Sprint(value)), " "))
	}
}

// enumKeys gives, for a field that holds an enum, the start of its values' keys in the catalogue.
var enumKeys = map[string]string{
	"action":   "log.action.",
	"cause":    "penalty.cause.",
	"conduct":  "log.conduct.",
	"district": "village.district.",
	"field":    "log.field.",
	"ground":   "hearing.ground.",
	"pattern":  "cheat.pattern.",
	"priority": "log.priority.",
	"scope":    "log.scope.",
	"step":     "hearing.step.",
	"verdict":  "log.verdict.",
	"vote":     "ballot.",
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
	case "locale":
		return translated(language, "log.locale."+strings.ToUpper(value), value)
	}
	if start, ok := enumKeys[name]; ok {
		return translated(language, start+value, value)
	}
	return value
}

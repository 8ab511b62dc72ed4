package command

import (
	"slices"
	"strings"

	"ruche/bot/discord"
	"ruche/bot/route"
)

const (
	// honey is the colour of the bot's embeds.
	honey = 0xF2B705
	// maxLabel is the longest name or title that a reply quotes, before escapes.
	maxLabel = 100
)

// excerpt returns the start of a member's text on one line, safe to put in markdown.
// Escapes can make it twice as long as limit.
func excerpt(text string, limit int) string {
	return discord.Escape(discord.Truncate(strings.Join(strings.Fields(text), " "), limit))
}

// label is the excerpt of a name or a title.
func label(text string) string { return excerpt(text, maxLabel) }

// fit joins as many whole items as limit allows, and then marks that some are left out.
func fit(items []string, separator string, limit int) string {
	text := strings.Join(items, separator)
	for n := len(items) - 1; n >= 0 && discord.Length(text) > limit; n-- {
		text = strings.Join(append(slices.Clone(items[:n]), "…"), separator)
	}
	return text
}

// lines joins the parts that aren't empty, one a line.
func lines(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), "\n")
}

// addField adds a field with as many whole items as it holds, unless there is none.
func addField(embed *discord.Embed, name, separator string, items ...string) {
	room := min(discord.MaxEmbedFieldValue, discord.MaxEmbedTotal-embed.Length()-discord.Length(name))
	if value := fit(items, separator, room); value != "" && room > 0 {
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: name, Value: value})
	}
}

// each returns what convert makes of every item.
func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// optional turns an empty text into the API's null.
func optional(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}

// orZero turns the API's null into a zero value.
func orZero[T any](pointer *T) (value T) {
	if pointer != nil {
		return *pointer
	}
	return value
}

// say is a handler's result for a plain answer.
func say(text string, rows ...discord.Component) (route.Reply, error) {
	return route.Text(text, rows...), nil
}

package command

import (
	"strings"

	"ruche/bot/discord"
	"ruche/bot/route"
)

// idMark starts the value of a suggestion, to tell it from a text that the member typed.
const idMark = "id:"

func suggestion(name, id string) discord.Choice {
	return discord.Choice{Name: name, Value: idMark + id}
}

// pickedID returns the id in an option, if the member picked a suggestion.
func pickedID(value string) (id string, picked bool) { return strings.CutPrefix(value, idMark) }

// onlyMatch returns the one item that has the typed name, if there is exactly one.
func onlyMatch[T any](items []T, typed string, name func(T) string) (match T, found bool) {
	count := 0
	for _, item := range items {
		if fold(name(item)) == fold(typed) {
			match = item
			count++
		}
	}
	return match, count == 1
}

// textInput is a field of a modal. Discord refuses one whose value is over its limit.
func textInput(id string, style discord.Style, value string, limit int) discord.Component {
	return discord.Component{
		Type: discord.ComponentTextInput, CustomID: id, Style: style,
		Value: value, MaxLength: max(limit, discord.Length(value)),
	}
}

func notRequired(input discord.Component) discord.Component {
	input.Required = new(false)
	return input
}

// menu is a row with a select, in which the member picks up to most options.
func menu(id, placeholder string, most int, options []discord.SelectOption) discord.Component {
	return discord.Row(selectInput(id, placeholder, most, options))
}

// selectInput is a select with as many of the options as Discord takes.
func selectInput(id, placeholder string, most int, options []discord.SelectOption) discord.Component {
	options = options[:min(len(options), discord.MaxChoices)]
	for i := range options {
		options[i].Label = discord.Truncate(options[i].Label, discord.MaxChoiceName)
	}
	return discord.Component{
		Type: discord.ComponentSelect, CustomID: id, Placeholder: placeholder,
		Options: options, MaxValues: min(most, len(options)),
	}
}

// openForm opens a modal that took a call to the server to make. If that was too
// slow for Discord, the member gets a button with the modal's id, to try again.
func openForm(r *route.Request, form discord.Modal) (route.Reply, error) {
	reply := route.Text(r.T("route.form_ready"), discord.Row(discord.Button(discord.ButtonPrimary, form.CustomID, form.Title)))
	reply.Modal = &form
	return reply, nil
}

// splitList reads a typed list, whose items are set apart by any of the separators.
func splitList(text, separators string) []string {
	items := []string{}
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if item = strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

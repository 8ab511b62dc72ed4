package render

import (
	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Suggestion shows a suggestion whole, with its author and the answer that it got. It has no title.
func Suggestion(language locale.Language, suggestion api.ListedSuggestion) discord.Embed {
	author := named(suggestion.Author.DiscordID, suggestion.Author.Name) + " · " + discord.Ago(suggestion.CreatedAt)
	embed := discord.Embed{
		Description: plain(suggestion.Text, discord.MaxEmbedDescription),
		Fields:      []discord.EmbedField{{Name: language.T("log.actor"), Value: author}},
	}
	if suggestion.Reason != nil {
		embed.Fields = append(embed.Fields, field(language.T("notice.reason"), *suggestion.Reason))
	}
	return embed
}

// SuggestionButtons approve or reject a suggestion. Their ids end with the status that they give it.
func SuggestionButtons(language locale.Language, id string) discord.Component {
	button := func(style discord.Style, status api.SuggestionStatus) discord.Component {
		return discord.Button(style, "suggestion/"+id+"/"+string(status), language.T("suggestions.decide."+string(status)))
	}
	return discord.Row(button(discord.ButtonSuccess, api.SuggestionStatusApproved), button(discord.ButtonDanger, api.SuggestionStatusRejected))
}

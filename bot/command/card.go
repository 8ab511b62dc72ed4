package command

import (
	"context"
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// cardDescription is how much of a description a card shows. The post has all of it.
const cardDescription = 1500

func showResource(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	here, err := loadInChannel(ctx, r, id)
	if err != nil {
		return route.Reply{}, err
	}
	resource := here.ResourceCard
	card := discord.Embed{
		Title:       label(resource.Title),
		Description: discord.Escape(discord.Truncate(resource.Description, cardDescription)),
		Color:       honey,
		Timestamp:   resource.CreatedAt,
		Fields: []discord.EmbedField{
			{Name: r.T("card.category"), Value: label(resource.Category.Name), Inline: true},
			{Name: r.T("card.author"), Value: authorOf(r, resource.ResourceSummary), Inline: true},
			{Name: r.T("card.votes"), Value: votesAndPost(r, resource.ResourceSummary), Inline: true},
		},
	}
	if url := orZero(resource.Url); url != "" {
		card.URL = url
		addField(&card, r.T("form.link"), "", "<"+strings.ReplaceAll(url, ">", "%3E")+">")
	}
	addField(&card, r.T("form.tags"), ", ", tagLabels(resource.ResourceSummary)...)
	addField(&card, r.T("form.files"), "\n", each(resource.Files, func(file api.ResourceCardFilesFile) string { return label(file.Name) })...)
	if resource.Status != api.ResourceStatusActive && resource.Status != api.ResourceStatusObsolete {
		return route.Embed(card), nil
	}
	offer := offerToShow(r, &card, []showable{{id, r.T("show.button"), here.obstacle}})
	return route.Embed(card, append(cardButtons(r, resource), offer...)...), nil
}

func cardButtons(r *route.Request, resource api.ResourceCard) []discord.Component {
	button := func(name, emoji string, action ...string) discord.Component {
		id := route.Path(append([]string{"resource", resource.Id}, action...)...)
		return discord.Button(discord.ButtonSecondary, id, name).WithEmoji(emoji)
	}
	var buttons []discord.Component
	if !isAuthor(r, resource) {
		buttons = append(buttons, button(r.T("ballot.USEFUL"), "👍", "vote", "useful"), button(r.T("ballot.USELESS"), "👎", "vote", "useless"),
			button(r.T("report.button"), "🚩", "report"))
	}
	if resource.ViewerRights.Edit {
		buttons = append(buttons, button(r.T("card.edit"), "✏️", "edit"))
	}
	if resource.ViewerRights.Delete {
		buttons = append(buttons, button(r.T("delete.confirm"), "🗑️", "delete"))
	}
	if buttons == nil {
		return nil
	}
	return []discord.Component{discord.Row(buttons...)}
}

func isAuthor(r *route.Request, resource api.ResourceCard) bool {
	return resource.Author != nil && discord.ID(resource.Author.DiscordID) == r.Invoker().ID
}

func authorOf(r *route.Request, resource api.ResourceSummary) string {
	if resource.Author == nil {
		return r.T("card.anonymous")
	}
	return discord.MentionUser(discord.ID(resource.Author.DiscordID))
}

func tagLabels(resource api.ResourceSummary) []string {
	return each(resource.Tags, func(tag api.ResourceSummaryTagsTag) string { return label(tag.Name) })
}

func votes(useful, useless int) string { return fmt.Sprintf("👍 %d · 👎 %d", useful, useless) }

// translator is a request, which speaks its member's language, or a language.
type translator interface {
	T(key string, pairs ...any) string
}

// votesAndPost is a resource's votes, its status unless it is active, and a link to its post.
func votesAndPost(r translator, resource api.ResourceSummary) string {
	text := votes(resource.UsefulCount, resource.UselessCount)
	if resource.Status != api.ResourceStatusActive {
		text += " · **" + r.T("status."+string(resource.Status)) + "**"
	}
	if resource.PostURL != nil {
		text += fmt.Sprintf(" · [%s](%s)", r.T("card.post"), *resource.PostURL)
	}
	return text
}

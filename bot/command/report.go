package command

import (
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/route"
)

const (
	// reportMenu is the default name of the entry in a message's context menu.
	reportMenu = "Report"
	// maxComment is the size of the field in which a reporter explains.
	maxComment = 1000
	// evidenceBudget is how many messages can wait for their report form at a time.
	evidenceBudget = 2000
)

func reportCommand() discord.Command {
	return discord.Command{
		Type: discord.CommandMessage, Name: reportMenu, Names: discord.Localized{"fr": locale.French.T("report.button")},
		Contexts: []discord.CommandContext{discord.ContextGuild},
	}
}

func askAboutResource(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	return reportForm(ctx, r, route.Path("resource", id, "report"), r.T("report.resource"))
}

func reportResource(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	input := api.ReportResourceInput{ResourceID: id}
	input.CategoryID, input.Comment = submittedReport(r)
	if _, err := api.ReportResource(ctx, r.API, input); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("report.thanks"))
}

// noteMessage keeps a message as it is now, since its author may edit or delete
// it while the form is open.
func (h *handlers) noteMessage(ctx context.Context, r *route.Request) (route.Reply, error) {
	message := r.Data.Resolved.Messages[r.Data.TargetID]
	h.evidence.put(ownerOf(r), string(r.ID), api.ReportMessageInput{
		ChannelID: string(r.ChannelID), MessageID: string(r.Data.TargetID),
		AuthorDiscordID: string(message.Author.ID), AuthorName: discord.Member{User: message.Author}.Name(),
		Text: wholeText(message), FileNames: allFileNames(message),
	})
	return messageForm(ctx, r, string(r.ID))
}

func askAboutMessage(ctx context.Context, r *route.Request) (route.Reply, error) {
	return messageForm(ctx, r, r.Param("evidence"))
}

func messageForm(ctx context.Context, r *route.Request, evidence string) (route.Reply, error) {
	return reportForm(ctx, r, route.Path("message", evidence, "report"), r.T("report.message"))
}

func (h *handlers) reportMessage(ctx context.Context, r *route.Request) (route.Reply, error) {
	input, found := h.evidence.get(ownerOf(r), r.Param("evidence"))
	if !found {
		return route.Reply{}, route.Refusal(r.T("report.expired"))
	}
	input.CategoryID, input.Comment = submittedReport(r)
	if _, err := api.ReportMessage(ctx, r.API, input); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("report.thanks"))
}

// wholeText is all that a message says, in its embeds, its components, its poll and what it forwards too.
func wholeText(message discord.Message) string {
	parts := []string{message.Content, message.Poll.Question.Text}
	for _, answer := range message.Poll.Answers {
		parts = append(parts, answer.Media.Text)
	}
	for _, embed := range message.Embeds {
		parts = append(parts, embed.Author.Name, embed.Title, embed.URL, embed.Description)
		for _, field := range embed.Fields {
			parts = append(parts, field.Name, field.Value)
		}
		parts = append(parts, embed.Footer.Text)
	}
	for component := range discord.Walk(message.Components) {
		parts = append(parts, component.Content)
	}
	for _, forward := range message.Forwards {
		parts = append(parts, wholeText(forward.Message))
	}
	return lines(parts...)
}

func allFileNames(message discord.Message) []string {
	names := each(message.Attachments, func(file discord.Attachment) string { return file.Filename })
	for _, forward := range message.Forwards {
		names = append(names, allFileNames(forward.Message)...)
	}
	return names
}

func reportForm(ctx context.Context, r *route.Request, id, title string) (route.Reply, error) {
	found, err := api.ListReportCategories(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	categories := each(found.ReportCategories, func(category api.ReportCategory) discord.SelectOption {
		return discord.SelectOption{Label: category.Name, Value: category.Id}
	})
	return openForm(r, discord.Modal{CustomID: id, Title: title, Components: []discord.Component{
		discord.Label(r.T("report.category"), r.T("report.category_hint"), selectInput("category", "", 1, categories)),
		discord.Label(r.T("report.comment"), r.T("report.comment_hint"), notRequired(textInput("comment", discord.InputParagraph, "", maxComment))),
	}})
}

func submittedReport(r *route.Request) (categoryID string, comment *string) {
	return r.Data.Input("category").Values[0], optional(strings.TrimSpace(r.Data.Input("comment").Value))
}

package command

import (
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// moderateMenu is the default name of the staff's entry in a message's context menu.
const moderateMenu = "Move or remove"

// moderateCommand is shown to everyone: a moderator needs no Discord permission to use it.
func moderateCommand() discord.Command {
	return discord.Command{
		Type: discord.CommandMessage, Name: moderateMenu, Names: inFrench("moderate.title"),
		Contexts: []discord.CommandContext{discord.ContextGuild},
	}
}

func (h *handlers) noteMisplaced(_ context.Context, r *route.Request) (route.Reply, error) {
	message := r.Data.Resolved.Messages[r.Data.TargetID]
	input := api.MessageInput{
		ChannelID: string(r.ChannelID), MessageID: string(r.Data.TargetID), AuthorDiscordID: string(message.Author.ID), Text: message.Content,
	}
	if r.Channel.IsThread() {
		input.ParentID = optional(string(r.Channel.ParentID))
	}
	h.misplaced.put(ownerOf(r), string(r.ID), input)
	return moderationForm(r, string(r.ID))
}

func askWhereTo(_ context.Context, r *route.Request) (route.Reply, error) {
	return moderationForm(r, r.Param("misplaced"))
}

func moderationForm(r *route.Request, id string) (route.Reply, error) {
	return openForm(r, discord.Modal{CustomID: route.Path("message", id, "moderate"), Title: r.T("moderate.title"), Components: []discord.Component{
		discord.Label(r.T("moderate.to"), r.T("moderate.to_hint"), notRequired(channelsInput("to", discord.ChannelText, 1))),
		optionalReason(r, r.T("moderate.reason_hint")),
	}})
}

func (h *handlers) moderateMessage(ctx context.Context, r *route.Request) (route.Reply, error) {
	message, found := h.misplaced.get(ownerOf(r), r.Param("misplaced"))
	if !found {
		return route.Reply{}, route.Refusal(r.T("moderate.expired"))
	}
	spaces, err := spacesAt(ctx, r, r.Data.Input("to").Values)
	if err != nil {
		return route.Reply{}, err
	}
	to, done := (*string)(nil), r.T("moderate.removed")
	if len(spaces) > 0 {
		to, done = &spaces[0], r.T("moderate.moved")
	}
	if _, err := api.ModerateMessage(ctx, r.API, message, to, optional(strings.TrimSpace(r.Data.Input("reason").Value))); err != nil {
		return route.Reply{}, err
	}
	return say(done)
}

package discord

import (
	"context"
	"net/http"

	"github.com/bwmarrin/discordgo"
)

// Reply answers an interaction with a new message.
func (c *Client) Reply(ctx context.Context, i *Interaction, draft Draft) error {
	return c.answer(ctx, i, discordgo.InteractionResponseChannelMessageWithSource, draft.replyPayload(), draft.Files)
}

// Defer shows that the bot is thinking, until [Client.EditReply]. Whether the
// reply is ephemeral is settled here.
func (c *Client) Defer(ctx context.Context, i *Interaction, ephemeral bool) error {
	var data any
	if ephemeral {
		data = map[string]int{"flags": flagEphemeral}
	}
	return c.answer(ctx, i, discordgo.InteractionResponseDeferredChannelMessageWithSource, data, nil)
}

// Update answers a click by replacing the message that was clicked.
func (c *Client) Update(ctx context.Context, i *Interaction, draft Draft) error {
	return c.answer(ctx, i, discordgo.InteractionResponseUpdateMessage, draft.payload(), draft.Files)
}

// DeferUpdate acknowledges a click. [Client.EditReply] then replaces the
// message that was clicked.
func (c *Client) DeferUpdate(ctx context.Context, i *Interaction) error {
	return c.answer(ctx, i, discordgo.InteractionResponseDeferredMessageUpdate, nil, nil)
}

// Autocomplete suggests the first 25 choices, with their names cut to fit.
func (c *Client) Autocomplete(ctx context.Context, i *Interaction, choices []Choice) error {
	fitted := make([]Choice, min(len(choices), MaxChoices))
	for n := range fitted {
		fitted[n] = choices[n]
		fitted[n].Name = Truncate(choices[n].Name, MaxChoiceName)
	}
	return c.answer(ctx, i, discordgo.InteractionApplicationCommandAutocompleteResult, map[string]any{"choices": fitted}, nil)
}

// OpenModal answers with a form. It cannot follow a defer or answer a modal.
func (c *Client) OpenModal(ctx context.Context, i *Interaction, modal Modal) error {
	modal.Title = Truncate(modal.Title, MaxModalTitle)
	return c.answer(ctx, i, discordgo.InteractionResponseModal, modal, nil)
}

// EditReply replaces the first answer to an interaction.
func (c *Client) EditReply(ctx context.Context, i *Interaction, draft Draft) error {
	request := call(http.MethodPatch, "/webhooks/%s/%s/messages/@original", i.ApplicationID, ID(i.Token))
	return c.do(ctx, request.with(draft.payload()).attaching(draft.Files))
}

// FollowUp sends one more message after the first answer.
func (c *Client) FollowUp(ctx context.Context, i *Interaction, draft Draft) error {
	request := call(http.MethodPost, "/webhooks/%s/%s", i.ApplicationID, ID(i.Token))
	return c.do(ctx, request.with(draft.replyPayload()).attaching(draft.Files))
}

func (c *Client) answer(ctx context.Context, i *Interaction, kind discordgo.InteractionResponseType, data any, files []File) error {
	body := map[string]any{"type": kind}
	if data != nil {
		body["data"] = data
	}
	return c.do(ctx, call(http.MethodPost, "/interactions/%s/%s/callback", i.ID, ID(i.Token)).with(body).attaching(files))
}

func (d Draft) replyPayload() map[string]any {
	payload := d.payload()
	if d.Ephemeral {
		payload["flags"] = flagEphemeral
	}
	return payload
}

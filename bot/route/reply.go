package route

import (
	"context"

	"ruche/bot/discord"
)

// Reply is what a handler answers. Only the member who asked sees it.
type Reply struct {
	Message discord.Draft
	// Modal, when set, is opened instead of sending Message. Discord takes a modal
	// only as the first answer, so after a slow handler Message is sent after all:
	// it should hold a button that opens the modal at once.
	Modal *discord.Modal

	choices []discord.Choice
	failed  bool
}

// Text returns a reply made of a text and rows of components.
func Text(content string, rows ...discord.Component) Reply {
	return Reply{Message: discord.Draft{Content: content, Components: rows}}
}

// Embed returns a reply made of an embed and rows of components.
func Embed(embed discord.Embed, rows ...discord.Component) Reply {
	return Reply{Message: discord.Draft{Embeds: []discord.Embed{embed}, Components: rows}}
}

// Responder is the part of [discord.Client] that answers interactions.
type Responder interface {
	Reply(context.Context, *discord.Interaction, discord.Draft) error
	Update(context.Context, *discord.Interaction, discord.Draft) error
	OpenModal(context.Context, *discord.Interaction, discord.Modal) error
	Autocomplete(context.Context, *discord.Interaction, []discord.Choice) error
	Defer(ctx context.Context, i *discord.Interaction, ephemeral bool) error
	DeferUpdate(context.Context, *discord.Interaction) error
	EditReply(context.Context, *discord.Interaction, discord.Draft) error
	FollowUp(context.Context, *discord.Interaction, discord.Draft) error
}

// exchange picks, among Discord's ways to answer, the one that is still open.
type exchange struct {
	discord     Responder
	interaction *discord.Interaction
	inPlace     bool
	deferred    bool
}

// postpone tells Discord that the reply will take a while.
func (e *exchange) postpone(ctx context.Context) error {
	e.deferred = true
	return insist(func() error {
		if e.inPlace {
			return e.discord.DeferUpdate(ctx, e.interaction)
		}
		return e.discord.Defer(ctx, e.interaction, true)
	})
}

func (e *exchange) send(ctx context.Context, reply Reply) error {
	message := reply.Message
	message.Content = discord.Truncate(message.Content, discord.MaxContent)
	message.Ephemeral = true
	switch {
	case e.deferred && e.inPlace && reply.failed:
		return e.discord.FollowUp(ctx, e.interaction, message)
	case e.deferred:
		return e.discord.EditReply(ctx, e.interaction, message)
	}
	return insist(func() error {
		switch {
		case e.interaction.Type == discord.InteractionAutocomplete:
			return e.discord.Autocomplete(ctx, e.interaction, reply.choices)
		case reply.Modal != nil:
			return e.discord.OpenModal(ctx, e.interaction, *reply.Modal)
		case e.inPlace && !reply.failed:
			return e.discord.Update(ctx, e.interaction, message)
		default:
			return e.discord.Reply(ctx, e.interaction, message)
		}
	})
}

// insist sends a first answer once more after passing trouble. Discord takes only
// one, so the member can't see it twice.
func insist(answer func() error) error {
	err := answer()
	if discord.KindOf(err) == discord.Retry {
		return answer()
	}
	return err
}

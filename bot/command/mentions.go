package command

import (
	"context"
	"strings"

	"ruche/bot/discord"
	"ruche/bot/route"
)

// typedText is a free-text option in which the guild's channels are written #name. The text is later shown without
// Discord's markup, and outside Discord, where a mention would be a bare id. If Discord can't name the channels, or
// their names would make the text too long, it stays as it was typed.
func (h *handlers) typedText(ctx context.Context, r *route.Request, option string, longest int) string {
	typed := r.Option(option)
	if !strings.Contains(typed, "<#") {
		return typed
	}
	channels, err := h.discord.Channels(ctx, r.GuildID)
	if err != nil {
		return typed
	}
	var names []string
	for _, channel := range channels {
		names = append(names, discord.MentionChannel(channel.ID), "#"+channel.Name)
	}
	if named := strings.NewReplacer(names...).Replace(typed); discord.Length(named) <= longest {
		return named
	}
	return typed
}

// typedReason is the reason for giving or lifting a sanction, if there is one.
func (h *handlers) typedReason(ctx context.Context, r *route.Request) *string {
	return optional(h.typedText(ctx, r, "reason", maxSanctionReason))
}

package command

import (
	"context"
	"slices"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// answerTimeout gives up on an answer that a flooded channel keeps waiting.
const answerTimeout = time.Minute

// HandleMessage runs the prefix command in a message, if it holds one, through the
// handler of the slash command. It returns before the answer is posted, so that a
// channel's rate limit holds up no event: see [Router.Wait].
func (r Router) HandleMessage(ctx context.Context, guild discord.ID, message discord.Message) {
	// Without the intent, Discord still gives the text of a message that mentions the bot.
	if !r.config.ContentIntent || !message.Written() {
		return
	}
	typed, ok := parsePrefix(message.Content)
	if !ok {
		return
	}
	logger := r.config.Logger.With("guild", guild, "message", message.ID)
	answer, wanted, err := r.runTyped(ctx, guild, message, typed)
	if err != nil {
		logger.Error("prefix command failed", "error", err)
	}
	if !wanted {
		return
	}
	// With the nonce, Discord drops the answer to a message that was delivered again.
	answer.Content, answer.Nonce = discord.Truncate(answer.Content, discord.MaxContent), string(message.ID)
	r.answering.Go(func() {
		limited, cancel := context.WithTimeout(ctx, answerTimeout)
		defer cancel()
		if _, err := r.config.Discord.Send(limited, message.ChannelID, answer); err != nil && ctx.Err() == nil {
			logger.Warn("prefix command not answered", "error", err)
		}
	})
}

// Wait returns once every prefix command has been answered.
func (r Router) Wait() { r.answering.Wait() }

// runTyped answers in the community's language, since the whole channel reads it. Where prefix
// commands are off it wants no answer: another bot may have the same ones.
func (r Router) runTyped(ctx context.Context, guild discord.ID, message discord.Message, typed typedCommand) (answer discord.Draft, wanted bool, _ error) {
	found, err := api.PrefixSettings(ctx, r.config.API.In(string(guild)))
	if err != nil {
		return discord.Draft{Content: "⚠️ " + locale.French.T("route.unreachable")}, true, err
	}
	if !prefixCommandsOn(found.Settings) {
		return answer, false, nil
	}
	language := locale.Of(found.Community.Locale)
	author, err := r.config.Discord.Member(ctx, guild, message.Author.ID)
	if err != nil {
		return discord.Draft{Content: "⚠️ " + language.T("route.failed")}, true, err
	}
	// The message's id stands for the interaction's, so the idempotency keys derive from it.
	return r.Answer(ctx, &discord.Interaction{
		ID: message.ID, Type: discord.InteractionCommand, Data: typed.data(),
		GuildID: guild, ChannelID: message.ChannelID, Member: author, Locale: string(language),
	}), true, nil
}

func prefixCommandsOn(settings []api.SettingValue) bool {
	return !slices.Contains(settings, api.SettingValue{Key: api.SettingKeyPrefixCommands, Value: 0})
}

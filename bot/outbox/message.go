package outbox

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"time"

	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

// sendNotice handles SEND_NOTICE.
func (j *job) sendNotice(ctx context.Context) error {
	member := j.action.Member
	channel, err := j.Discord.OpenDM(ctx, discord.ID(member.DiscordID))
	if err != nil {
		return err
	}
	return j.sendOnce(ctx, channel, render.PrivateNotice(locale.Of(member.Locale), j.guild, j.community, j.action))
}

// postLog handles POST_LOG.
func (j *job) postLog(ctx context.Context) error {
	channel, err := j.staffChannel(ctx, j.community.LogChannelID)
	if err != nil || channel == "" {
		return err
	}
	event, err := j.namedEvent(ctx)
	if err != nil {
		return err
	}
	entry := render.LogEntry(j.language(), j.community, event)
	return j.sendOnce(ctx, channel, render.WithLiftButtons(j.language(), entry, j.action.StillInForce))
}

// sendOnce sends an action's one message. Discord forgets a nonce after a few minutes and
// doesn't list it, so a later try looks for the message by its text and the time that it bears.
func (j *job) sendOnce(ctx context.Context, channel discord.ID, draft discord.Draft) error {
	if len(draft.Embeds) > 0 {
		if draft.Embeds[0].Timestamp.IsZero() {
			draft.Embeds[0].Timestamp = j.action.CreatedAt
		}
		if earlier, err := j.sentEarlier(ctx, channel, draft.Embeds[0]); err != nil {
			return err
		} else if earlier != "" {
			return j.linkMessage(ctx, channel, earlier)
		}
	}
	draft.Nonce = j.nonce()
	sent, err := j.Discord.Send(ctx, channel, draft)
	if err != nil {
		return err
	}
	return j.linkMessage(ctx, channel, sent.ID)
}

func (j *job) sentEarlier(ctx context.Context, channel discord.ID, embed discord.Embed) (discord.ID, error) {
	if j.action.Attempt == 1 {
		return "", nil
	}
	latest, err := j.Discord.LatestMessages(ctx, channel)
	if discord.KindOf(err) == discord.Retry { // A channel that can't be read may still be written to.
		return "", err
	}
	i := slices.IndexFunc(latest, func(message discord.Message) bool {
		return message.Author.Bot && len(message.Embeds) > 0 && slices.Equal(words(message.Embeds[0]), words(embed)) &&
			message.Embeds[0].Timestamp.Sub(embed.Timestamp).Abs() < time.Millisecond
	})
	if i < 0 {
		return "", nil
	}
	return latest[i].ID, nil
}

// words is an embed's text without the spaces, which Discord trims.
func words(embed discord.Embed) []string {
	texts := []string{embed.Title, embed.Description, embed.Footer.Text}
	for _, field := range embed.Fields {
		texts = append(texts, field.Name, field.Value)
	}
	return strings.Fields(strings.Join(texts, " "))
}

// deleteMessage handles DELETE_MESSAGE.
func (j *job) deleteMessage(ctx context.Context) error {
	message := j.action.Case.Message
	channel := discord.ID(message.ChannelID)
	err := j.checkOwnChannel(ctx, channel)
	if err == nil {
		err = j.Discord.DeleteMessage(ctx, channel, discord.ID(message.MessageID), j.language().T("outbox.audit.verdict"))
	}
	if discord.KindOf(err) == discord.Gone {
		return nil
	}
	return err
}

// staffChannel returns the first of the channels that is set and still exists, or "".
func (j *job) staffChannel(ctx context.Context, candidates ...*string) (discord.ID, error) {
	for _, candidate := range candidates {
		if candidate == nil {
			continue
		}
		id := discord.ID(*candidate)
		switch err := j.checkOwnChannel(ctx, id); {
		case discord.KindOf(err) == discord.Forbidden:
			return id, j.blocked(err, "obstacle.hidden_channel")
		case !discord.HasCode(err, discord.CodeUnknownChannel):
			return id, err
		}
		if err := j.Mirror.ChannelGone(ctx, j.guild, discord.Channel{ID: id}); err != nil {
			return "", err
		}
	}
	return "", nil
}

func (j *job) checkOwnChannel(ctx context.Context, id discord.ID) error {
	channel, err := j.Discord.Channel(ctx, id)
	if err == nil && channel.GuildID != j.guild {
		return fmt.Errorf("the channel %s: %w", id, errForeignChannel)
	}
	return err
}

// nonce is the same at each try of an action, so that Discord drops a repeat.
// The parts tell apart the messages of one action.
func (j *job) nonce(parts ...string) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%s/%s/%d/%s", j.guild, j.action.Id, j.action.CreatedAt.UnixMicro(), parts))
	return hex.EncodeToString(sum[:12])
}

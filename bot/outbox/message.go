package outbox

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"

	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

// sendNotice handles SEND_NOTICE.
func (j *job) sendNotice(ctx context.Context) error {
	member := j.action.Member
	draft := render.PrivateNotice(locale.Of(member.Locale), j.guild, j.community.Name, j.action)
	draft.Nonce = j.nonce()
	_, err := j.Discord.SendDM(ctx, discord.ID(member.DiscordID), draft)
	return err
}

// postLog handles POST_LOG.
func (j *job) postLog(ctx context.Context) error {
	channel, err := j.staffChannel(ctx, j.community.LogChannelID)
	if err != nil || channel == "" {
		return err
	}
	draft := render.LogEntry(j.language(), j.community, *j.action.Event)
	draft.Nonce = j.nonce()
	_, err = j.Discord.Send(ctx, channel, draft)
	return err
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
		if err := j.checkOwnChannel(ctx, id); !discord.HasCode(err, discord.CodeUnknownChannel) {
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

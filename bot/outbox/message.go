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
	draft := render.Notice(locale.Of(member.Locale), j.community.Name, *j.action.Notice, *j.action.Resource)
	draft.Nonce = j.nonce()
	_, err := j.Discord.SendDM(ctx, discord.ID(member.DiscordID), draft)
	return err
}

// postLog handles POST_LOG.
func (j *job) postLog(ctx context.Context) error {
	if j.community.LogChannelID == nil {
		return nil
	}
	channel, err := j.Discord.Channel(ctx, discord.ID(*j.community.LogChannelID))
	switch {
	case discord.HasCode(err, discord.CodeUnknownChannel):
		return j.Mirror.ChannelGone(ctx, j.guild, discord.Channel{ID: discord.ID(*j.community.LogChannelID)})
	case err != nil:
		return err
	case channel.GuildID != j.guild:
		return fmt.Errorf("the log channel %s: %w", channel.ID, errForeignChannel)
	}
	draft := render.LogEntry(j.language(), j.community.Name, *j.action.Event)
	draft.Nonce = j.nonce()
	_, err = j.Discord.Send(ctx, channel.ID, draft)
	return err
}

// nonce is the same at each try of an action, so that Discord drops a repeat.
func (j *job) nonce() string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%s/%s/%d", j.guild, j.action.Id, j.action.CreatedAt.UnixMicro()))
	return hex.EncodeToString(sum[:12])
}

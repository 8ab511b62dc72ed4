package community

import (
	"context"

	"ruche/ent"
	"ruche/ent/channel"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
	"ruche/server/text"
)

// mostChannels is well above Discord's 500.
const mostChannels = 2000

func channelsOf(db *ent.Client, of *ent.Community) *ent.ChannelQuery {
	return db.Channel.Query().Where(channel.CommunityID(of.ID)).Order(channel.ByName(), channel.ByID())
}

// Channels lists the guild's channels for staff, by name.
func (s *Service) Channels(ctx context.Context) ([]*ent.Channel, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return channelsOf(s.store.DB, viewer.Community).All(ctx)
}

// DiscordChannel is a channel as Discord describes it.
type DiscordChannel struct {
	ChannelID core.Snowflake
	Name      string
	Kind      channel.Kind
}

// SyncChannels lets the bot replace the guild's whole list of channels.
func (s *Service) SyncChannels(ctx context.Context, channels []*DiscordChannel) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		if err := fault.Named("channels", "Channels", "Salons").AtMost(len(channels), mostChannels); err != nil {
			return false, err
		}
		if _, err := tx.DB.Channel.Delete().Where(channel.CommunityID(tx.Community.ID)).Exec(ctx); err != nil {
			return false, err
		}
		var creates []*ent.ChannelCreate
		listed := map[core.Snowflake]bool{}
		for _, described := range channels {
			if !listed[described.ChannelID] {
				creates = append(creates, tx.DB.Channel.Create().SetCommunityID(tx.Community.ID).
					SetDiscordID(described.ChannelID).SetName(text.Cut(described.Name, longestName)).SetKind(described.Kind))
			}
			listed[described.ChannelID] = true
		}
		return true, tx.DB.Channel.CreateBulk(creates...).Exec(ctx)
	})
}

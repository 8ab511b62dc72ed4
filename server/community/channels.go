package community

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/channel"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	// mostChannels is well above Discord's 500.
	mostChannels = 2000
	mostReaders  = 500
)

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
	Hidden    *bool
	// ReaderIDs are roles and users. It is nil when they are unknown.
	ReaderIDs []core.Snowflake
}

// SyncChannels lets the bot replace the guild's whole list of channels. A hidden one keeps the name that it had.
func (s *Service) SyncChannels(ctx context.Context, channels []*DiscordChannel) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		if err := fault.Named("channels", "Channels", "Salons").AtMost(len(channels), mostChannels); err != nil {
			return false, err
		}
		former, err := channelsOf(tx.DB, tx.Community).All(ctx)
		if err != nil {
			return false, err
		}
		names := map[core.Snowflake]string{}
		for _, known := range former {
			names[known.DiscordID] = known.Name
		}
		if _, err := tx.DB.Channel.Delete().Where(channel.CommunityID(tx.Community.ID)).Exec(ctx); err != nil {
			return false, err
		}
		var creates []*ent.ChannelCreate
		listed := map[core.Snowflake]bool{}
		for _, described := range channels {
			if err := fault.Named("readerIDs", "Readers", "Lecteurs").AtMost(len(described.ReaderIDs), mostReaders); err != nil {
				return false, err
			}
			if !listed[described.ChannelID] {
				creates = append(creates, described.create(tx, names[described.ChannelID]))
			}
			listed[described.ChannelID] = true
		}
		if err := tx.DB.Channel.CreateBulk(creates...).Exec(ctx); err != nil {
			return false, err
		}
		return true, moveStaffChannels(ctx, tx)
	})
}

func (d *DiscordChannel) create(tx *store.Tx, formerName string) *ent.ChannelCreate {
	create := tx.DB.Channel.Create().SetCommunityID(tx.Community.ID).SetDiscordID(d.ChannelID).SetKind(d.Kind)
	if d.Hidden != nil && *d.Hidden {
		return create.SetHidden(true).SetName(cmp.Or(formerName, d.ChannelID.String()))
	}
	if d.ReaderIDs != nil {
		create.SetReaders(d.ReaderIDs)
	}
	return create.SetName(text.Cut(d.Name, longestName))
}

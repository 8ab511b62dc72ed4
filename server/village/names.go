package village

import (
	"cmp"
	"context"
	"strings"
	"unicode"

	"ruche/ent"
	"ruche/ent/channel"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/space"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// spells reports whether a channel's name is Discord's spelling of a name, which loses capitals, spaces and punctuation.
func spells(channelName, name string) bool {
	kept := func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsPunct(r) || r <= unicode.MaxASCII && unicode.IsSymbol(r) {
			return -1
		}
		return unicode.ToLower(r)
	}
	return strings.Map(kept, channelName) == strings.Map(kept, name)
}

func channelsOf(db *ent.Client, of *ent.Community) *ent.ChannelQuery {
	return db.Channel.Query().Where(channel.CommunityID(of.ID))
}

// listedChannel returns what the bot has told of a channel, or nil.
func listedChannel(ctx context.Context, tx *store.Tx, channelID *core.Snowflake) (*ent.Channel, error) {
	if channelID == nil {
		return nil, nil
	}
	return ent.Maybe(channelsOf(tx.DB, tx.Community).Where(channel.DiscordID(*channelID)).Only(ctx))
}

func writesChannel(write ent.Mutation) bool { return write.Type() == ent.TypeChannel }

// followChannels gives each space the name that its channel has in Discord.
func followChannels(ctx context.Context, tx *store.Tx) error {
	spaces, err := spacesOf(tx.DB, tx.Community).Where(space.ChannelIDNotNil()).All(ctx)
	if len(spaces) == 0 {
		return err
	}
	channels, err := channelsOf(tx.DB, tx.Community).Where(channel.Hidden(false), channel.NameNEQ("")).All(ctx)
	listed := map[core.Snowflake]*ent.Channel{}
	for _, each := range channels {
		listed[each.DiscordID] = each
	}
	for _, each := range spaces {
		if its := listed[*each.ChannelID]; its != nil && err == nil {
			err = followChannel(ctx, tx, each, its)
		}
	}
	return err
}

func followChannel(ctx context.Context, tx *store.Tx, named *ent.Space, its *ent.Channel) error {
	switch agree := spells(its.Name, named.Name); {
	case agree && named.Renaming:
		return named.Update().SetRenaming(false).Exec(ctx)
	case agree:
		return nil
	case named.Renaming: // the channel still bears a name that was erased, which the list must not bring back
		return cmp.Or(tx.DB.Channel.DeleteOne(its).Exec(ctx), outbox.SyncSpace(ctx, tx, named.ID))
	}
	return cmp.Or(
		named.Update().SetName(its.Name).SetFoldedName(text.Fold(its.Name)).Exec(ctx),
		history.Record(ctx, tx, history.Entry{
			Kind: event.KindSpaceChanged, Target: named, TargetName: its.Name, Quiet: true,
			Before: history.Values{"name": named.Name}, After: history.Values{"name": its.Name},
		}),
	)
}

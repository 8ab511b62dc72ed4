package community

import (
	"context"
	"errors"
	"maps"
	"slices"

	"entgo.io/ent/dialect/sql"
	"entgo.io/ent/dialect/sql/sqljson"

	"ruche/ent"
	"ruche/ent/channel"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/predicate"
	"ruche/server/auth"
)

// ListedChannel is a channel, with what an admin should know before sending the log there.
type ListedChannel struct {
	*ent.Channel
	// ReadableByMembers is nil when its readers are unknown.
	ReadableByMembers *bool
	AllowedAsLog      bool
}

// ListChannels is Channels, with who can read each by the ranks as they are now.
func (s *Service) ListChannels(ctx context.Context) ([]*ListedChannel, error) {
	channels, err := s.Channels(ctx)
	if err != nil {
		return nil, err
	}
	of := auth.From(ctx).Community
	outsiders, outsidersErr := outsideStaff(ctx, s.store.DB, of, channels)
	shared, err := sharedChannels(ctx, s.store.DB, of)
	if err := errors.Join(outsidersErr, err); err != nil {
		return nil, err
	}
	listed := make([]*ListedChannel, len(channels))
	for i, channel := range channels {
		listed[i] = &ListedChannel{Channel: channel, AllowedAsLog: !shared[channel.DiscordID]}
		if channel.Readers != nil {
			listed[i].ReadableByMembers = new(slices.ContainsFunc(channel.Readers, func(id core.Snowflake) bool { return outsiders[id] }))
		}
	}
	return listed, nil
}

// outsideStaff tells which readers of the channels aren't staff. An id that is neither a role nor someone in the
// guild, such as a bot's, doesn't count.
func outsideStaff(ctx context.Context, db *ent.Client, of *ent.Community, channels []*ent.Channel) (map[core.Snowflake]bool, error) {
	ranking, err := LoadRanking(ctx, db, of)
	if err != nil {
		return nil, err
	}
	outsiders, users := map[core.Snowflake]bool{}, map[core.Snowflake]bool{}
	for _, channel := range channels {
		for _, id := range channel.Readers {
			if id == of.DiscordID || ranking.roles[id] != nil {
				outsiders[id] = ranking.givenBy([]core.Snowflake{id}) < core.Moderator
			} else {
				users[id] = true
			}
		}
	}
	for batch := range slices.Chunk(slices.Collect(maps.Keys(users)), mostMembersAPage) {
		members, err := present(db, of).Where(member.DiscordIDIn(batch...), member.RankLT(core.Moderator)).All(ctx)
		if err != nil {
			return nil, err
		}
		for _, someone := range members {
			outsiders[someone.DiscordID] = true
		}
	}
	return outsiders, nil
}

// ReadersReach reports whether all who read a channel have a rank. It is false when its readers are unknown.
func ReadersReach(ctx context.Context, db *ent.Client, of *ent.Community, channelID core.Snowflake, rank core.Rank) (bool, error) {
	if rank == core.Visitor {
		return true, nil
	}
	known, err := ent.Maybe(channelsOf(db, of).Where(channel.DiscordID(channelID)).Only(ctx))
	if known == nil || known.Readers == nil {
		return false, err
	}
	ranking, err := LoadRanking(ctx, db, of)
	if err != nil {
		return false, err
	}
	if slices.Contains(known.Readers, of.DiscordID) { // whoever joins later reads it too
		return ranking.of(&ent.Member{}, nil) >= rank, nil
	}
	// A role that gives no rank, such as a class's, may well be held by members alone.
	reads := []predicate.Member{member.DiscordIDIn(known.Readers...)}
	for _, id := range known.Readers {
		if ranking.roles[id] != nil && ranking.gives[id] < rank {
			reads = append(reads, func(s *sql.Selector) { s.Where(sqljson.ValueContains(member.FieldRoles, id.String())) })
		}
	}
	below, err := present(db, of).Where(member.RankLT(rank), member.Or(reads...)).Exist(ctx)
	return !below && err == nil, err
}

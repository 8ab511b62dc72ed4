package community

import (
	"context"
	"maps"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// mostMembersAPage is the size of a page of Discord's member list.
const mostMembersAPage = 1000

// DiscordMember is a member as Discord describes them.
type DiscordMember struct {
	DiscordID               core.Snowflake
	Name                    string
	RoleIDs                 []core.Snowflake
	TimedOutUntil, JoinedAt *time.Time
}

// SyncMember lets the bot create or update a member. Their rank follows their roles.
func (s *Service) SyncMember(ctx context.Context, described DiscordMember) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		roster, err := s.loadRoster(ctx, tx, described.DiscordID)
		if err != nil {
			return nil, err
		}
		_, err = roster.sync(ctx, &described)
		return roster.known[described.DiscordID], err
	})
}

// MemberPage is one page of a guild's member list. It covers the user ids above After and up to Through; a nil
// bound is open.
type MemberPage struct {
	Members        []*DiscordMember
	After, Through *core.Snowflake
}

// SyncMembers lets the bot sync a page of members. Whoever is in the page's range but not in the page has left.
// It returns how many members changed.
func (s *Service) SyncMembers(ctx context.Context, listed MemberPage) (int, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (int, error) {
		if err := fault.Named("members", "Members", "Membres").AtMost(len(listed.Members), mostMembersAPage); err != nil {
			return 0, err
		}
		ids := make([]core.Snowflake, len(listed.Members))
		for i, described := range listed.Members {
			ids[i] = described.DiscordID
		}
		roster, err := s.loadRoster(ctx, tx, ids...)
		if err != nil {
			return 0, err
		}
		gone := depart(tx).Where(member.DiscordIDNotIn(ids...))
		if listed.After != nil {
			gone.Where(member.DiscordIDGT(*listed.After))
		}
		if listed.Through != nil {
			gone.Where(member.DiscordIDLTE(*listed.Through))
		}
		count, err := gone.Save(ctx)
		if err != nil {
			return 0, err
		}
		for _, described := range listed.Members {
			changed, err := roster.sync(ctx, described)
			if err != nil {
				return 0, err
			}
			if changed {
				count++
			}
		}
		return count, nil
	})
}

// RemoveMember lets the bot record that a member has left. They keep their resources and XP. It returns nil for
// someone unknown.
func (s *Service) RemoveMember(ctx context.Context, userID core.Snowflake) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		if err := depart(tx).Where(member.DiscordID(userID)).Exec(ctx); err != nil {
			return nil, err
		}
		return Find(ctx, tx, userID)
	})
}

func depart(tx *store.Tx) *ent.MemberUpdate {
	return tx.DB.Member.Update().Where(member.CommunityID(tx.Community.ID), member.LeftAtIsNil()).
		SetLeftAt(tx.Now).SetRank(core.Visitor).ClearRoles()
}

// addOwner lets the owner act before the bot has synced the members.
func (s *Service) addOwner(ctx context.Context, tx *store.Tx) error {
	ownerID := tx.Community.OwnerDiscordID
	roster, err := s.loadRoster(ctx, tx, ownerID)
	if err != nil || roster.known[ownerID] != nil {
		return err
	}
	_, err = roster.sync(ctx, &DiscordMember{DiscordID: ownerID, Name: ownerID.String()})
	return err
}

// roster is what it takes to sync some members.
type roster struct {
	tx       *store.Tx
	hooks    Hooks
	ranking  *Ranking
	known    map[core.Snowflake]*ent.Member
	owed     map[int][]*core.RoleChange
	botRoles []*ent.BotRole
}

func (s *Service) loadRoster(ctx context.Context, tx *store.Tx, userIDs ...core.Snowflake) (r *roster, err error) {
	r = &roster{tx: tx, hooks: s.hooks, known: map[core.Snowflake]*ent.Member{}}
	if r.ranking, err = LoadRanking(ctx, tx.DB, tx.Community); err != nil {
		return nil, err
	}
	if r.owed, err = outbox.OwedRoleChanges(ctx, tx); err != nil {
		return nil, err
	}
	if r.botRoles, err = botRolesOf(tx.DB, tx.Community).All(ctx); err != nil {
		return nil, err
	}
	members, err := membersOf(tx.DB, tx.Community).Where(member.DiscordIDIn(userIDs...)).WithBotRoles().All(ctx)
	for _, known := range members {
		r.known[known.DiscordID] = known
	}
	unknown := slices.DeleteFunc(slices.Clone(userIDs), func(id core.Snowflake) bool { return r.known[id] != nil })
	if err != nil || len(unknown) == 0 {
		return r, err
	}
	recognised, err := Recognise(ctx, tx, unknown...)
	for _, known := range recognised {
		r.known[known.DiscordID] = known
	}
	return r, err
}

// sync writes a member only if they differ from what is stored.
func (r *roster) sync(ctx context.Context, described *DiscordMember) (changed bool, err error) {
	if err := fault.Named("roleIDs", "Roles", "Rôles").AtMost(len(described.RoleIDs), mostRoles); err != nil {
		return false, err
	}
	userID, name := described.DiscordID, text.Cut(described.Name, longestName)
	timeout, joined := stored(described.TimedOutUntil), stored(described.JoinedAt)
	known := r.known[userID]
	if known == nil {
		roleIDs := withChanges(described.RoleIDs)
		r.known[userID], err = r.tx.DB.Member.Create().SetCommunityID(r.tx.Community.ID).SetDiscordID(userID).
			SetName(name).SetFoldedName(text.Fold(name)).SetRoles(roleIDs).SetRank(r.ranking.of(&ent.Member{DiscordID: userID}, roleIDs)).
			SetNillableTimedOutUntil(timeout).SetNillableJoinedAt(joined).SetCreatedAt(r.tx.Now).Save(ctx)
		return true, err
	}
	// A rank set in Ruche holds while Discord has yet to hear of it.
	roleIDs := withChanges(described.RoleIDs, r.owed[known.ID]...)
	if known.LeftAt == nil && known.Name == name && slices.Equal(known.Roles, roleIDs) &&
		sameTime(known.TimedOutUntil, timeout) && (joined == nil || sameTime(known.JoinedAt, joined)) {
		return false, nil
	}
	update := known.Update().SetName(name).SetFoldedName(text.Fold(name)).SetRoles(roleIDs).SetRank(r.ranking.of(known, roleIDs)).
		SetNillableTimedOutUntil(timeout).SetNillableJoinedAt(joined).ClearLeftAt()
	if timeout == nil {
		update.ClearTimedOutUntil()
	}
	if r.known[userID], err = update.Save(ctx); err != nil {
		return false, err
	}
	for _, follow := range r.hooks.MemberSynced {
		if err := follow(ctx, r.tx, known, r.known[userID]); err != nil {
			return false, err
		}
	}
	if r.ranking.planFor(known, known.Edges.BotRoles, r.botRoles).metBy(roleIDs) {
		return true, nil
	}
	return true, outbox.SyncBotRoles(ctx, r.tx, known.ID)
}

// withChanges returns the roles, sorted, as they are once the changes are made.
func withChanges(roleIDs []core.Snowflake, changes ...*core.RoleChange) []core.Snowflake {
	held := map[core.Snowflake]bool{}
	for _, change := range append([]*core.RoleChange{{GrantIDs: roleIDs}}, changes...) {
		for _, id := range change.GrantIDs {
			held[id] = true
		}
		for _, id := range change.RevokeIDs {
			delete(held, id)
		}
	}
	return slices.Sorted(maps.Keys(held))
}

// stored gives a time as the databases will return it.
func stored(instant *time.Time) *time.Time {
	if instant == nil {
		return nil
	}
	return new(instant.UTC().Truncate(time.Microsecond))
}

func sameTime(a, b *time.Time) bool {
	return a == nil && b == nil || a != nil && b != nil && a.Equal(*b)
}

package community

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// held returns the known roles among these, with @everyone.
func (r *Ranking) held(roleIDs []core.Snowflake) (roles []*ent.Role) {
	for _, id := range append([]core.Snowflake{r.community.DiscordID}, roleIDs...) {
		if role := r.roles[id]; role != nil {
			roles = append(roles, role)
		}
	}
	return roles
}

// SanctionRank is a member's rank where sanctions are concerned: an authorised role counts as MODERATOR.
func (r *Ranking) SanctionRank(of *ent.Member) core.Rank {
	if slices.ContainsFunc(r.held(of.Roles), func(role *ent.Role) bool { return role.MaySanction }) {
		return max(of.Rank, core.Moderator)
	}
	return of.Rank
}

// TargetRank is SanctionRank with the roles that jail took, or a moderator could free an admin.
func (r *Ranking) TargetRank(of *ent.Member) core.Rank {
	roleIDs := slices.Concat(of.Roles, of.SavedRoles)
	return r.SanctionRank(&ent.Member{Roles: roleIDs, Rank: max(of.Rank, r.givenBy(roleIDs))})
}

// Administrator reports whether one of the roles has Discord's Administrator permission.
func (r *Ranking) Administrator(roleIDs []core.Snowflake) bool {
	return slices.ContainsFunc(r.held(roleIDs), func(role *ent.Role) bool { return role.Administrator })
}

// Grants reports whether the roles give a permission in Discord. So they do while the bot hasn't said.
func (r *Ranking) Grants(roleIDs []core.Snowflake, power core.DiscordPower) bool {
	described := false
	for _, role := range r.roles {
		described = described || role.Powers != nil
	}
	return !described || r.Administrator(roleIDs) ||
		slices.ContainsFunc(r.held(roleIDs), func(role *ent.Role) bool { return slices.Contains(role.Powers, power) })
}

// Highest returns the one of these roles that is first in Discord's list, or nil. @everyone doesn't count.
func (r *Ranking) Highest(roleIDs []core.Snowflake) (highest *ent.Role) {
	for _, id := range roleIDs {
		if role := r.roles[id]; role != nil && role.Position != nil && (highest == nil || isAbove(role, highest)) {
			highest = role
		}
	}
	return highest
}

// Above reports whether one of the roles is above another in Discord's list. Anyone is above nil.
func (r *Ranking) Above(roleIDs []core.Snowflake, other *ent.Role) bool {
	highest := r.Highest(roleIDs)
	return other == nil || highest != nil && isAbove(highest, other)
}

// isAbove breaks a tie as Discord does, for the older role.
func isAbove(a, b *ent.Role) bool {
	return cmp.Or(cmp.Compare(*a.Position, *b.Position), cmp.Compare(b.DiscordID, a.DiscordID)) > 0
}

// SyncBot lets the bot say who it is in the guild.
func (s *Service) SyncBot(ctx context.Context, account core.BotAccount) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		if err := fault.Named("roleIDs", "Roles", "Rôles").AtMost(len(account.RoleIDs), mostRoles); err != nil {
			return false, err
		}
		return true, tx.Community.Update().SetBotAccount(&account).Exec(ctx)
	})
}

// AuthoriseRole lets an admin choose whether a role's holders may sanction.
func (s *Service) AuthoriseRole(ctx context.Context, roleID core.Snowflake, maySanction bool) (*ent.Role, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Role, error) {
		if roleID == tx.Community.DiscordID {
			return nil, fault.Named("roleID", "Role", "Rôle").Invalid("@everyone can’t sanction.", "@everyone ne peut pas sanctionner.")
		}
		ranking, err := LoadRanking(ctx, tx.DB, tx.Community)
		if err != nil {
			return nil, err
		}
		known, err := ranking.role(ctx, tx, roleID)
		if err != nil {
			return nil, err
		}
		err = history.RecordChange(ctx, tx, history.Entry{
			Kind: event.KindRoleAuthorised, TargetName: roleName(known),
			Before: history.Values{"maySanction": known.MaySanction}, After: history.Values{"maySanction": maySanction},
		})
		if err != nil {
			return nil, err
		}
		if _, err := outbox.SyncConfinement(ctx, tx); err != nil {
			return nil, err
		}
		tx.Signal(store.Orders) // who sees which command
		return known.Update().SetMaySanction(maySanction).Save(ctx)
	})
}

package community

import (
	"cmp"
	"context"
	"maps"
	"reflect"
	"slices"

	"ruche/ent"
	"ruche/ent/botrole"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/role"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// mostRoles is well above Discord's 250.
const mostRoles = 1000

// Roles lists the guild's roles for staff, by name.
func (s *Service) Roles(ctx context.Context) ([]*ent.Role, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return rolesOf(ctx, s.store.DB, viewer.Community)
}

func rolesOf(ctx context.Context, db *ent.Client, of *ent.Community) ([]*ent.Role, error) {
	return db.Role.Query().Where(role.CommunityID(of.ID)).Order(role.ByName(), role.ByID()).All(ctx)
}

// DiscordRole is a role as Discord describes it.
type DiscordRole struct {
	RoleID                 core.Snowflake
	Name                   string
	Administrator, Managed bool
	// Position and Powers are nil when the bot doesn't say.
	Position *int
	Powers   []core.DiscordPower
}

// SyncRoles lets the bot replace the guild's whole list of roles. Ranks follow at once.
func (s *Service) SyncRoles(ctx context.Context, roles []*DiscordRole) ([]*ent.Role, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) ([]*ent.Role, error) {
		if err := fault.Named("roles", "Roles", "Rôles").AtMost(len(roles), mostRoles); err != nil {
			return nil, err
		}
		err := changeRanking(ctx, tx, func(before *Ranking) error {
			listed := make([]core.Snowflake, len(roles))
			for i, described := range roles {
				listed[i] = described.RoleID
				if err := before.sync(ctx, tx, described); err != nil {
					return err
				}
			}
			deleted := slices.DeleteFunc(slices.Collect(maps.Keys(before.roles)), func(id core.Snowflake) bool { return slices.Contains(listed, id) })
			if err := forgetBotRoles(ctx, tx, botrole.DiscordIDIn(deleted...)); err != nil {
				return err
			}
			_, err := tx.DB.Role.Delete().Where(role.CommunityID(tx.Community.ID), role.DiscordIDIn(deleted...)).Exec(ctx)
			return err
		})
		if err := cmp.Or(err, outbox.SyncVillage(ctx, tx)); err != nil {
			return nil, err
		}
		return rolesOf(ctx, tx.DB, tx.Community)
	})
}

func (r *Ranking) sync(ctx context.Context, tx *store.Tx, described *DiscordRole) error {
	known, err := r.role(ctx, tx, described.RoleID)
	name := text.Cut(described.Name, longestName)
	if err != nil || known.Name == name && known.Administrator == described.Administrator && known.Managed == described.Managed &&
		reflect.DeepEqual(known.Position, described.Position) && reflect.DeepEqual(known.Powers, described.Powers) {
		return err
	}
	if len(described.Powers) < len(known.Powers) { // those whom it was kept from may now have it
		if err := syncHolders(ctx, tx, botrole.DiscordID(known.DiscordID)); err != nil {
			return err
		}
	}
	return known.Update().SetName(name).SetAdministrator(described.Administrator).SetManaged(described.Managed).
		SetNillablePosition(described.Position).SetPowers(described.Powers).Exec(ctx)
}

// role returns a role's row, and makes it if the bot hasn't synced that role yet.
func (r *Ranking) role(ctx context.Context, tx *store.Tx, id core.Snowflake) (_ *ent.Role, err error) {
	if r.roles[id] == nil {
		r.roles[id], err = tx.DB.Role.Create().SetCommunityID(tx.Community.ID).SetDiscordID(id).Save(ctx)
	}
	return r.roles[id], err
}

// MapRole lets an admin choose the rank that a role gives, or none with nil. Ranks follow at once. It is FORBIDDEN
// for a role that they may not give.
func (s *Service) MapRole(ctx context.Context, roleID core.Snowflake, rank *core.Rank) (*ent.Role, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (mapped *ent.Role, err error) {
		field := fault.Named("rank", "Rank", "Rang")
		switch {
		case rank == nil:
		case *rank < core.Member || *rank > core.Admin:
			return nil, field.Invalid("a role gives MEMBER, MODERATOR or ADMIN.", "un rôle donne MEMBER, MODERATOR ou ADMIN.")
		case roleID == tx.Community.DiscordID && tx.Community.IsVillage:
			return nil, errEveryoneAdmitted()
		case *rank > core.Member && roleID == tx.Community.DiscordID:
			return nil, field.Invalid("@everyone can give only MEMBER.", "@everyone ne peut donner que MEMBER.")
		}
		err = changeRanking(ctx, tx, func(before *Ranking) error {
			known, err := before.role(ctx, tx, roleID)
			if err != nil {
				return err
			}
			update := known.Update().SetNillableRank(rank)
			if rank == nil {
				update.ClearRank()
			} else if known.Rank == nil || *known.Rank != *rank {
				if err := before.mayGive(tx.Viewer.Member, known); err != nil {
					return err
				}
			}
			if mapped, err = update.Save(ctx); err != nil {
				return err
			}
			if err := checkAdmissionChange(ctx, tx, before); err != nil {
				return err
			}
			return history.RecordChange(ctx, tx, history.Entry{
				Kind: event.KindRoleMapped, TargetName: roleName(known),
				Before: history.Values{"rank": known.Rank}, After: history.Values{"rank": rank},
			})
		})
		return mapped, err
	})
}

func roleName(of *ent.Role) string {
	if of.Name == "" {
		return of.DiscordID.String()
	}
	return of.Name
}

// changeRanking runs a change of roles. If that changes what a role gives, members' ranks and the permissions of
// forums, spaces and the jail follow.
func changeRanking(ctx context.Context, tx *store.Tx, change func(before *Ranking) error) error {
	before, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	if err := change(before); err != nil {
		return err
	}
	after, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil || after.equal(before) {
		return err
	}
	if err := rerank(ctx, tx); err != nil {
		return err
	}
	return syncPermissions(ctx, tx)
}

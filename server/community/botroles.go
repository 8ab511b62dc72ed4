package community

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/botrole"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/predicate"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// BotRoleSpec describes a role for the bot to create.
type BotRoleSpec struct {
	// Family and Name make its key. A member holds at most one role of a family.
	Family, Name string
	Title        fault.Text
	// Color is moved to the nearest one that no other of the community's has.
	Color int
}

func (s BotRoleSpec) key() string { return s.Family + ":" + s.Name }

func botRolesOf(db *ent.Client, of *ent.Community) *ent.BotRoleQuery {
	return db.BotRole.Query().Where(botrole.CommunityID(of.ID)).Order(botrole.ByID())
}

func inFamily(family string) predicate.BotRole { return botrole.KeyHasPrefix(family + ":") }

// GiveBotRole makes a member hold a role in place of any other of its family, and returns the role.
func GiveBotRole(ctx context.Context, tx *store.Tx, memberID int, spec BotRoleSpec) (*ent.BotRole, error) {
	given, err := EnsureBotRole(ctx, tx, spec)
	if err != nil {
		return nil, err
	}
	family, err := botRolesOf(tx.DB, tx.Community).Where(inFamily(spec.Family)).IDs(ctx)
	if err != nil {
		return nil, err
	}
	if err := tx.DB.Member.UpdateOneID(memberID).RemoveBotRoleIDs(family...).AddBotRoles(given).Exec(ctx); err != nil {
		return nil, err
	}
	return given, outbox.SyncBotRoles(ctx, tx, memberID)
}

// EnsureBotRole returns the community's role of that description, which the bot makes when it first needs it.
func EnsureBotRole(ctx context.Context, tx *store.Tx, spec BotRoleSpec) (*ent.BotRole, error) {
	all, err := botRolesOf(tx.DB, tx.Community).All(ctx)
	if err != nil {
		return nil, err
	}
	key, color := spec.key(), spec.Color
	if i := slices.IndexFunc(all, func(known *ent.BotRole) bool { return known.Key == key }); i >= 0 {
		return all[i], nil
	}
	for slices.ContainsFunc(all, func(known *ent.BotRole) bool { return known.Color == color }) {
		color++
	}
	return tx.DB.BotRole.Create().SetCommunityID(tx.Community.ID).SetKey(key).SetName(spec.Title.In(tx.Community.Locale)).SetColor(color).Save(ctx)
}

// TakeBotRoles takes the roles of a family from all who hold one.
func TakeBotRoles(ctx context.Context, tx *store.Tx, family string) error {
	which := botrole.And(botrole.CommunityID(tx.Community.ID), inFamily(family))
	if err := syncHolders(ctx, tx, which); err != nil {
		return err
	}
	return tx.DB.BotRole.Update().Where(which).ClearHolders().Exec(ctx)
}

func syncHolders(ctx context.Context, tx *store.Tx, which predicate.BotRole) error {
	holders, err := present(tx.DB, tx.Community).Where(member.HasBotRolesWith(which)).Order(member.ByID()).IDs(ctx)
	if err != nil {
		return err
	}
	return outbox.SyncBotRoles(ctx, tx, holders...)
}

// forgetBotRoles unlinks roles that were deleted in Discord, so that the bot makes them again for their holders.
func forgetBotRoles(ctx context.Context, tx *store.Tx, which predicate.BotRole) error {
	if err := syncHolders(ctx, tx, which); err != nil {
		return err
	}
	forgotten, err := tx.DB.BotRole.Update().Where(botrole.CommunityID(tx.Community.ID), which).ClearDiscordID().Save(ctx)
	if forgotten > 0 {
		_, err = outbox.SyncConfinement(ctx, tx)
		err = cmp.Or(err, outbox.SyncVillage(ctx, tx))
	}
	return err
}

// FindBotRole returns the community's role of that description, or nil.
func FindBotRole(ctx context.Context, db *ent.Client, of *ent.Community, spec BotRoleSpec) (*ent.BotRole, error) {
	return ent.Maybe(botRolesOf(db, of).Where(botrole.Key(spec.key())).Only(ctx))
}

// BotRoleIDs lists the roles that the bot has made in Discord.
func BotRoleIDs(ctx context.Context, tx *store.Tx) (ids []core.Snowflake, err error) {
	err = botRolesOf(tx.DB, tx.Community).Where(botrole.DiscordIDNotNil()).Select(botrole.FieldDiscordID).Scan(ctx, &ids)
	return ids, err
}

// HeldBotRole returns the role of a family that a member holds, or nil.
func HeldBotRole(ctx context.Context, db *ent.Client, holder *ent.Member, family string) (*ent.BotRole, error) {
	return ent.Maybe(db.Member.Query().Where(member.ID(holder.ID)).QueryBotRoles().Where(inFamily(family)).Only(ctx))
}

// BotRolePlan says which of the bot's roles a member should hold.
type BotRolePlan struct {
	Wanted      []*ent.BotRole
	UnwantedIDs []core.Snowflake
}

// BotRoles returns a member's plan to staff and the bot.
func (s *Service) BotRoles(ctx context.Context, of *ent.Member) (*BotRolePlan, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	held, err := s.store.DB.Member.Query().Where(member.ID(of.ID)).QueryBotRoles().All(ctx)
	if err != nil {
		return nil, err
	}
	ranking, err := LoadRanking(ctx, s.store.DB, viewer.Community)
	if err != nil {
		return nil, err
	}
	all, err := botRolesOf(s.store.DB, viewer.Community).All(ctx)
	return ranking.planFor(of, held, all), err
}

// planFor leaves the roles of sanctions to those, and wants none for a member in jail. A role that has been given
// a power in Discord goes to nobody new: whoever can move XP would gain that power.
func (r *Ranking) planFor(of *ent.Member, held, all []*ent.BotRole) *BotRolePlan {
	plan := &BotRolePlan{}
	for _, known := range all {
		if strings.HasPrefix(known.Key, core.SanctionRoles+":") {
			continue
		}
		if !of.Jailed && slices.ContainsFunc(held, func(own *ent.BotRole) bool { return own.ID == known.ID }) {
			if known.DiscordID == nil || !r.empowers(*known.DiscordID) || slices.Contains(of.Roles, *known.DiscordID) {
				plan.Wanted = append(plan.Wanted, known)
			}
		} else if known.DiscordID != nil {
			plan.UnwantedIDs = append(plan.UnwantedIDs, *known.DiscordID)
		}
	}
	return plan
}

func (p *BotRolePlan) metBy(roleIDs []core.Snowflake) bool {
	has := func(id core.Snowflake) bool { return slices.Contains(roleIDs, id) }
	lacks := func(wanted *ent.BotRole) bool { return wanted.DiscordID == nil || !has(*wanted.DiscordID) }
	return !slices.ContainsFunc(p.Wanted, lacks) && !slices.ContainsFunc(p.UnwantedIDs, has)
}

// LinkBotRole lets the bot record a role that it made, or with nil that the role is gone. It is a CONFLICT when the
// key has another role.
func (s *Service) LinkBotRole(ctx context.Context, key string, roleID *core.Snowflake) (*ent.BotRole, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.BotRole, error) {
		linked, err := ent.Maybe(botRolesOf(tx.DB, tx.Community).Where(botrole.Key(text.Cut(key, longestName))).Only(ctx))
		switch {
		case err != nil:
			return nil, err
		case linked == nil:
			return nil, fault.New(fault.NotFound, "The bot has no role with this key.", "Le bot n’a aucun rôle de cette clé.")
		case roleID == nil:
			linked.DiscordID = nil
			return linked, forgetBotRoles(ctx, tx, botrole.ID(linked.ID))
		case linked.DiscordID != nil && *linked.DiscordID != *roleID:
			return nil, fault.New(fault.Conflict,
				"This key already has another role. Report that one as gone first.", "Cette clé a déjà un autre rôle. Signale d’abord sa disparition.")
		}
		if linked.DiscordID == nil && key == NewcomerRole().key() {
			if err := syncPermissions(ctx, tx); err != nil {
				return nil, err
			}
		}
		return linked.Update().SetDiscordID(*roleID).Save(ctx)
	})
}

package sanctions

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
)

// mostSaved is above Discord's 250 roles and 500 channels.
const mostSaved = 1000

// roleFor describes the role that a kind of sanction gives, if it gives one.
func roleFor(kind core.SanctionKind) (spec community.BotRoleSpec, needed bool) {
	spec, needed = map[core.SanctionKind]community.BotRoleSpec{
		core.BanRole: {Family: core.SanctionRoles, Name: "ban", Title: fault.Text{EN: "Banned", FR: "Banni"}, Color: 0xE74C3C},
		core.Jail:    {Family: core.SanctionRoles, Name: "jail", Title: fault.Text{EN: "Jailed", FR: "En prison"}, Color: 0x992D22},
	}[kind]
	return spec, needed
}

// Restraints is what a member's sanctions in force ask of Discord.
type Restraints struct {
	Member                *ent.Member
	TimeoutUntil          *time.Time
	BanRole, Jail, Banned bool
	SavedRoleIDs          []core.Snowflake
	SavedOverwrites       []*core.Overwrite
}

func restraintsOf(of *ent.Member, inForce []*ent.Sanction) *Restraints {
	r := &Restraints{
		Member: of, BanRole: hasKind(inForce, core.BanRole), Jail: hasKind(inForce, core.Jail),
		Banned:       hasKind(inForce, core.Ban) || hasKind(inForce, core.Banishment),
		SavedRoleIDs: of.SavedRoles, SavedOverwrites: of.SavedOverwrites,
	}
	if timeouts := slices.DeleteFunc(slices.Clone(inForce), func(given *ent.Sanction) bool { return given.Kind != core.Timeout }); len(timeouts) > 0 {
		r.TimeoutUntil = new(lastEnd(timeouts))
	}
	return r
}

// Restraints returns a member's to staff and the bot.
func (s *Service) Restraints(ctx context.Context, of *ent.Member) (*Restraints, error) {
	if _, err := auth.Reader(ctx, core.Moderator); err != nil {
		return nil, err
	}
	inForce, err := s.store.DB.Sanction.Query().Where(sanction.MemberID(of.ID), sanction.InForce(s.store.Now())).All(ctx)
	return restraintsOf(of, inForce), err
}

// Confinement is what the ban role and jail are made of.
type Confinement struct {
	BanRole, JailRole *ent.BotRole
	JailChannelID     *core.Snowflake
}

// Confinement returns the community's to staff and the bot.
func (s *Service) Confinement(ctx context.Context) (*Confinement, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return confinementOf(ctx, s.store.DB, viewer.Community)
}

func confinementOf(ctx context.Context, db *ent.Client, of *ent.Community) (*Confinement, error) {
	ban, _ := roleFor(core.BanRole)
	jail, _ := roleFor(core.Jail)
	banRole, banErr := community.FindBotRole(ctx, db, of, ban)
	jailRole, jailErr := community.FindBotRole(ctx, db, of, jail)
	return &Confinement{BanRole: banRole, JailRole: jailRole, JailChannelID: of.JailChannelID}, errors.Join(banErr, jailErr)
}

// Confined lists for staff and the bot those in the guild who are under the ban role or in jail. Someone whose
// notice has yet to go is left to their own sanction's action, which follows it.
func (s *Service) Confined(ctx context.Context) (confined []*Restraints, err error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	inForce, err := sanctionsOf(s.store.DB, viewer.Community).Where(sanction.InForce(s.store.Now()), sanction.HasMemberWith(member.LeftAtIsNil())).
		Order(sanction.ByMemberID()).All(ctx)
	for len(inForce) > 0 {
		first, count := inForce[0], 1
		for count < len(inForce) && inForce[count].MemberID == first.MemberID {
			count++
		}
		told := !slices.ContainsFunc(inForce[:count], func(given *ent.Sanction) bool { return given.Notice == sanction.NoticePending })
		if r := restraintsOf(first.Edges.Member, inForce[:count]); told && (r.BanRole || r.Jail) {
			confined = append(confined, r)
		}
		inForce = inForce[count:]
	}
	return confined, err
}

// save lets the bot keep something of a member that a sanction is about to replace.
func (s *Service) save(ctx context.Context, userID core.Snowflake, keep func(*store.Tx, *ent.Member) (*ent.MemberUpdateOne, error)) (*Restraints, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*Restraints, error) {
		target, err := community.Known(ctx, tx, userID)
		if err != nil {
			return nil, err
		}
		inForce, err := runningOf(ctx, tx, target.ID)
		if err != nil {
			return nil, err
		}
		update, err := keep(tx, target)
		if err != nil {
			return nil, err
		}
		if target, err = update.Save(ctx); err != nil {
			return nil, err
		}
		return restraintsOf(target, inForce), nil
	})
}

// SaveRoles lets the bot keep the roles that jail is about to strip. Once a jail holds, those saved stay as they are, so a
// second jail or a return adds none. The bot's own roles come back by themselves.
func (s *Service) SaveRoles(ctx context.Context, userID core.Snowflake, roleIDs []core.Snowflake) (*Restraints, error) {
	return s.save(ctx, userID, func(tx *store.Tx, target *ent.Member) (*ent.MemberUpdateOne, error) {
		holding, holdingErr := runningOf(ctx, tx, target.ID, sanction.KindEQ(core.Jail), sanction.StateEQ(sanction.StateApplied))
		own, err := community.BotRoleIDs(ctx, tx)
		err = cmp.Or(holdingErr, err, fault.Named("roleIDs", "Roles", "Rôles").AtMost(len(roleIDs), mostSaved))
		if err != nil || len(holding) > 0 && target.SavedRoles != nil {
			return target.Update(), err
		}
		all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(target.SavedRoles, roleIDs))))
		return target.Update().SetSavedRoles(without(all, own)), nil
	})
}

// RolesReturned lets the bot say which saved roles it has given back, so that no later try gives them again.
func (s *Service) RolesReturned(ctx context.Context, userID core.Snowflake, roleIDs []core.Snowflake) (*Restraints, error) {
	return s.save(ctx, userID, func(_ *store.Tx, target *ent.Member) (*ent.MemberUpdateOne, error) {
		return target.Update().SetSavedRoles(without(target.SavedRoles, roleIDs)), nil
	})
}

// without is never nil, which would mean that nothing was saved.
func without(roleIDs, unwanted []core.Snowflake) []core.Snowflake {
	return slices.DeleteFunc(append([]core.Snowflake{}, roleIDs...), func(id core.Snowflake) bool { return slices.Contains(unwanted, id) })
}

// SaveOverwrites lets the bot keep a member's own overwrites before it changes them. A channel's first one stays.
func (s *Service) SaveOverwrites(ctx context.Context, userID core.Snowflake, overwrites []*core.Overwrite) (*Restraints, error) {
	field := fault.Named("overwrites", "Overwrites", "Permissions")
	return s.save(ctx, userID, func(_ *store.Tx, target *ent.Member) (*ent.MemberUpdateOne, error) {
		if err := field.AtMost(len(overwrites), mostSaved); err != nil {
			return nil, err
		}
		saved := target.SavedOverwrites
		for _, overwrite := range overwrites {
			_, allowErr := strconv.ParseUint(overwrite.Allow, 10, 64)
			if _, denyErr := strconv.ParseUint(overwrite.Deny, 10, 64); allowErr != nil || denyErr != nil {
				return nil, field.Invalid("write each set of permissions in decimal.", "écris chaque jeu de permissions en décimal.")
			}
			if !slices.ContainsFunc(saved, func(kept *core.Overwrite) bool { return kept.ChannelID == overwrite.ChannelID }) {
				saved = append(saved, overwrite)
			}
		}
		return target.Update().SetSavedOverwrites(saved), nil
	})
}

// LinkJailChannel lets the bot record the jail channel.
func (s *Service) LinkJailChannel(ctx context.Context, channelID core.Snowflake) (*Confinement, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*Confinement, error) {
		linked, err := tx.Community.Update().SetJailChannelID(channelID).Save(ctx)
		if err != nil {
			return nil, err
		}
		return confinementOf(ctx, tx.DB, linked)
	})
}

// SyncConfinement lets the bot say that channels have changed. It returns whether there is anything to keep true.
func (s *Service) SyncConfinement(ctx context.Context) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, outbox.SyncConfinement)
}

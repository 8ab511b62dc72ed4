package outbox

import (
	"context"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// syncRoles gives a member the roles that their restraints ask for, and returns
// them as they then are.
func (c *confinement) syncRoles(ctx context.Context, restraints api.MemberRestraints) (member discord.Member, present bool, err error) {
	user := discord.ID(restraints.Member.DiscordID)
	if member, present, err = c.liveMember(ctx, user); !present {
		return member, false, err
	}
	// Without it no role seems to be in reach, and none would be saved or given back.
	if !c.discordGuild.Permissions(c.bot).Has(discord.ManageRoles) {
		return member, true, c.lacks(nil, discord.ManageRoles)
	}
	held := member.Roles
	var stripped []string
	member.Roles, stripped = c.planRoles(held, restraints)
	starting := c.action.Sanction != nil && c.action.Sanction.State == api.SanctionStatePending
	if starting && c.discordGuild.Permissions(member).Has(discord.Administrator) {
		return member, true, c.blocked(nil, "obstacle.administrator")
	}
	if restraints.Jail {
		if _, err := api.SaveRoles(ctx, c.server, string(user), stripped); err != nil {
			return member, true, err
		}
	}

	// A whole list would undo what someone else changes meanwhile, so one role goes alone.
	give, take := except(member.Roles, held...), except(held, member.Roles...)
	switch reason := c.sanctionReason(); {
	case len(give)+len(take) > 1:
		err = c.Discord.SetRoles(ctx, c.guild, user, member.Roles, reason)
	case len(give) == 1:
		err = c.Discord.AddRole(ctx, c.guild, user, give[0], reason)
	case len(take) == 1:
		err = c.Discord.RemoveRole(ctx, c.guild, user, take[0], reason)
	}
	if discord.HasCode(err, discord.CodeUnknownMember) {
		return member, false, nil
	}
	if err != nil || restraints.Jail || len(restraints.SavedRoleIDs) == 0 {
		return member, true, c.explain(ctx, err, discord.ManageRoles, discord.Member{Roles: slices.Concat(give, take)})
	}
	return member, true, c.settleSaved(ctx, member, restraints.SavedRoleIDs)
}

// settleSaved has the server forget the saved roles, but for those that are now out of the bot's reach, which it names.
func (c *confinement) settleSaved(ctx context.Context, member discord.Member, saved []string) error {
	settled := []string{}
	for _, id := range saved {
		if role, exists := c.discordGuild.Role(discord.ID(id)); exists && !role.Managed && !slices.Contains(member.Roles, role.ID) {
			c.withheld = append(c.withheld, role.Name)
		} else {
			settled = append(settled, id)
		}
	}
	_, err := api.RolesReturned(ctx, c.server, string(member.User.ID), settled)
	return err
}

// rolesWithheld is the failure of a release that couldn't give every role back.
func (c *confinement) rolesWithheld() error {
	if c.withheld == nil {
		return nil
	}
	return c.blocked(nil, "obstacle.order", "Role", strings.Join(c.withheld, ", "))
}

// planRoles returns the roles to hold, and those of the present ones that jail strips.
func (c *confinement) planRoles(held []discord.ID, restraints api.MemberRestraints) (wanted []discord.ID, stripped []string) {
	inReach := func(id discord.ID) bool {
		role, exists := c.discordGuild.Role(id)
		return exists && id != c.banRole && id != c.jailRole && c.discordGuild.CanAssign(c.bot, role)
	}
	stripped = []string{}
	for _, role := range except(held, c.banRole, c.jailRole) {
		if restraints.Jail && inReach(role) {
			stripped = append(stripped, string(role))
		} else {
			wanted = append(wanted, role)
		}
	}
	for _, saved := range restraints.SavedRoleIDs {
		if role := discord.ID(saved); !restraints.Jail && inReach(role) && !slices.Contains(wanted, role) {
			wanted = append(wanted, role)
		}
	}
	if restraints.Jail {
		wanted = append(wanted, c.jailRole)
	}
	if restraints.BanRole {
		wanted = append(wanted, c.banRole)
	}
	return wanted, stripped
}

func except(ids []discord.ID, unwanted ...discord.ID) []discord.ID {
	return slices.DeleteFunc(slices.Clone(ids), func(id discord.ID) bool { return slices.Contains(unwanted, id) })
}

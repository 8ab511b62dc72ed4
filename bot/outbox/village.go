package outbox

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// syncVillage handles SYNC_VILLAGE. Trouble with one thing doesn't hold up the others.
func (j *job) syncVillage(ctx context.Context) error {
	release, err := j.locks.acquire(ctx, "village/"+string(j.guild))
	if err != nil {
		return err
	}
	defer release()
	found, err := api.GetCode(ctx, j.server)
	if err != nil {
		return err
	}
	village := found.Village
	if village == nil {
		return j.unlockNames(ctx)
	}
	_, err = j.ensureRole(ctx, village.NewcomerRole, j.villageReason())
	failure := cmp.Or(j.explain(ctx, err, discord.ManageRoles, discord.Member{}), j.syncCode(ctx, *village))
	if village.NamesLocked {
		return cmp.Or(failure, j.lockNames(ctx, village.StaffRoleIDs))
	}
	return cmp.Or(failure, j.unlockNames(ctx))
}

// lockNames takes Change Nickname from the roles of those who aren't staff. That
// of @everyone goes last, since the bot may hold the permission through it alone.
func (j *job) lockNames(ctx context.Context, staff []string) error {
	guild, bot, err := j.standing(ctx)
	if err != nil {
		return err
	}
	slices.SortFunc(guild.Roles, func(a, b discord.Role) int { return cmp.Or(cmp.Compare(b.Position, a.Position), b.ID.Compare(a.ID)) })
	var above []string
	for _, role := range guild.Roles {
		exempt := role.Tags.BotID != "" || role.Permissions.Has(discord.Administrator) || slices.Contains(staff, string(role.ID))
		switch {
		case exempt, !role.Permissions.Has(discord.ChangeNickname):
		case role.ID != guild.ID && !guild.HighestRole(bot).Above(role):
			above = append(above, role.Name)
		default:
			err := j.Discord.SetRolePermissions(ctx, j.guild, role.ID, role.Permissions&^discord.ChangeNickname, j.villageReason())
			if err != nil && discord.KindOf(err) != discord.Gone {
				return j.explain(ctx, err, discord.ManageRoles, discord.Member{})
			}
		}
	}
	if above != nil {
		return j.blocked(nil, "obstacle.order", "Role", discord.Truncate(strings.Join(above, ", "), 500))
	}
	return nil
}

// unlockNames gives Change Nickname back to @everyone.
func (j *job) unlockNames(ctx context.Context) error {
	guild, bot, err := j.standing(ctx)
	everyone, _ := guild.Role(j.guild)
	switch {
	case err != nil, everyone.Permissions.Has(discord.ChangeNickname):
		return err
	case !guild.Permissions(bot).Has(discord.ChangeNickname):
		return j.lacks(nil, discord.ChangeNickname)
	}
	err = j.Discord.SetRolePermissions(ctx, j.guild, j.guild, everyone.Permissions|discord.ChangeNickname, j.villageReason())
	return j.explain(ctx, err, discord.ManageRoles, discord.Member{})
}

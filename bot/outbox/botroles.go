package outbox

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// syncBotRoles handles SYNC_BOT_ROLES.
func (j *job) syncBotRoles(ctx context.Context) error {
	member, err := j.Discord.Member(ctx, j.guild, discord.ID(j.action.Member.DiscordID))
	if discord.KindOf(err) == discord.Gone {
		return nil
	}
	if err != nil {
		return err
	}
	wanted, unwanted, err := j.planBotRoles(ctx)
	if err != nil {
		return err
	}
	holds := func(role string) bool { return slices.Contains(member.Roles, discord.ID(role)) }
	take := slices.DeleteFunc(unwanted, func(role string) bool { return !holds(role) })
	return j.swapRoles(ctx, take, slices.DeleteFunc(wanted, holds), j.rewardReason())
}

func (j *job) rewardReason() string { return j.language().T("outbox.audit.reward") }

// planBotRoles returns the roles that the member should and shouldn't hold, all of
// which then exist. Members take turns, so that two who earn a new role share it.
func (j *job) planBotRoles(ctx context.Context) (wanted, unwanted []string, err error) {
	release, err := j.locks.acquire(ctx, "roles/"+string(j.guild))
	if err != nil {
		return nil, nil, err
	}
	defer release()
	found, err := api.GetBotRoles(ctx, j.server, j.action.Member.DiscordID)
	if err != nil || found.Member == nil {
		return nil, nil, err
	}
	for _, role := range found.Member.BotRoles.Wanted {
		id, err := j.ensureRole(ctx, role, j.rewardReason())
		if err != nil {
			return nil, nil, err
		}
		wanted = append(wanted, id)
	}
	return wanted, found.Member.BotRoles.UnwantedIDs, nil
}

// ensureRole returns the ID of a role, which it makes and links if Discord lacks it.
func (j *job) ensureRole(ctx context.Context, wanted api.WantedRole, reason string) (string, error) {
	guild, err := j.Discord.Guild(ctx, j.guild)
	if err != nil {
		return "", err
	}
	if linked := wanted.RoleID; linked != nil {
		if _, exists := guild.Role(discord.ID(*linked)); exists {
			return *linked, nil
		}
		if _, err := api.LinkBotRole(ctx, j.server, wanted.Key, nil); err != nil {
			return "", err
		}
	}
	role, err := j.findOrCreateRole(ctx, guild, wanted, reason)
	if err != nil {
		return "", err
	}
	id := string(role.ID)
	_, err = api.LinkBotRole(ctx, j.server, wanted.Key, &id)
	return id, err
}

// findOrCreateRole first looks for the role that an earlier try made but couldn't
// link. A namesake that grants anything is someone else's.
func (j *job) findOrCreateRole(ctx context.Context, guild discord.Guild, wanted api.WantedRole, reason string) (discord.Role, error) {
	for _, role := range guild.Roles {
		if role.Name == wanted.Name && role.Color == wanted.Color && role.Permissions == 0 && !role.Managed {
			return role, nil
		}
	}
	role := discord.NewRole{Name: wanted.Name, Colors: discord.RoleColors{Primary: wanted.Color}}
	return j.Discord.CreateRole(ctx, j.guild, role, reason)
}

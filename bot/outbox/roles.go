package outbox

import (
	"context"

	"ruche/bot/discord"
)

// changeRoles handles CHANGE_ROLES.
func (j *job) changeRoles(ctx context.Context) error {
	change := j.action.RoleChange
	return j.swapRoles(ctx, change.RevokeIDs, change.GrantIDs, j.language().T("outbox.audit.rank"))
}

// swapRoles takes roles from the action's member before it gives others: each step
// is mirrored back to the server, where a demoted member must not regain their
// rank on the way. A member or a role that is gone needs no change.
func (j *job) swapRoles(ctx context.Context, take, give []string, reason string) error {
	member := discord.ID(j.action.Member.DiscordID)
	apply := func(roles []string, call func(ctx context.Context, guild, user, role discord.ID, reason string) error) error {
		for _, role := range roles {
			err := call(ctx, j.guild, member, discord.ID(role), reason)
			if err != nil && discord.KindOf(err) != discord.Gone {
				return err
			}
		}
		return nil
	}
	if err := apply(take, j.Discord.RemoveRole); err != nil {
		return err
	}
	return apply(give, j.Discord.AddRole)
}

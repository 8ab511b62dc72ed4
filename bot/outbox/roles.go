package outbox

import (
	"context"

	"ruche/bot/discord"
)

// changeRoles handles CHANGE_ROLES. It takes before it gives: each step is
// mirrored back to the server, where a demoted member must not regain their
// rank on the way. A member or a role that is gone needs no change.
func (j *job) changeRoles(ctx context.Context) error {
	member, change := discord.ID(j.action.Member.DiscordID), j.action.RoleChange
	apply := func(roles []string, call func(ctx context.Context, guild, user, role discord.ID, reason string) error) error {
		for _, role := range roles {
			err := call(ctx, j.guild, member, discord.ID(role), j.language().T("outbox.audit.rank"))
			if err != nil && discord.KindOf(err) != discord.Gone {
				return err
			}
		}
		return nil
	}
	if err := apply(change.RevokeIDs, j.Discord.RemoveRole); err != nil {
		return err
	}
	return apply(change.GrantIDs, j.Discord.AddRole)
}

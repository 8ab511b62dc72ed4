package community

import (
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/fault"
)

// administrator stands for Discord's Administrator permission, which a role keeps apart from its powers.
const administrator core.DiscordPower = "ADMINISTRATOR"

// powerNames are as Discord shows them.
var powerNames = map[core.DiscordPower]fault.Text{
	administrator:              {EN: "Administrator", FR: "Administrateur"},
	core.ModerateMembers:       {EN: "Timeout Members", FR: "Exclure temporairement des membres"},
	core.BanMembers:            {EN: "Ban Members", FR: "Bannir des membres"},
	core.ManageRoles:           {EN: "Manage Roles", FR: "Gérer les rôles"},
	core.ManageChannels:        {EN: "Manage Channels", FR: "Gérer les salons"},
	"KICK_MEMBERS":             {EN: "Kick Members", FR: "Expulser des membres"},
	"MANAGE_GUILD":             {EN: "Manage Server", FR: "Gérer le serveur"},
	"VIEW_AUDIT_LOG":           {EN: "View Audit Log", FR: "Voir les logs du serveur"},
	"VIEW_GUILD_INSIGHTS":      {EN: "View Server Insights", FR: "Voir les analyses de serveur"},
	"MANAGE_MESSAGES":          {EN: "Manage Messages", FR: "Gérer les messages"},
	"MANAGE_THREADS":           {EN: "Manage Threads", FR: "Gérer les fils"},
	"MANAGE_NICKNAMES":         {EN: "Manage Nicknames", FR: "Gérer les pseudos"},
	"MANAGE_WEBHOOKS":          {EN: "Manage Webhooks", FR: "Gérer les webhooks"},
	"MANAGE_GUILD_EXPRESSIONS": {EN: "Manage Expressions", FR: "Gérer les expressions"},
	"MANAGE_EVENTS":            {EN: "Manage Events", FR: "Gérer les événements"},
	"MUTE_MEMBERS":             {EN: "Mute Members", FR: "Rendre les membres muets"},
	"DEAFEN_MEMBERS":           {EN: "Deafen Members", FR: "Mettre en sourdine des membres"},
	"MOVE_MEMBERS":             {EN: "Move Members", FR: "Déplacer des membres"},
}

// powerBeyond returns a power that a role carries and the held roles lack, or "".
func (r *Ranking) powerBeyond(role *ent.Role, held []core.Snowflake) core.DiscordPower {
	if role.Administrator && !r.Administrator(held) {
		return administrator
	}
	if i := slices.IndexFunc(role.Powers, func(power core.DiscordPower) bool { return !r.Grants(held, power) }); i >= 0 {
		return role.Powers[i]
	}
	return ""
}

// empowers reports whether a role carries a power that @everyone lacks.
func (r *Ranking) empowers(roleID core.Snowflake) bool {
	role := r.roles[roleID]
	return role != nil && r.powerBeyond(role, nil) != ""
}

// mayGive keeps anyone from gaining power through the bot. It refuses to let someone other than the owner give a role, or
// tie it to something that gives it, when it is above theirs or carries a power that they lack in Discord.
func (r *Ranking) mayGive(giver *ent.Member, role *ent.Role) error {
	if giver.Rank == core.Owner {
		return nil
	}
	if power := r.powerBeyond(role, giver.Roles); power != "" {
		return fault.New(fault.Forbidden,
			"The role “%s” has the permission “%s”, which you lack in Discord, so you can’t give it or tie it to a rank. Ask the guild’s owner.",
			"Le rôle « %s » a la permission « %s », que tu n’as pas dans Discord : tu ne peux ni le donner ni l’associer à un rang. Demande au propriétaire du serveur.",
			roleName(role), powerNames[power])
	}
	switch everyone := r.roles[r.community.DiscordID]; {
	case role == everyone, slices.Contains(giver.Roles, role.DiscordID):
	case role.Position == nil && everyone != nil && everyone.Position != nil:
		return fault.New(fault.Conflict,
			"The bot hasn’t seen the role “%s” in Discord yet. Try again once it has.",
			"Le bot n’a pas encore vu le rôle « %s » dans Discord. Réessaie quand ce sera fait.", roleName(role))
	case role.Position != nil && !r.Above(giver.Roles, role):
		return fault.New(fault.Forbidden,
			"The role “%s” is above yours in Discord’s list, so you can’t give it or tie it to a rank. Ask the guild’s owner.",
			"Le rôle « %s » est au-dessus du tien dans la liste de Discord : tu ne peux ni le donner ni l’associer à un rang. Demande au propriétaire du serveur.",
			roleName(role))
	}
	return nil
}

// MayRetry is the outbox's guard: whoever has a failed change of roles tried again gives those roles.
func MayRetry(ctx context.Context, db *ent.Client, viewer *auth.Viewer, failed *ent.Action) error {
	if failed.RoleChange == nil {
		return nil
	}
	ranking, err := LoadRanking(ctx, db, viewer.Community)
	for _, id := range failed.RoleChange.GrantIDs {
		if role := ranking.roles[id]; role != nil && err == nil {
			err = ranking.mayGive(viewer.Member, role)
		}
	}
	return err
}

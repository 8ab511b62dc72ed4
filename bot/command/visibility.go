package command

import (
	"slices"

	"ruche/bot/discord"
)

// audience is who can use the commands that aren't for everyone in a guild, as the server says.
// The zero value is a guild that has set nothing up.
type audience struct {
	AdminRoleIDs, StaffRoleIDs, SanctioningRoleIDs []discord.ID
	Village, VillageRecords                        bool
}

// telltales are the permissions that may tell staff from members, best first. Discord reads a command's permissions
// in the channel where it is typed, so those that no channel can take away come first. Those of voice, and those
// that go with the right to write, would hide a command too often.
var telltales = []discord.Permissions{
	discord.ModerateMembers, discord.ManageGuild, discord.BanMembers, kickMembers, discord.ManageNicknames, viewAuditLog, viewInsights, manageExpressions,
	discord.ManageMessages, discord.ManageThreads, discord.ManageRoles, discord.ManageChannels, manageWebhooks,
}

const (
	kickMembers       discord.Permissions = 1 << 1
	viewAuditLog      discord.Permissions = 1 << 7
	viewInsights      discord.Permissions = 1 << 19
	manageWebhooks    discord.Permissions = 1 << 29
	manageExpressions discord.Permissions = 1 << 30
)

// globalCommands are those that every guild shows to everyone. A command with one subcommand for members is among
// them, since Discord hides only whole commands.
func globalCommands() []discord.Command {
	return []discord.Command{
		shareCommand(), searchCommand(), resourceCommand(), profileCommand(), tagCommand(), helpCommand(), reportCommand(),
		questsCommand(), badgesCommand(), leaderboardCommand(), levelUpCommand(), xpCommand(), preferencesCommand(),
		suggestCommand(), suggestionsCommand(), dashboardCommand(), dataCommand(),
	}
}

// guildCommands are the others, as one guild should have them.
func guildCommands(guild discord.Guild, of audience) []discord.Command {
	admins, staff := permissionsOfAll(guild, of.AdminRoleIDs), permissionsOfAll(guild, of.StaffRoleIDs)
	commands := slices.Concat(
		needing(admins, setupCommand(), categoryCommand()),
		needing(staff, casesCommand(), appealsCommand(), blacklistCommand(), botCommand()),
		needing(permissionsOfAll(guild, of.SanctioningRoleIDs), sanctionCommand(), banCommand()),
	)
	if of.Village {
		commands = append(commands, villageCommand(), sponsorCommand(), houseCommand(), councilCommand(), hearingCommand(), emailCommand())
		return append(commands, needing(staff, moderateCommand())...)
	}
	if of.VillageRecords {
		commands = append(commands, without(hearingCommand(), "summon"), without(emailCommand(), "set", "confirm"))
	}
	return append(commands, needing(admins, without(villageCommand(), "code", "close"))...)
}

// needing keeps commands out of the menus of those who lack some permissions. The server still decides who may use them.
func needing(permissions discord.Permissions, commands ...discord.Command) []discord.Command {
	for i := range commands {
		commands[i].DefaultPermissions = permissions
	}
	return commands
}

func without(command discord.Command, subcommands ...string) discord.Command {
	command.Options = slices.DeleteFunc(command.Options, func(o discord.CommandOption) bool { return slices.Contains(subcommands, o.Name) })
	return command
}

// permissionsOfAll returns permissions that each of some roles has, and that as few other roles as possible have all
// of. It returns none when nothing tells those roles from @everyone: a command is then better shown to all than hidden
// from someone who may use it.
func permissionsOfAll(guild discord.Guild, roleIDs []discord.ID) (needed discord.Permissions) {
	holders := ordinaryRoles(guild, roleIDs)
	if len(holders) == 0 {
		return discord.Administrator
	}
	others := slices.DeleteFunc(slices.Clone(guild.Roles), func(role discord.Role) bool {
		return slices.Contains(roleIDs, role.ID) || role.Tags.BotID != ""
	})
	for _, permission := range telltales {
		lacks := func(role discord.Role) bool { return !permissionsGivenBy(guild, role).Has(permission) }
		if !slices.ContainsFunc(holders, lacks) && slices.ContainsFunc(others, lacks) {
			needed, others = needed|permission, slices.DeleteFunc(others, lacks)
		}
	}
	return needed
}

// ordinaryRoles returns those of the roles that exist and aren't administrators, who see every command.
func ordinaryRoles(guild discord.Guild, roleIDs []discord.ID) []discord.Role {
	return slices.DeleteFunc(slices.Clone(guild.Roles), func(role discord.Role) bool {
		return !slices.Contains(roleIDs, role.ID) || permissionsGivenBy(guild, role).Has(discord.Administrator)
	})
}

// permissionsGivenBy includes those of @everyone.
func permissionsGivenBy(guild discord.Guild, role discord.Role) discord.Permissions {
	return guild.Permissions(discord.Member{Roles: []discord.ID{role.ID}})
}

package command

import (
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const (
	// libraryPermissions is what the bot needs in a forum of the library.
	libraryPermissions = discord.PostingPermissions | discord.ManageRoles
	// logPermissions is what it needs in the log and alert channels.
	logPermissions = discord.ViewChannel | discord.SendMessages | discord.EmbedLinks
)

// problems says what an admin should change in Discord, and where.
func (s survey) problems(r *route.Request) (problems []string) {
	granted := s.guild.Permissions(s.bot)
	if missing := granted.Missing(discord.NeededPermissions); missing != nil {
		problems = append(problems, r.T("setup.problem.permissions", "Permissions", permissionNames(r, missing)))
	}

	highest := s.guild.HighestRole(s.bot)
	for _, role := range slices.Concat(s.rolesGiving(api.RankMember), s.rolesGiving(api.RankModerator)) {
		if !s.isEveryone(role) && !role.Managed && !highest.Above(role) {
			problems = append(problems, r.T("setup.problem.role_order", "Role", discord.MentionRole(role.ID)))
		}
	}

	// What is missing everywhere has been said once, and isn't repeated for each channel.
	checkChannel := func(channel discord.Channel, needed discord.Permissions) {
		here := s.guild.PermissionsIn(channel, s.bot)
		if !here.Has(discord.ViewChannel) {
			needed = discord.ViewChannel
		}
		if missing := here.Missing(needed & granted); missing != nil {
			problems = append(problems, r.T("setup.problem.channel",
				"Channel", discord.MentionChannel(channel.ID), "Permissions", permissionNames(r, missing)))
		}
	}
	for _, category := range s.Categories {
		if forum, exists := s.channel(category.ForumID); exists {
			checkChannel(forum, libraryPermissions)
		}
	}
	for _, id := range slices.Compact([]string{orZero(s.Community.LogChannelID), orZero(s.Community.AlertChannelID)}) {
		if channel, exists := s.channel(&id); exists {
			checkChannel(channel, logPermissions)
			problems = append(problems, s.logAudienceProblems(r, channel)...)
		}
	}
	if jail, exists := s.channel(s.Confinement.JailChannelID); exists {
		checkChannel(jail, discord.ViewChannel|discord.ManageRoles)
	}
	if hidden := s.hiddenChannels(); hidden != "" && s.confines() {
		problems = append(problems, r.T("setup.problem.hidden", "Channels", hidden))
	}
	return problems
}

// confines reports whether someone is in jail or under the ban role.
func (s survey) confines() bool { return len(s.Confinement.Confined) > 0 }

// hiddenChannels mentions the channels that the bot can't view, and so can't close to anyone.
func (s survey) hiddenChannels() string {
	var mentions []string
	for _, channel := range s.channels {
		if channel.Hidden() && channel.Type != discord.ChannelCategory {
			mentions = append(mentions, discord.MentionChannel(channel.ID))
		}
	}
	return fit(mentions, ", ", 400)
}

func (s survey) logAudienceProblems(r *route.Request, log discord.Channel) (problems []string) {
	mention := discord.MentionChannel(log.ID)
	if orZero(s.known(log.ID).ReadableByMembers) {
		problems = append(problems, r.T("setup.problem.public_log", "Channel", mention))
	}
	for _, role := range s.rolesGiving(api.RankModerator) {
		if !log.Hidden() && !s.guild.PermissionsIn(log, discord.Member{Roles: []discord.ID{role.ID}}).Has(discord.ViewChannel) {
			problems = append(problems, r.T("setup.problem.hidden_log", "Channel", mention, "Role", discord.MentionRole(role.ID)))
		}
	}
	return problems
}

// permissionNames names permissions as Discord's settings do.
func permissionNames(r *route.Request, permissions []discord.Permissions) string {
	return strings.Join(each(permissions, func(permission discord.Permissions) string { return permissionName(r, permission.Name()) }), ", ")
}

// permissionName takes the name that Discord's API gives to a permission.
func permissionName(r *route.Request, name string) string {
	return "**" + r.T("permission."+name) + "**"
}

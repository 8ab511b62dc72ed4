package outbox

import (
	"context"
	"slices"

	"ruche/bot/discord"
)

// access is the part of a forum's permissions that Ruche owns. In a forum,
// SendMessages is the right to open a post.
const access = discord.ViewChannel | discord.SendMessages | discord.SendMessagesInThreads

// overwriteChanges returns the overwrites to set for the forum to follow its
// category's ranks.
func (j *job) overwriteChanges(ctx context.Context, f forum) ([]discord.Overwrite, error) {
	guild, err := j.Discord.Guild(ctx, j.guild)
	if err != nil {
		return nil, err
	}
	bot, err := j.Discord.OwnMember(ctx, j.guild)
	if err != nil {
		return nil, err
	}
	return planOverwrites(f, guild, bot, j.ContentIntent), nil
}

// planOverwrites lists the overwrites that must change: the bot's first and
// that of @everyone last, so that nobody is locked out on the way. It keeps
// other permissions, members' own overwrites, and denials on roles that give no
// access, such as a mute role.
func planOverwrites(f forum, guild discord.Guild, bot discord.Member, contentIntent bool) []discord.Overwrite {
	var changes []discord.Overwrite
	change := func(id discord.ID, kind discord.OverwriteType, owned, allow, deny discord.Permissions) {
		present := discord.Overwrite{ID: id, Type: kind}
		if index := slices.IndexFunc(f.channel.Overwrites, func(o discord.Overwrite) bool { return o.ID == id }); index >= 0 {
			present = f.channel.Overwrites[index]
		}
		wanted := present
		wanted.Allow = present.Allow&^owned | allow
		wanted.Deny = present.Deny&^allow | deny
		if wanted != present {
			changes = append(changes, wanted)
		}
	}
	granted := func(role discord.ID) (permissions discord.Permissions) {
		if slices.Contains(f.category.Forum.ReaderRoleIDs, string(role)) {
			permissions |= discord.ViewChannel
		}
		if slices.Contains(f.category.Forum.WriterRoleIDs, string(role)) {
			permissions |= discord.SendMessagesInThreads
			if contentIntent && !f.category.Archived {
				permissions |= discord.SendMessages
			}
		}
		return permissions
	}

	// Discord lets the bot allow only what it holds itself.
	change(bot.User.ID, discord.OverwriteMember, 0, guild.Permissions(bot)&discord.PostingPermissions, 0)
	for _, role := range guild.Roles {
		if role.ID != guild.ID {
			change(role.ID, discord.OverwriteRole, access, granted(role.ID), 0)
		}
	}
	change(guild.ID, discord.OverwriteRole, access, granted(guild.ID), access&^granted(guild.ID))
	return changes
}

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
	guild, bot, err := j.standing(ctx)
	if err != nil {
		return nil, err
	}
	return planOverwrites(f, guild, bot, j.ContentIntent), nil
}

// planOverwrites lists the overwrites that must change: the bot's first and
// that of @everyone last, so that nobody is locked out on the way. It keeps
// other permissions, members' own overwrites, and denials on roles that give no
// access, such as a mute role.
//
// One role's allow beats another's deny. So that a mute role holds, sending is
// left inherited wherever all who read may also write.
func planOverwrites(f forum, guild discord.Guild, bot discord.Member, contentIntent bool) []discord.Overwrite {
	var changes []discord.Overwrite
	change := func(id discord.ID, kind discord.OverwriteType, owned, allow, deny, lifted discord.Permissions) {
		present := f.channel.Overwrite(id, kind)
		wanted := present
		wanted.Allow = present.Allow&^owned | allow
		wanted.Deny = present.Deny&^lifted | deny
		if wanted != present {
			changes = append(changes, wanted)
		}
	}
	writing := discord.SendMessagesInThreads
	if contentIntent && !f.category.Archived {
		writing |= discord.SendMessages
	}
	granted := func(role discord.ID) (permissions discord.Permissions) {
		if slices.Contains(f.category.Forum.ReaderRoleIDs, string(role)) {
			permissions |= discord.ViewChannel
		}
		if slices.Contains(f.category.Forum.WriterRoleIDs, string(role)) {
			permissions |= writing
		}
		return permissions
	}

	explicit := access
	if !slices.ContainsFunc(f.category.Forum.ReaderRoleIDs, func(role string) bool { return !slices.Contains(f.category.Forum.WriterRoleIDs, role) }) {
		explicit = discord.ViewChannel
	}
	inherited := writing &^ explicit

	// Discord lets the bot allow only what it holds itself.
	posting := guild.Permissions(bot) & discord.PostingPermissions
	change(bot.User.ID, discord.OverwriteMember, 0, posting, 0, posting)
	for _, role := range guild.Roles {
		if role.ID != guild.ID {
			change(role.ID, discord.OverwriteRole, access, granted(role.ID)&explicit, 0, granted(role.ID))
		}
	}
	change(guild.ID, discord.OverwriteRole, access, granted(guild.ID)&explicit, access&^granted(guild.ID)&^inherited, access)
	return changes
}

package outbox

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
)

func TestPlanOverwrites(t *testing.T) {
	const everyone, reader, writer, former, muted, botRole = "1", "2", "3", "4", "5", "6"
	guild := discord.Guild{ID: everyone, OwnerID: "99", Roles: []discord.Role{
		{ID: everyone, Permissions: access}, {ID: reader}, {ID: writer}, {ID: former}, {ID: muted},
		{ID: botRole, Permissions: discord.InvitePermissions},
	}}
	bot := discord.Member{User: discord.User{ID: "50"}, Roles: []discord.ID{botRole}}
	f := forum{
		category: api.ForumCategory{Forum: api.ForumCategoryForum{ReaderRoleIDs: []string{reader, writer}, WriterRoleIDs: []string{writer}}},
		channel: discord.Channel{Overwrites: []discord.Overwrite{
			{ID: former, Allow: access | discord.AttachFiles},
			{ID: muted, Deny: discord.SendMessagesInThreads},
		}},
	}
	applied := func(contentIntent bool) discord.Channel {
		changes := planOverwrites(f, guild, bot, contentIntent)
		assert.Equal(t, bot.User.ID, changes[0].ID, "the bot must not lock itself out on the way")
		kept := slices.DeleteFunc(slices.Clone(f.channel.Overwrites), func(old discord.Overwrite) bool {
			return slices.ContainsFunc(changes, func(change discord.Overwrite) bool { return change.ID == old.ID })
		})
		return discord.Channel{Overwrites: append(kept, changes...)}
	}
	may := func(channel discord.Channel, role discord.ID) discord.Permissions {
		return guild.PermissionsIn(channel, discord.Member{User: discord.User{ID: "51"}, Roles: []discord.ID{role}}) & access
	}

	channel := applied(true)
	assert.Zero(t, may(channel, everyone))
	assert.Zero(t, may(channel, former))
	assert.Equal(t, discord.ViewChannel, may(channel, reader))
	assert.Equal(t, access, may(channel, writer))
	assert.True(t, guild.PermissionsIn(channel, bot).Has(discord.PostingPermissions))
	assert.Contains(t, channel.Overwrites, discord.Overwrite{ID: former, Allow: discord.AttachFiles})
	assert.Contains(t, channel.Overwrites, discord.Overwrite{ID: muted, Deny: discord.SendMessagesInThreads})
	assert.Empty(t, planOverwrites(forum{f.category, channel}, guild, bot, true), "a second run changes nothing")

	assert.Equal(t, access&^discord.SendMessages, may(applied(false), writer), "without the intent, only the bot opens posts")
}

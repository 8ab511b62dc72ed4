package outbox

import (
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
)

const (
	spaceReading = discord.ViewChannel | discord.ReadMessageHistory
	spaceThreads = discord.CreatePublicThreads | discord.CreatePrivateThreads | discord.SendMessagesInThreads
	// spaceWriting is all that is denied to someone who only reads.
	spaceWriting = discord.SendMessages | discord.AddReactions | spaceThreads
)

// writingIn is what those who write are allowed. A private thread would be a
// room that the village's table doesn't know.
func writingIn(space api.PlacedSpace) discord.Permissions {
	if space.Purpose == api.SpacePurposeHouse {
		return spaceWriting &^ spaceThreads
	}
	return spaceWriting &^ discord.CreatePrivateThreads
}

// planSpace lists all the overwrites that a space's channel should have. For the
// ban role, jail and the confined it must agree with coverChannels and
// coverMember, or each would undo the other for ever.
func (s *site) planSpace(space api.PlacedSpace, present discord.Channel) []discord.Overwrite {
	plan := discord.Channel{ID: present.ID}.With(discord.Overwrite{
		ID: s.bot.User.ID, Type: discord.OverwriteMember, Allow: s.settable(discord.PostingPermissions | discord.ManageMessages),
	})
	for _, role := range s.discordGuild.Roles {
		plan = plan.With(s.roleOverwrite(space, present, role.ID))
	}
	for _, member := range space.Permissions.Members {
		plan = plan.With(s.ownOverwrite(space, discord.ID(member.DiscordID)))
	}
	if !isDistrict(space) {
		for _, confined := range s.confined {
			own := plan.Overwrite(confined.member.User.ID, discord.OverwriteMember)
			plan = plan.With(denying(own, s.settable(s.leak(plan, confined.member, confined.restraints))))
		}
	}
	return slices.DeleteFunc(plan.Overwrites, isEmpty)
}

func isEmpty(overwrite discord.Overwrite) bool { return overwrite.Allow|overwrite.Deny == 0 }

func (s *site) roleOverwrite(space api.PlacedSpace, present discord.Channel, role discord.ID) discord.Overwrite {
	overwrite := discord.Overwrite{ID: role, Type: discord.OverwriteRole}
	kept := present.Overwrite(role, discord.OverwriteRole).Deny
	switch role {
	case s.banRole:
		return denying(overwrite, kept|s.settable(discord.SpeakingPermissions))
	case s.jailRole:
		return denying(overwrite, kept|s.settable(discord.ViewChannel))
	case s.guild:
		overwrite.Deny = s.settable(discord.ViewChannel | spaceWriting)
	}
	if slices.Contains(space.Permissions.ReaderRoleIDs, string(role)) {
		overwrite = allowing(overwrite, s.settable(spaceReading))
	}
	if slices.Contains(space.Permissions.WriterRoleIDs, string(role)) {
		overwrite = allowing(overwrite, s.settable(writingIn(space)))
	}
	return overwrite
}

// ownOverwrite is a member's overwrite in a space, before the ban role and jail are looked at.
func (c *confinement) ownOverwrite(space api.PlacedSpace, user discord.ID) discord.Overwrite {
	granted := map[api.Access]discord.Permissions{api.AccessRead: spaceReading, api.AccessWrite: spaceReading | writingIn(space)}
	denied := map[api.Access]discord.Permissions{api.AccessRead: spaceWriting, api.AccessNone: discord.ViewChannel | spaceWriting}
	overwrite := discord.Overwrite{ID: user, Type: discord.OverwriteMember}
	for _, member := range space.Permissions.Members {
		if member.DiscordID == string(user) {
			overwrite = denying(allowing(overwrite, c.settable(granted[member.Granted])), c.settable(denied[member.Allowed]))
		}
	}
	return overwrite
}

func sameOverwrites(a, b []discord.Overwrite) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(o discord.Overwrite) bool { return !slices.Contains(b, o) })
}

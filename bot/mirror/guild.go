package mirror

import (
	"context"
	"slices"
	"sync"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// membersPerPage keeps a request under the server's 1 MiB, even if every member
// had every role.
const membersPerPage = 150

// Guild reads a guild from Discord, registers it and syncs its roles. Calls take
// turns: an older list that arrived last would delete a new role, with its rank.
func (m *Mirror) Guild(ctx context.Context, id discord.ID) error {
	turn, _ := m.guildLocks.LoadOrStore(id, &sync.Mutex{})
	turn.(*sync.Mutex).Lock()
	defer turn.(*sync.Mutex).Unlock()
	guild, err := m.discord.Guild(ctx, id)
	if err != nil {
		return err
	}
	community := api.RegisterCommunityInput{DiscordID: string(id), Name: guild.Name, OwnerDiscordID: string(guild.OwnerID)}
	if _, err := api.RegisterCommunity(ctx, m.api, community); err != nil {
		return err
	}
	roles := make([]api.RoleInput, len(guild.Roles))
	for i, role := range guild.Roles {
		roles[i] = api.RoleInput{
			RoleID:        string(role.ID),
			Name:          role.Name,
			Administrator: role.Permissions.Has(discord.Administrator),
			Managed:       role.Managed,
			Position:      new(position(guild, role)),
			Powers:        powers(role),
		}
	}
	if _, err := api.SyncRoles(ctx, m.server(id), roles); err != nil {
		return err
	}
	return m.rolesChanged(ctx, guild)
}

// position counts the roles under a role, since Discord's own positions can tie.
func position(guild discord.Guild, role discord.Role) (below int) {
	for _, other := range guild.Roles {
		if role.Above(other) {
			below++
		}
	}
	return below
}

// powerBits are Discord's permissions to moderate or to manage.
var powerBits = map[api.DiscordPower]discord.Permissions{
	api.DiscordPowerKickMembers:            1 << 1,
	api.DiscordPowerBanMembers:             discord.BanMembers,
	api.DiscordPowerManageChannels:         discord.ManageChannels,
	api.DiscordPowerManageGuild:            discord.ManageGuild,
	api.DiscordPowerViewAuditLog:           1 << 7,
	api.DiscordPowerManageMessages:         discord.ManageMessages,
	api.DiscordPowerViewGuildInsights:      1 << 19,
	api.DiscordPowerMuteMembers:            1 << 22,
	api.DiscordPowerDeafenMembers:          1 << 23,
	api.DiscordPowerMoveMembers:            1 << 24,
	api.DiscordPowerManageNicknames:        discord.ManageNicknames,
	api.DiscordPowerManageRoles:            discord.ManageRoles,
	api.DiscordPowerManageWebhooks:         1 << 29,
	api.DiscordPowerManageGuildExpressions: 1 << 30,
	api.DiscordPowerManageEvents:           1 << 33,
	api.DiscordPowerManageThreads:          discord.ManageThreads,
	api.DiscordPowerModerateMembers:        discord.ModerateMembers,
}

// powers is never nil, which the server would read as unknown.
func powers(role discord.Role) []api.DiscordPower {
	held := []api.DiscordPower{}
	for power, permission := range powerBits {
		if role.Permissions&(permission|discord.Administrator) != 0 {
			held = append(held, power)
		}
	}
	slices.Sort(held)
	return held
}

// syncBot tells the server which roles the bot holds.
func (m *Mirror) syncBot(ctx context.Context, guild discord.ID) error {
	bot, err := m.discord.OwnMember(ctx, guild)
	if err != nil {
		return err
	}
	own := memberInput(bot)
	_, err = api.SyncBot(ctx, m.server(guild), own.DiscordID, own.RoleIDs)
	return err
}

// memberChanged syncs a member, or the bot itself.
func (m *Mirror) memberChanged(ctx context.Context, guild discord.ID, member discord.Member) error {
	self, err := m.discord.Self(ctx)
	if err != nil {
		return err
	}
	if member.User.ID == self.ID {
		return inTurn(ctx, guild, m.syncBot, m.syncConfinement)
	}
	return m.Member(ctx, guild, member)
}

// Member syncs one member. Bots are no members of a community.
func (m *Mirror) Member(ctx context.Context, guild discord.ID, member discord.Member) error {
	if member.User.Bot {
		return nil
	}
	_, err := api.SyncMember(ctx, m.server(guild), memberInput(member))
	return err
}

// syncMembers sends the whole member list, from which the server also learns
// who has left.
func (m *Mirror) syncMembers(ctx context.Context, guild discord.ID) error {
	members, err := m.discord.Members(ctx, guild)
	if err != nil {
		return err
	}
	members = slices.DeleteFunc(members, func(member discord.Member) bool { return member.User.Bot })
	slices.SortFunc(members, func(a, b discord.Member) int { return a.User.ID.Compare(b.User.ID) })

	var after *string
	for len(members) > 0 {
		count := min(len(members), membersPerPage)
		page := api.SyncMembersInput{After: after}
		for _, member := range members[:count] {
			page.Members = append(page.Members, memberInput(member))
		}
		if members = members[count:]; len(members) > 0 {
			page.Through = &page.Members[count-1].DiscordID
		}
		if _, err := api.SyncMembers(ctx, m.server(guild), page); err != nil {
			return err
		}
		after = page.Through
	}
	return nil
}

func memberInput(member discord.Member) api.SyncMemberInput {
	roles := make([]string, len(member.Roles))
	for i, role := range member.Roles {
		roles[i] = string(role)
	}
	return api.SyncMemberInput{
		DiscordID:     string(member.User.ID),
		Name:          member.Name(),
		RoleIDs:       roles,
		JoinedAt:      unlessZero(member.JoinedAt),
		TimedOutUntil: unlessZero(member.TimedOutUntil),
	}
}

func unlessZero(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

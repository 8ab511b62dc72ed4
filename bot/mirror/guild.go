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
		}
	}
	_, err = api.SyncRoles(ctx, m.server(id), roles)
	return err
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

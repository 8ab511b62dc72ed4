package mirror

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// syncConfinement asks for the ban role and jail to be checked. The bot's own
// edits come back here too: the check then finds nothing to write, and it ends.
func (m *Mirror) syncConfinement(ctx context.Context, guild discord.ID) error {
	_, err := api.SyncConfinement(ctx, m.server(guild))
	return err
}

// reconcileBans reports the bans that the server counts on and Discord lacks. An anonymous
// member's is there under an id that the server no longer has, so it can't be checked.
func (m *Mirror) reconcileBans(ctx context.Context, guild discord.ID) error {
	if err := m.reconcileBansOf(ctx, guild, api.SanctionKindBan); err != nil {
		return err
	}
	return m.reconcileBansOf(ctx, guild, api.SanctionKindBanishment)
}

func (m *Mirror) reconcileBansOf(ctx context.Context, guild discord.ID, kind api.SanctionKind) error {
	var banned map[discord.ID]bool
	var after *string
	for {
		page, err := api.AppliedBans(ctx, m.server(guild), kind, after)
		if err != nil || len(page.Sanctions.Edges) == 0 {
			return err
		}
		if banned == nil {
			banned, err = m.discord.Banned(ctx, guild)
		}
		if discord.KindOf(err) == discord.Forbidden {
			m.logger.Warn("cannot list the guild's bans", "guild", guild, "error", err)
			return nil
		}
		if err != nil {
			return err
		}
		var missing []string
		for _, edge := range page.Sanctions.Edges {
			if user := edge.Node.Member.DiscordID; !banned[discord.ID(user)] && !api.Anonymous(user) {
				missing = append(missing, user)
			}
		}
		if missing != nil {
			_, err = api.CheckBans(ctx, m.server(guild), missing)
		}
		if err != nil || !page.Sanctions.PageInfo.HasNextPage {
			return err
		}
		after = page.Sanctions.PageInfo.EndCursor
	}
}

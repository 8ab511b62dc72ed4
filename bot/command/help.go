package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

func helpCommand() discord.Command { return slash("help", "help.about") }

// help lists what its reader can use. It answers whatever else is wrong: without the server, with what everyone can.
func (h *handlers) help(ctx context.Context, r *route.Request) (route.Reply, error) {
	embed := discord.Embed{Title: r.T("help.title"), Description: r.T("help.intro"), Color: honey}
	section := func(title string, texts ...string) {
		if text := lines(texts...); text != "" {
			embed.Fields = append(embed.Fields, discord.EmbedField{Name: title, Value: text})
		}
	}
	section(r.T("help.members.title"), r.T("help.members.text"))
	section(r.T("help.rewards.title"), r.T("help.rewards.text"))
	section(r.T("help.posts.title"), r.T("help.posts.text"))

	own, err := api.GetOwnRank(ctx, r.API)
	if err != nil {
		section(r.T("help.partial"), r.Explain(err))
		return route.Embed(embed), nil
	}
	admin := slices.Contains([]api.Rank{api.RankAdmin, api.RankOwner}, own.Viewer.Rank)
	staff, village := admin || own.Viewer.Rank == api.RankModerator, own.Community.IsVillage
	of, indistinct := h.registrar.about(r.Guild)
	when := func(shown bool, text string) string {
		if !shown {
			return ""
		}
		return text
	}
	section(r.T("help.staff.title"), when(staff, r.T("help.staff.text")))
	section(r.T("help.sanctions.title"), when(own.Viewer.MaySanction, r.T("help.sanctions.text")), when(staff, r.T("help.sanctions.appeals")))
	section(r.T("help.admins.title"), when(admin, r.T("help.admins.text")), when(admin && !village, r.T("help.admins.village")))
	if village {
		section(r.T("help.village.title"), r.T("help.village.text"), when(staff, r.T("help.village.staff")), when(admin, r.T("help.village.admins")))
	} else if of.VillageRecords {
		section(r.T("help.former_village.title"), r.T("help.former_village.text"))
	}
	if admin && len(indistinct) > 0 {
		roles := each(indistinct, func(role discord.Role) string { return discord.MentionRole(role.ID) })
		section(r.T("help.exposed.title"), r.T("help.exposed.text", "Roles", fit(roles, ", ", discord.MaxEmbedFieldValue/2)))
	}
	return route.Embed(embed), nil
}

package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// firstCategories is how many categories set-up creates at once. /category adds more.
const firstCategories = 10

func askForCategories(_ context.Context, r *route.Request) (route.Reply, error) {
	names := textInput("categories", discord.InputParagraph, r.T("setup.form.example"), firstCategories*discord.MaxChannelName)
	return route.Reply{Modal: &discord.Modal{
		CustomID:   "setup/install",
		Title:      r.T("setup.form.title"),
		Components: []discord.Component{discord.Label(r.T("setup.form.label"), r.T("setup.form.hint", "Most", firstCategories), names)},
	}}, nil
}

// install adds whatever is missing, and the categories of the form if there was one.
func (h *handlers) install(ctx context.Context, r *route.Request, s survey) error {
	names := splitList(r.Data.Input("categories").Value, "\n")
	if len(names) > firstCategories {
		return route.Refusal(r.T("setup.form.too_many", "Most", firstCategories))
	}
	if _, err := h.ensureRoles(ctx, r, s, api.RankMember); err != nil {
		return err
	}
	moderators, err := h.ensureRoles(ctx, r, s, api.RankModerator)
	if err != nil {
		return err
	}
	if err := h.ensureLog(ctx, r, s, moderators); err != nil {
		return err
	}
	for _, name := range names {
		// A name that is taken is a category that is already there.
		if _, err := api.CreateCategory(ctx, r.API, api.CreateCategoryInput{Name: name}); err != nil && api.CodeOf(err) != api.CodeConflict {
			return err
		}
	}
	return nil
}

// ensureRoles returns the roles that give a rank, after adopting or creating one if there is none.
func (h *handlers) ensureRoles(ctx context.Context, r *route.Request, s survey, rank api.Rank) ([]discord.Role, error) {
	if roles := s.rolesGiving(rank); roles != nil {
		return roles, nil
	}
	role, exists := s.proposedRole(rank)
	if !exists {
		var err error
		if role, err = h.discord.CreateRole(ctx, r.GuildID, discord.NewRole{Name: s.roleName(rank)}, auditReason(r, s)); err != nil {
			return nil, err
		}
		// The event about the new role may come after the mapping.
		if err := h.sync.Guild(ctx, r.GuildID); err != nil {
			return nil, err
		}
	}
	_, err := api.MapRole(ctx, r.API, string(role.ID), rank)
	return []discord.Role{role}, err
}

func (h *handlers) ensureLog(ctx context.Context, r *route.Request, s survey, moderators []discord.Role) (err error) {
	if s.hasLog() {
		return nil
	}
	channel, exists := s.proposedLog()
	if !exists {
		overwrites := []discord.Overwrite{
			{ID: s.guild.ID, Type: discord.OverwriteRole, Deny: discord.ViewChannel},
			{ID: s.bot.User.ID, Type: discord.OverwriteMember, Allow: logPermissions},
		}
		for _, role := range slices.Concat(moderators, s.rolesGiving(api.RankAdmin)) {
			overwrites = append(overwrites, discord.Overwrite{ID: role.ID, Type: discord.OverwriteRole, Allow: discord.ViewChannel})
		}
		channel, err = h.discord.CreateChannel(ctx, r.GuildID, discord.NewChannel{
			Name: s.language().T("setup.log.name"), Topic: s.language().T("setup.log.topic"),
			Type: discord.ChannelText, Overwrites: overwrites,
		}, auditReason(r, s))
		if err != nil {
			return err
		}
	}
	return updateCommunity(ctx, r, api.UpdateCommunityInput{LogChannelID: new(string(channel.ID))})
}

func auditReason(r *route.Request, s survey) string {
	return s.language().T("setup.audit", "Name", r.Member.Name())
}

// chooseRoles makes the picked roles the only ones that give a rank.
func chooseRoles(rank api.Rank) setupStep {
	return func(ctx context.Context, r *route.Request, s survey) error {
		for _, id := range r.Data.Values {
			if _, err := api.MapRole(ctx, r.API, id, rank); err != nil {
				return err
			}
		}
		for _, role := range s.rolesGiving(rank) {
			if slices.Contains(r.Data.Values, string(role.ID)) {
				continue
			}
			if _, err := api.UnmapRole(ctx, r.API, string(role.ID)); err != nil {
				return err
			}
		}
		return nil
	}
}

func admitEveryone(ctx context.Context, r *route.Request, s survey) error {
	_, err := api.MapRole(ctx, r.API, string(s.guild.ID), api.RankMember)
	return err
}

func chooseLogChannel(ctx context.Context, r *route.Request, _ survey) error {
	return updateCommunity(ctx, r, api.UpdateCommunityInput{LogChannelID: &r.Data.Values[0]})
}

// chooseAlertChannel sends alerts back to the log when the menu is emptied.
func chooseAlertChannel(ctx context.Context, r *route.Request, _ survey) error {
	if len(r.Data.Values) == 0 {
		return updateCommunity(ctx, r, api.UpdateCommunityInput{ClearAlertChannel: new(true)})
	}
	return updateCommunity(ctx, r, api.UpdateCommunityInput{AlertChannelID: &r.Data.Values[0]})
}

func chooseLanguage(ctx context.Context, r *route.Request, _ survey) error {
	return updateCommunity(ctx, r, api.UpdateCommunityInput{Locale: new(api.Locale(r.Param("locale")))})
}

func switchPrefixCommands(ctx context.Context, r *route.Request, _ survey) error {
	value := 0
	if r.Param("switch") == "on" {
		value = 1
	}
	_, err := api.SwitchPrefixCommands(ctx, r.API, value)
	return err
}

func updateCommunity(ctx context.Context, r *route.Request, changes api.UpdateCommunityInput) error {
	_, err := api.UpdateCommunity(ctx, r.API, changes)
	return err
}

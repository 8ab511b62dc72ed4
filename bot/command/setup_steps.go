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

func chooseLanguage(ctx context.Context, r *route.Request, _ survey) error {
	return updateCommunity(ctx, r, api.UpdateCommunityInput{Locale: new(api.Locale(r.Param("locale")))})
}

func switchPrefixCommands(ctx context.Context, r *route.Request, _ survey) error {
	_, err := api.SwitchPrefixCommands(ctx, r.API, switchValue(r))
	return err
}

func switchAutoLevels(ctx context.Context, r *route.Request, _ survey) error {
	_, err := api.SwitchAutoLevels(ctx, r.API, switchValue(r))
	return err
}

func switchValue(r *route.Request) int {
	if r.Param("switch") == "on" {
		return 1
	}
	return 0
}

func updateCommunity(ctx context.Context, r *route.Request, changes api.UpdateCommunityInput) error {
	_, err := api.UpdateCommunity(ctx, r.API, changes)
	return err
}

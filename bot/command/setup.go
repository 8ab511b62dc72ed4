package command

import (
	"context"
	"errors"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/route"
)

func setupCommand() discord.Command { return slash("setup", "setup.about") }

func (h *handlers) setupRoutes() []route.Route {
	return []route.Route{
		route.Command("setup", h.onSetup(nil)),
		route.Component("setup/check", h.onSetup(nil)).InPlace(),
		route.Component("setup/form", askForCategories),
		route.Modal("setup/install", h.onSetup(h.install)).InPlace(),
		route.Component("setup/install", h.onSetup(h.install)).InPlace(),
		route.Component("setup/members", h.onSetup(chooseRoles(api.RankMember))).InPlace(),
		route.Component("setup/moderators", h.onSetup(chooseRoles(api.RankModerator))).InPlace(),
		route.Component("setup/everyone", h.onSetup(admitEveryone)).InPlace(),
		route.Component("setup/log", h.onSetup(chooseLogChannel)).InPlace(),
		route.Component("setup/log/{channel}", h.onSetup(chooseLogChannel)).InPlace(),
		route.Component("setup/alerts", h.onSetup(chooseAlertChannel)).InPlace(),
		route.Component("setup/alerts/{channel}", h.onSetup(chooseAlertChannel)).InPlace(),
		route.Component("setup/levels/{switch}", h.onSetup(switchAutoLevels)).InPlace(),
		route.Component("setup/language/{locale}", h.onSetup(chooseLanguage)).InPlace(),
		route.Component("setup/prefix/{switch}", h.onSetup(switchPrefixCommands)).InPlace(),
	}
}

// setupStep changes one thing about a community, given how it stands.
type setupStep func(context.Context, *route.Request, survey) error

// onSetup carries out a step, if there is one, and shows how things then stand.
func (h *handlers) onSetup(step setupStep) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		// One at a time in a guild, or a double click would create each role twice.
		lock, _ := h.setupLocks.LoadOrStore(r.GuildID, new(sync.Mutex))
		lock.(*sync.Mutex).Lock()
		defer lock.(*sync.Mutex).Unlock()

		// Reconciling clears the failed actions, so they are read first. Only admins may
		// reconcile: past it, the server has vouched for whatever a step does in Discord.
		state, err := h.survey(ctx, r)
		if err == nil {
			_, err = api.ReconcileForums(ctx, r.API)
		}
		if api.CodeOf(err) == api.CodeForbidden {
			err = route.Refusal(r.T("setup.admins_only"))
		}
		if err != nil {
			return route.Reply{}, err
		}
		if step == nil {
			return h.panel(r, state, ""), nil
		}

		var failure string
		err = step(ctx, r, state)
		if public, ok := errors.AsType[publicChannel](err); ok {
			return public.warn(r), nil
		}
		if discord.KindOf(err) == discord.Forbidden {
			failure = "⚠️ " + r.T("setup.discord_refused", "Cause", excerpt(err.Error(), 2*maxLabel))
		} else if err != nil {
			failure = "⚠️ " + r.Explain(err)
		}
		if state, err = h.survey(ctx, r); err != nil {
			return route.Reply{}, err
		}
		return h.panel(r, state, failure), nil
	}
}

// survey is how a community stands, on the server and in Discord.
type survey struct {
	*api.GetSetupResponse
	guild discord.Guild
	bot   discord.Member
	// channels include the hidden ones.
	channels []discord.Channel
}

func (h *handlers) survey(ctx context.Context, r *route.Request) (s survey, err error) {
	// The events about a channel or a role that was just changed may still be waiting.
	if err := h.sync.Guild(ctx, r.GuildID); err != nil {
		return s, err
	}
	if s.GetSetupResponse, err = api.GetSetup(ctx, r.API); err != nil {
		return s, err
	}
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() (err error) { s.guild, err = h.discord.Guild(ctx, r.GuildID); return err })
	group.Go(func() (err error) { s.bot, err = h.discord.OwnMember(ctx, r.GuildID); return err })
	group.Go(func() (err error) {
		s.channels, err = h.discord.AllChannels(ctx, r.GuildID, s.storedChannels()...)
		return err
	})
	err = group.Wait()
	return s, err
}

// storedChannels lists the channels that the server counts on. One that isn't set is "".
func (s survey) storedChannels() []discord.ID {
	ids := []*string{s.Community.LogChannelID, s.Community.AlertChannelID, s.Confinement.JailChannelID}
	for _, category := range s.Categories {
		ids = append(ids, category.ForumID)
	}
	return each(ids, func(id *string) discord.ID { return discord.ID(orZero(id)) })
}

// language is that of what everyone sees, such as the names of the roles that are created.
func (s survey) language() locale.Language { return locale.Of(s.Community.Locale) }

// rolesGiving returns the guild's roles that are mapped to a rank.
func (s survey) rolesGiving(rank api.Rank) (roles []discord.Role) {
	for _, mapped := range s.Roles {
		if role, exists := s.guild.Role(discord.ID(mapped.RoleID)); exists && orZero(mapped.Rank) == rank {
			roles = append(roles, role)
		}
	}
	return roles
}

func (s survey) isEveryone(role discord.Role) bool { return role.ID == s.guild.ID }

func (s survey) openToAll() bool {
	return slices.ContainsFunc(s.rolesGiving(api.RankMember), s.isEveryone)
}

// roleName is the name of the role that set-up creates for a rank.
func (s survey) roleName(rank api.Rank) string { return s.language().T("rank." + string(rank)) }

// proposedRole is a role that gives no rank and already has the name that set-up would create.
func (s survey) proposedRole(rank api.Rank) (discord.Role, bool) {
	for _, role := range s.guild.Roles {
		mapped := slices.ContainsFunc(s.Roles, func(known api.RankedRole) bool {
			return known.RoleID == string(role.ID) && known.Rank != nil
		})
		if name := fold(s.roleName(rank)); !mapped && !role.Managed && (fold(role.Name) == name || fold(role.Name) == name+"s") {
			return role, true
		}
	}
	return discord.Role{}, false
}

func (s survey) channel(id *string) (discord.Channel, bool) {
	for _, channel := range s.channels {
		if string(channel.ID) == orZero(id) {
			return channel, true
		}
	}
	return discord.Channel{}, false
}

func (s survey) hasLog() bool {
	_, exists := s.channel(s.Community.LogChannelID)
	return exists
}

func (s survey) hasCategory() bool { return slices.ContainsFunc(s.Categories, isOpen) }

func (s survey) complete() bool {
	return s.rolesGiving(api.RankMember) != nil && s.rolesGiving(api.RankModerator) != nil && s.hasLog() && s.hasCategory()
}

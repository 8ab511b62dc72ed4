package command

import (
	"cmp"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const (
	// rolesPerRank is how many roles can be picked for a rank.
	rolesPerRank  = 10
	buttonsPerRow = 5
	// maxProblems is the room for the list of things to fix, in UTF-16 units.
	maxProblems = 2000
)

// panel shows how a community stands, what to fix, and the controls to change it.
func (h *handlers) panel(r *route.Request, s survey, failure string) route.Reply {
	problems := s.problems(r)
	embed := discord.Embed{Title: r.T("setup.title"), Color: honey}
	switch {
	case !s.complete():
		embed.Description = r.T("setup.welcome")
	case problems == nil:
		embed.Description = r.T("setup.ready")
	}
	if problems != nil {
		embed.Description = strings.TrimSpace(embed.Description + "\n\n" + lines(r.T("setup.to_fix"), fit(problems, "\n", maxProblems)))
	}
	addField(&embed, r.T("setup.members.title"), "\n", s.describeMembers(r))
	addField(&embed, r.T("setup.moderators.title"), "\n", s.describeRoles(r, api.RankModerator))
	addField(&embed, r.T("setup.log.title"), "\n", s.describeLog(r))
	addField(&embed, r.T("setup.alerts.title"), "\n", s.describeAlerts(r))
	addField(&embed, r.T("setup.categories.title"), "\n", s.describeCategories(r)...)
	addField(&embed, r.T("setup.sanctions.title"), "\n", s.describeSanctioners(r), h.describePrefix(r, s))
	addField(&embed, r.T("setup.levels.title"), "\n", r.T("setup.levels."+onOrOff(s.autoLevels())))

	var notes []string
	if hidden := s.hiddenChannels(); hidden != "" && !s.confines() {
		notes = append(notes, "ℹ️ "+r.T("setup.hidden", "Channels", hidden))
	}
	if !h.contentIntent {
		notes = append(notes, "ℹ️ "+r.T("setup.no_content_intent"))
	}
	if s.Server.PublicURLIsLoopback {
		notes = append(notes, "ℹ️ "+r.T("setup.loopback", "URL", discord.Truncate(s.Server.PublicURL, maxLabel)))
	}
	addField(&embed, r.T("setup.notes"), "\n", notes...)
	addField(&embed, r.N("setup.failed", s.Failed.TotalCount), "\n", s.describeFailures()...)

	reply := route.Embed(embed, h.controls(r, s, problems != nil)...)
	reply.Message.Content = failure
	return reply
}

func (s survey) describeMembers(r *route.Request) string {
	switch {
	case s.openToAll():
		return r.T("setup.members.everyone")
	case s.rolesGiving(api.RankMember) == nil:
		return s.describeRoles(r, api.RankMember)
	}
	return lines(s.describeRoles(r, api.RankMember), r.T("setup.members.by_role"))
}

func (s survey) describeRoles(r *route.Request, rank api.Rank) string {
	if roles := s.rolesGiving(rank); roles != nil {
		return "✅ " + fit(each(roles, func(role discord.Role) string { return discord.MentionRole(role.ID) }), ", ", 300)
	}
	if role, exists := s.proposedRole(rank); exists {
		return r.T("setup.will_use", "Mention", discord.MentionRole(role.ID))
	}
	return r.T("setup.will_create_role", "Name", s.roleName(rank))
}

func describeChannel(channel discord.Channel) string {
	if channel.Hidden() {
		return "⚠️ " + discord.MentionChannel(channel.ID)
	}
	return "✅ " + discord.MentionChannel(channel.ID)
}

func (s survey) describeLog(r *route.Request) string {
	if channel, exists := s.channel(s.Community.LogChannelID); exists {
		return describeChannel(channel)
	}
	if channel, exists := s.proposedLog(); exists {
		return r.T("setup.will_use", "Mention", discord.MentionChannel(channel.ID))
	}
	return r.T("setup.log.will_create", "Name", s.language().T("setup.log.name"))
}

func (s survey) describeAlerts(r *route.Request) string {
	if channel, exists := s.channel(s.Community.AlertChannelID); exists {
		return describeChannel(channel)
	}
	return r.T("setup.alerts.in_log")
}

func (s survey) describeSanctioners(r *route.Request) string {
	var roles []string
	for _, role := range s.Roles {
		if role.MaySanction {
			roles = append(roles, discord.MentionRole(discord.ID(role.RoleID)))
		}
	}
	if roles == nil {
		return r.T("setup.sanctions.staff")
	}
	return r.T("setup.sanctions.roles", "Roles", fit(roles, ", ", 300))
}

func (h *handlers) describePrefix(r *route.Request, s survey) string {
	if h.contentIntent && prefixCommandsOn(s.Settings) {
		return r.T("setup.sanctions.prefix_on")
	}
	return r.T("setup.sanctions.prefix_off")
}

func (s survey) describeCategories(r *route.Request) []string {
	described := each(s.Categories, func(category api.CategorySummary) string {
		switch {
		case category.Archived:
			return r.T("setup.categories.archived", "Forum", forumOf(category))
		case category.ForumID == nil:
			return r.T("setup.categories.pending", "Forum", forumOf(category))
		}
		return "✅ " + forumOf(category)
	})
	if !s.hasCategory() {
		described = append(described, r.T("setup.categories.none"))
	}
	return described
}

func (s survey) describeFailures() (failures []string) {
	for _, edge := range s.Failed.Edges {
		action := edge.Node
		line := "❌ "
		if subject := cmp.Or(orZero(action.Resource).Title, orZero(action.Category).Name, orZero(action.Member).Name); subject != "" {
			line += excerpt(subject, 40) + " · "
		}
		failures = append(failures, line+excerpt(orZero(action.Error), 300))
	}
	return failures
}

func (s survey) autoLevels() bool {
	return slices.Contains(s.Settings, api.SettingValue{Key: api.SettingKeyAutoLevelUp, Value: 1})
}

func onOrOff(on bool) string {
	if on {
		return "on"
	}
	return "off"
}

// buttons fill one row. When it lacks room, the choice of levels waits until something is installed or fixed.
func (h *handlers) buttons(r *route.Request, s survey, toFix bool) (buttons []discord.Component) {
	switch {
	case !s.hasCategory():
		buttons = append(buttons, discord.Button(discord.ButtonSuccess, "setup/form", r.T("setup.install")))
	case !s.complete():
		buttons = append(buttons, discord.Button(discord.ButtonSuccess, "setup/install", r.T("setup.install")))
	}
	if !s.openToAll() {
		buttons = append(buttons, discord.Button(discord.ButtonPrimary, "setup/everyone", r.T("setup.members.open")))
	}
	if h.contentIntent {
		turn := onOrOff(!prefixCommandsOn(s.Settings))
		buttons = append(buttons, discord.Button(discord.ButtonSecondary, route.Path("setup", "prefix", turn), r.T("setup.sanctions.turn."+turn)))
	}
	other := api.LocaleEn
	if s.Community.Locale == other {
		other = api.LocaleFr
	}
	if toFix || s.complete() {
		buttons = append(buttons, discord.Button(discord.ButtonSecondary, "setup/check", r.T("setup.check")))
	}
	turn := onOrOff(!s.autoLevels())
	buttons = append(buttons,
		discord.Button(discord.ButtonSecondary, route.Path("setup", "language", string(other)), r.T("setup.switch_to."+string(other))),
		discord.Button(discord.ButtonSecondary, route.Path("setup", "levels", turn), r.T("setup.levels.turn."+turn)),
	)
	return buttons[:min(len(buttons), buttonsPerRow)]
}

func (h *handlers) controls(r *route.Request, s survey, toFix bool) []discord.Component {
	roles := func(id, placeholder string) discord.Component {
		return discord.Row(discord.Component{Type: discord.ComponentRoleSelect, CustomID: id, Placeholder: placeholder, MaxValues: rolesPerRank})
	}
	channels := func(id, placeholder string) discord.Component {
		return discord.Component{
			Type: discord.ComponentChannelSelect, CustomID: id, Placeholder: placeholder, ChannelTypes: []discord.ChannelType{discord.ChannelText},
		}
	}
	alerts := channels("setup/alerts", r.T("setup.alerts.pick"))
	alerts.MinValues = new(0)
	if channel, exists := s.channel(s.Community.AlertChannelID); exists {
		alerts.DefaultValues = []discord.DefaultValue{{ID: channel.ID, Type: "channel"}}
	}
	return []discord.Component{
		discord.Row(h.buttons(r, s, toFix)...),
		roles("setup/members", r.T("setup.members.pick")),
		roles("setup/moderators", r.T("setup.moderators.pick")),
		discord.Row(channels("setup/log", r.T("setup.log.pick"))),
		discord.Row(alerts),
	}
}

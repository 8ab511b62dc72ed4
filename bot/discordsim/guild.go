package discordsim

import (
	"maps"
	"slices"
	"time"
)

// Guild is a Discord server. Its methods act with the owner's powers, and are
// refused only for things that do not exist.
type Guild struct {
	// ID is also the ID of the guild's @everyone role.
	ID string

	sim      *Sim
	name     string
	ownerID  string
	locale   string
	roles    []*Role // lowest first, so that Position is the index
	members  map[string]*Member
	timeouts map[string]*time.Time // of those who left, since leaving lifts none
	bans     map[string]string     // reasons, by user ID
	inOutage bool
	// onboarding holds the IDs of the channels that must stay readable by everyone.
	onboarding []string
	// commandsOpen is set once its admins have opened every command to @everyone, under Integrations.
	commandsOpen bool
}

// CreateGuild makes a guild with no channel and no member but its owner.
func (s *Sim) CreateGuild(name string, owner *Person) *Guild {
	s.lock()
	defer s.commit()
	id := s.newID()
	g := &Guild{
		ID: id, sim: s, name: name, ownerID: owner.ID, locale: defaultLocale,
		roles:    []*Role{{ID: id, Name: "@everyone", Permissions: EveryonePermissions}},
		members:  map[string]*Member{},
		timeouts: map[string]*time.Time{},
		bans:     map[string]string{},
	}
	s.guilds[id] = g
	g.addMember(owner.user)
	return g
}

// InviteBot adds the bot, unless it is there, and returns its managed role.
// The role gets the given permissions and goes above all others, where an admin
// would drag it.
func (g *Guild) InviteBot(permissions Permissions) Role {
	g.sim.lock()
	defer g.sim.commit()
	if role := g.botRole(); role != nil {
		role.Permissions = permissions
		g.emitRole("GUILD_ROLE_UPDATE", role)
		return *role
	}
	role := &Role{
		ID: g.sim.newID(), Name: g.sim.bot.Username, Permissions: permissions,
		Position: len(g.roles), Managed: true, Tags: RoleTags{BotID: g.sim.bot.ID},
	}
	g.roles = append(g.roles, role)
	g.members[g.sim.bot.ID] = &Member{User: g.sim.bot, Roles: []string{role.ID}, JoinedAt: g.sim.now()}
	g.emit("GUILD_CREATE", IntentGuilds, g.snapshot())
	return *role
}

// KickBot removes the bot, with its role and its commands in this guild.
func (g *Guild) KickBot() {
	g.sim.lock()
	defer g.sim.commit()
	g.emit("GUILD_DELETE", IntentGuilds, object{"id": g.ID})
	delete(g.members, g.sim.bot.ID)
	delete(g.sim.commands, g.ID)
	if role := g.botRole(); role != nil {
		g.removeRole(role)
	}
}

// Rename changes the guild's name.
func (g *Guild) Rename(name string) { g.update(&g.name, name) }

// SetLocale changes the guild's preferred locale, which is "fr" at first.
func (g *Guild) SetLocale(locale string) { g.update(&g.locale, locale) }

// TransferTo makes a member the guild's owner.
func (g *Guild) TransferTo(owner *Person) { g.update(&g.ownerID, owner.ID) }

func (g *Guild) update(field *string, value string) {
	g.sim.lock()
	defer g.sim.commit()
	*field = value
	g.emit("GUILD_UPDATE", IntentGuilds, g.summary())
}

func (g *Guild) hasBot() bool { return g.members[g.sim.bot.ID] != nil }

// summary is the guild as REST and GUILD_UPDATE show it.
func (g *Guild) summary() object {
	return object{
		"id": g.ID, "name": g.name, "icon": nil, "owner_id": g.ownerID,
		"preferred_locale": g.locale, "roles": g.roles, "emojis": []object{},
		"features": []string{"COMMUNITY"}, "mfa_level": 0, "premium_tier": 0,
	}
}

// snapshot is the guild as GUILD_CREATE shows it.
func (g *Guild) snapshot() object {
	bot := g.members[g.sim.bot.ID]
	snapshot := g.summary()
	maps.Copy(snapshot, object{
		"unavailable": false, "joined_at": bot.JoinedAt, "member_count": len(g.members),
		"members": []*Member{bot}, "channels": g.announcedChannels(), "threads": g.activeThreads(),
	})
	return snapshot
}

// botGuilds lists the guilds that the bot is in, oldest first.
func (s *Sim) botGuilds() []*Guild {
	return slices.DeleteFunc(byAge(s.guilds), func(g *Guild) bool { return !g.hasBot() })
}

// byAge lists the values of a map keyed by snowflake, oldest first.
func byAge[T any](byID map[string]T) []T {
	values := make([]T, 0, len(byID))
	for _, id := range slices.SortedFunc(maps.Keys(byID), compareIDs) {
		values = append(values, byID[id])
	}
	return values
}

func (s *Sim) getGuild(c *call) (any, error) { return c.guild.summary(), nil }

package discordsim

import (
	"cmp"
	"slices"
	"time"
)

const maxTimeout = 28 * 24 * time.Hour

// User is a Discord account.
type User struct {
	ID            string `json:"id"`
	Username      string `json:"username"`
	Discriminator string `json:"discriminator"`
	Bot           bool   `json:"bot,omitempty"`
}

// Member is a user within a guild. Roles leaves out @everyone.
type Member struct {
	User          User       `json:"user,omitzero"`
	Nick          string     `json:"nick,omitempty"`
	Roles         []string   `json:"roles"`
	JoinedAt      time.Time  `json:"joined_at"`
	TimedOutUntil *time.Time `json:"communication_disabled_until"`
}

// TimedOutAt reports whether the member is under a timeout at the given time.
func (m Member) TimedOutAt(now time.Time) bool {
	return m.TimedOutUntil != nil && m.TimedOutUntil.After(now)
}

// CreateMember makes a person who joins the guild with the given roles. It
// panics on a role that the guild lacks.
func (g *Guild) CreateMember(name string, roleIDs ...string) *Person {
	g.sim.lock()
	defer g.sim.commit()
	for _, id := range roleIDs {
		if g.role(id) == nil {
			panic("discordsim: no role " + id + " in this guild")
		}
	}
	person := g.sim.addPerson(name, false)
	member := g.addMember(person.user)
	if len(roleIDs) > 0 {
		g.setRoles(member, roleIDs)
	}
	return person
}

// GiveRole gives a role to a member, who may be the bot.
func (g *Guild) GiveRole(userID, roleID string) error {
	return g.withRole(roleID, func(*Role) error { return g.holdRole(userID, roleID, true) })
}

// TakeRole takes a role from a member, who may be the bot.
func (g *Guild) TakeRole(userID, roleID string) error {
	return g.withRole(roleID, func(*Role) error { return g.holdRole(userID, roleID, false) })
}

// SetTimeout times a member out by hand, or lifts their timeout if until is nil.
func (g *Guild) SetTimeout(userID string, until *time.Time) error {
	g.sim.lock()
	defer g.sim.commit()
	member := g.members[userID]
	if member == nil {
		return UnknownMember
	}
	member.TimedOutUntil = clone(until)
	g.emitMember("GUILD_MEMBER_UPDATE", member)
	return nil
}

func (g *Guild) holdRole(userID, roleID string, hold bool) error {
	member := g.members[userID]
	switch {
	case member == nil:
		return UnknownMember
	case hold == slices.Contains(member.Roles, roleID):
	case hold:
		g.setRoles(member, append(member.Roles, roleID))
	default:
		g.setRoles(member, without(member.Roles, roleID))
	}
	return nil
}

func (g *Guild) setRoles(member *Member, roleIDs []string) {
	roleIDs = slices.SortedFunc(slices.Values(without(roleIDs, g.ID)), compareIDs)
	member.Roles = orEmpty(slices.Compact(roleIDs))
	g.emitMember("GUILD_MEMBER_UPDATE", member)
}

func (g *Guild) addMember(user User) *Member {
	member := &Member{User: user, Roles: []string{}, JoinedAt: g.sim.now(), TimedOutUntil: g.timeouts[user.ID]}
	g.members[user.ID] = member
	g.emitMember("GUILD_MEMBER_ADD", member)
	return member
}

func (g *Guild) removeMember(member *Member) {
	delete(g.members, member.User.ID)
	g.timeouts[member.User.ID] = member.TimedOutUntil
	g.emit("GUILD_MEMBER_REMOVE", IntentGuildMembers, object{"guild_id": g.ID, "user": member.User})
}

func (g *Guild) emitMember(name string, member *Member) {
	intent := IntentGuildMembers
	if member.User.ID == g.sim.bot.ID {
		intent = 0 // A bot always hears about itself.
		defer g.revealChannels()
	}
	g.emit(name, intent, struct {
		*Member
		GuildID string `json:"guild_id"`
	}{member, g.ID})
}

// requireAssignable checks that the bot may give and take a role.
func (g *Guild) requireAssignable(role *Role) error {
	switch {
	case role == nil:
		return UnknownRole
	case role.ID == g.ID:
		return InvalidRole
	case role.Managed:
		return MissingPermissions
	}
	return g.requireOver(role.Position, ManageRoles)
}

func (s *Sim) listMembers(c *call) (any, error) {
	if s.denied.has(IntentGuildMembers) {
		return nil, MissingAccess
	}
	limit, err := c.limit(1, 1, 1000)
	members := slices.DeleteFunc(byAge(c.guild.members), func(m *Member) bool {
		return compareIDs(m.User.ID, c.query("after")) <= 0
	})
	return firstN(members, limit), err
}

func (s *Sim) getMember(c *call) (any, error) { return c.member() }

type memberRequest struct {
	Nick          optional[string]     `json:"nick"`
	Roles         optional[[]string]   `json:"roles"`
	TimedOutUntil optional[*time.Time] `json:"communication_disabled_until"`
}

func (s *Sim) patchMember(c *call) (any, error) {
	var request memberRequest
	member, err := c.member()
	if err := cmp.Or(err, c.decode(&request)); err != nil {
		return nil, err
	}
	if err := c.guild.checkMemberEdit(member, request); err != nil {
		return nil, err
	}
	member.Nick = request.Nick.or(member.Nick)
	member.TimedOutUntil = request.TimedOutUntil.or(member.TimedOutUntil)
	c.guild.setRoles(member, request.Roles.or(member.Roles))
	return member, nil
}

func (g *Guild) checkMemberEdit(member *Member, request memberRequest) error {
	f := newForm()
	f.at("nick").text(request.Nick.value, 0, 32)
	f.at("communication_disabled_until").require(
		valueOr(request.TimedOutUntil.value, time.Time{}).Sub(g.sim.now()) <= maxTimeout,
		"INVALID_COMMUNICATION_DISABLED_TIMESTAMP", "Must be at most 28 days in the future.")
	refusals := []error{f.err()}
	rank := g.rank(member.User.ID)
	if request.Nick.set {
		refusals = append(refusals, g.requireOver(rank, ManageNicknames))
	}
	if request.TimedOutUntil.set {
		refusals = append(refusals, g.requireOver(rank, ModerateMembers))
		if g.guildPermissions(member.User.ID).Has(Administrator) {
			refusals = append(refusals, MissingPermissions)
		}
	}
	if request.Roles.set {
		refusals = append(refusals, g.guildPermissions(g.sim.bot.ID).require(ManageRoles))
		for _, id := range changedIDs(member.Roles, without(request.Roles.value, g.ID)) {
			refusals = append(refusals, g.requireAssignable(g.role(id)))
		}
	}
	return cmp.Or(refusals...)
}

// changedIDs lists what is in only one of two lists.
func changedIDs(before, after []string) []string {
	return slices.DeleteFunc(slices.Concat(before, after), func(id string) bool {
		return slices.Contains(before, id) && slices.Contains(after, id)
	})
}

func (s *Sim) putMemberRole(c *call) (any, error) { return nil, c.holdRole(true) }

func (s *Sim) deleteMemberRole(c *call) (any, error) { return nil, c.holdRole(false) }

func (c *call) holdRole(hold bool) error {
	if err := c.guild.requireAssignable(c.role); err != nil {
		return err
	}
	return c.guild.holdRole(c.PathValue("user_id"), c.role.ID, hold)
}

package discordsim

import (
	"cmp"
	"slices"
)

const maxRoles = 250

// Role is a guild's role. A higher Position ranks higher; @everyone is at 0.
type Role struct {
	ID          string      `json:"id"`
	Name        string      `json:"name"`
	Permissions Permissions `json:"permissions"`
	Position    int         `json:"position"`
	Color       int         `json:"color"`
	Hoist       bool        `json:"hoist"`
	Managed     bool        `json:"managed"`
	Mentionable bool        `json:"mentionable"`
	Tags        RoleTags    `json:"tags,omitzero"`
}

// RoleTags says what manages a managed role.
type RoleTags struct {
	BotID string `json:"bot_id,omitempty"`
}

// CreateRole adds a role. As in Discord, it starts just above @everyone.
func (g *Guild) CreateRole(name string, permissions Permissions) Role {
	g.sim.lock()
	defer g.sim.commit()
	return *g.addRole(Role{Name: name, Permissions: permissions})
}

// EditRole changes a role through edit, which must not call the simulator.
// A new Position moves the role, and setting Managed makes it like a booster's.
func (g *Guild) EditRole(roleID string, edit func(*Role)) error {
	return g.withRole(roleID, func(role *Role) error {
		edited := *role
		edit(&edited)
		from, to := role.Position, min(max(edited.Position, 1), len(g.roles)-1)
		edited.ID, edited.Position = roleID, from
		*role = edited
		g.emitRole("GUILD_ROLE_UPDATE", role)
		if roleID != g.ID {
			g.roles = slices.Insert(slices.Delete(g.roles, from, from+1), to, role)
			g.renumberRoles()
		}
		return nil
	})
}

// RaiseRole moves a role above all others, and so out of the bot's reach.
func (g *Guild) RaiseRole(roleID string) error {
	return g.EditRole(roleID, func(role *Role) { role.Position = maxRoles })
}

// DeleteRole deletes a role by hand.
func (g *Guild) DeleteRole(roleID string) error {
	return g.withRole(roleID, g.deleteRole)
}

func (g *Guild) withRole(roleID string, act func(*Role) error) error {
	g.sim.lock()
	defer g.sim.commit()
	role := g.role(roleID)
	if role == nil {
		return UnknownRole
	}
	return act(role)
}

func (g *Guild) role(id string) *Role {
	return find(g.roles, func(role *Role) bool { return role.ID == id })
}

func (g *Guild) botRole() *Role {
	return find(g.roles, func(role *Role) bool { return role.Tags.BotID == g.sim.bot.ID })
}

// find returns the first item that matches, or the zero value.
func find[T any](items []T, match func(T) bool) (found T) {
	if i := slices.IndexFunc(items, match); i >= 0 {
		return items[i]
	}
	return found
}

// without returns a copy of the list that lacks the item.
func without[T comparable](list []T, item T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(other T) bool { return other == item })
}

func (g *Guild) addRole(role Role) *Role {
	role.ID, role.Position = g.sim.newID(), 1
	g.roles = slices.Insert(g.roles, 1, &role)
	g.emitRole("GUILD_ROLE_CREATE", &role)
	g.renumberRoles()
	return &role
}

func (g *Guild) deleteRole(role *Role) error {
	if role.ID == g.ID || role.Managed {
		return InvalidRole
	}
	g.removeRole(role)
	return nil
}

// removeRole sends no event for the members who lose the role.
func (g *Guild) removeRole(role *Role) {
	g.roles = without(g.roles, role)
	for _, member := range g.members {
		member.Roles = without(member.Roles, role.ID)
	}
	for _, channel := range g.channels() {
		channel.Overwrites = withoutOverwrite(channel.Overwrites, role.ID)
	}
	g.emit("GUILD_ROLE_DELETE", IntentGuilds, object{"guild_id": g.ID, "role_id": role.ID})
	g.revealChannels()
	g.renumberRoles()
}

func (g *Guild) renumberRoles() {
	for position, role := range g.roles {
		if role.Position != position {
			role.Position = position
			g.emitRole("GUILD_ROLE_UPDATE", role)
		}
	}
}

func (g *Guild) emitRole(name string, role *Role) {
	g.emit(name, IntentGuilds, object{"guild_id": g.ID, "role": role})
	g.revealChannels()
}

type roleRequest struct {
	Name        *string      `json:"name"`
	Permissions *Permissions `json:"permissions"`
	Hoist       *bool        `json:"hoist"`
	Mentionable *bool        `json:"mentionable"`
	Color       *int         `json:"color"`
	Colors      struct {
		Primary *int `json:"primary_color"`
	} `json:"colors"`
}

// editedRole returns the role as the request would leave it.
func (s *Sim) editedRole(c *call, role Role) (Role, error) {
	var request roleRequest
	if err := c.decode(&request); err != nil {
		return role, err
	}
	before := role.Permissions
	role.Name = valueOr(request.Name, role.Name)
	role.Permissions = valueOr(request.Permissions, role.Permissions)
	role.Hoist = valueOr(request.Hoist, role.Hoist)
	role.Mentionable = valueOr(request.Mentionable, role.Mentionable)
	role.Color = valueOr(cmp.Or(request.Colors.Primary, request.Color), role.Color)
	f := newForm()
	f.at("name").text(role.Name, 0, 100)
	f.at("color").number(role.Color, 0, 0xFFFFFF)
	return role, cmp.Or(f.err(), c.guild.requireOver(role.Position, ManageRoles|role.Permissions&^before))
}

func (s *Sim) listRoles(c *call) (any, error) { return c.guild.roles, nil }

func (s *Sim) createRole(c *call) (any, error) {
	role, err := s.editedRole(c, Role{Name: "new role", Permissions: c.guild.roles[0].Permissions})
	if err != nil {
		return nil, err
	}
	if len(c.guild.roles) >= maxRoles {
		return nil, TooManyRoles
	}
	return c.guild.addRole(role), nil
}

func (s *Sim) patchRole(c *call) (any, error) {
	edited, err := s.editedRole(c, *c.role)
	if err != nil {
		return nil, err
	}
	*c.role = edited
	c.guild.emitRole("GUILD_ROLE_UPDATE", c.role)
	return c.role, nil
}

func (s *Sim) deleteRole(c *call) (any, error) {
	if err := c.guild.requireOver(c.role.Position, ManageRoles); err != nil {
		return nil, err
	}
	return nil, c.guild.deleteRole(c.role)
}

package discord

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"time"
)

// Guild is a Discord server. Its @everyone role has the guild's own ID.
type Guild struct {
	ID      ID     `json:"id"`
	Name    string `json:"name"`
	OwnerID ID     `json:"owner_id"`
	Locale  string `json:"preferred_locale"`
	Roles   []Role `json:"roles"`
}

// Role finds one of the guild's roles.
func (g Guild) Role(id ID) (Role, bool) {
	index := slices.IndexFunc(g.Roles, func(role Role) bool { return role.ID == id })
	if index < 0 {
		return Role{}, false
	}
	return g.Roles[index], true
}

// Role is a role of a guild.
type Role struct {
	ID          ID          `json:"id"`
	Name        string      `json:"name"`
	Position    int         `json:"position"`
	Color       int         `json:"color"`
	Permissions Permissions `json:"permissions"`
	// Managed roles belong to a bot or an integration, and cannot be assigned.
	Managed bool     `json:"managed"`
	Tags    RoleTags `json:"tags"`
}

// RoleTags tells what manages a role.
type RoleTags struct {
	BotID ID `json:"bot_id"`
}

// NewRole describes a role to create.
type NewRole struct {
	Name        string      `json:"name"`
	Permissions Permissions `json:"permissions"`
	Colors      RoleColors  `json:"colors,omitzero"`
	Hoist       bool        `json:"hoist,omitempty"`
	Mentionable bool        `json:"mentionable,omitempty"`
}

// RoleColors is how a role colours its holders' names, as 0xRRGGBB.
type RoleColors struct {
	Primary int `json:"primary_color"`
}

// User is a Discord account.
type User struct {
	ID         ID     `json:"id"`
	Username   string `json:"username"`
	GlobalName string `json:"global_name"`
	Bot        bool   `json:"bot"`
}

// Member is a user in a guild.
type Member struct {
	User     User      `json:"user"`
	Nick     string    `json:"nick"`
	Roles    []ID      `json:"roles"`
	JoinedAt time.Time `json:"joined_at"`
	// TimedOutUntil is zero, or in the past, for a member with no timeout.
	TimedOutUntil time.Time `json:"communication_disabled_until"`
	// Permissions is set only in interactions, for the channel they come from.
	Permissions Permissions `json:"permissions"`
}

// Name returns the name that the guild shows for the member.
func (m Member) Name() string { return cmp.Or(m.Nick, m.User.GlobalName, m.User.Username) }

// Guild returns a guild with its roles.
func (c *Client) Guild(ctx context.Context, guild ID) (Guild, error) {
	return fetch[Guild](ctx, c, get("/guilds/%s", guild))
}

// Member returns a member of a guild.
func (c *Client) Member(ctx context.Context, guild, user ID) (Member, error) {
	return fetch[Member](ctx, c, get("/guilds/%s/members/%s", guild, user))
}

// OwnMember returns the bot as a member of a guild.
func (c *Client) OwnMember(ctx context.Context, guild ID) (Member, error) {
	self, err := c.Self(ctx)
	if err != nil {
		return Member{}, err
	}
	return c.Member(ctx, guild, self.ID)
}

// Members returns every member of a guild. It needs the members intent.
func (c *Client) Members(ctx context.Context, guild ID) ([]Member, error) {
	return byUser(ctx, c, get("/guilds/%s/members", guild), func(member Member) ID { return member.User.ID })
}

// byUser reads the whole of a list that Discord pages by user ID.
func byUser[T any](ctx context.Context, c *Client, list request, user func(T) ID) ([]T, error) {
	const pageSize = 1000
	var all []T
	for after := ID("0"); ; after = user(all[len(all)-1]) {
		list.query = fmt.Sprintf("limit=%d&after=%s", pageSize, after)
		page, err := fetch[[]T](ctx, c, list)
		if err != nil {
			return nil, err
		}
		all = append(all, page...)
		if len(page) < pageSize {
			return all, nil
		}
	}
}

// CreateRole adds a role at the bottom of the hierarchy. Here and in the other
// calls, reason goes to the guild's audit log and may be empty.
func (c *Client) CreateRole(ctx context.Context, guild ID, role NewRole, reason string) (Role, error) {
	return fetch[Role](ctx, c, call(http.MethodPost, "/guilds/%s/roles", guild).with(role).because(reason))
}

// SetRolePermissions replaces the permissions of a role.
func (c *Client) SetRolePermissions(ctx context.Context, guild, role ID, permissions Permissions, reason string) error {
	body := map[string]Permissions{"permissions": permissions}
	return c.do(ctx, call(http.MethodPatch, "/guilds/%s/roles/%s", guild, role).with(body).because(reason))
}

// AddRole gives a member a role. Repeating it is harmless.
func (c *Client) AddRole(ctx context.Context, guild, user, role ID, reason string) error {
	return c.do(ctx, call(http.MethodPut, "/guilds/%s/members/%s/roles/%s", guild, user, role).because(reason))
}

// RemoveRole takes a role from a member. Repeating it is harmless.
func (c *Client) RemoveRole(ctx context.Context, guild, user, role ID, reason string) error {
	return c.do(ctx, call(http.MethodDelete, "/guilds/%s/members/%s/roles/%s", guild, user, role).because(reason))
}

// SetRoles replaces all of a member's roles at once.
func (c *Client) SetRoles(ctx context.Context, guild, user ID, roles []ID, reason string) error {
	return c.editMember(ctx, guild, user, "roles", orEmpty(roles), reason)
}

func (c *Client) editMember(ctx context.Context, guild, user ID, field string, value any, reason string) error {
	return c.do(ctx, call(http.MethodPatch, "/guilds/%s/members/%s", guild, user).with(map[string]any{field: value}).because(reason))
}

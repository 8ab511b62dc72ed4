package stack

import (
	"maps"
	"strconv"
	"sync/atomic"
	"testing"
)

var lastSnowflake atomic.Int64

// Snowflake returns a Discord id that no other call has returned.
func Snowflake() string { return strconv.FormatInt(400_000_000_000_000_000+lastSnowflake.Add(1), 10) }

// Community is a registered guild with an owner, a role for each rank and one category. No bot is connected.
type Community struct {
	Guild string
	// Bot is the bot itself, and Visitor someone with no token.
	Bot, Visitor, Owner Client
	// Roles gives the role of MEMBER, MODERATOR and ADMIN.
	Roles    map[string]string
	Category string
}

// Community registers a new community.
func (s *Stack) Community(t testing.TB) *Community {
	t.Helper()
	c := &Community{Guild: Snowflake(), Roles: map[string]string{}}
	c.Visitor = s.Client(t).With("Ruche-Community", c.Guild)
	c.Bot = c.Visitor.With("Authorization", "Bearer "+s.Token)
	c.Owner = c.As(Snowflake())
	c.Bot.Call("RegisterCommunity", Vars{"input": Vars{"discordID": c.Guild, "name": "Promo", "ownerDiscordID": c.Owner.ID}})
	for _, rank := range []string{"MEMBER", "MODERATOR", "ADMIN"} {
		c.Roles[rank] = Snowflake()
		c.Owner.Call("MapRole", Vars{"roleID": c.Roles[rank], "rank": rank})
	}
	c.Category = c.AddCategory(Vars{"name": "Développement"})
	return c
}

// As returns the bot's client, acting for a user.
func (c *Community) As(userID string) Client {
	actor := c.Bot.With("Ruche-Actor", userID)
	actor.ID = userID
	return actor
}

// Join adds someone of that rank, and returns their client.
func (c *Community) Join(rank string) Client {
	joined := c.As(Snowflake())
	c.SetRoles(joined, rank)
	return joined
}

// SetRoles syncs a member with the role of that rank alone, or with none for NEWCOMER.
func (c *Community) SetRoles(member Client, rank string) {
	roles := []string{}
	if role, ok := c.Roles[rank]; ok {
		roles = append(roles, role)
	}
	c.Bot.Call("SyncMember", Vars{"input": Vars{"discordID": member.ID, "name": "m" + member.ID, "roleIDs": roles}})
}

// AddCategory creates a category, and returns its id.
func (c *Community) AddCategory(input Vars) string {
	return c.Owner.Call("CreateCategory", Vars{"input": input}).Get("id").Str
}

// Draft returns the variables of a valid share, with a new link, but for the given fields.
func (c *Community) Draft(fields Vars) Vars {
	input := Vars{
		"categoryID": c.Category, "title": "Un cours", "description": "Bien fait.", "tags": []string{"go"},
		"link": "https://cours.example/" + Snowflake(),
	}
	maps.Copy(input, fields)
	return Vars{"input": input}
}

// Share shares a Draft, and returns its id.
func (c *Community) Share(author Client, fields Vars) string {
	author.t.Helper()
	return author.Call("ShareResource", c.Draft(fields)).Get("id").Str
}

// XP returns a member's total.
func (c *Community) XP(member Client) int {
	return int(c.Bot.Call("Member", Vars{"discordID": member.ID}).Get("xp").Int())
}

package discord

import (
	"context"
	"fmt"
)

// Application is the bot's entry in Discord's developer portal.
type Application struct {
	ID    ID     `json:"id"`
	Name  string `json:"name"`
	Flags int    `json:"flags"`
	// Public is the portal's Public Bot box: anyone may add the bot to their guild.
	Public bool `json:"bot_public"`
}

// HasMembersIntent reports whether the Server Members intent is switched on.
// Each intent has two flags: for reviewed applications, and for small ones.
func (a Application) HasMembersIntent() bool { return a.Flags&(1<<14|1<<15) != 0 }

// HasContentIntent reports whether the Message Content intent is switched on.
func (a Application) HasContentIntent() bool { return a.Flags&(1<<18|1<<19) != 0 }

// InviteURL returns the link that adds the bot to a guild.
func (a Application) InviteURL() string {
	return fmt.Sprintf("https://discord.com/oauth2/authorize?client_id=%s&scope=bot+applications.commands&permissions=%d",
		a.ID, InvitePermissions)
}

// Application returns the application that the token belongs to.
func (c *Client) Application(ctx context.Context) (Application, error) {
	return fetch[Application](ctx, c, get("/applications/@me"))
}

// Self returns the bot's own account. Discord is asked only once.
func (c *Client) Self(ctx context.Context) (User, error) {
	if self := c.self.Load(); self != nil {
		return *self, nil
	}
	self, err := fetch[User](ctx, c, get("/users/@me"))
	if err == nil {
		c.self.Store(&self)
	}
	return self, err
}

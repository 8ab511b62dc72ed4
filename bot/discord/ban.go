package discord

import (
	"context"
	"net/http"
	"time"
)

// MaxTimeout is how far ahead a timeout can end.
const MaxTimeout = 28 * 24 * time.Hour

// SetTimeout times a member out until then, or lifts their timeout if until is nil.
func (c *Client) SetTimeout(ctx context.Context, guild, user ID, until *time.Time, reason string) error {
	return c.editMember(ctx, guild, user, "communication_disabled_until", until, reason)
}

// Ban bans a user and deletes their messages of the last purge period.
func (c *Client) Ban(ctx context.Context, guild, user ID, purge time.Duration, reason string) error {
	body := map[string]int{"delete_message_seconds": int(purge.Seconds())}
	return c.do(ctx, call(http.MethodPut, "/guilds/%s/bans/%s", guild, user).with(body).because(reason))
}

// Unban lifts a ban. One that doesn't exist is no error.
func (c *Client) Unban(ctx context.Context, guild, user ID, reason string) error {
	err := c.do(ctx, call(http.MethodDelete, "/guilds/%s/bans/%s", guild, user).because(reason))
	if HasCode(err, CodeUnknownBan, CodeUnknownUser) {
		return nil
	}
	return err
}

// IsBanned reports whether a user is banned.
func (c *Client) IsBanned(ctx context.Context, guild, user ID) (bool, error) {
	err := c.do(ctx, get("/guilds/%s/bans/%s", guild, user))
	if HasCode(err, CodeUnknownBan) {
		return false, nil
	}
	return err == nil, err
}

// Banned returns the set of a guild's banned users.
func (c *Client) Banned(ctx context.Context, guild ID) (map[ID]bool, error) {
	type ban struct {
		User User `json:"user"`
	}
	bans, err := byUser(ctx, c, get("/guilds/%s/bans", guild), func(b ban) ID { return b.User.ID })
	banned := make(map[ID]bool, len(bans))
	for _, b := range bans {
		banned[b.User.ID] = true
	}
	return banned, err
}

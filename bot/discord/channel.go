package discord

import (
	"context"
	"net/http"
	"slices"
)

// ChannelType tells what kind of channel a [Channel] is.
type ChannelType int

// The kinds of channel that Ruche meets.
const (
	ChannelText          ChannelType = 0
	ChannelDM            ChannelType = 1
	ChannelVoice         ChannelType = 2
	ChannelCategory      ChannelType = 4
	ChannelAnnouncements ChannelType = 5
	ChannelNewsThread    ChannelType = 10
	ChannelPost          ChannelType = 11
	ChannelPrivateThread ChannelType = 12
	ChannelStage         ChannelType = 13
	ChannelForum         ChannelType = 15
)

// FlagRequireTag is the forum flag that refuses posts without a tag.
const FlagRequireTag = 1 << 4

// flagHidden is what Discord calls CHANNEL_OBFUSCATED.
const flagHidden = 1 << 17

// Channel is a channel, a forum or a post.
type Channel struct {
	ID      ID          `json:"id"`
	Type    ChannelType `json:"type"`
	GuildID ID          `json:"guild_id"`
	// ParentID is the forum of a post, or the category of a channel.
	ParentID   ID          `json:"parent_id"`
	Name       string      `json:"name"`
	Topic      string      `json:"topic"`
	Flags      int         `json:"flags"`
	Overwrites []Overwrite `json:"permission_overwrites"`

	// Tags are those that a forum offers.
	Tags []Tag `json:"available_tags"`

	// OwnerID, AppliedTags and Thread are set on posts.
	OwnerID     ID          `json:"owner_id"`
	AppliedTags []ID        `json:"applied_tags"`
	Thread      ThreadState `json:"thread_metadata"`
}

// IsThread reports whether the channel is a post or any other thread.
func (c Channel) IsThread() bool {
	return c.Type == ChannelPost || c.Type == ChannelNewsThread || c.Type == ChannelPrivateThread
}

// Hidden reports whether the bot can't view the channel. Only its ID, type and parent are then true.
func (c Channel) Hidden() bool { return c.Flags&flagHidden != 0 }

// Tag is a tag of a forum. One sent without an ID is created.
type Tag struct {
	ID        ID     `json:"id,omitempty"`
	Name      string `json:"name"`
	Moderated bool   `json:"moderated"`
	EmojiID   ID     `json:"emoji_id,omitempty"`
	EmojiName string `json:"emoji_name,omitempty"`
}

// OverwriteType tells whom an [Overwrite] is for.
type OverwriteType int

// An overwrite is for a role or for one member.
const (
	OverwriteRole   OverwriteType = 0
	OverwriteMember OverwriteType = 1
)

// Overwrite changes the permissions of a role or a member in one channel.
type Overwrite struct {
	ID    ID            `json:"id"`
	Type  OverwriteType `json:"type"`
	Allow Permissions   `json:"allow"`
	Deny  Permissions   `json:"deny"`
}

// Overwrite returns the channel's overwrite for a role or a member, which is
// empty if it has none.
func (c Channel) Overwrite(id ID, kind OverwriteType) Overwrite {
	for _, overwrite := range c.Overwrites {
		if overwrite.ID == id {
			return overwrite
		}
	}
	return Overwrite{ID: id, Type: kind}
}

// With returns a copy of the channel in which the overwrite is set.
func (c Channel) With(overwrite Overwrite) Channel {
	c.Overwrites = slices.DeleteFunc(slices.Clone(c.Overwrites), func(old Overwrite) bool { return old.ID == overwrite.ID })
	c.Overwrites = append(c.Overwrites, overwrite)
	return c
}

// NewChannel describes a channel or a forum to create.
type NewChannel struct {
	Name       string      `json:"name"`
	Type       ChannelType `json:"type"`
	Topic      string      `json:"topic,omitempty"`
	ParentID   ID          `json:"parent_id,omitempty"`
	Overwrites []Overwrite `json:"permission_overwrites,omitempty"`
	Tags       []Tag       `json:"available_tags,omitempty"`
}

// ChannelEdit changes a channel or a post. A nil field stays as it is, and a
// list replaces the whole list. Discord allows about two changes of Name or
// Topic in ten minutes, so set them only when they differ.
type ChannelEdit struct {
	Name        *string     `json:"name,omitzero"`
	Topic       *string     `json:"topic,omitzero"`
	ParentID    ID          `json:"parent_id,omitzero"`
	Flags       *int        `json:"flags,omitzero"`
	Overwrites  []Overwrite `json:"permission_overwrites,omitzero"`
	Tags        []Tag       `json:"available_tags,omitzero"`
	AppliedTags []ID        `json:"applied_tags,omitzero"`
	Archived    *bool       `json:"archived,omitzero"`
	Locked      *bool       `json:"locked,omitzero"`
}

// Channel returns a channel, a forum or a post, archived or not.
func (c *Client) Channel(ctx context.Context, id ID) (Channel, error) {
	return fetch[Channel](ctx, c, get("/channels/%s", id))
}

// Channels returns the channels and forums of a guild that the bot can view, without
// their posts. One that isn't listed may well exist: see [Client.AllChannels].
func (c *Client) Channels(ctx context.Context, guild ID) ([]Channel, error) {
	return fetch[[]Channel](ctx, c, get("/guilds/%s/channels", guild))
}

// CreateChannel adds a channel or a forum to a guild.
func (c *Client) CreateChannel(ctx context.Context, guild ID, channel NewChannel, reason string) (Channel, error) {
	return fetch[Channel](ctx, c, call(http.MethodPost, "/guilds/%s/channels", guild).with(channel).because(reason))
}

// EditChannel changes a channel, a forum or a post, and returns its new state.
func (c *Client) EditChannel(ctx context.Context, id ID, edit ChannelEdit, reason string) (Channel, error) {
	return fetch[Channel](ctx, c, call(http.MethodPatch, "/channels/%s", id).with(edit).because(reason))
}

// DeleteChannel deletes a channel, a forum or a post.
func (c *Client) DeleteChannel(ctx context.Context, id ID, reason string) error {
	return c.do(ctx, call(http.MethodDelete, "/channels/%s", id).because(reason))
}

// SetOverwrite sets one overwrite of a channel and leaves the others alone.
func (c *Client) SetOverwrite(ctx context.Context, channel ID, overwrite Overwrite, reason string) error {
	body := map[string]any{"type": overwrite.Type, "allow": overwrite.Allow, "deny": overwrite.Deny}
	return c.do(ctx, call(http.MethodPut, "/channels/%s/permissions/%s", channel, overwrite.ID).with(body).because(reason))
}

// DeleteOverwrite removes the overwrite of a role or a member from a channel.
func (c *Client) DeleteOverwrite(ctx context.Context, channel, target ID, reason string) error {
	return c.do(ctx, call(http.MethodDelete, "/channels/%s/permissions/%s", channel, target).because(reason))
}

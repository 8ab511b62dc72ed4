package discord

import (
	"context"
	"net/http"
	"strconv"
	"time"
)

// Message is a message as Discord holds it. To write one, see [Draft].
type Message struct {
	ID          ID           `json:"id"`
	ChannelID   ID           `json:"channel_id"`
	GuildID     ID           `json:"guild_id"`
	Author      User         `json:"author"`
	Content     string       `json:"content"`
	Embeds      []Embed      `json:"embeds"`
	Components  []Component  `json:"components"`
	Attachments []Attachment `json:"attachments"`
	Flags       int          `json:"flags"`
	Type        int          `json:"type"`
	WebhookID   ID           `json:"webhook_id"`
	Timestamp   time.Time    `json:"timestamp"`
	// EditedAt is zero for a message that was never edited.
	EditedAt time.Time `json:"edited_timestamp"`
	// Forwards hold all that a forwarded message shows: its own content is empty.
	Forwards []struct {
		Message Message `json:"message"`
	} `json:"message_snapshots"`
	Poll Poll `json:"poll"`
}

// Poll is the wording of a message's poll. It is zero when there is none.
type Poll struct {
	Question pollText `json:"question"`
	Answers  []struct {
		Media pollText `json:"poll_media"`
	} `json:"answers"`
}

type pollText struct {
	Text string `json:"text"`
}

// Written reports whether a person wrote the message, rather than a bot, a
// webhook, or Discord itself when it announces an arrival or a pin.
func (m Message) Written() bool {
	const plain, reply = 0, 19
	return (m.Type == plain || m.Type == reply) && !m.Author.Bot && m.WebhookID == ""
}

// Ephemeral reports whether only one member sees the message.
func (m Message) Ephemeral() bool { return m.Flags&flagEphemeral != 0 }

const flagEphemeral = 1 << 6

// Embed is a rich block of a message.
type Embed struct {
	Title       string       `json:"title,omitempty"`
	Description string       `json:"description,omitempty"`
	URL         string       `json:"url,omitempty"`
	Color       int          `json:"color,omitempty"`
	Timestamp   time.Time    `json:"timestamp,omitzero"`
	Author      EmbedAuthor  `json:"author,omitzero"`
	Fields      []EmbedField `json:"fields,omitempty"`
	Image       EmbedImage   `json:"image,omitzero"`
	Footer      EmbedFooter  `json:"footer,omitzero"`
}

// Length returns what the embed counts toward [MaxEmbedTotal].
func (e Embed) Length() int {
	length := Length(e.Title) + Length(e.Description) + Length(e.Author.Name) + Length(e.Footer.Text)
	for _, field := range e.Fields {
		length += Length(field.Name) + Length(field.Value)
	}
	return length
}

// EmbedAuthor is the line above an embed's title. It renders no markdown.
type EmbedAuthor struct {
	Name string `json:"name"`
}

// EmbedField is a titled value in an embed.
type EmbedField struct {
	Name   string `json:"name"`
	Value  string `json:"value"`
	Inline bool   `json:"inline,omitempty"`
}

// EmbedImage is an embed's picture. "attachment://NAME" shows an uploaded file.
type EmbedImage struct {
	URL string `json:"url"`
}

// EmbedFooter is the last line of an embed. It renders no markdown.
type EmbedFooter struct {
	Text string `json:"text"`
}

// Draft is a message to send, or the whole new state of one to edit. Whatever
// its text, it pings nobody.
type Draft struct {
	Content    string
	Embeds     []Embed
	Components []Component
	// Files replace those of an edited message. When nil, its files stay; an
	// empty list removes them.
	Files []File
	// Ephemeral shows an interaction's reply or follow-up to its member alone.
	Ephemeral bool
	// Nonce, of at most 25 characters, makes Send and SendDM return the earlier
	// message if one was sent with the same nonce in the last few minutes.
	Nonce string
}

// payload is the one place where a message takes its wire form.
func (d Draft) payload() map[string]any {
	d = d.withoutBadLinks()
	payload := map[string]any{
		"content":          d.Content,
		"embeds":           orEmpty(d.Embeds),
		"components":       orEmpty(d.Components),
		"allowed_mentions": map[string][]string{"parse": {}},
	}
	if d.Files != nil {
		attachments := make([]map[string]string, len(d.Files))
		for i, file := range d.Files {
			attachments[i] = map[string]string{"id": strconv.Itoa(i), "filename": file.Name}
		}
		payload["attachments"] = attachments
	}
	return payload
}

// Message returns one message, with fresh attachment addresses.
func (c *Client) Message(ctx context.Context, channel, id ID) (Message, error) {
	return fetch[Message](ctx, c, get("/channels/%s/messages/%s", channel, id))
}

// LatestMessages returns the last 100 messages of a channel, newest first. It
// returns none where the bot may not read the history.
func (c *Client) LatestMessages(ctx context.Context, channel ID) ([]Message, error) {
	return c.messages(ctx, channel, "")
}

// MessagesBefore is LatestMessages for those that are older than a message.
func (c *Client) MessagesBefore(ctx context.Context, channel, message ID) ([]Message, error) {
	return c.messages(ctx, channel, "&before="+string(message))
}

// FirstMessages is LatestMessages for the start of the channel.
func (c *Client) FirstMessages(ctx context.Context, channel ID) ([]Message, error) {
	return c.messages(ctx, channel, "&after=0")
}

func (c *Client) messages(ctx context.Context, channel ID, cursor string) ([]Message, error) {
	request := get("/channels/%s/messages", channel)
	request.query = "limit=" + strconv.Itoa(MessagesPerPage) + cursor
	return fetch[[]Message](ctx, c, request)
}

// Send posts a message in a channel or a post.
func (c *Client) Send(ctx context.Context, channel ID, draft Draft) (Message, error) {
	payload := draft.payload()
	if draft.Nonce != "" {
		payload["nonce"], payload["enforce_nonce"] = draft.Nonce, true
	}
	return fetch[Message](ctx, c, call(http.MethodPost, "/channels/%s/messages", channel).with(payload).attaching(draft.Files))
}

// OpenDM returns the channel of the bot's private conversation with a user.
func (c *Client) OpenDM(ctx context.Context, user ID) (ID, error) {
	channel, err := fetch[Channel](ctx, c, call(http.MethodPost, "/users/@me/channels").with(map[string]ID{"recipient_id": user}))
	return channel.ID, err
}

// SendDM sends a private message. A [ClosedDM] error means that the user does
// not take them.
func (c *Client) SendDM(ctx context.Context, user ID, draft Draft) (Message, error) {
	channel, err := c.OpenDM(ctx, user)
	if err != nil {
		return Message{}, err
	}
	return c.Send(ctx, channel, draft)
}

// EditMessage replaces one of the bot's messages.
func (c *Client) EditMessage(ctx context.Context, channel, id ID, draft Draft) (Message, error) {
	request := call(http.MethodPatch, "/channels/%s/messages/%s", channel, id)
	return fetch[Message](ctx, c, request.with(draft.payload()).attaching(draft.Files))
}

// DeleteMessage deletes a message.
func (c *Client) DeleteMessage(ctx context.Context, channel, id ID, reason string) error {
	return c.do(ctx, call(http.MethodDelete, "/channels/%s/messages/%s", channel, id).because(reason))
}

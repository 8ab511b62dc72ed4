package discordsim

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

const maxContent = 2000

// Flags of a message.
const (
	suppressFlags    = 1<<2 | 1<<12 // no link previews, no notifications
	flagEphemeral    = 1 << 6
	flagLoading      = 1 << 7
	flagComponentsV2 = 1 << 15
)

// Message is a message in a channel, or an ephemeral reply.
type Message struct {
	ID              string       `json:"id"`
	Type            int          `json:"type"`
	ChannelID       string       `json:"channel_id"`
	GuildID         string       `json:"guild_id,omitempty"`
	Author          User         `json:"author"`
	Content         string       `json:"content"`
	Embeds          []Embed      `json:"embeds"`
	Components      []Component  `json:"components"`
	Attachments     []Attachment `json:"attachments"`
	Flags           int          `json:"flags"`
	Timestamp       time.Time    `json:"timestamp"`
	EditedTimestamp *time.Time   `json:"edited_timestamp"`
	Nonce           string       `json:"nonce,omitempty"`
	WebhookID       string       `json:"webhook_id,omitempty"`
	Mentions        []User       `json:"mentions"`
	MentionRoles    []string     `json:"mention_roles"`
	MentionEveryone bool         `json:"mention_everyone"`

	channel *Channel
	deleted bool
}

// Ephemeral reports whether only the person it answers can see the message.
func (m Message) Ephemeral() bool { return m.Flags&flagEphemeral != 0 }

// Text is all that the message says, in its content, text components and
// embeds, one piece a line.
func (m Message) Text() string {
	pieces := m.mentionableTexts()
	for _, embed := range m.Embeds {
		pieces = append(pieces, embed.texts()...)
	}
	return strings.Join(without(pieces, ""), "\n")
}

// mentionableTexts lists the texts in which a mention pings: none of an embed's.
func (m Message) mentionableTexts() []string {
	texts := []string{m.Content}
	for _, component := range flatten(m.Components) {
		texts = append(texts, component.Content)
	}
	return texts
}

// Buttons lists the message's buttons in reading order.
func (m Message) Buttons() []Component {
	return slices.DeleteFunc(flatten(m.Components), func(c Component) bool { return c.Type != Button })
}

// Selects lists the message's select menus in reading order.
func (m Message) Selects() []Component {
	return slices.DeleteFunc(flatten(m.Components), func(c Component) bool { return !c.isSelect() })
}

// messageRequest creates or edits a message, by whichever route.
type messageRequest struct {
	Content         optional[string]          `json:"content"`
	Embeds          optional[[]Embed]         `json:"embeds"`
	Components      optional[[]Component]     `json:"components"`
	Attachments     optional[[]attachmentRef] `json:"attachments"`
	Flags           *int                      `json:"flags"`
	AllowedMentions *allowedMentions          `json:"allowed_mentions"`
	Nonce           scalar                    `json:"nonce"`
	EnforceNonce    bool                      `json:"enforce_nonce"`

	uploads []upload
	field   string // that holds the message, if it is not the whole body
}

func (r messageRequest) neededPermissions() (needed Permissions) {
	if len(r.Embeds.value) > 0 {
		needed |= EmbedLinks
	}
	if len(r.uploads) > 0 {
		needed |= AttachFiles
	}
	return needed
}

func (s *Sim) blankMessage(author *Person, channel *Channel) Message {
	return Message{
		ID: s.newID(), ChannelID: channel.ID, GuildID: channel.GuildID, channel: channel,
		Author: author.user, Timestamp: s.now(),
	}
}

// compose returns the message as the request would leave it, and changes
// nothing. settableFlags are those that the route takes.
func (s *Sim) compose(m Message, r messageRequest, settableFlags int) (*Message, error) {
	f := newForm()
	if r.field != "" {
		f = f.at(r.field)
	}
	flags := valueOr(r.Flags, m.Flags&settableFlags)
	f.at("flags").require(flags&^(settableFlags|m.Flags) == 0, "MESSAGE_FLAGS_INVALID", "This flag cannot be set here.")
	m.Flags = flags&^flagLoading | m.Flags&(flagEphemeral|flagComponentsV2)
	m.Content = strings.TrimSpace(r.Content.or(m.Content))
	m.Embeds = r.Embeds.or(m.Embeds)
	m.Components = r.Components.or(m.Components)
	m.Nonce = cmp.Or(m.Nonce, string(r.Nonce))

	f.at("content").text(r.Content.value, 0, maxContent)
	f.at("nonce").text(m.Nonce, 0, 25)
	checkEmbeds(f.at("embeds"), m.Embeds)
	r.AllowedMentions.check(f.at("allowed_mentions"))
	if m.Flags&flagComponentsV2 == 0 {
		checkRows(f.at("components"), m.Components)
	} else {
		checkLayout(f.at("components"), m.Components)
		f.require(m.Content == "" && len(m.Embeds) == 0, "MESSAGE_CANNOT_USE_LEGACY_FIELDS_WITH_COMPONENTS_V2",
			"Content and embeds cannot be used with Components V2.")
	}
	sizeErr := s.attach(f.at("attachments"), &m, r)
	if r.Embeds.set {
		m.Embeds = s.resolveEmbeds(f.at("embeds"), m)
	}
	if err := cmp.Or(sizeErr, f.err()); err != nil {
		return nil, err
	}
	if m.Content == "" && len(m.Embeds)+len(m.Components)+len(m.Attachments) == 0 {
		return nil, EmptyMessage
	}
	numberComponents(m.Components)
	if r.Content.set || r.Components.set && m.Flags&flagComponentsV2 != 0 {
		s.resolveMentions(&m, r.AllowedMentions)
	}
	return &m, nil
}

// show returns a copy of the message, with freshly signed attachment URLs.
func (s *Sim) show(m *Message) Message {
	shown := clone(*m)
	shown.Embeds, shown.Components = orEmpty(shown.Embeds), orEmpty(shown.Components)
	shown.Mentions, shown.MentionRoles = orEmpty(shown.Mentions), orEmpty(shown.MentionRoles)
	shown.Attachments = []Attachment{}
	for _, attachment := range m.Attachments {
		shown.Attachments = append(shown.Attachments, s.signed(m.ChannelID, attachment))
	}
	return shown
}

// redact returns the message as a bot without the message content intent sees it.
func (s *Sim) redact(m Message) Message {
	if m.GuildID != "" && m.Author.ID != s.bot.ID && !slices.Contains(m.Mentions, s.bot) {
		m.Content, m.Embeds, m.Components, m.Attachments = "", []Embed{}, []Component{}, []Attachment{}
	}
	return m
}

// showBot returns the message as the REST API gives it to the bot.
func (s *Sim) showBot(m *Message) Message {
	shown := s.show(m)
	if s.denied.has(IntentMessageContent) {
		shown = s.redact(shown)
	}
	shown.GuildID = "" // Only gateway events carry it.
	return shown
}

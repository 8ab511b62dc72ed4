package discordsim

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

const (
	maxChannels  = 500
	maxRenames   = 2
	renameWindow = 10 * time.Minute
)

// ChannelType is a kind of channel.
type ChannelType int

// The kinds of channel that are simulated.
const (
	TextChannel     ChannelType = 0
	DMChannel       ChannelType = 1
	VoiceChannel    ChannelType = 2
	CategoryChannel ChannelType = 4
	PublicThread    ChannelType = 11
	ForumChannel    ChannelType = 15
)

// Flags of a channel.
const (
	// FlagPinned keeps a post from being archived for inactivity.
	FlagPinned = 1 << 1
	// FlagRequireTag makes a forum refuse posts that have no tag.
	FlagRequireTag = 1 << 4
)

// Channel is a guild's channel, a forum's post or a private conversation.
type Channel struct {
	ID            string         `json:"id"`
	Type          ChannelType    `json:"type"`
	GuildID       string         `json:"guild_id,omitempty"`
	ParentID      string         `json:"parent_id,omitempty"`
	Name          string         `json:"name,omitempty"`
	Topic         string         `json:"topic,omitempty"`
	Position      int            `json:"position"`
	Flags         int            `json:"flags"`
	Overwrites    []Overwrite    `json:"permission_overwrites,omitzero"`
	AvailableTags []Tag          `json:"available_tags,omitzero"`
	AutoArchive   int            `json:"default_auto_archive_duration,omitempty"`
	OwnerID       string         `json:"owner_id,omitempty"`
	AppliedTags   []string       `json:"applied_tags,omitzero"`
	Thread        ThreadMetadata `json:"thread_metadata,omitzero"`
	Recipients    []User         `json:"recipients,omitempty"`

	guild        *Guild   // nil for a DM
	participants []string // of a DM
	messages     []*Message
	renames      []time.Time
	lastActive   time.Time
	obfuscated   bool // the bot could not view it when that was last looked at
}

// CreateChannel adds a channel after a model, of which it takes the type, name,
// topic, parent, flags, overwrites and available tags.
func (g *Guild) CreateChannel(model Channel) Channel {
	g.sim.lock()
	defer g.sim.commit()
	model = clone(model)
	model.AvailableTags = g.sim.identifyTags(nil, model.AvailableTags)
	return clone(*g.addChannel(model))
}

// CreateText adds a text channel.
func (g *Guild) CreateText(name string) Channel {
	return g.CreateChannel(Channel{Type: TextChannel, Name: name})
}

// CreateForum adds a forum that has the named tags.
func (g *Guild) CreateForum(name string, tags ...string) Channel {
	forum := Channel{Type: ForumChannel, Name: name}
	for _, tag := range tags {
		forum.AvailableTags = append(forum.AvailableTags, Tag{Name: tag})
	}
	return g.CreateChannel(forum)
}

// EditChannel changes a channel's name, topic, flags, overwrites or available
// tags through edit, which must not call the simulator.
func (g *Guild) EditChannel(channelID string, edit func(*Channel)) error {
	g.sim.lock()
	defer g.sim.commit()
	channel := find(g.channels(), func(c *Channel) bool { return c.ID == channelID })
	if channel == nil {
		return UnknownChannel
	}
	edited := clone(*channel)
	edit(&edited)
	channel.Name, channel.Topic, channel.Flags = edited.Name, edited.Topic, edited.Flags
	channel.Overwrites = orEmpty(clone(edited.Overwrites))
	channel.AvailableTags = g.sim.identifyTags(channel.AvailableTags, edited.AvailableTags)
	channel.announceEdit()
	return nil
}

func (c *Channel) parent() *Channel { return c.guild.sim.channels[c.ParentID] }

// channelsWhere lists the guild's matching channels and threads, oldest first.
func (g *Guild) channelsWhere(match func(*Channel) bool) []*Channel {
	matching := map[string]*Channel{}
	for id, channel := range g.sim.channels {
		if channel.guild == g && match(channel) {
			matching[id] = channel
		}
	}
	return byAge(matching)
}

func (g *Guild) channels() []*Channel {
	return g.channelsWhere(func(c *Channel) bool { return c.Type != PublicThread })
}

// children lists a forum's posts or a category's channels.
func (c *Channel) children() []*Channel {
	return c.guild.channelsWhere(func(child *Channel) bool { return child.ParentID == c.ID })
}

func (g *Guild) addChannel(channel Channel) *Channel {
	channel.ID, channel.GuildID, channel.guild = g.sim.newID(), g.ID, g
	if category := channel.parent(); category != nil && channel.Overwrites == nil {
		channel.Overwrites = slices.Clone(category.Overwrites)
	}
	channel.Overwrites = orEmpty(channel.Overwrites)
	channel.normalize()
	g.sim.channels[channel.ID] = &channel
	g.emit("CHANNEL_CREATE", IntentGuilds, channel.announced())
	return &channel
}

// normalize makes the changes that Discord makes without being asked.
func (c *Channel) normalize() {
	if c.Type == TextChannel || c.Type == ForumChannel {
		c.Name = strings.Join(strings.Fields(strings.ToLower(c.Name)), "-")
	}
	if c.Type != ForumChannel {
		c.AvailableTags = nil
		return
	}
	for _, post := range c.children() {
		post.AppliedTags = slices.DeleteFunc(post.AppliedTags, func(id string) bool { return c.tag(id).ID == "" })
	}
}

func (c *Channel) announceEdit() {
	c.normalize()
	c.guild.emit("CHANNEL_UPDATE", IntentGuilds, c.announced())
}

type channelRequest struct {
	Type          ChannelType      `json:"type"`
	Name          *string          `json:"name"`
	Topic         optional[string] `json:"topic"`
	ParentID      optional[string] `json:"parent_id"`
	Position      *int             `json:"position"`
	Flags         *int             `json:"flags"`
	AutoArchive   *int             `json:"default_auto_archive_duration"`
	Overwrites    *[]Overwrite     `json:"permission_overwrites"`
	AvailableTags *[]Tag           `json:"available_tags"`
}

// applyTo returns the channel as the request would leave it.
func (r channelRequest) applyTo(c Channel, maxTopic int) (Channel, error) {
	c.Name = valueOr(r.Name, c.Name)
	c.Topic = r.Topic.or(c.Topic)
	c.ParentID = r.ParentID.or(c.ParentID)
	c.Position = valueOr(r.Position, c.Position)
	c.Flags = valueOr(r.Flags, c.Flags)
	c.AutoArchive = valueOr(r.AutoArchive, c.AutoArchive)
	c.Overwrites = valueOr(r.Overwrites, c.Overwrites)
	c.AvailableTags = c.guild.sim.identifyTags(c.AvailableTags, valueOr(r.AvailableTags, c.AvailableTags))

	f := newForm()
	f.at("type").oneOf(int(c.Type), int(TextChannel), int(VoiceChannel), int(CategoryChannel), int(ForumChannel))
	f.at("name").text(strings.TrimSpace(c.Name), 1, 100)
	f.at("topic").text(c.Topic, 0, maxTopic)
	if r.AutoArchive != nil {
		checkAutoArchive(f.at("default_auto_archive_duration"), c.AutoArchive)
	}
	if parent := c.parent(); c.ParentID != "" {
		f.at("parent_id").require(
			parent != nil && parent.guild == c.guild && parent.Type == CategoryChannel && c.Type != CategoryChannel,
			"CHANNEL_PARENT_INVALID", "Category does not exist.")
	}
	tagsErr := checkAvailableTags(f.at("available_tags"), c.AvailableTags)
	return c, cmp.Or(f.err(), tagsErr)
}

func (s *Sim) getChannel(c *call) (any, error) { return c.channel, nil }

func (s *Sim) createChannel(c *call) (any, error) {
	var request channelRequest
	if err := c.decode(&request); err != nil {
		return nil, err
	}
	request.Flags = nil // Only an edit can set them.
	channel, err := request.applyTo(Channel{Type: request.Type, guild: c.guild}, 1024)
	held := c.guild.guildPermissions(s.bot.ID)
	if err := cmp.Or(err, held.require(ManageChannels), checkOverwrites(held, nil, channel.Overwrites)); err != nil {
		return nil, err
	}
	if len(c.guild.channels()) >= maxChannels {
		return nil, TooManyChannels
	}
	return created{c.guild.addChannel(channel)}, nil
}

func (s *Sim) patchChannel(c *call) (any, error) {
	maxTopic := 1024
	switch c.channel.Type {
	case DMChannel:
		return nil, NotInDMs
	case PublicThread:
		return s.patchThread(c)
	case ForumChannel:
		maxTopic = 4096
	}
	var request channelRequest
	if err := c.decode(&request); err != nil {
		return nil, err
	}
	edited, err := request.applyTo(*c.channel, maxTopic)
	err = cmp.Or(err, c.channel.permissions(s.bot.ID).require(ManageChannels))
	if err == nil && request.Overwrites != nil {
		err = c.channel.checkNewOverwrites(edited.Overwrites)
	}
	if err == nil && (request.Name != nil || request.Topic.set) {
		err = edited.countRename(s.now())
	}
	if err != nil {
		return nil, err
	}
	*c.channel = edited
	c.channel.announceEdit()
	return c.channel, nil
}

// countRename spends one of the channel's renames. A name that is sent
// unchanged counts too.
func (c *Channel) countRename(now time.Time) error {
	if n := len(c.renames); n >= maxRenames {
		if wait := c.renames[n-maxRenames].Add(renameWindow).Sub(now); wait > 0 {
			return rateLimit{retryAfter: wait, scope: "shared"}
		}
	}
	c.renames = append(c.renames, now)
	return nil
}

func (s *Sim) deleteChannel(c *call) (any, error) {
	return c.channel, s.deleteChannelAs(s.bot.ID, c.channel)
}

func (s *Sim) deleteChannelAs(userID string, channel *Channel) error {
	if channel.Type == DMChannel {
		return nil // Closing a DM only hides it.
	}
	needed := ManageChannels
	if channel.Type == PublicThread {
		needed = ManageThreads
	}
	if err := channel.permissions(userID).require(needed); err != nil {
		return err
	}
	if channel.Type == PublicThread {
		channel.emitThread("THREAD_DELETE", object{
			"id": channel.ID, "guild_id": channel.GuildID, "parent_id": channel.ParentID, "type": channel.Type,
		})
	} else {
		channel.guild.emit("CHANNEL_DELETE", IntentGuilds, channel.announced())
	}
	s.forgetChannel(channel)
	return nil
}

// forgetChannel frees a category's channels, and drops a forum's posts without
// an event for each.
func (s *Sim) forgetChannel(channel *Channel) {
	for _, child := range channel.children() {
		if child.Type == PublicThread {
			s.forgetChannel(child)
		} else {
			child.ParentID = ""
			child.announceEdit()
		}
	}
	for _, message := range channel.messages {
		s.forgetMessage(message)
	}
	channel.messages = nil
	delete(s.channels, channel.ID)
}

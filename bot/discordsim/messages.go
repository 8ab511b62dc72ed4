package discordsim

import (
	"cmp"
	"slices"
	"time"
)

// nonceLifetime is how long enforce_nonce remembers: "a few minutes" for Discord.
const nonceLifetime = 2 * time.Minute

func (c *Channel) message(id string) *Message {
	return find(c.messages, func(m *Message) bool { return m.ID == id })
}

// addMessage publishes a composed message. An ephemeral one joins no channel:
// only its interaction knows it.
func (s *Sim) addMessage(m *Message) {
	s.publish(m)
	if m.Ephemeral() {
		return
	}
	m.channel.reopen()
	m.channel.messages = append(m.channel.messages, m)
	m.channel.lastActive = s.now()
	s.emitMessage("MESSAGE_CREATE", m)
}

// publish serves the message's files and counts its pings.
func (s *Sim) publish(m *Message) {
	s.serveFiles(m.Attachments)
	if m.Author.ID == s.bot.ID {
		s.pinged = s.pinged.with(m.Pings())
	}
}

func (s *Sim) editMessage(m *Message, request messageRequest) error {
	if m.channel.Thread.Archived && !m.Ephemeral() {
		return ThreadArchived
	}
	edited, err := s.compose(*m, request, suppressFlags|flagComponentsV2)
	if err != nil {
		return err
	}
	s.dropFiles(m.Attachments)
	*m = *edited
	m.EditedTimestamp = new(s.now())
	s.publish(m)
	s.emitMessage("MESSAGE_UPDATE", m)
	return nil
}

func (s *Sim) removeMessage(m *Message) {
	s.forgetMessage(m)
	m.channel.messages = without(m.channel.messages, m)
	s.emitMessage("MESSAGE_DELETE", m)
}

func (s *Sim) forgetMessage(m *Message) {
	m.deleted = true
	s.dropFiles(m.Attachments)
}

// requireWritable checks that a user may write in the channel, with more
// permissions if the message needs them.
func (c *Channel) requireWritable(userID string, more Permissions) error {
	switch c.Type {
	case ForumChannel:
		return MessageInForum
	case CategoryChannel:
		return NotATextChannel
	}
	err := cmp.Or(c.permissions(userID).require(c.writePermission()|more), c.requireUnlocked(userID))
	if err == nil && c.Thread.Archived {
		return c.guild.requireRoomForThread()
	}
	return err
}

func (s *Sim) sendAs(author *Person, channel *Channel, request messageRequest) (*Message, error) {
	m, err := s.compose(s.blankMessage(author, channel), request, suppressFlags|flagComponentsV2)
	if err := cmp.Or(err, channel.requireWritable(author.ID, request.neededPermissions())); err != nil {
		return nil, err
	}
	s.addMessage(m)
	return m, nil
}

func (s *Sim) deleteMessageAs(userID string, m *Message) error {
	if m == nil {
		return UnknownMessage
	}
	if m.Author.ID != userID && !m.channel.permissions(userID).Has(ManageMessages) {
		return MissingPermissions
	}
	s.removeMessage(m)
	return nil
}

func (c *call) messageRequest() (messageRequest, error) {
	request := messageRequest{uploads: c.uploads}
	err := c.decode(&request)
	return request, err
}

func (s *Sim) createMessage(c *call) (any, error) {
	request, err := c.messageRequest()
	if err := cmp.Or(err, s.requireReachable(c.channel)); err != nil {
		return nil, err
	}
	m := find(c.channel.messages, func(m *Message) bool {
		return request.EnforceNonce && m.Nonce != "" && m.Nonce == string(request.Nonce) &&
			s.now().Sub(m.Timestamp) < nonceLifetime
	})
	if m == nil {
		if m, err = s.sendAs(s.people[s.bot.ID], c.channel, request); err != nil {
			return nil, err
		}
	}
	return s.showBot(m), nil
}

func (s *Sim) getMessage(c *call) (any, error) {
	if !c.channel.permissions(s.bot.ID).Has(ReadMessageHistory) {
		return nil, MissingAccess
	}
	m := c.message()
	if m == nil {
		return nil, UnknownMessage
	}
	return s.showBot(m), nil
}

// listMessages answers newest first, whichever way the page is asked for.
func (s *Sim) listMessages(c *call) (any, error) {
	limit, err := c.limit(50, 1, 100)
	page := []Message{}
	if err != nil || !c.channel.permissions(s.bot.ID).Has(ReadMessageHistory) {
		return page, err
	}
	all := c.channel.messages
	cursor := cmp.Or(c.query("around"), c.query("before"), c.query("after"))
	at, found := slices.BinarySearchFunc(all, cursor, func(m *Message, id string) int { return compareIDs(m.ID, id) })
	var end int
	switch cursor {
	case "":
		end = len(all)
	case c.query("around"):
		end = at + (limit+1)/2
	case c.query("before"):
		end = at
	default:
		if end = at + limit; found {
			end++
		}
	}
	for i := min(end, len(all)) - 1; i >= max(end-limit, 0); i-- {
		page = append(page, s.showBot(all[i]))
	}
	return page, nil
}

func (s *Sim) patchMessage(c *call) (any, error) {
	m := c.message()
	if m == nil {
		return nil, UnknownMessage
	}
	if m.Author.ID != s.bot.ID {
		return nil, NotTheAuthor
	}
	request, err := c.messageRequest()
	needed := request.neededPermissions()
	if err := cmp.Or(err, c.channel.requireUnlocked(s.bot.ID), c.channel.permissions(s.bot.ID).require(needed)); err != nil {
		return nil, err
	}
	err = s.editMessage(m, request)
	return s.showBot(m), err
}

func (s *Sim) deleteMessage(c *call) (any, error) {
	return nil, s.deleteMessageAs(s.bot.ID, c.message())
}

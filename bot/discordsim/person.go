package discordsim

import (
	"fmt"
	"strconv"
)

const defaultLocale = "fr"

// Person is someone at the Discord client. Their methods return an error for
// whatever the client or Discord would not let them do.
type Person struct {
	// ID is their user ID.
	ID string
	// Name is their username.
	Name string

	sim         *Sim
	user        User
	locale      string
	uploadLimit int
	dm          *Channel
	dmsClosed   bool
}

// CreateUser makes an account that is in no guild, with its client in French.
func (s *Sim) CreateUser(name string) *Person {
	s.lock()
	defer s.commit()
	return s.addPerson(name, false)
}

func (s *Sim) addPerson(name string, bot bool) *Person {
	id := s.newID()
	s.people[id] = &Person{
		ID: id, Name: name, sim: s, locale: defaultLocale, uploadLimit: maxFileSize,
		user: User{ID: id, Username: name, Discriminator: "0", Bot: bot},
	}
	return s.people[id]
}

// SetLocale sets the language of the person's client, such as "en-US".
func (p *Person) SetLocale(locale string) { p.update(func() { p.locale = locale }) }

// SetUploadLimit lets the person upload files of that many bytes, as Nitro does.
// The bot's own limit stays at 20 MiB.
func (p *Person) SetUploadLimit(bytes int) { p.update(func() { p.uploadLimit = bytes }) }

func (p *Person) update(change func()) {
	p.sim.lock()
	defer p.sim.commit()
	change()
}

// Join makes the person a member of the guild, with no role.
func (p *Person) Join(g *Guild) error {
	p.sim.lock()
	defer p.sim.commit()
	if _, banned := g.bans[p.ID]; banned {
		return UserBanned
	}
	if g.members[p.ID] == nil {
		g.addMember(p.user)
	}
	return nil
}

// Leave takes the person out of the guild. Its owner cannot leave.
func (p *Person) Leave(g *Guild) error {
	p.sim.lock()
	defer p.sim.commit()
	switch {
	case g.members[p.ID] == nil:
		return UnknownMember
	case g.ownerID == p.ID:
		return fmt.Errorf("%s owns the guild and cannot leave it", p.Name)
	}
	g.removeMember(g.members[p.ID])
	return nil
}

// in runs an act of the person in a channel, which they must be able to see.
func (p *Person) in(channelID string, act func(*Channel) error) error {
	p.sim.lock()
	defer p.sim.commit()
	channel, err := p.sim.channelFor(p.ID, channelID)
	if err == nil {
		err = act(channel)
	}
	if err != nil {
		return fmt.Errorf("%s, in channel %s: %w", p.Name, channelID, err)
	}
	return nil
}

func (s *Sim) channelFor(userID, channelID string) (*Channel, error) {
	switch channel := s.channels[channelID]; {
	case channel == nil:
		return nil, UnknownChannel
	case !channel.visibleTo(userID):
		return nil, MissingAccess
	default:
		return channel, nil
	}
}

func typed(content string, files []File) messageRequest {
	request := messageRequest{Content: some(content)}
	for i, file := range files {
		request.uploads = append(request.uploads, upload{file, strconv.Itoa(i)})
	}
	return request
}

// Send writes a message in a channel, a post or the person's DM with the bot.
func (p *Person) Send(channelID, content string, files ...File) (sent Message, err error) {
	err = p.in(channelID, func(channel *Channel) error {
		m, err := p.sim.sendAs(p, channel, typed(content, files))
		if err == nil {
			sent = p.sim.show(m)
		}
		return err
	})
	return sent, err
}

// Edit changes the text of one of the person's own messages.
func (p *Person) Edit(m Message, content string) error {
	return p.in(m.ChannelID, func(channel *Channel) error {
		switch stored := channel.message(m.ID); {
		case stored == nil:
			return UnknownMessage
		case stored.Author.ID != p.ID:
			return NotTheAuthor
		default:
			return p.sim.editMessage(stored, typed(content, nil))
		}
	})
}

// Draft is a forum post as a person writes it by hand. Tags are names.
type Draft struct {
	Title   string
	Content string
	Tags    []string
	Files   []File
}

// Post opens a thread by hand in a forum.
func (p *Person) Post(forumID string, draft Draft) (post Post, err error) {
	err = p.in(forumID, func(forum *Channel) error {
		request := postRequest{Name: draft.Title, Message: typed(draft.Content, draft.Files)}
		for _, name := range draft.Tags {
			tag := find(forum.AvailableTags, func(tag Tag) bool { return tag.Name == name })
			request.AppliedTags = append(request.AppliedTags, tag.ID)
		}
		thread, err := p.sim.createPostAs(p, forum, request)
		if err == nil {
			post = p.sim.showPost(thread)
		}
		return err
	})
	return post, err
}

// DeleteMessage deletes a message by hand.
func (p *Person) DeleteMessage(m Message) error {
	return p.in(m.ChannelID, func(channel *Channel) error { return p.sim.deleteMessageAs(p.ID, channel.message(m.ID)) })
}

// DeleteChannel deletes a channel, a forum or a post by hand.
func (p *Person) DeleteChannel(channelID string) error {
	return p.in(channelID, func(channel *Channel) error { return p.sim.deleteChannelAs(p.ID, channel) })
}

// Archive closes a post.
func (p *Person) Archive(postID string) error {
	return p.editPost(postID, threadRequest{Archived: new(true)})
}

// Lock locks a post, and leaves it open. Archive can then close it.
func (p *Person) Lock(postID string) error {
	return p.editPost(postID, threadRequest{Archived: new(false), Locked: new(true)})
}

// Reopen unarchives and unlocks a post.
func (p *Person) Reopen(postID string) error {
	return p.editPost(postID, threadRequest{Archived: new(false), Locked: new(false)})
}

func (p *Person) editPost(postID string, request threadRequest) error {
	return p.in(postID, func(post *Channel) error { return p.sim.editThreadAs(p.ID, post, request) })
}

// SendFromOtherBot has another bot write a message whose components the bot's
// library may not know: Components V2, and a type that does not exist yet.
func (s *Sim) SendFromOtherBot(channelID, text string) (Message, error) {
	const futureType = 99
	s.lock()
	defer s.commit()
	channel := s.channels[channelID]
	if channel == nil {
		return Message{}, UnknownChannel
	}
	m := s.blankMessage(s.addPerson("other-bot", true), channel)
	m.Flags = flagComponentsV2
	m.Components = []Component{
		{Type: Container, Components: []Component{{Type: TextDisplay, Content: text}}},
		{Type: futureType},
	}
	numberComponents(m.Components)
	s.addMessage(&m)
	return s.show(&m), nil
}

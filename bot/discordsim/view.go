package discordsim

import (
	"slices"
	"time"
)

// Name is the guild's name.
func (g *Guild) Name() string {
	g.sim.lock()
	defer g.sim.unlock()
	return g.name
}

// Owner is the person who owns the guild.
func (g *Guild) Owner() *Person {
	g.sim.lock()
	defer g.sim.unlock()
	return g.sim.people[g.ownerID]
}

// People lists everyone who has an account, in a guild or not, oldest first, without bots.
func (s *Sim) People() []*Person {
	s.lock()
	defer s.unlock()
	return slices.DeleteFunc(byAge(s.people), func(p *Person) bool { return p.user.Bot })
}

// Read lists what the person sees in a channel, oldest first: its messages, and
// the ephemeral replies that are theirs.
func (p *Person) Read(channelID string) (messages []Message, err error) {
	s := p.sim
	s.lock()
	defer s.unlock()
	channel, err := s.channelFor(p.ID, channelID)
	if err != nil {
		return nil, err
	}
	seen := map[string]*Message{}
	for _, m := range channel.messages {
		seen[m.ID] = m
	}
	for _, i := range s.interactions {
		if i.person != p || i.channel != channel {
			continue
		}
		for _, m := range append([]*Message{i.original}, i.followUps...) {
			if m != nil && m.Ephemeral() && !m.deleted {
				seen[m.ID] = m
			}
		}
	}
	for _, m := range byAge(seen) {
		messages = append(messages, s.show(m))
	}
	return messages, nil
}

// Dismiss closes an ephemeral reply of the person's.
func (p *Person) Dismiss(m Message) error {
	return p.in(m.ChannelID, func(channel *Channel) error {
		stored := p.findMessage(channel, m.ID)
		if stored == nil || !stored.Ephemeral() {
			return UnknownMessage
		}
		p.sim.forgetMessage(stored)
		return nil
	})
}

// Commands lists the commands that the client offers the person in a channel.
func (p *Person) Commands(channelID string) []Command {
	s := p.sim
	s.lock()
	defer s.unlock()
	channel, err := s.channelFor(p.ID, channelID)
	if err != nil {
		return nil
	}
	registered := s.commands[globalScope]
	if channel.guild != nil {
		registered = channel.guild.commands()
	}
	return slices.DeleteFunc(clone(registered), func(c Command) bool {
		_, err := p.command(channel, c.Type, c.Name)
		return err != nil
	})
}

// Backdate makes a post show an earlier time, for a guild that is given a past.
func (s *Sim) Backdate(postID string, at time.Time) {
	s.lock()
	defer s.commit()
	if post := s.channels[postID]; post != nil && post.message(postID) != nil {
		post.Thread.CreateTimestamp, post.message(postID).Timestamp = at, at
	}
}

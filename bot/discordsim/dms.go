package discordsim

import "slices"

// DMChannelID is the ID of the person's private conversation with the bot.
func (p *Person) DMChannelID() string {
	p.sim.lock()
	defer p.sim.unlock()
	return p.dmChannel().ID
}

// DMs lists the messages of that conversation, oldest first.
func (p *Person) DMs() []Message { return p.sim.Messages(p.DMChannelID()) }

// CloseDMs makes the bot's private messages to the person fail.
func (p *Person) CloseDMs() { p.update(func() { p.dmsClosed = true }) }

// OpenDMs undoes CloseDMs.
func (p *Person) OpenDMs() { p.update(func() { p.dmsClosed = false }) }

func (p *Person) dmChannel() *Channel {
	if p.dm == nil {
		p.dm = &Channel{
			ID: p.sim.newID(), Type: DMChannel,
			Recipients: []User{p.user}, participants: []string{p.ID, p.sim.bot.ID},
		}
		p.sim.channels[p.dm.ID] = p.dm
	}
	return p.dm
}

// openDM succeeds even for someone who cannot be written to: only sending tells.
func (s *Sim) openDM(c *call) (any, error) {
	var request struct {
		RecipientID string `json:"recipient_id"`
	}
	if err := c.decode(&request); err != nil {
		return nil, err
	}
	recipient := s.people[request.RecipientID]
	if recipient == nil || recipient.ID == s.bot.ID {
		return nil, InvalidRecipient
	}
	return recipient.dmChannel(), nil
}

// requireReachable checks, if the channel is a DM, that the bot may write there.
func (s *Sim) requireReachable(channel *Channel) error {
	if channel.Type != DMChannel {
		return nil
	}
	recipient := s.people[channel.Recipients[0].ID]
	switch {
	case !slices.ContainsFunc(s.botGuilds(), func(g *Guild) bool { return g.members[recipient.ID] != nil }):
		return NoSharedGuild
	case recipient.dmsClosed, recipient.user.Bot:
		return DMsClosed
	}
	return nil
}

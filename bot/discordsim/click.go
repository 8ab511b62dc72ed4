package discordsim

import (
	"cmp"
	"errors"
	"fmt"
)

// Click presses the button that has the given custom ID or label, on the
// message as it stands now.
func (p *Person) Click(m Message, button string) (*Interaction, error) {
	return p.use(m, Message.Buttons, button, func(_ resolver, c Component) (object, error) {
		if c.Style == linkStyle {
			return nil, errors.New("a link button sends nothing to the bot")
		}
		return object{}, nil
	})
}

// Pick chooses in the select that has the given custom ID or placeholder. Picks
// are options, by value or label, or the IDs of users, roles or channels.
func (p *Person) Pick(m Message, menu string, picks ...string) (*Interaction, error) {
	return p.use(m, Message.Selects, menu, func(r resolver, c Component) (object, error) {
		values, err := r.pick(c, picks)
		return object{"values": values}, cmp.Or(err, c.requireCount(len(values)))
	})
}

// use operates the named component, among those that list finds in a message.
func (p *Person) use(
	m Message, list func(Message) []Component, name string, operate func(resolver, Component) (object, error),
) (i *Interaction, err error) {
	err = p.in(m.ChannelID, func(channel *Channel) error {
		source := p.findMessage(channel, m.ID)
		if source == nil {
			return UnknownMessage
		}
		component := find(list(*source), func(c Component) bool {
			return name != "" && (c.CustomID == name || c.Label == name || c.Placeholder == name)
		})
		switch {
		case component.Type == 0:
			return fmt.Errorf("the message has no component %q", name)
		case component.Disabled:
			return fmt.Errorf("%q is disabled", name)
		}
		r := p.resolver(channel)
		data, err := operate(r, component)
		if err := cmp.Or(err, p.requireComponentsUsable(channel)); err != nil {
			return err
		}
		channel.reopen()
		data["custom_id"], data["component_type"], data["id"] = component.CustomID, component.Type, component.ID
		i = p.interact(channel, &Interaction{kind: componentInteraction, source: source}, r.complete(data))
		return nil
	})
	return i, err
}

// requireComponentsUsable follows the client, which disables the components of
// a locked post for everyone, and reopens an archived one before it sends a click.
func (p *Person) requireComponentsUsable(channel *Channel) error {
	switch {
	case channel.Thread.Locked:
		return ThreadLocked
	case channel.Thread.Archived:
		return channel.requireWritable(p.ID, 0)
	case channel.guild != nil && channel.guild.members[p.ID].TimedOutAt(p.sim.now()):
		return MissingPermissions
	}
	return nil
}

// findMessage looks in the channel, then among the person's ephemeral replies.
func (p *Person) findMessage(channel *Channel, id string) *Message {
	if m := channel.message(id); m != nil {
		return m
	}
	for _, i := range p.sim.interactions {
		for _, m := range append([]*Message{i.original}, i.followUps...) {
			if i.person == p && m != nil && m.ID == id && !m.deleted {
				return m
			}
		}
	}
	return nil
}

package discordsim

import (
	"fmt"
	"slices"
)

// resolver gathers the users, roles, channels and files that an interaction
// refers to, and refuses those that the client would not offer.
type resolver struct {
	person  *Person
	channel *Channel
	found   map[string]object // the interaction's data.resolved
}

func (p *Person) resolver(channel *Channel) resolver {
	return resolver{p, channel, map[string]object{}}
}

func (r resolver) add(kind, id string, value any) {
	if r.found[kind] == nil {
		r.found[kind] = object{}
	}
	r.found[kind][id] = value
}

// complete adds what was gathered, if anything, to an interaction's data.
func (r resolver) complete(data object) object {
	if len(r.found) > 0 {
		data["resolved"] = r.found
	}
	return data
}

// entity resolves the ID of a user, a role, a mentionable or a channel.
func (r resolver) entity(kind OptionType, id string, channelTypes []ChannelType) error {
	switch {
	case kind == ChannelOption:
		return r.pickChannel(id, channelTypes)
	case kind == UserOption, kind == MentionableOption && r.person.sim.people[id] != nil:
		return r.pickUser(id)
	case r.channel.guild == nil || r.channel.guild.role(id) == nil:
		return UnknownRole
	}
	r.add("roles", id, r.channel.guild.role(id))
	return nil
}

func (r resolver) pickUser(id string) error {
	picked := r.person.sim.people[id]
	if picked == nil {
		return UnknownUser
	}
	r.add("users", id, picked.user)
	if g := r.channel.guild; g != nil && g.members[id] != nil {
		member := interactionMember{*g.members[id], r.channel.permissions(id)}
		member.User = User{} // It is under "users" only.
		r.add("members", id, member)
	}
	return nil
}

func (r resolver) pickChannel(id string, types []ChannelType) error {
	picked, err := r.person.sim.channelFor(r.person.ID, id)
	switch {
	case err != nil:
		return err
	case picked.guild != r.channel.guild:
		return UnknownChannel
	case len(types) > 0 && !slices.Contains(types, picked.Type):
		return WrongChannelType
	}
	r.add("channels", id, struct {
		*Channel
		Permissions Permissions `json:"permissions"`
	}{picked, picked.permissions(r.person.ID)})
	return nil
}

// upload puts a file on the CDN and returns its ID.
func (r resolver) upload(file File) (string, error) {
	if len(file.Data) > r.person.uploadLimit {
		return "", RequestTooLarge
	}
	s := r.person.sim
	attachment := s.newAttachment(file)
	attachment.Ephemeral = true
	s.serveFiles([]Attachment{attachment})
	r.add("attachments", attachment.ID, s.signed(r.channel.ID, attachment))
	return attachment.ID, nil
}

// pick returns the values of a select or a group once the person has made
// their picks: IDs, or options by value or else by label.
func (r resolver) pick(c Component, picks []string) ([]string, error) {
	kind, takesIDs := map[ComponentType]OptionType{
		UserSelect: UserOption, RoleSelect: RoleOption, MentionableSelect: MentionableOption, ChannelSelect: ChannelOption,
	}[c.Type]
	values := []string{}
	for _, pick := range picks {
		value := pick
		if takesIDs {
			if err := r.entity(kind, pick, c.ChannelTypes); err != nil {
				return nil, err
			}
		} else if value = c.optionValue(pick); value == "" {
			return nil, fmt.Errorf("%q has no option %q", c.CustomID, pick)
		}
		values = append(without(values, value), value)
	}
	return values, nil
}

func (c Component) optionValue(pick string) string {
	if slices.ContainsFunc(c.Options, func(o SelectOption) bool { return o.Value == pick }) {
		return pick
	}
	return find(c.Options, func(o SelectOption) bool { return o.Label == pick }).Value
}

func (c Component) requireCount(n int) error {
	if least, most := c.valueRange(); n < least || n > most {
		return fmt.Errorf("%q takes %d to %d values, not %d", c.CustomID, least, most, n)
	}
	return nil
}

package discordsim

import (
	"regexp"
	"slices"
	"strings"
)

var mentionPattern = regexp.MustCompile(`<@([!&]?)(\d+)>|@everyone|@here`)

// Pings says who is notified. Its zero value is nobody.
type Pings struct {
	// Everyone is set by @everyone and by @here.
	Everyone bool
	Users    []string
	Roles    []string
}

// Nobody reports whether no one at all is pinged.
func (p Pings) Nobody() bool { return !p.Everyone && len(p.Users)+len(p.Roles) == 0 }

func (p Pings) with(more Pings) Pings {
	union := func(a, b []string) []string {
		return slices.Compact(slices.SortedFunc(slices.Values(slices.Concat(a, b)), compareIDs))
	}
	return Pings{p.Everyone || more.Everyone, union(p.Users, more.Users), union(p.Roles, more.Roles)}
}

// Pings says whom the message pings, given its text, its allowed_mentions and
// its author's permissions.
func (m Message) Pings() Pings {
	pings := Pings{Everyone: m.MentionEveryone, Roles: m.MentionRoles}
	for _, user := range m.Mentions {
		pings.Users = append(pings.Users, user.ID)
	}
	return Pings{}.with(pings)
}

// Pinged says whom the bot has pinged so far, in any version of any message.
func (s *Sim) Pinged() Pings {
	s.lock()
	defer s.unlock()
	return Pings{}.with(s.pinged)
}

type allowedMentions struct {
	Parse []string `json:"parse"`
	Users []string `json:"users"`
	Roles []string `json:"roles"`
}

func (a *allowedMentions) check(f form) {
	if a == nil {
		return
	}
	for i, kind := range a.Parse {
		f.at("parse", i).require(kind == "users" || kind == "roles" || kind == "everyone",
			"BASE_TYPE_CHOICES", "Value must be one of [users roles everyone].")
	}
	for kind, ids := range map[string][]string{"users": a.Users, "roles": a.Roles} {
		f.at(kind).size(len(ids), 0, 100)
		f.require(len(ids) == 0 || !slices.Contains(a.Parse, kind), "MESSAGE_ALLOWED_MENTIONS_PARSE_EXCLUSIVE",
			"A kind of mention cannot be both parsed and listed.")
	}
}

func (s *Sim) resolveMentions(m *Message, allowed *allowedMentions) {
	switch {
	case allowed != nil:
	case m.WebhookID != "":
		allowed = &allowedMentions{Parse: []string{"users"}}
	default:
		allowed = &allowedMentions{Parse: []string{"users", "roles", "everyone"}}
	}
	allows := func(kind string, listed []string, id string) bool {
		return slices.Contains(allowed.Parse, kind) || slices.Contains(listed, id)
	}
	g := m.channel.guild
	mayPingAll := g != nil && m.channel.permissions(m.Author.ID).Has(MentionEveryone)
	m.Mentions, m.MentionRoles, m.MentionEveryone = nil, nil, false
	for _, match := range mentionPattern.FindAllStringSubmatch(strings.Join(m.mentionableTexts(), "\n"), -1) {
		switch sigil, id := match[1], match[2]; {
		case id == "":
			m.MentionEveryone = mayPingAll && slices.Contains(allowed.Parse, "everyone")
		case sigil != "&":
			if person := s.people[id]; person != nil && allows("users", allowed.Users, id) {
				m.Mentions = append(without(m.Mentions, person.user), person.user)
			}
		case g != nil:
			if role := g.role(id); role != nil && (role.Mentionable || mayPingAll) && allows("roles", allowed.Roles, id) {
				m.MentionRoles = append(without(m.MentionRoles, id), id)
			}
		}
	}
}

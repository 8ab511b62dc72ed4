package discordsim

import "slices"

// Post is a forum post. It shares its ID with its first message.
type Post struct {
	Channel
	// Tags holds the names of the applied tags.
	Tags []string
	// Message is the first message, or the zero Message if that was deleted.
	Message Message
}

func (s *Sim) showPost(thread *Channel) Post {
	post := Post{Channel: clone(*thread)}
	for _, id := range thread.AppliedTags {
		post.Tags = append(post.Tags, thread.parent().tag(id).Name)
	}
	if first := thread.message(thread.ID); first != nil {
		post.Message = s.show(first)
	}
	return post
}

// Posts lists a forum's posts, archived or not, oldest first.
func (s *Sim) Posts(forumID string) (posts []Post) {
	s.lock()
	defer s.unlock()
	if forum := s.channels[forumID]; forum != nil && forum.Type == ForumChannel {
		for _, thread := range forum.children() {
			posts = append(posts, s.showPost(thread))
		}
	}
	return posts
}

// Post returns a post, if it exists.
func (s *Sim) Post(id string) (Post, bool) {
	s.lock()
	defer s.unlock()
	if thread := s.channels[id]; thread != nil && thread.Type == PublicThread {
		return s.showPost(thread), true
	}
	return Post{}, false
}

// Channel returns a channel or a thread, if it exists.
func (s *Sim) Channel(id string) (Channel, bool) {
	s.lock()
	defer s.unlock()
	return copyOf(s.channels[id])
}

// Messages lists a channel's messages, oldest first, without ephemeral ones.
func (s *Sim) Messages(channelID string) (messages []Message) {
	s.lock()
	defer s.unlock()
	if channel := s.channels[channelID]; channel != nil {
		for _, m := range channel.messages {
			messages = append(messages, s.show(m))
		}
	}
	return messages
}

// Permissions is what a user can really do in a channel: nothing if they
// cannot see it.
func (s *Sim) Permissions(userID, channelID string) Permissions {
	s.lock()
	defer s.unlock()
	if channel := s.channels[channelID]; channel != nil {
		return channel.permissions(userID)
	}
	return 0
}

// Channels lists the guild's channels, oldest first, without threads.
func (g *Guild) Channels() []Channel {
	g.sim.lock()
	defer g.sim.unlock()
	return copies(g.channels())
}

// ChannelNamed returns the oldest channel of that name, if there is one. The
// name of a text channel or a forum is in lower case, with hyphens for spaces.
func (g *Guild) ChannelNamed(name string) (Channel, bool) {
	channel := find(g.Channels(), func(c Channel) bool { return c.Name == name })
	return channel, channel.ID != ""
}

// Roles lists the guild's roles from @everyone up.
func (g *Guild) Roles() []Role {
	g.sim.lock()
	defer g.sim.unlock()
	return copies(g.roles)
}

// RoleNamed returns the lowest role of that name, if there is one.
func (g *Guild) RoleNamed(name string) (Role, bool) {
	role := find(g.Roles(), func(r Role) bool { return r.Name == name })
	return role, role.ID != ""
}

// Member returns a user's membership, if they are in the guild.
func (g *Guild) Member(userID string) (Member, bool) {
	g.sim.lock()
	defer g.sim.unlock()
	return copyOf(g.members[userID])
}

// Ban tells whether a user is banned, and the reason in the audit log.
func (g *Guild) Ban(userID string) (reason string, banned bool) {
	g.sim.lock()
	defer g.sim.unlock()
	reason, banned = g.bans[userID]
	return reason, banned
}

// Commands lists the commands that exist in the guild: its own, then the global ones.
func (g *Guild) Commands() []Command {
	g.sim.lock()
	defer g.sim.unlock()
	return clone(g.commands())
}

func (g *Guild) commands() []Command {
	if !g.hasBot() {
		return nil
	}
	return slices.Concat(g.sim.commands[g.ID], g.sim.commands[globalScope])
}

func copyOf[T any](p *T) (copied T, exists bool) {
	if p == nil {
		return copied, false
	}
	return clone(*p), true
}

func copies[T any](pointers []*T) []T {
	values := make([]T, len(pointers))
	for i, p := range pointers {
		values[i] = clone(*p)
	}
	return values
}

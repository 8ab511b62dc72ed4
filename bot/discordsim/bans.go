package discordsim

import (
	"cmp"
	"maps"
	"slices"
	"time"
)

func (s *Sim) putBan(c *call) (any, error) {
	var request struct {
		DeleteMessageSeconds int `json:"delete_message_seconds"`
	}
	if len(c.body) > 0 {
		if err := c.decode(&request); err != nil {
			return nil, err
		}
	}
	g, person := c.guild, s.people[c.PathValue("user_id")]
	if person == nil {
		return nil, UnknownUser
	}
	f := newForm()
	f.at("delete_message_seconds").number(request.DeleteMessageSeconds, 0, 604800)
	if err := cmp.Or(f.err(), g.requireOver(g.rank(person.ID), BanMembers)); err != nil {
		return nil, err
	}
	g.bans[person.ID] = c.reason
	g.emitBan("GUILD_BAN_ADD", person)
	if member := g.members[person.ID]; member != nil {
		g.removeMember(member)
	}
	g.purge(person.ID, s.now().Add(-time.Duration(request.DeleteMessageSeconds)*time.Second))
	return nil, nil
}

// purge deletes what a user wrote after a given time.
func (g *Guild) purge(userID string, since time.Time) {
	for _, channel := range g.channelsWhere(func(*Channel) bool { return true }) {
		for _, message := range slices.Clone(channel.messages) {
			if message.Author.ID == userID && message.Timestamp.After(since) {
				g.sim.removeMessage(message)
			}
		}
	}
}

func (s *Sim) deleteBan(c *call) (any, error) {
	if err := c.guild.guildPermissions(s.bot.ID).require(BanMembers); err != nil {
		return nil, err
	}
	return nil, c.guild.unban(c.PathValue("user_id"))
}

// Unban lifts a ban by hand.
func (g *Guild) Unban(userID string) error {
	g.sim.lock()
	defer g.sim.commit()
	return g.unban(userID)
}

func (g *Guild) unban(userID string) error {
	if _, banned := g.bans[userID]; !banned {
		return UnknownBan
	}
	delete(g.bans, userID)
	g.emitBan("GUILD_BAN_REMOVE", g.sim.people[userID])
	return nil
}

func (s *Sim) getBan(c *call) (any, error) {
	if err := c.guild.guildPermissions(s.bot.ID).require(BanMembers); err != nil {
		return nil, err
	}
	userID := c.PathValue("user_id")
	if _, banned := c.guild.bans[userID]; !banned {
		return nil, UnknownBan
	}
	return c.guild.showBan(userID), nil
}

func (s *Sim) listBans(c *call) (any, error) {
	limit, err := c.limit(1000, 1, 1000)
	bans := []object{}
	for _, userID := range slices.SortedFunc(maps.Keys(c.guild.bans), compareIDs) {
		if compareIDs(userID, c.query("after")) > 0 {
			bans = append(bans, c.guild.showBan(userID))
		}
	}
	return firstN(bans, limit), cmp.Or(err, c.guild.guildPermissions(s.bot.ID).require(BanMembers))
}

func (g *Guild) showBan(userID string) object {
	return object{"user": g.sim.people[userID].user, "reason": g.bans[userID]}
}

func (g *Guild) emitBan(name string, person *Person) {
	g.emit(name, IntentGuildModeration, object{"guild_id": g.ID, "user": person.user})
}

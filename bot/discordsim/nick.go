package discordsim

// SetNick changes a member's nickname, as staff would by hand. An empty one removes it.
func (g *Guild) SetNick(userID, nick string) error {
	g.sim.lock()
	defer g.sim.commit()
	member := g.members[userID]
	if member == nil {
		return UnknownMember
	}
	member.Nick = nick
	g.emitMember("GUILD_MEMBER_UPDATE", member)
	return nil
}

package discordsim

// Powers returns what the person may do in the guild as a whole, whatever the channel.
func (p *Person) Powers(g *Guild) Permissions {
	p.sim.lock()
	defer p.sim.unlock()
	return g.guildPermissions(p.ID)
}

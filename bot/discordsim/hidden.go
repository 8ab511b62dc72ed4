package discordsim

import "slices"

const (
	flagObfuscated = 1 << 17
	obfuscatedName = "___hidden___"
)

// announced is the channel as the gateway shows it: obfuscated, if the bot can't view it.
func (c *Channel) announced() Channel {
	if c.obfuscated = !c.visibleTo(c.guild.sim.bot.ID); !c.obfuscated {
		return *c
	}
	return Channel{
		ID: c.ID, Type: c.Type, GuildID: c.GuildID, ParentID: c.ParentID, Position: c.Position,
		Name: obfuscatedName, Flags: flagObfuscated, Overwrites: []Overwrite{{ID: c.GuildID, Deny: ViewChannel}},
	}
}

func (g *Guild) announcedChannels() []Channel {
	announced := []Channel{}
	for _, channel := range g.channels() {
		announced = append(announced, channel.announced())
	}
	return announced
}

// revealChannels announces the channels that a change of roles has shown to the
// bot. Those that it has hidden get no event.
func (g *Guild) revealChannels() {
	for _, channel := range g.channels() {
		was := channel.obfuscated
		if shown := channel.announced(); was && !channel.obfuscated {
			g.emit("CHANNEL_UPDATE", IntentGuilds, shown)
		}
	}
}

func (s *Sim) listChannels(c *call) (any, error) {
	return slices.DeleteFunc(c.guild.channels(), func(channel *Channel) bool { return !channel.visibleTo(s.bot.ID) }), nil
}

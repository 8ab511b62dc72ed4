package discordsim

import "slices"

// SetOnboarding replaces the channels that the guild's Onboarding uses. The bot
// can't hide them from @everyone.
func (g *Guild) SetOnboarding(channelIDs ...string) {
	g.sim.lock()
	defer g.sim.commit()
	g.onboarding = slices.Clone(channelIDs)
}

func (c *Channel) checkOnboarding(overwrites []Overwrite) error {
	hides := func(o Overwrite) bool { return o.ID == c.GuildID && o.Deny.Has(ViewChannel) }
	if slices.Contains(c.guild.onboarding, c.ID) && slices.ContainsFunc(overwrites, hides) {
		return OnboardingChannel
	}
	return nil
}

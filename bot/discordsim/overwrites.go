package discordsim

import (
	"cmp"
	"slices"
)

// OverwriteType says whether an overwrite is for a role or for a member.
type OverwriteType int

// The targets of an overwrite.
const (
	RoleOverwrite OverwriteType = iota
	MemberOverwrite
)

// Overwrite changes the permissions of a role or a member in one channel.
type Overwrite struct {
	ID    string        `json:"id"`
	Type  OverwriteType `json:"type"`
	Allow Permissions   `json:"allow"`
	Deny  Permissions   `json:"deny"`
}

// SetOverwrite adds an overwrite to a channel, or replaces that of its target.
func (g *Guild) SetOverwrite(channelID string, overwrite Overwrite) error {
	return g.EditChannel(channelID, func(c *Channel) {
		c.Overwrites = append(withoutOverwrite(c.Overwrites, overwrite.ID), overwrite)
	})
}

func withoutOverwrite(overwrites []Overwrite, id string) []Overwrite {
	return slices.DeleteFunc(slices.Clone(overwrites), func(o Overwrite) bool { return o.ID == id })
}

// checkOverwrites refuses a new overwrite that allows or denies more than the
// bot holds. Only an administrator may put ManageRoles in one.
func checkOverwrites(held Permissions, before, after []Overwrite) error {
	if !held.Has(Administrator) {
		held &^= ManageRoles
	}
	for _, overwrite := range after {
		if overwrite.Type != RoleOverwrite && overwrite.Type != MemberOverwrite {
			return invalid("type", "BASE_TYPE_CHOICES", "Value must be one of [0 1].")
		}
		if !slices.Contains(before, overwrite) && !held.Has(overwrite.Allow|overwrite.Deny) {
			return MissingPermissions
		}
	}
	return nil
}

// checkNewOverwrites tells whether the bot may give the channel these overwrites.
func (c *Channel) checkNewOverwrites(overwrites []Overwrite) error {
	if c.Type == DMChannel || c.Type == PublicThread {
		return WrongChannelType
	}
	botID := c.guild.sim.bot.ID
	held := c.guild.guildPermissions(botID)
	if category := c.parent(); category != nil {
		held |= category.permissions(botID)
	}
	targets := append([]string{c.GuildID, botID}, c.guild.members[botID].Roles...)
	for _, overwrite := range c.Overwrites {
		if overwrite.Allow.Has(ManageRoles) && slices.Contains(targets, overwrite.ID) {
			held = AllPermissions
		}
	}
	return cmp.Or(c.permissions(botID).require(ManageRoles), checkOverwrites(held, c.Overwrites, overwrites), c.checkOnboarding(overwrites))
}

func (c *Channel) replaceOverwrites(overwrites []Overwrite) error {
	if err := c.checkNewOverwrites(overwrites); err != nil {
		return err
	}
	c.Overwrites = overwrites
	c.announceEdit()
	return nil
}

func (s *Sim) putOverwrite(c *call) (any, error) {
	var overwrite Overwrite
	if err := c.decode(&overwrite); err != nil {
		return nil, err
	}
	overwrite.ID = c.PathValue("overwrite_id")
	g := c.channel.guild
	switch {
	case g == nil:
		return nil, NotInDMs
	case overwrite.Type == RoleOverwrite && g.role(overwrite.ID) == nil,
		overwrite.Type == MemberOverwrite && g.members[overwrite.ID] == nil:
		return nil, UnknownOverwrite
	}
	return nil, c.channel.replaceOverwrites(append(withoutOverwrite(c.channel.Overwrites, overwrite.ID), overwrite))
}

func (s *Sim) deleteOverwrite(c *call) (any, error) {
	return nil, c.channel.replaceOverwrites(withoutOverwrite(c.channel.Overwrites, c.PathValue("overwrite_id")))
}

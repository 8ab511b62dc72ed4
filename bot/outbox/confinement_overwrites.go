package outbox

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
)

const (
	// jailAccess is what the jailed and their wardens have in the jail channel.
	jailAccess = discord.ViewChannel | discord.SendMessages | discord.ReadMessageHistory
	// confinable is all that the bot ever denies in a member's own overwrite.
	confinable = discord.ViewChannel | discord.SpeakingPermissions
)

func denying(overwrite discord.Overwrite, denied discord.Permissions) discord.Overwrite {
	overwrite.Allow, overwrite.Deny = overwrite.Allow&^denied, overwrite.Deny|denied
	return overwrite
}

func allowing(overwrite discord.Overwrite, allowed discord.Permissions) discord.Overwrite {
	overwrite.Allow, overwrite.Deny = overwrite.Allow|allowed, overwrite.Deny&^allowed
	return overwrite
}

// settable keeps what Discord lets the bot allow or deny: what it holds itself.
func (c *confinement) settable(permissions discord.Permissions) discord.Permissions {
	return permissions & c.discordGuild.Permissions(c.bot)
}

// planJail lists the overwrites to change in the jail channel: the bot's first and
// that of @everyone last. Other bots' roles stay as they are.
func (c *confinement) planJail(channel discord.Channel) []discord.Overwrite {
	access := c.settable(jailAccess)
	wanted := []discord.Overwrite{allowing(channel.Overwrite(c.bot.User.ID, discord.OverwriteMember), access)}
	for _, role := range c.discordGuild.Roles {
		overwrite := channel.Overwrite(role.ID, discord.OverwriteRole)
		switch {
		case role.ID == c.guild:
			continue
		case role.ID == c.jailRole, slices.Contains(c.wardens, role.ID):
			overwrite = allowing(overwrite, access)
		case !role.Managed:
			overwrite.Allow &^= discord.ViewChannel
		}
		wanted = append(wanted, overwrite)
	}
	wanted = append(wanted, denying(channel.Overwrite(c.guild, discord.OverwriteRole), discord.ViewChannel))
	return slices.DeleteFunc(wanted, func(o discord.Overwrite) bool { return o == channel.Overwrite(o.ID, o.Type) })
}

// coverChannels sets the overwrites of the ban role and the jail role. A channel
// that is out of the bot's reach matters only if coverMember finds a gap there.
func (c *confinement) coverChannels(ctx context.Context) error {
	for i := range c.channels {
		channel := &c.channels[i]
		var wanted []discord.Overwrite
		deny := func(role discord.ID, denied discord.Permissions) {
			if _, exists := c.discordGuild.Role(role); exists {
				wanted = append(wanted, denying(channel.Overwrite(role, discord.OverwriteRole), c.settable(denied)))
			}
		}
		if channel.ID == c.jail {
			wanted = c.planJail(*channel)
		} else {
			deny(c.jailRole, discord.ViewChannel)
		}
		deny(c.banRole, discord.SpeakingPermissions)
		for _, overwrite := range wanted {
			if _, err := c.set(ctx, channel, overwrite); err != nil {
				return err
			}
		}
	}
	return nil
}

// coverMember denies a member, in their own overwrites, what their roles' denials
// don't take away, and puts back the overwrites that need that no longer.
func (c *confinement) coverMember(ctx context.Context, member discord.Member, restraints api.MemberRestraints) error {
	saved, err := savedOverwrites(restraints)
	if err != nil {
		return err
	}
	wanted := map[int]discord.Overwrite{}
	var unsaved []api.SavedOverwriteInput
	for i, channel := range c.channels {
		// A new channel would copy a category's overwrite, and nothing would put that back.
		if channel.Type == discord.ChannelCategory {
			continue
		}
		present := channel.Overwrite(member.User.ID, discord.OverwriteMember)
		own := present
		original, isSaved := saved[channel.ID]
		if channel.Hidden() {
			if isSaved || restraints.Jail || restraints.BanRole {
				c.unseen[channel.ID] = true
			}
			continue
		}
		space, isSpace := c.spaces[channel.ID]
		switch {
		case isSpace:
			own = c.ownOverwrite(space, member.User.ID)
		case isSaved:
			ours := present.Deny & confinable &^ original.Deny
			own.Allow, own.Deny = own.Allow|original.Allow&ours, own.Deny&^ours
		}
		leak := c.leak(channel.With(own), member, restraints)
		if leak != c.settable(leak) {
			c.gaps = append(c.gaps, channel.Name)
		}
		if own = denying(own, c.settable(leak)); own == present {
			continue
		}
		wanted[i] = own
		if !isSaved && !isSpace && c.reaches(channel) {
			unsaved = append(unsaved, api.SavedOverwriteInput{
				ChannelID: string(channel.ID), Allow: fmt.Sprint(uint64(present.Allow)), Deny: fmt.Sprint(uint64(present.Deny)),
			})
		}
	}
	if unsaved != nil {
		if _, err := api.SaveOverwrites(ctx, c.server, string(member.User.ID), unsaved); err != nil {
			return err
		}
	}
	for i, overwrite := range wanted {
		refused, err := c.set(ctx, &c.channels[i], overwrite)
		if err != nil {
			return err
		}
		if refused {
			c.gaps = append(c.gaps, c.channels[i].Name)
		}
	}
	return nil
}

// leak is what a member can do in a channel in spite of their restraints. No
// overwrite binds an administrator.
func (c *confinement) leak(channel discord.Channel, member discord.Member, restraints api.MemberRestraints) discord.Permissions {
	held := c.discordGuild.PermissionsIn(channel, member)
	switch {
	case c.discordGuild.Permissions(member).Has(discord.Administrator):
		return 0
	case restraints.Jail && channel.ID != c.jail:
		return held & discord.ViewChannel
	case restraints.BanRole:
		return held & discord.SpeakingPermissions
	}
	return 0
}

func savedOverwrites(restraints api.MemberRestraints) (map[discord.ID]discord.Overwrite, error) {
	saved := map[discord.ID]discord.Overwrite{}
	for _, overwrite := range restraints.SavedOverwrites {
		allow, allowErr := strconv.ParseUint(overwrite.Allow, 10, 64)
		deny, denyErr := strconv.ParseUint(overwrite.Deny, 10, 64)
		if err := cmp.Or(allowErr, denyErr); err != nil {
			return nil, err
		}
		saved[discord.ID(overwrite.ChannelID)] = discord.Overwrite{Allow: discord.Permissions(allow), Deny: discord.Permissions(deny)}
	}
	return saved, nil
}

func (c *confinement) reaches(channel discord.Channel) bool {
	return c.discordGuild.PermissionsIn(channel, c.bot).Has(discord.ManageRoles)
}

// set writes an overwrite that differs from the channel's, or deletes it if it is empty.
func (c *confinement) set(ctx context.Context, channel *discord.Channel, overwrite discord.Overwrite) (refused bool, err error) {
	switch {
	case overwrite == channel.Overwrite(overwrite.ID, overwrite.Type):
		return false, nil
	case !c.reaches(*channel):
		return true, nil
	case overwrite.Allow|overwrite.Deny == 0:
		err = c.Discord.DeleteOverwrite(ctx, channel.ID, overwrite.ID, c.confinementReason())
	default:
		err = c.Discord.SetOverwrite(ctx, channel.ID, overwrite, c.confinementReason())
	}
	switch {
	case err == nil:
		*channel = channel.With(overwrite)
	case neededByOnboarding(err) && overwrite.ID == c.guild:
		c.open = append(c.open, channel.Name)
		return true, nil
	case discord.KindOf(err) == discord.Forbidden:
		return true, nil
	case discord.HasCode(err, discord.CodeUnknownOverwrite) && overwrite.Allow != 0 && overwrite.Deny == 0:
		// An absent member's overwrite can't be set. They lose its allows, as they lost their roles.
		return c.set(ctx, channel, discord.Overwrite{ID: overwrite.ID, Type: overwrite.Type})
	case discord.HasCode(err, discord.CodeUnknownChannel, discord.CodeUnknownOverwrite):
		return false, nil
	}
	return false, err
}

// gapsFound tells staff where they must let the bot in, if anywhere.
func (c *confinement) gapsFound() error {
	switch {
	case c.unseen[c.jail]:
		return c.blocked(nil, "obstacle.hidden_jail")
	case c.gaps != nil:
		return c.blocked(nil, "obstacle.channels", "Channels", channelNames(c.gaps))
	case len(c.unseen) > 0:
		return c.blocked(nil, "obstacle.hidden_channels", "Count", len(c.unseen))
	}
	return nil
}

func channelNames(names []string) string {
	return discord.Truncate("#"+strings.Join(slices.Compact(slices.Sorted(slices.Values(names))), ", #"), 500)
}

package outbox

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// site is a guild whose spaces are being synced. They share their channels with
// the ban role and jail, so it is only held under the confinement's lock.
type site struct {
	*confinement
	confined []confinedMember
}

type confinedMember struct {
	member     discord.Member
	restraints api.MemberRestraints
}

func (j *job) villageReason() string { return j.language().T("space.audit.village") }

// syncSpace handles SYNC_SPACE.
func (j *job) syncSpace(ctx context.Context) error {
	return j.syncSpaces(ctx, j.action.Space.Id)
}

// syncSanctionedSpaces is SYNC_SANCTION for a limitation or an interdiction.
func (j *job) syncSanctionedSpaces(ctx context.Context) error {
	var ids []string
	for _, space := range j.action.Sanction.Spaces {
		ids = append(ids, space.Id)
	}
	if ids == nil {
		all, err := j.allSpaces(ctx)
		if err != nil {
			return err
		}
		for _, space := range all {
			ids = append(ids, space.Id)
		}
	}
	_, err := j.writeSpaces(ctx, ids) // The sanction holds in an open channel too.
	return err
}

// syncSpaces brings channels up to date. Trouble with one doesn't hold up the others.
func (j *job) syncSpaces(ctx context.Context, ids ...string) error {
	open, err := j.writeSpaces(ctx, ids)
	return cmp.Or(err, j.keptOpen(open...))
}

// writeSpaces is syncSpaces, but only names the channels that Onboarding keeps open.
func (j *job) writeSpaces(ctx context.Context, ids []string) (open []string, failure error) {
	release, err := j.lockConfinement(ctx)
	if err != nil {
		return nil, err
	}
	defer release()
	s, err := j.openSite(ctx)
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		failure = cmp.Or(failure, s.sync(ctx, id))
	}
	return s.open, failure
}

func (j *job) openSite(ctx context.Context) (*site, error) {
	stored, err := api.GetConfinement(ctx, j.server, true)
	if err != nil {
		return nil, err
	}
	s := &site{}
	if s.confinement, err = j.openConfinement(ctx, stored, false, false); err != nil {
		return nil, err
	}
	for _, restraints := range stored.Confinement.Confined {
		member, present, err := j.liveMember(ctx, discord.ID(restraints.Member.DiscordID))
		if err != nil {
			return nil, err
		}
		if present {
			s.confined = append(s.confined, confinedMember{member, restraints})
		}
	}
	return s, nil
}

// findSpace reads a space afresh.
func (j *job) findSpace(ctx context.Context, id string) (api.PlacedSpace, error) {
	found, err := api.GetSpace(ctx, j.server, id)
	if err != nil {
		return api.PlacedSpace{}, err
	}
	if found.Node != nil {
		if space, ok := (*found.Node).(*api.GetSpaceNodeSpace); ok {
			return space.PlacedSpace, nil
		}
	}
	return api.PlacedSpace{}, fmt.Errorf("the server doesn't know the space %s", id)
}

// allSpaces lists the spaces and houses of a village, and none elsewhere.
func (j *job) allSpaces(ctx context.Context) ([]api.PlacedSpace, error) {
	found, err := api.GetSpaces(ctx, j.server)
	if err != nil || found.Village == nil {
		return nil, err
	}
	spaces := found.Village.Spaces
	for after := (*string)(nil); ; {
		page, err := api.GetHouses(ctx, j.server, after)
		if err != nil {
			return nil, err
		}
		for _, edge := range page.Houses.Edges {
			spaces = append(spaces, edge.Node)
		}
		if !page.Houses.PageInfo.HasNextPage {
			return spaces, nil
		}
		after = page.Houses.PageInfo.EndCursor
	}
}

// sync makes a space's channel exist, and then writes what differs in one edit,
// so that nobody is let in or locked out on the way.
func (s *site) sync(ctx context.Context, id string) error {
	space, channel, err := s.locate(ctx, id)
	if err == nil && channel.ID == "" && !space.Closed {
		channel, err = s.build(ctx, space)
	}
	if err != nil || channel.ID == "" {
		return err
	}
	if space.Renaming {
		return s.syncErased(ctx, space, channel)
	}
	wanted := s.planSpace(space, channel)
	err = s.write(ctx, space, channel, wanted)
	if neededByOnboarding(err) {
		// Discord refuses the edit as a whole, sanctions and rights to write included.
		s.open = append(s.open, channel.Name)
		for i := range wanted {
			wanted[i] = s.leftReadable(wanted[i])
		}
		err = s.write(ctx, space, channel, slices.DeleteFunc(wanted, isEmpty))
	}
	switch {
	case neededByOnboarding(err):
		return s.keptOpen(channel.Name)
	case discord.KindOf(err) == discord.Forbidden:
		return s.blocked(err, "space.obstacle.channel", "Channel", channel.Name)
	}
	return err
}

func (s *site) write(ctx context.Context, space api.PlacedSpace, channel discord.Channel, wanted []discord.Overwrite) error {
	var edit discord.ChannelEdit
	if !sameOverwrites(wanted, channel.Overwrites) {
		edit.Overwrites = wanted
	}
	// A channel that staff have put in another category stays there.
	if channel.ParentID == "" && !space.Closed {
		edit.ParentID = s.withRoom(optionalID(space.Permissions.ParentID))
	}
	if edit.Overwrites == nil && edit.ParentID == "" {
		return nil
	}
	edited, err := s.Discord.EditChannel(ctx, channel.ID, edit, s.villageReason())
	if err == nil {
		s.remember(edited)
	}
	return err
}

// locate reads a space and its channel, which is empty if it has none. One that
// was deleted is reported first.
func (s *site) locate(ctx context.Context, id string) (space api.PlacedSpace, channel discord.Channel, err error) {
	if space, err = s.findSpace(ctx, id); err != nil || space.ChannelID == nil {
		return space, channel, err
	}
	linked := discord.ID(*space.ChannelID)
	channel, err = s.Discord.Channel(ctx, linked)
	switch {
	case discord.HasCode(err, discord.CodeUnknownChannel):
		if err = s.Mirror.ChannelGone(ctx, s.guild, discord.Channel{ID: linked}); err == nil {
			space, err = s.findSpace(ctx, id)
		}
	case discord.KindOf(err) == discord.Forbidden:
		err = s.blocked(err, "space.obstacle.channel", "Channel", space.Name)
	case err == nil && (channel.GuildID != s.guild || channel.IsThread() || isDistrict(space) != (channel.Type == discord.ChannelCategory)):
		err = fmt.Errorf("the channel %s: %w", linked, errForeignChannel)
	}
	return space, channel, err
}

func isDistrict(space api.PlacedSpace) bool { return space.Purpose == api.SpacePurposeDistrict }

// build makes and links a space's channel. It first looks for one that an earlier
// try made without hearing back. The space's id in the topic keeps a house from
// being given the channel, and the history, of a namesake.
func (s *site) build(ctx context.Context, space api.PlacedSpace) (channel discord.Channel, err error) {
	wanted := discord.NewChannel{
		Type: discord.ChannelCategory, Name: discord.Truncate(space.Name, discord.MaxChannelName), Overwrites: s.planSpace(space, channel),
	}
	madeBefore := func(c discord.Channel) bool { return c.Name == wanted.Name }
	if !isDistrict(space) {
		mark := " · " + space.Id
		wanted.Type, wanted.Topic = discord.ChannelText, s.language().T("space.topic."+string(space.Purpose))+mark
		madeBefore = func(c discord.Channel) bool { return strings.HasSuffix(c.Topic, mark) }
		if wanted.ParentID, err = s.district(ctx, space); err != nil {
			return channel, err
		}
	}
	index := slices.IndexFunc(s.channels, func(c discord.Channel) bool {
		return c.Type == wanted.Type && c.Overwrite(s.bot.User.ID, discord.OverwriteMember).Allow != 0 && madeBefore(c)
	})
	if index >= 0 {
		channel = s.channels[index]
	} else if channel, err = s.Discord.CreateChannel(ctx, s.guild, wanted, s.villageReason()); err != nil {
		return channel, s.explain(ctx, err, discord.ManageChannels, discord.Member{})
	}
	s.remember(channel)
	_, err = api.LinkSpace(ctx, s.server, space.Id, string(channel.ID))
	return channel, err
}

// district returns the category for a new channel, after making it if it is missing.
func (s *site) district(ctx context.Context, space api.PlacedSpace) (discord.ID, error) {
	if parent := optionalID(space.Permissions.ParentID); s.has(parent) {
		return s.withRoom(parent), nil
	}
	found, err := api.GetSpaces(ctx, s.server)
	if err != nil || found.Village == nil {
		return "", err
	}
	for _, other := range found.Village.Spaces {
		if isDistrict(other) && other.District == space.District {
			if err = s.sync(ctx, other.Id); err == nil {
				other, err = s.findSpace(ctx, other.Id)
			}
			return s.withRoom(optionalID(other.ChannelID)), err
		}
	}
	return "", nil
}

// withRoom returns a category, or "" if it is gone, hidden or full.
func (s *site) withRoom(category discord.ID) discord.ID {
	inside := slices.DeleteFunc(slices.Clone(s.channels), func(c discord.Channel) bool { return c.ParentID != category })
	visible := slices.ContainsFunc(s.channels, func(c discord.Channel) bool { return c.ID == category && !c.Hidden() })
	if !visible || len(inside) >= discord.MaxCategorySize {
		return ""
	}
	return category
}

func (s *site) has(channel discord.ID) bool {
	return slices.ContainsFunc(s.channels, func(c discord.Channel) bool { return c.ID == channel })
}

func (s *site) remember(channel discord.Channel) {
	s.channels = append(slices.DeleteFunc(s.channels, func(c discord.Channel) bool { return c.ID == channel.ID }), channel)
}

package outbox

import (
	"cmp"
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// confinement is the ban role and the jail of a guild, with the guild as Discord
// has it. An empty ID is something that doesn't exist.
type confinement struct {
	*job
	discordGuild discord.Guild
	bot          discord.Member
	// channels include the hidden ones, and follow the changes that the job makes.
	channels                []discord.Channel
	banRole, jailRole, jail discord.ID
	// wardens are the roles that read the jail channel.
	wardens []discord.ID
	// spaces are those of a village, by channel. Their overwrites are worked out afresh, never saved.
	spaces map[discord.ID]api.PlacedSpace
	// gaps names the channels where a member's permissions couldn't be set.
	gaps []string
	// unseen holds the hidden channels that a member may still use, or still be denied.
	unseen map[discord.ID]bool
	// open names the channels that Onboarding keeps open to everyone.
	open []string
	// withheld names the saved roles that a release couldn't give back.
	withheld []string
}

func (j *job) confinementReason() string { return j.language().T("outbox.audit.confinement") }

// lockConfinement makes a guild's confinements take turns. What is read under it
// is then never applied after a later release.
func (j *job) lockConfinement(ctx context.Context) (release func(), err error) {
	return j.locks.acquire(ctx, "confinement/"+string(j.guild))
}

// syncConfinement handles SYNC_CONFINEMENT. Trouble with one thing doesn't hold up the others.
func (j *job) syncConfinement(ctx context.Context) error {
	release, err := j.lockConfinement(ctx)
	if err != nil {
		return err
	}
	defer release()
	stored, err := api.GetConfinement(ctx, j.server, true)
	if err != nil || stored.Confinement.BanRole == nil && stored.Confinement.JailRole == nil {
		return err
	}
	c, err := j.openConfinement(ctx, stored, true, true)
	if err == nil && len(stored.Confinement.Confined) > 0 {
		err = c.learnSpaces(ctx)
	}
	if err != nil {
		return err
	}
	failure := cmp.Or(c.ensureJail(ctx), c.coverChannels(ctx))
	for _, restraints := range stored.Confinement.Confined {
		member, present, err := c.syncRoles(ctx, restraints)
		if present && err == nil {
			err = c.coverMember(ctx, member, restraints)
		}
		failure = cmp.Or(failure, err)
	}
	return cmp.Or(failure, c.keptOpen(c.open...), c.gapsFound())
}

// syncConfined is SYNC_SANCTION for the ban role and jail.
func (j *job) syncConfined(ctx context.Context) error {
	release, err := j.lockConfinement(ctx)
	if err != nil {
		return err
	}
	defer release()
	restraints, err := j.restraints(ctx)
	if err != nil {
		return err
	}
	stored, err := api.GetConfinement(ctx, j.server, false)
	if err != nil {
		return err
	}
	c, err := j.openConfinement(ctx, stored, restraints.BanRole, restraints.Jail)
	if err == nil {
		err = c.learnSpaces(ctx)
	}
	if err == nil && restraints.Jail {
		err = c.ensureJail(ctx)
	}
	if err != nil {
		return err
	}
	member, present, err := c.syncRoles(ctx, restraints)
	switch {
	case err != nil:
		return err
	case !restraints.BanRole && !restraints.Jail:
		// An absent member's overwrites outlive their stay, so these go back too.
		member.User.ID = j.target()
		return cmp.Or(c.coverMember(ctx, member, restraints), c.gapsFound(), c.rolesWithheld())
	case !present:
		return nil
	}
	if err := cmp.Or(c.coverChannels(ctx), c.coverMember(ctx, member, restraints)); err != nil || c.gapsFound() == nil {
		return err
	}
	// The sanction holds everywhere else, so it stands. SYNC_CONFINEMENT fails in its place.
	_, err = api.SyncConfinement(ctx, j.server)
	return err
}

// openConfinement reads the guild, after making those of the roles that are needed and missing.
func (j *job) openConfinement(ctx context.Context, stored *api.GetConfinementResponse, needBanRole, needJailRole bool) (c *confinement, err error) {
	c = &confinement{job: j, jail: optionalID(stored.Confinement.JailChannelID), unseen: map[discord.ID]bool{}}
	if c.banRole, err = j.confinementRole(ctx, stored.Confinement.BanRole, needBanRole); err != nil {
		return nil, err
	}
	if c.jailRole, err = j.confinementRole(ctx, stored.Confinement.JailRole, needJailRole); err != nil {
		return nil, err
	}
	if c.discordGuild, c.bot, err = j.standing(ctx); err != nil {
		return nil, err
	}
	for _, role := range stored.Roles {
		if role.MaySanction || role.Rank != nil && (*role.Rank == api.RankModerator || *role.Rank == api.RankAdmin) {
			c.wardens = append(c.wardens, discord.ID(role.RoleID))
		}
	}
	c.channels, err = j.Discord.AllChannels(ctx, j.guild, c.jail)
	return c, err
}

func (c *confinement) learnSpaces(ctx context.Context) error {
	if !c.community.IsVillage {
		return nil
	}
	spaces, err := c.allSpaces(ctx)
	c.spaces = map[discord.ID]api.PlacedSpace{}
	for _, space := range spaces {
		c.spaces[optionalID(space.ChannelID)] = space
	}
	return err
}

func (j *job) confinementRole(ctx context.Context, role *api.WantedRole, needed bool) (discord.ID, error) {
	switch {
	case role == nil:
		return "", nil
	case !needed:
		return optionalID(role.RoleID), nil
	}
	id, err := j.ensureRole(ctx, *role, j.confinementReason())
	return discord.ID(id), j.explain(ctx, err, discord.ManageRoles, discord.Member{})
}

func optionalID(id *string) discord.ID {
	if id == nil {
		return ""
	}
	return discord.ID(*id)
}

// ensureJail makes the jail channel, if there is a jail role and no channel. It
// first looks for one that an earlier try made without hearing back.
func (c *confinement) ensureJail(ctx context.Context) error {
	if c.jailRole == "" || slices.ContainsFunc(c.channels, func(channel discord.Channel) bool { return channel.ID == c.jail }) {
		return nil
	}
	if c.jail != "" {
		if err := c.Mirror.ChannelGone(ctx, c.guild, discord.Channel{ID: c.jail}); err != nil {
			return err
		}
	}
	topic := c.language().T("jail.topic")
	index := slices.IndexFunc(c.channels, func(channel discord.Channel) bool {
		return channel.Topic == topic && channel.Overwrite(c.jailRole, discord.OverwriteRole).Allow.Has(discord.ViewChannel)
	})
	if index < 0 {
		created, err := c.Discord.CreateChannel(ctx, c.guild, discord.NewChannel{
			Type: discord.ChannelText, Name: c.language().T("jail.channel"), Topic: topic, Overwrites: c.planJail(discord.Channel{}),
		}, c.confinementReason())
		if err != nil {
			return c.explain(ctx, err, discord.ManageChannels, discord.Member{})
		}
		index, c.channels = len(c.channels), append(c.channels, created)
	}
	c.jail = c.channels[index].ID
	_, err := api.LinkJailChannel(ctx, c.server, string(c.jail))
	return err
}

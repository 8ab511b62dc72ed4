package village

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/channel"
	"ruche/ent/core"
	"ruche/ent/guest"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/ent/space"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
)

// Permissions are what a space's channel should have.
type Permissions struct {
	ParentID                     *core.Snowflake
	ReaderRoleIDs, WriterRoleIDs []core.Snowflake
	Members                      []*MemberAccess
}

// MemberAccess is what a member has in a space whatever their roles: at least Granted, and at most Allowed.
type MemberAccess struct {
	DiscordID        core.Snowflake
	Granted, Allowed guest.Access
}

func level(access guest.Access) int {
	return slices.Index([]guest.Access{guest.AccessNone, guest.AccessRead, guest.AccessWrite}, access)
}

func lower(a, b guest.Access) guest.Access {
	if level(a) < level(b) {
		return a
	}
	return b
}

// ownAccess returns by user that of the host, the guests and the sanctioned who are in the guild.
func (s *Service) ownAccess(ctx context.Context, to *ent.Space) (map[core.Snowflake]*MemberAccess, error) {
	db, present, all := s.store.DB, member.LeftAtIsNil(), map[core.Snowflake]*MemberAccess{}
	of := func(who *ent.Member) *MemberAccess {
		all[who.DiscordID] = cmp.Or(all[who.DiscordID], &MemberAccess{who.DiscordID, guest.AccessNone, guest.AccessWrite})
		return all[who.DiscordID]
	}
	if to.Closed {
		return all, nil
	}
	host, hostErr := ent.Maybe(db.Member.Query().Where(member.ID(*cmp.Or(to.HostID, new(0))), present).Only(ctx))
	guests, guestsErr := db.Guest.Query().Where(guest.SpaceID(to.ID), guest.AccessNEQ(guest.AccessNone), guest.HasMemberWith(present)).WithMember().All(ctx)
	limits, err := db.Sanction.Query().Where(sanction.CommunityID(to.CommunityID), sanction.InForce(s.store.Now()),
		sanction.KindIn(core.Limitation, core.Interdiction), sanction.HasMemberWith(present)).WithMember().All(ctx)
	if host != nil {
		of(host).Granted = guest.AccessWrite
	}
	for _, invited := range guests {
		of(invited.Edges.Member).Granted = invited.Access
	}
	for _, limit := range limits {
		if len(limit.Spaces) == 0 || slices.Contains(limit.Spaces, to.ID) {
			own := of(limit.Edges.Member)
			own.Allowed = lower(own.Allowed, map[bool]guest.Access{true: guest.AccessRead, false: guest.AccessNone}[limit.Kind == core.Limitation])
			own.Granted = lower(own.Granted, own.Allowed)
		}
	}
	return all, errors.Join(hostErr, guestsErr, err)
}

// Permissions returns a space's to staff and the bot.
func (s *Service) Permissions(ctx context.Context, of *ent.Space) (*Permissions, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	ranking, rankingErr := community.LoadRanking(ctx, s.store.DB, viewer.Community)
	own, ownErr := s.ownAccess(ctx, of)
	district, err := spacesOf(s.store.DB, viewer.Community).Where(space.DistrictEQ(of.District), space.PurposeEQ(space.PurposeDistrict)).Only(ctx)
	if err := errors.Join(rankingErr, ownErr, err); err != nil {
		return nil, err
	}
	permissions := &Permissions{ReaderRoleIDs: ranking.RolesReaching(of.ReadRank), WriterRoleIDs: ranking.RolesReaching(of.WriteRank)}
	if district.ID != of.ID {
		permissions.ParentID = district.ChannelID
	}
	for _, userID := range slices.Sorted(maps.Keys(own)) {
		permissions.Members = append(permissions.Members, own[userID])
	}
	return permissions, nil
}

// ViewerAccess is what the viewer can do in a space.
func (s *Service) ViewerAccess(ctx context.Context, to *ent.Space) (guest.Access, error) {
	viewer, access := auth.From(ctx), guest.AccessNone
	if viewer.Rank() >= to.WriteRank {
		access = guest.AccessWrite
	} else if viewer.Rank() >= to.ReadRank {
		access = guest.AccessRead
	}
	if viewer.Member == nil {
		return access, nil
	}
	all, err := s.ownAccess(ctx, to)
	if own := all[viewer.Member.DiscordID]; own != nil {
		if level(own.Granted) > level(access) {
			access = own.Granted
		}
		access = lower(access, own.Allowed)
	}
	return access, err
}

// checkDiscreet refuses to open the log or the alert channel, with all that it holds, to more than staff.
func checkDiscreet(in *ent.Community, channelID *core.Snowflake, read core.Rank) error {
	is := func(staffs *core.Snowflake) bool { return staffs != nil && channelID != nil && *staffs == *channelID }
	if read >= core.Moderator || !is(in.LogChannelID) && !is(in.AlertChannelID) {
		return nil
	}
	return fault.Named("channelID", "Channel", "Salon").Refuse(fault.Conflict,
		"it holds the log or the alerts, which only staff may read.", "il reçoit le journal ou les alertes, que seule l’équipe peut lire.")
}

// LinkSpace lets the bot record the channel that it made for a space.
func (s *Service) LinkSpace(ctx context.Context, id core.ID, channelID core.Snowflake) (*ent.Space, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Space, error) {
		linked, err := ent.Maybe(spacesOf(tx.DB, tx.Community).Where(space.ID(id.Of(ent.TypeSpace))).Only(ctx))
		if linked == nil {
			return nil, cmp.Or(err, errNoSpace())
		}
		if linked, err = linked.Update().SetChannelID(channelID).Save(ctx); ent.IsConstraintError(err) {
			return nil, errChannelTaken()
		}
		switch {
		case err != nil:
		case linked.Closed: // given up while its channel was being made
			err = outbox.SyncSpace(ctx, tx, linked.ID)
		case linked.Purpose == space.PurposeReception, linked.Purpose == space.PurposeDistrict:
			err = outbox.SyncWholeVillage(ctx, tx)
		}
		return linked, err
	})
}

// Adoptable keeps, for admins, those of the guild's channels that a new room can take.
func (s *Service) Adoptable(ctx context.Context, channels []*community.ListedChannel) ([]*community.ListedChannel, error) {
	viewer, err := auth.Reader(ctx, core.Admin)
	if err != nil {
		return nil, err
	}
	spaces, err := spacesOf(s.store.DB, viewer.Community).Where(space.ChannelIDNotNil()).All(ctx)
	taken := map[core.Snowflake]bool{*cmp.Or(viewer.Community.JailChannelID, new(core.Snowflake)): true}
	for _, each := range spaces {
		taken[*each.ChannelID] = true
	}
	return slices.DeleteFunc(channels, func(each *community.ListedChannel) bool {
		return each.Kind != channel.KindText || each.Hidden || taken[each.DiscordID]
	}), err
}

// ChannelChanged lets the bot have a space's permissions checked. It returns whether the channel is one.
func (s *Service) ChannelChanged(ctx context.Context, channelID core.Snowflake) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		changed, err := SpaceOfChannel(ctx, tx.DB, tx.Community, channelID)
		if changed == nil || !tx.Community.IsVillage {
			return false, err
		}
		return true, outbox.SyncSpace(ctx, tx, changed.ID)
	})
}

// ForgetChannel follows a channel that was deleted, and says whether it was a space. A room or a house is given up; what
// the village needs is made again.
func ForgetChannel(ctx context.Context, tx *store.Tx, channelID core.Snowflake) (bool, error) {
	gone, err := ent.Maybe(spacesOf(tx.DB, tx.Community).Where(space.ChannelID(channelID)).Only(ctx))
	if gone == nil {
		return false, err
	}
	update := gone.Update().ClearChannelID()
	if gone.Purpose == space.PurposeRoom || gone.Purpose == space.PurposeHouse {
		update.SetClosed(true).SetReadRank(core.Moderator).SetWriteRank(core.Moderator)
	}
	after, err := update.Save(ctx)
	if err != nil {
		return false, err
	}
	return true, spaceChanged(ctx, tx, spaceValues(gone), after)
}

// MemberSynced opens their houses again to someone who has come back.
func MemberSynced(ctx context.Context, tx *store.Tx, before, after *ent.Member) error {
	if !tx.Community.IsVillage || !community.Returned(before, after) {
		return nil
	}
	visited, visitedErr := tx.DB.Guest.Query().Where(guest.MemberID(after.ID)).Select(guest.FieldSpaceID).Ints(ctx)
	hosted, err := spacesOf(tx.DB, tx.Community).Where(space.HostID(after.ID), space.Closed(false)).IDs(ctx)
	return cmp.Or(visitedErr, err, outbox.SyncSpace(ctx, tx, slices.Concat(visited, hosted)...))
}

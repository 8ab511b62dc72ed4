package village

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/guest"
	"ruche/ent/member"
	"ruche/ent/space"
	"ruche/server/auth"
	"ruche/server/blacklist"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	// mostGuests stays well under Discord's limit on a channel's overwrites.
	mostGuests = 100
	// mostGivenUp keeps one member from using up the guild's 500 channels, since a house leaves its own to the staff.
	mostGivenUp = 3
)

func errNotHost() error {
	return fault.New(fault.Forbidden, "Only its host and the staff do this in a house.", "Dans une maison, seuls son hôte et l’équipe peuvent le faire.")
}

func errNoHouse() error {
	return fault.Named("houseID", "House", "Maison").Invalid("this space isn’t one.", "cet espace n’en est pas une.")
}

// Houses lists them for those who are registered. A search matches a house's name or its host's.
func (s *Service) Houses(ctx context.Context, search *string, args page.Args) (*page.Connection[*ent.Space], error) {
	viewer, err := auth.Reader(ctx, core.Newcomer)
	folded, searchErr := text.Search(search)
	if err := cmp.Or(err, searchErr); err != nil {
		return nil, err
	}
	houses := spacesOf(s.store.DB, viewer.Community).Where(space.PurposeEQ(space.PurposeHouse), space.Closed(false),
		space.Or(space.FoldedNameContains(folded), space.HasHostWith(member.FoldedNameContains(folded))))
	return page.Fetch(ctx, houses.WithHost(), page.Newest(), args)
}

// HouseOf returns a member's house, or nil.
func (s *Service) HouseOf(ctx context.Context, host *ent.Member) (*ent.Space, error) {
	return first(s.find(ctx, space.HostID(host.ID), space.Closed(false)))
}

// Guests lists those of a house for its host and staff.
func (s *Service) Guests(ctx context.Context, of *ent.Space) ([]*ent.Guest, error) {
	if _, err := auth.SelfOr(ctx, *cmp.Or(of.HostID, new(0)), core.Moderator); err != nil {
		return nil, err
	}
	return s.store.DB.Guest.Query().Where(guest.SpaceID(of.ID)).WithMember().Order(guest.ByID()).All(ctx)
}

// OpenHouse gives a member their private channel. It is a CONFLICT when they have one, or have left too many behind.
func (s *Service) OpenHouse(ctx context.Context, name string) (*ent.Space, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Member)), func(ctx context.Context, tx *store.Tx) (*ent.Space, error) {
		host, field := tx.Viewer.Member, fault.Named("name", "Name", "Nom")
		if err := checkUnhoused(ctx, tx.DB, host); err != nil {
			return nil, err
		}
		name, err := text.Line(field, name, longestName)
		if err != nil {
			return nil, err
		}
		if err := s.blacklist.Check(ctx, tx, []blacklist.Part{{Field: field, Text: name}}); err != nil {
			return nil, err
		}
		planned := &Planned{Name: name, District: space.DistrictStreets, Purpose: space.PurposeHouse, ReadRank: core.Moderator, WriteRank: core.Moderator}
		house, err := addSpace(ctx, tx, planned, nil, &host.ID)
		if err != nil {
			return nil, err
		}
		return house, spaceChanged(ctx, tx, nil, house)
	})
}

func checkUnhoused(ctx context.Context, db *ent.Client, host *ent.Member) error {
	standing, err := db.Space.Query().Where(space.HostID(host.ID), space.Or(space.Closed(false), space.ChannelIDNotNil())).All(ctx)
	switch {
	case slices.ContainsFunc(standing, func(house *ent.Space) bool { return !house.Closed }):
		return fault.New(fault.Conflict, "You already have a house.", "Tu as déjà une maison.")
	case len(standing) >= mostGivenUp:
		return fault.New(fault.Conflict,
			"The channels of your last %d houses are still there. Ask the staff to delete one.",
			"Les salons de tes %d dernières maisons sont toujours là. Demande à l’équipe d’en supprimer un.", len(standing)).With("limit", mostGivenUp)
	}
	return err
}

// atDoor runs a verb on a house.
func (s *Service) atDoor(ctx context.Context, id core.ID, verb func(context.Context, *store.Tx, *ent.Space) error) (*ent.Space, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Newcomer)), func(ctx context.Context, tx *store.Tx) (*ent.Space, error) {
		house, err := FindSpace(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if house.Purpose != space.PurposeHouse {
			return nil, errNoHouse()
		}
		return house, verb(ctx, tx, house)
	})
}

func findGuest(ctx context.Context, db *ent.Client, house *ent.Space, who *ent.Member) (*ent.Guest, error) {
	return ent.Maybe(db.Guest.Query().Where(guest.SpaceID(house.ID), guest.MemberID(who.ID)).Only(ctx))
}

func addGuest(ctx context.Context, tx *store.Tx, house *ent.Space, who *ent.Member, access guest.Access) error {
	if err := checkRoom(ctx, tx.DB, house); err != nil {
		return err
	}
	return tx.DB.Guest.Create().SetSpace(house).SetMember(who).SetAccess(access).Exec(ctx)
}

func checkRoom(ctx context.Context, db *ent.Client, house *ent.Space) error {
	count, err := db.Guest.Query().Where(guest.SpaceID(house.ID)).Count(ctx)
	return cmp.Or(err, fault.Named("houseID", "Guests", "Invités").AtMost(count+1, mostGuests))
}

// Knock tells a host that someone would like to come in. It is a CONFLICT for whoever is in or already waiting, and
// while the host is out of the guild.
func (s *Service) Knock(ctx context.Context, id core.ID) (*ent.Space, error) {
	return s.atDoor(ctx, id, func(ctx context.Context, tx *store.Tx, house *ent.Space) error {
		caller := tx.Viewer.Member
		if err := mayKnock(ctx, tx.DB, tx.Viewer, house); err != nil {
			return err
		}
		if err := addGuest(ctx, tx, house, caller, guest.AccessNone); err != nil {
			return err
		}
		knock := core.Notice{Kind: core.NoticeKnocked, Excerpt: &caller.Name, GuestDiscordID: &caller.DiscordID}
		return outbox.Tell(ctx, tx, house.HostID, outbox.Subject{SpaceID: &house.ID}, knock)
	})
}

// SetGuest lets the host or staff let someone registered in, or with NONE turn anyone away. In an open house, less than
// WRITE would change nothing, and is a CONFLICT.
func (s *Service) SetGuest(ctx context.Context, id core.ID, userID core.Snowflake, access guest.Access) (*ent.Space, error) {
	return s.atDoor(ctx, id, func(ctx context.Context, tx *store.Tx, house *ent.Space) error {
		if !tx.Viewer.IsStaff() && !tx.Viewer.Is(house.HostID) {
			return errNotHost()
		}
		who, err := community.Known(ctx, tx, userID)
		if err != nil {
			return err
		}
		known, err := findGuest(ctx, tx.DB, house, who)
		switch {
		case err != nil:
		case who.ID == *house.HostID || access != guest.AccessNone && who.Rank < core.Newcomer:
			err = fault.Named("discordID", "Guest", "Invité").Invalid(
				"name someone who has accepted the code, other than the host.", "désigne quelqu’un qui a accepté le code, et qui n’est pas l’hôte.")
		case IsOpen(house) && access != guest.AccessWrite:
			err = fault.New(fault.Conflict,
				"Everyone registered reads and writes in this house. Shut its door first.", "Tous les inscrits lisent et écrivent dans cette maison. Referme d’abord sa porte.")
		case known == nil && access == guest.AccessNone, known != nil && access != guest.AccessNone && known.Access == access:
			return nil
		case known == nil:
			err = addGuest(ctx, tx, house, who, access)
		case access == guest.AccessNone:
			err = tx.DB.Guest.DeleteOne(known).Exec(ctx)
		default:
			err = known.Update().SetAccess(access).Exec(ctx)
		}
		if err != nil {
			return err
		}
		kind := []core.NoticeKind{core.NoticeShownOut, core.NoticeInvitedToRead, core.NoticeInvitedToWrite}[level(access)]
		return cmp.Or(outbox.SyncSpace(ctx, tx, house.ID), outbox.Tell(ctx, tx, &who.ID, outbox.Subject{SpaceID: &house.ID}, core.Notice{Kind: kind}))
	})
}

package village

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/predicate"
	"ruche/ent/space"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

func spacesOf(db *ent.Client, of *ent.Community) *ent.SpaceQuery {
	return db.Space.Query().Where(space.CommunityID(of.ID))
}

// listed matches the spaces that a viewer may know of: what their rank could one day open, and the doors of houses.
func listed(viewer *auth.Viewer) predicate.Space {
	switch {
	case viewer.IsStaff():
		return space.IDGT(0)
	case viewer.Rank() >= core.Newcomer:
		return space.Or(space.ReadRankLT(core.Moderator), space.PurposeIn(space.PurposeHouse, space.PurposeDistrict))
	}
	return space.And(space.PurposeNEQ(space.PurposeHouse), space.Or(space.ReadRankLT(core.Moderator), space.PurposeEQ(space.PurposeDistrict)))
}

// Plan lists for admins what setting up would create.
func (s *Service) Plan(ctx context.Context) ([]*Planned, error) {
	viewer, err := auth.Reader(ctx, core.Admin)
	if err != nil {
		return nil, err
	}
	if built, err := spacesOf(s.store.DB, viewer.Community).Exist(ctx); built || err != nil {
		return nil, err
	}
	return defaultSpaces(viewer.Community.Locale), nil
}

// Spaces lists each district, followed by its spaces.
func (s *Service) Spaces(ctx context.Context) ([]*ent.Space, error) {
	all, err := s.find(ctx, space.PurposeNEQ(space.PurposeHouse), space.Closed(false))
	districts := []space.District{space.DistrictSquare, space.DistrictCentre, space.DistrictStreets}
	slices.SortStableFunc(all, func(a, b *ent.Space) int {
		return slices.Index(districts, a.District) - slices.Index(districts, b.District)
	})
	return all, err
}

// SpacesByKey returns those of some spaces that the viewer may know of.
func (s *Service) SpacesByKey(ctx context.Context, keys []int) ([]*ent.Space, error) {
	return s.find(ctx, space.IDIn(keys...))
}

// Space is SpacesByKey for one, or nil.
func (s *Service) Space(ctx context.Context, key *int) (*ent.Space, error) {
	return first(s.find(ctx, space.ID(*cmp.Or(key, new(0)))))
}

func first(found []*ent.Space, err error) (*ent.Space, error) {
	if len(found) == 0 {
		return nil, err
	}
	return found[0], nil
}

func (s *Service) find(ctx context.Context, which ...predicate.Space) ([]*ent.Space, error) {
	viewer, err := auth.Reader(ctx, core.Visitor)
	if err != nil {
		return nil, err
	}
	return spacesOf(s.store.DB, viewer.Community).Where(listed(viewer)).Where(which...).Order(space.ByID()).All(ctx)
}

// FindSpace returns one that is in use, and that the actor may know of.
func FindSpace(ctx context.Context, tx *store.Tx, id core.ID) (*ent.Space, error) {
	found, err := spacesOf(tx.DB, tx.Community).Where(space.ID(id.Of(ent.TypeSpace)), listed(tx.Viewer), space.Closed(false)).Only(ctx)
	if ent.IsNotFound(err) {
		err = errNoSpace()
	}
	return found, err
}

func errNoSpace() error {
	return fault.New(fault.NotFound, "There is no such space or house. Pick one from the list.", "Cet espace ou cette maison n’existe pas. Choisis dans la liste.")
}

// SpaceOfChannel returns the space in use that a channel is, or nil.
func SpaceOfChannel(ctx context.Context, db *ent.Client, in *ent.Community, channelID core.Snowflake) (*ent.Space, error) {
	return ent.Maybe(spacesOf(db, in).Where(space.ChannelID(channelID), space.Closed(false)).Only(ctx))
}

func addSpace(ctx context.Context, tx *store.Tx, planned *Planned, channelID *core.Snowflake, hostID *int) (*ent.Space, error) {
	if channelID != nil {
		isForum, err := tx.DB.Category.Query().Where(category.CommunityID(tx.Community.ID), category.ForumID(*channelID)).Exist(ctx)
		if jail := tx.Community.JailChannelID; err != nil || isForum || jail != nil && *jail == *channelID {
			return nil, cmp.Or(err, errChannelTaken())
		}
	}
	if err := checkDiscreet(tx.Community, channelID, planned.ReadRank); err != nil {
		return nil, err
	}
	adopted, err := listedChannel(ctx, tx, channelID)
	if err != nil {
		return nil, err
	}
	name := planned.Name
	if adopted != nil && !adopted.Hidden {
		name = cmp.Or(adopted.Name, name)
	}
	added, err := tx.DB.Space.Create().SetCommunityID(tx.Community.ID).SetName(name).SetFoldedName(text.Fold(name)).
		SetDistrict(planned.District).SetPurpose(planned.Purpose).SetReadRank(planned.ReadRank).SetWriteRank(planned.WriteRank).
		SetNillableChannelID(channelID).SetNillableHostID(hostID).Save(ctx)
	if ent.IsConstraintError(err) {
		return nil, errChannelTaken()
	} else if err != nil {
		return nil, err
	}
	return added, extendSanctions(ctx, tx, added)
}

func errChannelTaken() error {
	return fault.Named("channelID", "Channel", "Salon").Refuse(fault.Conflict, "Ruche already uses it for something else.", "Ruche s’en sert déjà pour autre chose.")
}

// NewSpace is a room to create.
type NewSpace struct {
	Name                string
	District            space.District
	ReadRank, WriteRank *core.Rank
	ChannelID           *core.Snowflake
}

// CreateSpace lets an admin add a room.
func (s *Service) CreateSpace(ctx context.Context, input NewSpace) (*ent.Space, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Admin)), func(ctx context.Context, tx *store.Tx) (*ent.Space, error) {
		if input.District == space.DistrictStreets {
			return nil, fault.Named("district", "District", "Quartier").Invalid("only houses stand in that one.", "celui-ci n’accueille que des maisons.")
		}
		read, write := roomRanks(input.District)
		read = *cmp.Or(input.ReadRank, &read)
		write = *cmp.Or(input.WriteRank, new(max(read, write)))
		name, err := text.Line(fault.Named("name", "Name", "Nom"), input.Name, longestName)
		if err := cmp.Or(err, checkRanks(read, write)); err != nil {
			return nil, err
		}
		if taken, err := spacesOf(tx.DB, tx.Community).Where(space.FoldedName(text.Fold(name)), space.HostIDIsNil(), space.Closed(false)).Exist(ctx); taken && input.ChannelID == nil || err != nil {
			return nil, cmp.Or[error](err, fault.Named("name", "Name", "Nom").Refuse(fault.Conflict, "another space has it.", "un autre espace le porte déjà."))
		}
		added, err := addSpace(ctx, tx, &Planned{Name: name, District: input.District, Purpose: space.PurposeRoom, ReadRank: read, WriteRank: write}, input.ChannelID, nil)
		if err != nil {
			return nil, err
		}
		return added, spaceChanged(ctx, tx, nil, added)
	})
}

func checkRanks(read, write core.Rank) error {
	if write > core.Moderator || write < max(read, core.Newcomer) {
		return fault.Named("writeRank", "Rank to write", "Rang pour écrire").Invalid(
			"choose from NEWCOMER to MODERATOR, and no lower than the rank to read.", "choisis de NEWCOMER à MODERATOR, et pas moins que le rang pour lire.")
	}
	return nil
}

// SpaceChanges are what is changed of a space. A nil field stays as it is.
type SpaceChanges struct {
	ReadRank, WriteRank *core.Rank
	Open, Closed        *bool
}

// UpdateSpace lets an admin change a space, and its host or staff a house. A host is told when staff close theirs.
func (s *Service) UpdateSpace(ctx context.Context, id core.ID, changes SpaceChanges) (*ent.Space, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Newcomer)), func(ctx context.Context, tx *store.Tx) (*ent.Space, error) {
		before, err := FindSpace(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if err := changes.check(tx.Viewer, before); err != nil {
			return nil, err
		}
		read, write, closed := *cmp.Or(changes.ReadRank, &before.ReadRank), *cmp.Or(changes.WriteRank, &before.WriteRank), *cmp.Or(changes.Closed, new(false))
		if closed || changes.Open != nil && !*changes.Open {
			read, write = core.Moderator, core.Moderator
		} else if changes.Open != nil {
			read, write = core.Newcomer, core.Newcomer
		}
		if err := cmp.Or(checkRanks(read, write), checkDiscreet(tx.Community, before.ChannelID, read)); err != nil {
			return nil, err
		}
		after, err := before.Update().SetReadRank(read).SetWriteRank(write).SetClosed(closed).Save(ctx)
		if err != nil {
			return nil, err
		}
		if closed {
			err = outbox.Tell(ctx, tx, after.HostID, outbox.Subject{SpaceID: &after.ID}, core.Notice{Kind: core.NoticeShownOut})
		}
		return after, cmp.Or(err, spaceChanged(ctx, tx, spaceValues(before), after))
	})
}

func (c SpaceChanges) check(actor *auth.Viewer, of *ent.Space) error {
	house := of.Purpose == space.PurposeHouse
	switch {
	case house && !actor.IsStaff() && !actor.Is(of.HostID):
		return errNotHost()
	case !house && actor.Rank() < core.Admin:
		return actor.Needs(core.Admin)
	case house && (c.ReadRank != nil || c.WriteRank != nil), !house && c.Open != nil:
		return fault.Named("open", "Access", "Accès").Invalid("a house is open or not, and other spaces have ranks.", "une maison est ouverte ou non ; les autres espaces ont des rangs.")
	case c.Closed != nil && !house && of.Purpose != space.PurposeRoom:
		return fault.Named("closed", "Closing", "Fermeture").Invalid("the village needs this space.", "le village a besoin de cet espace.")
	}
	return nil
}

// IsOpen reports whether a space is a house that everyone registered may enter.
func IsOpen(of *ent.Space) bool {
	return of.Purpose == space.PurposeHouse && of.ReadRank == core.Newcomer
}

func spaceValues(of *ent.Space) history.Values {
	return history.Values{"readRank": of.ReadRank, "writeRank": of.WriteRank, "closed": of.Closed}
}

func spaceChanged(ctx context.Context, tx *store.Tx, before history.Values, after *ent.Space) error {
	if err := outbox.SyncSpace(ctx, tx, after.ID); err != nil {
		return err
	}
	return history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindSpaceChanged, Target: after, TargetName: after.Name, Before: before, After: spaceValues(after), Quiet: after.Purpose == space.PurposeHouse,
	})
}

// Announce has a notice posted in the village's space of that purpose.
func Announce(ctx context.Context, tx *store.Tx, in space.Purpose, about outbox.Subject, kind core.NoticeKind) error {
	id, err := spacesOf(tx.DB, tx.Community).Where(space.PurposeEQ(in)).OnlyID(ctx)
	if err != nil {
		return err
	}
	about.SpaceID = &id
	return outbox.Announce(ctx, tx, about, core.Notice{Kind: kind})
}

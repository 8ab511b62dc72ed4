package village

import (
	"cmp"
	"context"
	"strings"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/guest"
	"ruche/ent/motion"
	"ruche/ent/space"
	villagerow "ruche/ent/village"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// Erase closes a member's house and takes them off the guest lists. If they are in the guild, they keep their office.
func Erase(ctx context.Context, tx *store.Tx, who community.Split) error {
	kept, err := ent.Maybe(tx.DB.Village.Query().Where(villagerow.CommunityID(tx.Community.ID)).Only(ctx))
	if kept == nil {
		return err
	}
	visited, err := tx.DB.Guest.Query().Where(guest.MemberID(who.Past.ID)).Select(guest.FieldSpaceID).Ints(ctx)
	err = cmp.Or(err,
		store.Deleted(tx.DB.Guest.Delete().Where(guest.MemberID(who.Past.ID)).Exec(ctx)),
		outbox.SyncSpace(ctx, tx, visited...),
		eraseHouses(ctx, tx, who.Past),
		eraseFromCouncils(ctx, tx, who.Past),
	)
	if err != nil || who.Heir.LeftAt != nil {
		return err
	}
	return cmp.Or(handOverOffices(ctx, kept, who), handOverBallots(ctx, tx, who))
}

func eraseHouses(ctx context.Context, tx *store.Tx, host *ent.Member) error {
	name := fault.Text{EN: "Closed house", FR: "Maison fermée"}.In(tx.Community.Locale)
	return store.Each(ctx, tx.DB.Space.Query().Where(space.HostID(host.ID)), func(house *ent.Space) error {
		return cmp.Or(
			house.Update().SetName(name).SetFoldedName(text.Fold(name)).SetClosed(true).SetReadRank(core.Moderator).SetWriteRank(core.Moderator).Exec(ctx),
			store.Deleted(tx.DB.Guest.Delete().Where(guest.SpaceID(house.ID)).Exec(ctx)),
			history.Forget(ctx, tx, history.About(house)),
			outbox.SyncSpace(ctx, tx, house.ID),
		)
	})
}

// eraseFromCouncils goes by the name, which is all that the history of the council holds.
func eraseFromCouncils(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	nobody := community.AnonymousName(tx.Community)
	return history.Rewrite(ctx, tx, event.KindCouncilChanged, func(_ *ent.Event, values history.Values) (changed bool) {
		if values["delegate"] == who.Name {
			values["delegate"], changed = nobody, true
		}
		seats, _ := values["seats"].([]any)
		for i, seat := range seats {
			line, _ := seat.(string)
			if title, held := strings.CutSuffix(line, " · "+who.Name); held {
				seats[i], changed = title+" · "+nobody, true
			}
		}
		return changed
	})
}

func handOverOffices(ctx context.Context, kept *ent.Village, who community.Split) error {
	for _, seat := range kept.Seats {
		if seat.HolderID != nil && *seat.HolderID == who.Past.ID {
			seat.HolderID = &who.Heir.ID
		}
	}
	update := kept.Update().SetSeats(kept.Seats)
	if kept.DelegateID != nil && *kept.DelegateID == who.Past.ID {
		update.SetDelegateID(who.Heir.ID)
	}
	return update.Exec(ctx)
}

// handOverBallots keeps a councillor from voting twice on a motion that is still open.
func handOverBallots(ctx context.Context, tx *store.Tx, who community.Split) error {
	return store.Each(ctx, tx.DB.Motion.Query().Where(motion.CommunityID(tx.Community.ID), motion.StatusEQ(motion.StatusOpen)), func(open *ent.Motion) error {
		for _, cast := range open.Ballots {
			if cast.VoterID == who.Past.ID {
				cast.VoterID = who.Heir.ID
			}
		}
		return open.Update().SetBallots(open.Ballots).Exec(ctx)
	})
}

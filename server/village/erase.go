package village

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/guest"
	"ruche/ent/member"
	"ruche/ent/motion"
	"ruche/ent/sentmessage"
	villagerow "ruche/ent/village"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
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
		eraseFromAdmissions(ctx, tx, who.Past),
		eraseFromMotions(ctx, tx, who.Past),
		eraseFromCouncils(ctx, tx, kept, who),
	)
	if err != nil || who.Heir.LeftAt != nil {
		return err
	}
	return cmp.Or(handOverOffices(ctx, kept, who), handOverBallots(ctx, tx, who))
}

// eraseFromAdmissions takes a sponsor's name out of the notices that have yet to be delivered.
func eraseFromAdmissions(ctx context.Context, tx *store.Tx, sponsor *ent.Member) error {
	return store.Each(ctx, tx.DB.Event.Query().Where(event.ActorID(sponsor.ID), event.KindEQ(event.KindMemberAdmitted)), func(admission *ent.Event) error {
		notices := tx.DB.Action.Query().Where(action.CommunityID(tx.Community.ID), action.MemberID(admission.TargetKey), action.KindEQ(action.KindSendNotice))
		return store.Each(ctx, notices, func(owed *ent.Action) error {
			if owed.Notice.Kind != core.NoticeAdmitted {
				return nil
			}
			owed.Notice.Excerpt = nil
			return owed.Update().SetNotice(owed.Notice).Exec(ctx)
		})
	})
}

// eraseFromMotions has the chancellery show again those that a member proposed or voted on.
func eraseFromMotions(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	return store.Each(ctx, motionsOf(tx.DB, tx.Community), func(each *ent.Motion) error {
		if each.ProposerID != who.ID && !hasVoted(each, who.ID) {
			return nil
		}
		return outbox.EditMessages(ctx, tx, sentmessage.MotionID(each.ID))
	})
}

// CouncillorNames lists those under which the history of a village's council has a member.
func CouncillorNames(of *ent.Village, memberID int) (names []string) {
	for _, sat := range of.Councillors {
		if sat.MemberID == memberID {
			names = append(names, sat.Name)
		}
	}
	return names
}

// eraseFromCouncils goes by names, which are all that the history of the council holds. Its oldest entries have no
// list of councillors, so the member's present name counts too, unless it is a councillor's or other staff's.
func eraseFromCouncils(ctx context.Context, tx *store.Tx, kept *ent.Village, who community.Split) error {
	names, nobody := CouncillorNames(kept, who.Past.ID), community.AnonymousName(tx.Community)
	taken, err := tx.DB.Member.Query().
		Where(member.CommunityID(tx.Community.ID), member.RankGTE(core.Moderator), member.Name(who.Past.Name), member.IDNEQ(who.Heir.ID)).Exist(ctx)
	if !taken && !slices.ContainsFunc(kept.Councillors, func(sat core.Councillor) bool { return sat.Name == who.Past.Name }) {
		names = append(names, who.Past.Name)
	}
	others := slices.DeleteFunc(kept.Councillors, func(sat core.Councillor) bool { return sat.MemberID == who.Past.ID })
	err = cmp.Or(err, kept.Update().SetCouncillors(others).Exec(ctx))
	for _, name := range names {
		err = cmp.Or(err, history.Rewrite(ctx, tx, event.KindCouncilChanged, func(_ *ent.Event, values history.Values) bool {
			return renameCouncillor(values, name, nobody)
		}))
	}
	return err
}

func renameCouncillor(values history.Values, from, to string) (changed bool) {
	if values["delegate"] == from {
		values["delegate"], changed = to, true
	}
	seats, _ := values["seats"].([]any)
	for i, seat := range seats {
		line, _ := seat.(string)
		if title, held := strings.CutSuffix(line, " · "+from); held {
			seats[i], changed = title+" · "+to, true
		}
	}
	return changed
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

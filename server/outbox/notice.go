package outbox

import (
	"context"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/server/store"
)

// Subject is what a notice is about. Any key may be nil.
type Subject struct {
	ResourceID, CaseID, SanctionID, SpaceID, HearingID, MotionID *int
}

func (s Subject) onto(create *ent.ActionCreate) *ent.ActionCreate {
	return create.SetNillableResourceID(s.ResourceID).SetNillableCaseID(s.CaseID).SetNillableSanctionID(s.SanctionID).
		SetNillableSpaceID(s.SpaceID).SetNillableHearingID(s.HearingID).SetNillableMotionID(s.MotionID)
}

// Tell sends a private notice to a member, unless there is no such member, or they are the one acting and lose no XP.
func Tell(ctx context.Context, tx *store.Tx, memberID *int, about Subject, notice core.Notice) error {
	if memberID == nil || tx.Viewer.Is(memberID) && notice.XP >= 0 {
		return nil
	}
	return send(ctx, tx, *memberID, about, notice)
}

// TellEvenActor is Tell for what a member must have in writing although their own act brings it about.
func TellEvenActor(ctx context.Context, tx *store.Tx, memberID int, about Subject, notice core.Notice) error {
	return send(ctx, tx, memberID, about, notice)
}

// TellAuthor is Tell for the author of a resource.
func TellAuthor(ctx context.Context, tx *store.Tx, about *ent.Resource, notice core.Notice) error {
	return Tell(ctx, tx, about.AuthorID, Subject{ResourceID: &about.ID}, notice)
}

// TellEarnings tells a member what an act earned them: in the notice that the act already sends them, if there is one.
func TellEarnings(ctx context.Context, tx *store.Tx, memberID int, earnings *core.Earnings) error {
	if earlier := (*sentIn(tx))[memberID]; earlier != nil && earlier.Notice.Earnings == nil {
		earlier.Notice.Earnings = earnings
		return earlier.Update().SetNotice(earlier.Notice).Exec(ctx)
	}
	return send(ctx, tx, memberID, Subject{}, core.Notice{Kind: core.NoticeRewards, Earnings: earnings})
}

// sent holds the last notice of a transaction to each member.
type sent map[int]*ent.Action

func sentIn(tx *store.Tx) *sent { return store.Local(tx, func() *sent { return &sent{} }) }

func send(ctx context.Context, tx *store.Tx, memberID int, about Subject, notice core.Notice) (err error) {
	if gone, err := isAnonymous(ctx, tx, memberID); gone || err != nil {
		return err
	}
	tx.Signal(topic)
	(*sentIn(tx))[memberID], err = about.onto(draft(tx, action.KindSendNotice, lane("member", memberID))).SetMemberID(memberID).SetNotice(&notice).Save(ctx)
	return err
}

package sanctions

import (
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// This file tells of the end of a sanction: what is still in force, and whether the member could be told.

// isAnswer is true of the notices of what staff decide about a sanction once it is given.
func isAnswer(kind core.NoticeKind) bool {
	return slices.Contains([]core.NoticeKind{core.NoticeSanctionLifted, core.NoticeWarningsReset, core.NoticeAppealAccepted, core.NoticeAppealRefused}, kind)
}

// tell sends a notice about a sanction. Discord delivers none to a member who is out of the guild, which staff learn.
func tell(ctx context.Context, tx *store.Tx, about *ent.Sanction, kind core.NoticeKind, reason *string) error {
	switch {
	case about.Edges.Member.LeftAt == nil:
		return outbox.Tell(ctx, tx, &about.MemberID, outbox.Subject{SanctionID: &about.ID}, core.Notice{Kind: kind, Reason: reason})
	case isAnswer(kind):
		return recordUntold(ctx, tx, about, kind, nil)
	}
	return nil
}

func recordUntold(ctx context.Context, tx *store.Tx, about *ent.Sanction, kind core.NoticeKind, cause *string) error {
	values := history.Values{"notice": kind, "absent": about.Edges.Member.LeftAt != nil}
	return record(ctx, tx, about, history.Entry{Kind: event.KindSanctionNoticeUndelivered, After: values, Reason: cause})
}

// Untold tells those who may sanction whether a member couldn't be told that a sanction was lifted, or what became of
// their appeal.
func (s *Service) Untold(ctx context.Context, of *ent.Sanction) (bool, error) {
	if _, err := s.officer(ctx); err != nil {
		return false, err
	}
	failures, err := s.store.DB.Event.Query().
		Where(event.TargetType(ent.TypeMember), event.TargetKey(of.MemberID), event.KindEQ(event.KindSanctionNoticeUndelivered)).All(ctx)
	return slices.ContainsFunc(failures, func(failure *ent.Event) bool {
		return failure.After["sanction"] == of.NodeID().String() && failure.After["notice"] != nil
	}), err
}

// InForce lists a member's sanctions that are in force, oldest first, to themselves and to those who may sanction.
func (s *Service) InForce(ctx context.Context, memberID int) ([]*ent.Sanction, error) {
	viewer, err := s.selfOrOfficer(ctx, memberID)
	if err != nil {
		return nil, err
	}
	return sanctionsOf(s.store.DB, viewer.Community).Where(sanction.MemberID(memberID), sanction.InForce(s.store.Now())).Order(sanction.ByID()).All(ctx)
}

// StillInForce is InForce for the member of a notice or a log entry that says that a sanction is over. It is empty for
// any other action.
func (s *Service) StillInForce(ctx context.Context, owed *ent.Action) ([]*ent.Sanction, error) {
	switch owed.Kind {
	case action.KindSendNotice:
		if kind := owed.Notice.Kind; kind == core.NoticeSanctionExpired || isAnswer(kind) && kind != core.NoticeAppealRefused {
			return s.InForce(ctx, *owed.MemberID)
		}
	case action.KindPostLog:
		logged, err := ent.Maybe(s.store.DB.Event.Query().Where(event.ID(*owed.EventID),
			event.KindIn(event.KindSanctionLifted, event.KindSanctionExpired, event.KindWarningsReset, event.KindAppealDecided)).Only(ctx))
		if logged == nil || logged.After["accepted"] == false {
			return nil, err
		}
		return s.InForce(ctx, logged.TargetKey)
	}
	return nil, nil
}

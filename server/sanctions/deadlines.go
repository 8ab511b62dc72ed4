package sanctions

import (
	"cmp"
	"context"
	"errors"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/ent/space"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/village"
)

const (
	// reminderLead is how long before a decision is due that staff are reminded.
	reminderLead = 2 * 24 * time.Hour
	// lateNotice is the delay from which a notice has cost its member time to answer.
	lateNotice = time.Hour
)

// AdvanceHearings passes the deadlines that have come, in every community: silence counts as acknowledgement, and staff
// are reminded. The next deadline counts from now, so that downtime costs nobody their time to answer.
func (s *Service) AdvanceHearings(ctx context.Context) error {
	due, err := s.store.DB.Hearing.Query().Where(hearing.DueAtLTE(s.store.Now())).All(ctx)
	for _, each := range due {
		err = errors.Join(err, s.store.Transact(ctx, each.CommunityID, func(ctx context.Context, tx *store.Tx) error {
			_, err := proceed(ctx, tx, each.ID, func(p procedure) error { return p.passDeadline(ctx) })
			return err
		}))
	}
	return err
}

func (p procedure) passDeadline(ctx context.Context) error {
	switch {
	case p.DueAt == nil || p.DueAt.After(p.tx.Now): // another server was first
		return nil
	case p.Stage != hearing.StageDeliberating:
		return p.takeSilence(ctx)
	}
	step := core.StepOverdue
	if p.DueAt = nil; p.Deadline.After(p.tx.Now) {
		step, p.DueAt = core.StepReminded, p.Deadline
	}
	return cmp.Or(p.note(ctx, step, nil), village.Announce(ctx, p.tx, space.PurposeChancellery, outbox.Subject{HearingID: &p.ID}, core.NoticeHearingDue))
}

// takeSilence counts it as an acknowledgement, unless the bot, stopped or away, has yet to try telling the member.
func (p procedure) takeSilence(ctx context.Context) error {
	untold, err := p.tx.DB.Action.Query().Where(action.HearingID(p.ID), action.KindEQ(action.KindSendNotice), action.MemberID(p.MemberID),
		action.StateIn(action.StatePending, action.StateRunning)).Exist(ctx)
	if untold || err != nil {
		p.enter(p.Stage)
		return err
	}
	return p.acknowledge(ctx)
}

// hearingNoticed gives a member their whole time to answer a summons or a decision that went out late.
func hearingNoticed(ctx context.Context, tx *store.Tx, sent *ent.Action) error {
	waiting := map[core.NoticeKind]hearing.Stage{core.NoticeSummoned: hearing.StageSummoned, core.NoticeHearingDecided: hearing.StageDecided}[sent.Notice.Kind]
	if waiting == "" || tx.Now.Sub(sent.CreatedAt) < lateNotice {
		return nil
	}
	_, err := proceed(ctx, tx, *sent.HearingID, func(p procedure) error {
		if p.Stage == waiting {
			p.enter(waiting)
		}
		return nil
	})
	return err
}

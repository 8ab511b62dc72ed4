package sanctions

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/ent/warning"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

// warningsOf returns where a member stands, with both edges. It is an unsaved row for a member who was never warned.
func warningsOf(ctx context.Context, db *ent.Client, of *ent.Member, on *ent.Ladder) (*ent.Warning, error) {
	found, err := ent.Maybe(db.Warning.Query().Where(warning.MemberID(of.ID), warning.LadderID(on.ID)).Only(ctx))
	found = cmp.Or(found, &ent.Warning{MemberID: of.ID, LadderID: on.ID})
	found.Edges.Member, found.Edges.Ladder = of, on
	return found, err
}

func counted(db *ent.Client, memberID, ladderID int) *ent.SanctionQuery {
	return db.Sanction.Query().Where(sanction.MemberID(memberID), sanction.LadderID(ladderID), sanction.Counts(true))
}

// recount sets a member's count on a ladder from their sanctions.
func recount(ctx context.Context, tx *store.Tx, memberID, ladderID int) error {
	row, err := tx.DB.Warning.Query().Where(warning.MemberID(memberID), warning.LadderID(ladderID)).Only(ctx)
	if ent.IsNotFound(err) {
		row, err = tx.DB.Warning.Create().SetCommunityID(tx.Community.ID).SetMemberID(memberID).SetLadderID(ladderID).Save(ctx)
	}
	if err != nil {
		return err
	}
	steps, err := counted(tx.DB, memberID, ladderID).Order(sanction.ByID()).All(ctx)
	if err != nil {
		return err
	}
	update := row.Update().SetCount(row.Carried + len(steps))
	if len(steps) > 0 {
		update.SetLastWarnedAt(steps[len(steps)-1].CreatedAt)
	}
	return update.Exec(ctx)
}

// Audit compares each count with the sanctions behind it.
func Audit(ctx context.Context, audit *store.Audit) error {
	db := audit.Tx.DB
	return store.Each(ctx, db.Warning.Query().Where(warning.CommunityID(audit.Tx.Community.ID)).WithMember().WithLadder(), func(row *ent.Warning) error {
		steps, err := counted(db, row.MemberID, row.LadderID).Count(ctx)
		if err != nil || !audit.Compare(row.Count, row.Carried+steps, "the count of member %s on ladder %s", row.Edges.Member.DiscordID, row.Edges.Ladder.Key) {
			return err
		}
		return recount(ctx, audit.Tx, row.MemberID, row.LadderID)
	})
}

// Reset names a count to bring back to zero.
type Reset struct {
	Ladder    string
	DiscordID core.Snowflake
	Reason    *string
}

// ResetWarnings lets those who may sanction zero the count of someone below them. On a ladder that lifts, its
// sanctions end too, and the member is told.
func (s *Service) ResetWarnings(ctx context.Context, reset Reset) (*ent.Member, error) {
	return officiate(ctx, s, func(ctx context.Context, tx *store.Tx, actor *authority) (*ent.Member, error) {
		on, ladderErr := FindLadder(ctx, tx.DB, tx.Community, reset.Ladder)
		target, targetErr := community.Known(ctx, tx, reset.DiscordID)
		reason, err := text.Reason(reset.Reason)
		if err := cmp.Or(ladderErr, targetErr, err); err != nil {
			return nil, err
		}
		before, err := warningsOf(ctx, tx.DB, target, on)
		if err := cmp.Or(err, actor.over(target)); err != nil {
			return nil, err
		}
		var lifted []*ent.Sanction
		if on.Lifts {
			if lifted, err = lift(ctx, tx, target.ID, sanction.LadderID(on.ID), sanction.LiftCauseReset, reason); err != nil {
				return nil, err
			}
		}
		if before.Count == 0 && len(lifted) == 0 {
			return target, nil
		}
		if err := forgive(ctx, tx, before, reason); err != nil || !on.Lifts {
			return target, err
		}
		return target, tellReset(ctx, tx, target, lifted, reason)
	})
}

func forgive(ctx context.Context, tx *store.Tx, row *ent.Warning, reason *string) error {
	target, on := row.Edges.Member, row.Edges.Ladder
	if err := tx.DB.Sanction.Update().Where(sanction.MemberID(target.ID), sanction.LadderID(on.ID)).SetCounts(false).Exec(ctx); err != nil {
		return err
	}
	if err := row.Update().SetCount(0).SetCarried(0).Exec(ctx); err != nil {
		return err
	}
	return history.Record(ctx, tx, history.Entry{
		Kind: event.KindWarningsReset, Target: target, TargetName: target.Name, Reason: reason,
		Before: history.Values{"count": row.Count}, After: history.Values{"count": 0, "ladder": on.Key, "discordID": target.DiscordID},
	})
}

func tellReset(ctx context.Context, tx *store.Tx, target *ent.Member, lifted []*ent.Sanction, reason *string) error {
	switch {
	case len(lifted) > 0:
		return tell(ctx, tx, lifted[len(lifted)-1], core.NoticeWarningsReset, reason)
	case target.LeftAt != nil:
		return nil
	}
	return outbox.Tell(ctx, tx, &target.ID, outbox.Subject{}, core.Notice{Kind: core.NoticeWarningsReset, Reason: reason})
}

// Warnings returns to those who may sanction where a user stands, or nil for someone unknown.
func (s *Service) Warnings(ctx context.Context, ladderKey string, userID core.Snowflake) (*ent.Warning, error) {
	viewer, err := s.officer(ctx)
	if err != nil {
		return nil, err
	}
	on, err := FindLadder(ctx, s.store.DB, viewer.Community, ladderKey)
	if err != nil {
		return nil, err
	}
	of, err := community.Lookup(ctx, s.store.DB, viewer.Community, userID)
	if of == nil {
		return nil, err
	}
	return warningsOf(ctx, s.store.DB, of, on)
}

// WarningsOf returns where a member stands on each ladder, to themselves and to those who may sanction.
func (s *Service) WarningsOf(ctx context.Context, of *ent.Member) ([]*ent.Warning, error) {
	viewer, err := s.selfOrOfficer(ctx, of.ID)
	if err != nil {
		return nil, err
	}
	ladders, err := laddersOf(s.store.DB, viewer.Community).All(ctx)
	rows := make([]*ent.Warning, len(ladders))
	for i := 0; i < len(rows) && err == nil; i++ {
		rows[i], err = warningsOf(ctx, s.store.DB, of, ladders[i])
	}
	return rows, err
}

// Warned lists the members with warnings on a ladder, most first.
func (s *Service) Warned(ctx context.Context, ladderKey string, args page.Args) (*page.Connection[*ent.Warning], error) {
	viewer, err := s.officer(ctx)
	if err != nil {
		return nil, err
	}
	on, err := FindLadder(ctx, s.store.DB, viewer.Community, ladderKey)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Warning.Query().Where(warning.LadderID(on.ID), warning.CountGT(0)).WithMember().WithLadder()
	return page.Fetch(ctx, query, page.Highest(warning.FieldCount), args)
}

// Running lists the sanctions in force behind a count that the viewer may read.
func (s *Service) Running(ctx context.Context, of *ent.Warning) ([]*ent.Sanction, error) {
	return s.store.DB.Sanction.Query().Where(sanction.MemberID(of.MemberID), sanction.LadderID(of.LadderID), sanction.InForce(s.store.Now())).
		WithMember().WithLadder().Order(sanction.ByID()).All(ctx)
}

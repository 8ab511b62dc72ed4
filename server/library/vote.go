package library

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/resource"
	"ruche/ent/vote"
	"ruche/ent/withdrawal"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
)

// Vote lets a member set their vote on another's resource, or withdraw it with nil.
// The author's XP follows. Setting the vote that one already has changes nothing.
func (s *Service) Vote(ctx context.Context, id core.ID, choice *vote.Choice) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error) {
		if err := mustTakePart(tx.Viewer, target); err != nil {
			return nil, err
		}
		if tx.Viewer.Is(target.AuthorID) {
			return nil, fault.New(fault.Forbidden, "You can’t vote on your own resource.", "Tu ne peux pas voter pour ta propre ressource.")
		}
		voted, err := setVote(ctx, tx, target, choice)
		if err != nil {
			return nil, err
		}
		voted.Edges.Votes = []*ent.Vote{} // the viewer's own, for the answer
		if choice != nil {
			voted.Edges.Votes = []*ent.Vote{{Choice: *choice}}
		}
		return voted, nil
	})
}

func setVote(ctx context.Context, tx *store.Tx, target *ent.Resource, choice *vote.Choice) (*ent.Resource, error) {
	former, err := ent.Maybe(tx.DB.Vote.Query().Where(vote.ResourceID(target.ID), vote.VoterID(tx.Viewer.Member.ID)).Only(ctx))
	if former != nil && former.Voided {
		return nil, fault.New(fault.Forbidden,
			"Staff voided your vote on this resource, so you can’t vote on it again.",
			"L’équipe a annulé ton vote sur cette ressource : tu ne peux plus voter dessus.")
	}
	if err != nil || former == nil && choice == nil || former != nil && choice != nil && former.Choice == *choice {
		return target, err
	}
	voted := *target
	if former != nil {
		if err := withdraw(ctx, tx, target, former); err != nil {
			return nil, err
		}
		tally(&voted, former.Choice, -1)
		voted.HadWithdrawal = true
	}
	if choice != nil {
		if err := cast(ctx, tx, &voted, *choice); err != nil {
			return nil, err
		}
		tally(&voted, *choice, +1)
	}
	if target.Reported {
		entry := voteEntry(target, tx.Viewer.Member.ID, history.Values{"vote": choice})
		if former != nil {
			entry.Before = history.Values{"vote": former.Choice}
		}
		if err := history.Record(ctx, tx, entry); err != nil {
			return nil, err
		}
	}
	if err := outbox.SyncCounts(ctx, tx, target.ID); err != nil {
		return nil, err
	}
	return &voted, saveCounts(ctx, tx, target, &voted)
}

func saveCounts(ctx context.Context, tx *store.Tx, before, after *ent.Resource) error {
	err := tx.DB.Resource.Update().Where(resource.ID(after.ID)).
		SetUsefulCount(after.UsefulCount).SetUselessCount(after.UselessCount).SetScore(after.Score).SetHadWithdrawal(after.HadWithdrawal).Exec(ctx)
	if err != nil {
		return err
	}
	return rewards.ResourceChanged(ctx, tx, before, after)
}

func cast(ctx context.Context, tx *store.Tx, on *ent.Resource, choice vote.Choice) error {
	castAt, err := firstCast(ctx, tx, on)
	if err != nil {
		return err
	}
	xp, err := rewards.Voted(ctx, tx, on, choice, castAt)
	if err != nil {
		return err
	}
	return tx.DB.Vote.Create().SetCommunityID(tx.Community.ID).SetResourceID(on.ID).SetVoterID(tx.Viewer.Member.ID).
		SetChoice(choice).SetXP(xp).SetCastAt(castAt).Exec(ctx)
}

// firstCast is when the actor first voted on a resource. A vote keeps that date, or the same five would complete each
// day's quest.
func firstCast(ctx context.Context, tx *store.Tx, on *ent.Resource) (time.Time, error) {
	if !on.HadWithdrawal {
		return tx.Now, nil
	}
	earlier, err := ent.Maybe(tx.DB.Withdrawal.Query().Where(withdrawal.ResourceID(on.ID), withdrawal.VoterID(tx.Viewer.Member.ID)).Only(ctx))
	if earlier == nil {
		return tx.Now, err
	}
	return earlier.CastAt, tx.DB.Withdrawal.DeleteOne(earlier).Exec(ctx)
}

func withdraw(ctx context.Context, tx *store.Tx, on *ent.Resource, former *ent.Vote) error {
	if err := rewards.VoteReversed(ctx, tx, on, former); err != nil {
		return err
	}
	if err := tx.DB.Withdrawal.Create().SetResourceID(on.ID).SetVoterID(former.VoterID).SetCastAt(former.CastAt).Exec(ctx); err != nil {
		return err
	}
	return tx.DB.Vote.DeleteOne(former).Exec(ctx)
}

func tally(on *ent.Resource, choice vote.Choice, by int) {
	if choice == vote.ChoiceUseful {
		on.UsefulCount += by
	} else {
		on.UselessCount += by
	}
	on.Score = on.UsefulCount - on.UselessCount
}

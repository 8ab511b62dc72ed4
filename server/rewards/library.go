package rewards

import (
	"cmp"
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/ledgerentry"
	"ruche/ent/tag"
	"ruche/ent/vote"
	"ruche/server/figures"
	"ruche/server/settings"
	"ruche/server/store"
)

// Shared pays the author of a new resource and counts it, unless they had shared its link before.
func Shared(ctx context.Context, tx *store.Tx, shared *ent.Resource) error {
	figures.Count(tx, figures.Shares, shared.CreatedAt, +1)
	if shared.Repeat {
		return nil
	}
	t := tallyOf(tx)
	t.count(+1, resourceMarks(shared)...)
	t.refresh(*shared.AuthorID, core.CleanStreak)
	if err := markActive(ctx, tx, []int{*shared.AuthorID}, tx.Now); err != nil {
		return err
	}
	return payAuthor(ctx, tx, shared, ledgerentry.ReasonShare, tx.Setting(settings.XPShare))
}

// ResourceChanged makes progress follow a change of a resource's status or counts.
func ResourceChanged(ctx context.Context, tx *store.Tx, before, after *ent.Resource) error {
	t, moved := tallyOf(tx), before.Stands() != after.Stands()
	if moved {
		figures.Count(tx, figures.Shares, after.CreatedAt, map[bool]int{true: +1, false: -1}[after.Stands()])
	}
	t.count(-1, resourceMarks(before)...)
	t.count(+1, resourceMarks(after)...)
	if after.AuthorID != nil {
		if moved || after.UsefulCount < before.UsefulCount {
			t.refresh(*after.AuthorID, core.BestResource)
		} else if after.UsefulCount > before.UsefulCount {
			t.peaks[counterKey{*after.AuthorID, core.BestResource, lifetime}] = after.UsefulCount
		}
		if moved || (before.UselessCount == 0) != (after.UselessCount == 0) {
			t.refresh(*after.AuthorID, core.CleanStreak)
		}
	}
	if !moved && removedByStaff(before) == removedByStaff(after) {
		return nil
	}
	votes, err := tx.DB.Vote.Query().Where(vote.ResourceID(after.ID)).All(ctx)
	for _, cast := range votes {
		t.count(-1, voteMarks(cast, before)...)
		t.count(+1, voteMarks(cast, after)...)
	}
	return err
}

// TagsUsed makes progress follow tags that resources have taken or left.
func TagsUsed(ctx context.Context, tx *store.Tx, tagIDs ...int) error {
	creators, err := tx.DB.Tag.Query().Where(tag.IDIn(tagIDs...), tag.CreatorIDNotNil()).Select(tag.FieldCreatorID).Ints(ctx)
	for _, creator := range creators {
		tallyOf(tx).refresh(creator, core.TagsAdopted)
	}
	return err
}

// Voted counts the actor's vote and pays or charges the author for it. It returns the amount for the vote to keep.
func Voted(ctx context.Context, tx *store.Tx, on *ent.Resource, choice vote.Choice, castAt time.Time) (int, error) {
	figures.Count(tx, figures.Votes, castAt, +1)
	tallyOf(tx).count(+1, voteMarks(&ent.Vote{VoterID: tx.Viewer.Member.ID, Choice: choice, CastAt: castAt}, on)...)
	reason, amount := ledgerentry.ReasonUsefulVote, tx.Setting(settings.XPUsefulVote)
	if choice == vote.ChoiceUseless {
		reason, amount = ledgerentry.ReasonUselessVote, -tx.Setting(settings.XPUselessVote)
	}
	return amount, payAuthor(ctx, tx, on, reason, amount)
}

// VoteReversed undoes exactly what a vote paid. Where a deletion has already reversed it, that reversal shrinks by
// as much, so nothing is taken twice.
func VoteReversed(ctx context.Context, tx *store.Tx, on *ent.Resource, reversed *ent.Vote) error {
	figures.Count(tx, figures.Votes, reversed.CastAt, -1)
	tallyOf(tx).count(-1, voteMarks(reversed, on)...)
	if err := payAuthor(ctx, tx, on, ledgerentry.ReasonVoteReversed, -reversed.XP); err != nil || on.ReversedXP == nil {
		return err
	}
	if err := tx.DB.Resource.UpdateOne(on).AddReversedXP(reversed.XP).Exec(ctx); err != nil {
		return err
	}
	return payAuthor(ctx, tx, on, ledgerentry.ReasonResourceDeleted, reversed.XP)
}

// Deleted reverses all that a resource brought its author, if it is recent.
func Deleted(ctx context.Context, tx *store.Tx, deleted *ent.Resource) error {
	if tx.Now.Sub(deleted.CreatedAt) >= time.Duration(tx.Setting(settings.ReversalDays))*24*time.Hour {
		return nil
	}
	amounts, err := tx.DB.LedgerEntry.Query().Where(
		ledgerentry.ResourceID(deleted.ID),
		ledgerentry.ReasonIn(ledgerentry.ReasonShare, ledgerentry.ReasonUsefulVote, ledgerentry.ReasonUselessVote, ledgerentry.ReasonVoteReversed),
	).Select(ledgerentry.FieldAmount).Ints(ctx)
	if err != nil {
		return err
	}
	brought := 0
	for _, amount := range amounts {
		brought += amount
	}
	if err := tx.DB.Resource.UpdateOne(deleted).SetReversedXP(-brought).Exec(ctx); err != nil {
		return err
	}
	return payAuthor(ctx, tx, deleted, ledgerentry.ReasonResourceDeleted, -brought)
}

// Removed charges the author of a resource that staff removed, and returns the amount that moved.
func Removed(ctx context.Context, tx *store.Tx, removed *ent.Resource) (int, error) {
	amount := -tx.Setting(settings.XPRemoval)
	if err := tx.DB.Resource.UpdateOne(removed).SetPenaltyXP(amount).SetNillableRemoverID(tx.Viewer.MemberID()).Exec(ctx); err != nil {
		return 0, err
	}
	return amount, payAuthor(ctx, tx, removed, ledgerentry.ReasonResourceRemoved, amount)
}

// Restored undoes what the resource's deletion and removal moved, and returns the amount that moved.
func Restored(ctx context.Context, tx *store.Tx, restored *ent.Resource) (int, error) {
	amount := -*cmp.Or(restored.ReversedXP, new(0)) - *cmp.Or(restored.PenaltyXP, new(0))
	if err := tx.DB.Resource.UpdateOne(restored).ClearReversedXP().ClearPenaltyXP().ClearRemoverID().Exec(ctx); err != nil {
		return 0, err
	}
	return amount, payAuthor(ctx, tx, restored, ledgerentry.ReasonResourceRestored, amount)
}

func payAuthor(ctx context.Context, tx *store.Tx, source *ent.Resource, reason ledgerentry.Reason, amount int) error {
	if source.AuthorID == nil {
		return nil
	}
	return pay(ctx, tx, payment{member: *source.AuthorID, amount: amount, reason: reason, resource: &source.ID})
}

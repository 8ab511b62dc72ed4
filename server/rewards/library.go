package rewards

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/ledgerentry"
	"ruche/ent/vote"
	"ruche/server/settings"
	"ruche/server/store"
)

// Shared pays the author of a new resource.
func Shared(ctx context.Context, tx *store.Tx, shared *ent.Resource) error {
	return payAuthor(ctx, tx, shared, ledgerentry.ReasonShare, tx.Setting(settings.XPShare))
}

// Voted pays or charges the author for a vote, and returns the amount for the vote to keep.
func Voted(ctx context.Context, tx *store.Tx, on *ent.Resource, choice vote.Choice) (int, error) {
	reason, amount := ledgerentry.ReasonUsefulVote, tx.Setting(settings.XPUsefulVote)
	if choice == vote.ChoiceUseless {
		reason, amount = ledgerentry.ReasonUselessVote, -tx.Setting(settings.XPUselessVote)
	}
	return amount, payAuthor(ctx, tx, on, reason, amount)
}

// VoteReversed undoes exactly what a vote paid.
func VoteReversed(ctx context.Context, tx *store.Tx, on *ent.Resource, reversed *ent.Vote) error {
	return payAuthor(ctx, tx, on, ledgerentry.ReasonVoteReversed, -reversed.XP)
}

// Deleted reverses all that a resource brought its author, if it is recent, and returns the amount that moved.
func Deleted(ctx context.Context, tx *store.Tx, deleted *ent.Resource) (int, error) {
	if tx.Now.Sub(deleted.CreatedAt) >= time.Duration(tx.Setting(settings.ReversalDays))*24*time.Hour {
		return 0, nil
	}
	amounts, err := tx.DB.LedgerEntry.Query().Where(
		ledgerentry.ResourceID(deleted.ID),
		ledgerentry.ReasonIn(ledgerentry.ReasonShare, ledgerentry.ReasonUsefulVote, ledgerentry.ReasonUselessVote, ledgerentry.ReasonVoteReversed),
	).Select(ledgerentry.FieldAmount).Ints(ctx)
	if err != nil {
		return 0, err
	}
	brought := 0
	for _, amount := range amounts {
		brought += amount
	}
	return -brought, payAuthor(ctx, tx, deleted, ledgerentry.ReasonResourceDeleted, -brought)
}

// Removed charges the author of a resource that staff removed, and returns the amount that moved.
func Removed(ctx context.Context, tx *store.Tx, removed *ent.Resource) (int, error) {
	amount := -tx.Setting(settings.XPRemoval)
	return amount, payAuthor(ctx, tx, removed, ledgerentry.ReasonResourceRemoved, amount)
}

// Restored undoes what moved when the resource left the library, and returns the amount that moved.
func Restored(ctx context.Context, tx *store.Tx, restored *ent.Resource) (int, error) {
	return -restored.ExitXP, payAuthor(ctx, tx, restored, ledgerentry.ReasonResourceRestored, -restored.ExitXP)
}

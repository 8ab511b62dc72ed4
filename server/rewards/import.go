package rewards

import (
	"context"

	"ruche/ent"
	"ruche/ent/ledgerentry"
	"ruche/server/store"
)

// Silence keeps the transaction from paying goals and offering levels, and so from sending notices. What has become
// due comes with the member's next progress.
func Silence(tx *store.Tx) { tallyOf(tx).silent = true }

// CostOfLevels returns the XP that takes someone from nothing to a level.
func CostOfLevels(in *ent.Community, level int) (total int) {
	for climber := (ent.Member{}); climber.Level < level; climber.Level++ {
		total += nextCost(&climber, in)
	}
	return total
}

// Import gives a member XP that counts for no season or goal, and invests it up to a level. A member gets one import:
// when they have had it, nothing changes and its amount is returned.
func Import(ctx context.Context, tx *store.Tx, to *ent.Member, amount, level int) (earlier int, err error) {
	first, err := ent.Maybe(tx.DB.LedgerEntry.Query().Where(ledgerentry.MemberID(to.ID), ledgerentry.ReasonEQ(ledgerentry.ReasonImport)).First(ctx))
	if err != nil {
		return 0, err
	} else if first != nil {
		return first.Amount, nil
	}
	Silence(tx)
	if err := pay(ctx, tx, payment{member: to.ID, amount: amount, reason: ledgerentry.ReasonImport}); err != nil || level <= to.Level {
		return 0, err
	}
	investor := *to // sees only the XP that those levels take
	investor.XP = min(to.XP+amount, to.InvestedXP+CostOfLevels(tx.Community, level)-CostOfLevels(tx.Community, to.Level))
	_, _, err = invest(ctx, tx, investor, true)
	return 0, err
}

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

// Importer gives members XP that counts for no season or goal.
type Importer struct {
	tx *store.Tx
	// earlier is what earlier imports gave, by member.
	earlier map[int]int
	given   int
}

// NewImporter silences the transaction.
func NewImporter(ctx context.Context, tx *store.Tx) (*Importer, error) {
	Silence(tx)
	i := &Importer{tx: tx, earlier: map[int]int{}}
	imported := tx.DB.LedgerEntry.Query().Where(ledgerentry.CommunityID(tx.Community.ID), ledgerentry.ReasonEQ(ledgerentry.ReasonImport))
	return i, store.Each(ctx, imported, func(entry *ent.LedgerEntry) error {
		i.earlier[entry.MemberID] = entry.Amount
		return nil
	})
}

// Import gives the amount, and invests it up to a level. A member gets one import: when they have had it, nothing
// changes and its amount is returned.
func (i *Importer) Import(ctx context.Context, to *ent.Member, amount, level int) (earlier int, err error) {
	if earlier, found := i.earlier[to.ID]; found {
		return earlier, nil
	}
	tx := i.tx
	i.earlier[to.ID] = amount
	err = pay(ctx, tx, payment{member: to.ID, amount: amount, reason: ledgerentry.ReasonImport})
	if err == nil && level > to.Level {
		investor := *to // sees only the XP that those levels take
		investor.XP = min(to.XP+amount, to.InvestedXP+CostOfLevels(tx.Community, level)-CostOfLevels(tx.Community, to.Level))
		_, _, err = invest(ctx, tx, investor, true)
	}
	if i.given++; err == nil && i.given%rowsAStatement == 0 {
		err = tallyOf(tx).settle(ctx)
	}
	return 0, err
}

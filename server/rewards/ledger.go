// Package rewards keeps members' XP, and what it leads to: quests, badges, levels and seasons.
//
// Every change of XP is a row of the ledger. A verb tells this package what it changed; each fact makes marks on
// measures (measures.go), a tally gathers them, and at the end of the transaction it moves the counters and pays the
// goals that they reach, until nothing more follows (tally.go).
package rewards

import (
	"cmp"
	"context"
	"maps"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/ledgerentry"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

// Service holds the verbs and queries of rewards.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

// public returns what members may read about each other, and anyone about themselves.
func public[T any](ctx context.Context, of *ent.Member, read func(*auth.Viewer) (T, error)) (value T, err error) {
	viewer, err := auth.SelfOr(ctx, of.ID, core.Member)
	if err != nil {
		return value, err
	}
	return read(viewer)
}

// XP returns a member's total.
func (s *Service) XP(ctx context.Context, of *ent.Member) (int, error) {
	return public(ctx, of, func(viewer *auth.Viewer) (int, error) {
		secret, err := s.secretXP(ctx, viewer, of, allTime)
		return of.XP - secret, err
	})
}

// Ledger returns a page of a member's ledger, to themselves and to staff.
func (s *Service) Ledger(ctx context.Context, of *ent.Member, args page.Args) (*page.Connection[*ent.LedgerEntry], error) {
	viewer, err := auth.SelfOr(ctx, of.ID, core.Moderator)
	if err != nil {
		return nil, err
	}
	kept, err := s.secretsFrom(ctx, viewer, of)
	if err != nil {
		return nil, err
	}
	return page.Fetch(ctx, s.entries(viewer, kept).Where(ledgerentry.MemberID(of.ID)), page.Newest(), args)
}

// entries leaves out those that would tell an author who is staff who reported them or voted against them.
func (s *Service) entries(viewer *auth.Viewer, kept *secrets) *ent.LedgerEntryQuery {
	query := s.store.DB.LedgerEntry.Query().Where(kept.otherEntries()).WithGoal()
	if self := viewer.Member; self != nil {
		query.Where(ledgerentry.Or(ledgerentry.MemberID(self.ID), ledgerentry.Not(ledgerentry.HasResourceWith(resource.AuthorID(self.ID)))))
	}
	return query
}

// AllLedgers returns to staff a page of every member's changes of XP.
func (s *Service) AllLedgers(ctx context.Context, since *time.Time, args page.Args) (*page.Connection[*ent.LedgerEntry], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	kept, err := s.secretsFrom(ctx, viewer, nil)
	if err != nil {
		return nil, err
	}
	query := s.entries(viewer, kept).Where(ledgerentry.CommunityID(viewer.Community.ID)).WithMember()
	if since != nil {
		query.Where(ledgerentry.CreatedAtGTE(*since))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

// Label names the goal that an entry paid, or gives the reason for an adjustment.
func Label(ctx context.Context, of *ent.LedgerEntry) *string {
	if paid := of.Edges.Goal; paid != nil {
		return new(auth.Say(ctx, Name(paid), nil))
	}
	return of.Note
}

const largestAdjustment = 1_000_000

// Adjust lets an admin give or take XP, with a reason. It counts for the season but for no goal.
func (s *Service) Adjust(ctx context.Context, userID core.Snowflake, amount int, reason string) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		field := fault.Named("amount", "Amount", "Montant")
		if amount == 0 {
			return nil, field.Invalid("0 would change nothing.", "0 ne changerait rien.")
		}
		note, err := text.NeededReason(&reason)
		if err := cmp.Or(field.Between(amount, -largestAdjustment, largestAdjustment), err); err != nil {
			return nil, err
		}
		target, err := community.Known(ctx, tx, userID)
		if err != nil {
			return nil, err
		}
		if err := pay(ctx, tx, payment{member: target.ID, amount: amount, reason: ledgerentry.ReasonAdjustment, note: note}); err != nil {
			return nil, err
		}
		if err := outbox.Tell(ctx, tx, &target.ID, outbox.Subject{}, core.Notice{Kind: core.NoticeXPAdjusted, Reason: note, XP: amount}); err != nil {
			return nil, err
		}
		entry := history.Entry{Kind: event.KindXPAdjusted, Target: target, TargetName: target.Name, After: history.Values{"amount": amount}, Reason: note}
		if err := history.Record(ctx, tx, entry); err != nil {
			return nil, err
		}
		return Settled(ctx, tx, target.ID)
	})
}

// payment is one change of XP. Its source is a resource, a case, a goal or a note.
type payment struct {
	member           int
	amount           int
	reason           ledgerentry.Reason
	resource, inCase *int
	goal             *ent.Goal
	note             *string
}

// pay is the only place where XP moves.
func pay(ctx context.Context, tx *store.Tx, p payment) error {
	if p.amount == 0 {
		return nil
	}
	t := tallyOf(tx)
	create := tx.DB.LedgerEntry.Create().SetCommunityID(tx.Community.ID).SetMemberID(p.member).SetAmount(p.amount).SetReason(p.reason).
		SetNillableResourceID(p.resource).SetNillableCaseID(p.inCase).SetNillableNote(p.note).SetNillableActorID(tx.Viewer.MemberID()).
		SetSeason(presentSeason(tx.Community, tx.Now)).SetEarned(p.reason != ledgerentry.ReasonAdjustment).SetCreatedAt(tx.Now)
	if p.goal != nil {
		create.SetGoalID(p.goal.ID).SetEarned(p.goal.Measure != core.XPEarned)
	}
	if predates(p.reason) {
		create.SetSeason("").SetEarned(false)
	}
	entry, err := create.Save(ctx)
	if err != nil {
		return err
	}
	t.count(+1, entryMarks(entry)...)
	t.gains.add(entry)
	t.moved[p.member] += p.amount
	countGiven(tx, entry, +1)
	return t.addXP(ctx, p.member, p.amount)
}

// Moved returns, by member, the XP that the transaction has moved so far.
func Moved(tx *store.Tx) map[int]int { return maps.Clone(tallyOf(tx).moved) }

// predates is true of XP that was earned elsewhere or long ago, and so belongs to no season, quest or day.
func predates(reason ledgerentry.Reason) bool {
	return reason == ledgerentry.ReasonImport || reason == ledgerentry.ReasonCarriedOver
}

func countGiven(tx *store.Tx, entry *ent.LedgerEntry, sign int) {
	if !predates(entry.Reason) {
		figures.Count(tx, figures.XPGiven, entry.CreatedAt, sign*entry.Amount)
	}
}

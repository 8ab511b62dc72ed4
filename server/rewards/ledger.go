// Package rewards keeps members' XP. Every change is a row of the ledger, and a member's total is their sum.
package rewards

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/ledgerentry"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/store"
)

// Service reads XP.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

// XP returns a member's total, to themselves and to members.
func (s *Service) XP(ctx context.Context, of *ent.Member) (int, error) {
	if _, err := auth.SelfOr(ctx, of.ID, core.Member); err != nil {
		return 0, err
	}
	return of.XP, nil
}

// Ledger returns a page of a member's ledger, to themselves and to staff.
func (s *Service) Ledger(ctx context.Context, of *ent.Member, args page.Args) (*page.Connection[*ent.LedgerEntry], error) {
	if _, err := auth.SelfOr(ctx, of.ID, core.Moderator); err != nil {
		return nil, err
	}
	return page.Fetch(ctx, s.store.DB.LedgerEntry.Query().Where(ledgerentry.MemberID(of.ID)), page.Newest(), args)
}

// payment is one change of XP. Its source is a resource, a case, or neither.
type payment struct {
	member           int
	amount           int
	reason           ledgerentry.Reason
	resource, inCase *int
}

// pay is the only place where XP moves.
func pay(ctx context.Context, tx *store.Tx, p payment) error {
	if p.amount == 0 {
		return nil
	}
	err := tx.DB.LedgerEntry.Create().SetCommunityID(tx.Community.ID).SetMemberID(p.member).SetAmount(p.amount).SetReason(p.reason).
		SetNillableResourceID(p.resource).SetNillableCaseID(p.inCase).SetNillableActorID(tx.Viewer.MemberID()).SetCreatedAt(tx.Now).Exec(ctx)
	if err != nil {
		return err
	}
	return tx.DB.Member.UpdateOneID(p.member).AddXP(p.amount).Exec(ctx)
}

package outbox

import (
	"context"
	"errors"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/server/store"
)

// Emails is signalled when there is one to send.
const Emails store.Topic = "emails"

const emailLeaseSeconds = 120

// SendEmail asks the server itself to send one.
func SendEmail(ctx context.Context, tx *store.Tx, memberID int, email core.Email) error {
	tx.Signal(Emails)
	return draft(tx, action.KindSendEmail, lane("email", memberID)).SetMemberID(memberID).SetEmail(&email).Exec(ctx)
}

func codeLane(memberID int) string { return lane("code", memberID) }

// IsCode tells the e-mails of LeaseCode from the others.
func IsCode(email *ent.Action) bool { return email.Lane == codeLane(*email.MemberID) }

// LeaseCode is SendEmail for a member's confirmation code, which the caller sends and then gives to SettleEmail. It
// replaces their earlier one.
func LeaseCode(ctx context.Context, tx *store.Tx, memberID int, email core.Email) (*ent.Action, error) {
	if err := DropCode(ctx, tx, memberID); err != nil {
		return nil, err
	}
	return draft(tx, action.KindSendEmail, codeLane(memberID)).SetMemberID(memberID).SetEmail(&email).
		SetState(action.StateRunning).SetAttempt(1).SetDueAt(tx.Now.Add(emailLeaseSeconds * time.Second)).Save(ctx)
}

// UnsentCode returns the e-mail of a member's code while it is being sent and if it couldn't be, or nil.
func UnsentCode(ctx context.Context, db *ent.Client, memberID int) (*ent.Action, error) {
	return ent.Maybe(db.Action.Query().Where(action.Lane(codeLane(memberID))).Only(ctx))
}

// DropCode forgets the e-mail that UnsentCode returns.
func DropCode(ctx context.Context, tx *store.Tx, memberID int) error {
	return store.Deleted(tx.DB.Action.Delete().Where(action.Lane(codeLane(memberID))).Exec(ctx))
}

// SettleEmail ends the lease of an e-mail: with no failure, in success.
func (s *Service) SettleEmail(ctx context.Context, email *ent.Action, failure *Failure) error {
	return s.store.Transact(ctx, email.CommunityID, func(ctx context.Context, tx *store.Tx) error {
		_, err := s.settle(ctx, tx, email.NodeID(), email.Attempt, failure)
		return err
	})
}

// WorkOnEmails leases each e-mail that is due, in every community, and ends its lease as send says.
func (s *Service) WorkOnEmails(ctx context.Context, send func(*ent.Action) *Failure) error {
	for ctx.Err() == nil {
		next, err := ent.Maybe(s.store.DB.Action.Query().Where(action.KindEQ(action.KindSendEmail), leasable(s.store.Now())).First(ctx))
		if next == nil {
			return err
		}
		var leased []*ent.Action
		err = s.store.Transact(ctx, next.CommunityID, func(ctx context.Context, tx *store.Tx) (err error) {
			leased, err = lease(ctx, tx, []action.Kind{action.KindSendEmail}, 1, emailLeaseSeconds)
			return err
		})
		for _, email := range leased {
			err = errors.Join(err, s.SettleEmail(ctx, email, send(email)))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Package mail keeps the addresses that members have confirmed, and sends them e-mail from the outbox.
package mail

import (
	"cmp"
	"context"
	"crypto/subtle"
	"net/mail"
	"strings"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/mailbox"
	"ruche/server/access"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

const longestAddress = 254

func addressField() fault.Field { return fault.Named("address", "E-mail address", "Adresse e-mail") }

func mailboxOf(ctx context.Context, db *ent.Client, memberID int) (*ent.Mailbox, error) {
	return ent.Maybe(db.Mailbox.Query().Where(mailbox.MemberID(memberID)).Only(ctx))
}

// ToMember asks for an e-mail to a member's confirmed address, if they have one.
func ToMember(ctx context.Context, tx *store.Tx, memberID int, subject, body string) error {
	box, err := mailboxOf(ctx, tx.DB, memberID)
	if box == nil || box.Address == nil {
		return err
	}
	return outbox.SendEmail(ctx, tx, memberID, letter(tx, *box.Address, subject, body))
}

func letter(tx *store.Tx, to, subject, body string) core.Email {
	subject = strings.Join(strings.Fields("["+tx.Community.Name+"] "+subject), " ")
	return core.Email{To: to, Subject: subject, Body: body}
}

// own returns the viewer's mailbox, or nil. It is FORBIDDEN for another's.
func (s *Service) own(ctx context.Context, of *ent.Member) (*ent.Mailbox, error) {
	if !auth.From(ctx).Is(&of.ID) {
		return nil, fault.New(fault.Forbidden, "An e-mail address is private.", "Une adresse e-mail est privée.")
	}
	return mailboxOf(ctx, s.store.DB, of.ID)
}

// Address returns a member's confirmed address to themselves, or nil.
func (s *Service) Address(ctx context.Context, of *ent.Member) (*string, error) {
	box, err := s.own(ctx, of)
	if box == nil {
		return nil, err
	}
	return box.Address, nil
}

// PendingAddress is Address for the one that was sent a code which can still confirm it.
func (s *Service) PendingAddress(ctx context.Context, of *ent.Member) (*string, error) {
	box, err := s.own(ctx, of)
	if !awaitsCode(box, s.store.Now()) {
		return nil, err
	}
	if unsent, err := outbox.UnsentCode(ctx, s.store.DB, of.ID); unsent != nil || err != nil {
		return nil, err
	}
	return box.PendingAddress, nil
}

// SetAddress sends the actor a code at a new address, or with nil forgets theirs. It waits for the SMTP server to take
// the code: it is INVALID when that refuses the address, and a CONFLICT when it fails otherwise.
func (s *Service) SetAddress(ctx context.Context, address *string) (bool, error) {
	var email *ent.Action
	_, err := store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (_ bool, err error) {
		owner := tx.Viewer.Member.ID
		if address == nil {
			return true, cmp.Or(tx.DB.Mailbox.Update().Where(mailbox.MemberID(owner)).ClearAddress().ClearPendingAddress().Exec(ctx), outbox.DropCode(ctx, tx, owner))
		}
		email, err = s.propose(ctx, tx, *address)
		return true, err
	})
	switch {
	case err != nil, address == nil:
	case email != nil:
		err = s.sendCode(ctx, email)
	default:
		err = s.awaitCode(ctx, auth.From(ctx).Member)
	}
	return err == nil, err
}

// propose checks the actor's new address, and returns the e-mail of its code.
func (s *Service) propose(ctx context.Context, tx *store.Tx, address string) (*ent.Action, error) {
	if !s.Sends() || !tx.Community.IsVillage {
		return nil, fault.New(fault.Conflict, "This community sends no e-mail.", "Cette communauté n’envoie pas d’e-mails.")
	}
	typed, err := text.Required(addressField(), address, longestAddress)
	if parsed, malformed := mail.ParseAddress(typed); err != nil || malformed != nil || parsed.Address != typed {
		return nil, cmp.Or[error](err, addressField().Invalid("give one such as ada@example.org.", "donne une adresse comme ada@example.org."))
	}
	box, err := mailboxOf(ctx, tx.DB, tx.Viewer.Member.ID)
	if box == nil && err == nil {
		box, err = tx.DB.Mailbox.Create().SetMemberID(tx.Viewer.Member.ID).Save(ctx)
	}
	if err != nil {
		return nil, err
	}
	return newCode(ctx, tx, box, typed)
}

// Confirm makes the address that a code was sent to the actor's own. A wrong code uses up a try.
func (s *Service) Confirm(ctx context.Context, code string) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		owner, field := tx.Viewer.Member, fault.Named("code", "Code", "Code")
		box, err := mailboxOf(ctx, tx.DB, owner.ID)
		switch {
		case err != nil:
			return nil, err
		case !awaitsCode(box, tx.Now):
			return nil, field.Invalid("none is waiting, or it has expired. Ask for a new one.", "aucun n’est attendu, ou il a expiré. Demandes-en un autre.")
		case subtle.ConstantTimeCompare([]byte(strings.ToUpper(strings.TrimSpace(code))), []byte(box.Code)) == 0:
			tx.Trace(box.Update().AddTries(1).Exec)
			return nil, field.Invalid("this isn’t the one that was sent.", "ce n’est pas celui qui a été envoyé.")
		}
		if err := access.Remember(ctx, tx.DB, owner.DiscordID, access.Identity{Email: *box.PendingAddress}, tx.Now); err != nil {
			return nil, err
		}
		return owner, box.Update().SetAddress(*box.PendingAddress).ClearPendingAddress().SetCode("").Exec(ctx)
	})
}

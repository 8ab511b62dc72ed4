// Package mail keeps the addresses that members have confirmed, and sends them e-mail from the outbox.
package mail

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/subtle"
	"fmt"
	"net/mail"
	"slices"
	"strings"
	"time"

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

const (
	longestAddress = 254
	codeLength     = 8
	codeLife       = time.Hour
	mostTries      = 5
	// codesADay keeps a member from flooding someone else's address.
	codesADay = 3
)

func mailboxOf(ctx context.Context, db *ent.Client, memberID int) (*ent.Mailbox, error) {
	return ent.Maybe(db.Mailbox.Query().Where(mailbox.MemberID(memberID)).Only(ctx))
}

// ToMember asks for an e-mail to a member's confirmed address, if they have one.
func ToMember(ctx context.Context, tx *store.Tx, memberID int, subject, body string) error {
	box, err := mailboxOf(ctx, tx.DB, memberID)
	if box == nil || box.Address == nil {
		return err
	}
	return send(ctx, tx, memberID, *box.Address, subject, body)
}

func send(ctx context.Context, tx *store.Tx, memberID int, to, subject, body string) error {
	subject = strings.Join(strings.Fields("["+tx.Community.Name+"] "+subject), " ")
	return outbox.SendEmail(ctx, tx, memberID, core.Email{To: to, Subject: subject, Body: body})
}

// Address returns a member's confirmed address to themselves, or nil.
func (s *Service) Address(ctx context.Context, of *ent.Member) (*string, error) {
	if !auth.From(ctx).Is(&of.ID) {
		return nil, fault.New(fault.Forbidden, "An e-mail address is private.", "Une adresse e-mail est privée.")
	}
	box, err := mailboxOf(ctx, s.store.DB, of.ID)
	if box == nil {
		return nil, err
	}
	return box.Address, nil
}

// SetAddress sends the actor a code at a new address, or with nil forgets theirs.
func (s *Service) SetAddress(ctx context.Context, address *string) (bool, error) {
	return store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (bool, error) {
		owner := tx.Viewer.Member
		if address == nil {
			return true, tx.DB.Mailbox.Update().Where(mailbox.MemberID(owner.ID)).ClearAddress().ClearPendingAddress().Exec(ctx)
		}
		if !s.Sends() || !tx.Community.IsVillage {
			return false, fault.New(fault.Conflict, "This community sends no e-mail.", "Cette communauté n’envoie pas d’e-mails.")
		}
		field := fault.Named("address", "E-mail address", "Adresse e-mail")
		typed, err := text.Required(field, *address, longestAddress)
		if parsed, malformed := mail.ParseAddress(typed); err != nil || malformed != nil || parsed.Address != typed {
			return false, cmp.Or[error](err, field.Invalid("give one such as ada@example.org.", "donne une adresse comme ada@example.org."))
		}
		box, err := mailboxOf(ctx, tx.DB, owner.ID)
		if box == nil && err == nil {
			box, err = tx.DB.Mailbox.Create().SetMemberID(owner.ID).Save(ctx)
		}
		if err != nil {
			return false, err
		}
		return true, sendCode(ctx, tx, box, typed)
	})
}

func sendCode(ctx context.Context, tx *store.Tx, box *ent.Mailbox, to string) error {
	asked := slices.DeleteFunc(box.AskedAt, func(at time.Time) bool { return tx.Now.Sub(at) >= 24*time.Hour })
	if len(asked) >= codesADay {
		return fault.New(fault.RateLimited, "That is %d codes in a day. Try again tomorrow.", "Cela fait %d codes en un jour. Réessaie demain.", codesADay).With("limit", codesADay)
	}
	code, locale := rand.Text()[:codeLength], *cmp.Or(tx.Viewer.Member.Locale, &tx.Community.Locale)
	if err := box.Update().SetPendingAddress(to).SetCode(code).SetTries(0).SetAskedAt(append(asked, tx.Now)).Exec(ctx); err != nil {
		return err
	}
	return send(ctx, tx, box.MemberID, to, fault.Text{EN: "Confirm your address", FR: "Confirme ton adresse"}.In(locale), fmt.Sprintf(fault.Text{
		EN: "Your code is %s\n\nGive it within an hour, to /email confirm in Discord or on the dashboard. If you asked for nothing, ignore this message.",
		FR: "Ton code est %s\n\nDonne-le dans l’heure, à /e-mail confirmer dans Discord ou sur le tableau de bord. Si tu n’as rien demandé, ignore ce message.",
	}.In(locale), code))
}

// Confirm makes the address that a code was sent to the actor's own. A wrong code uses up a try.
func (s *Service) Confirm(ctx context.Context, code string) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		owner, field := tx.Viewer.Member, fault.Named("code", "Code", "Code")
		box, err := mailboxOf(ctx, tx.DB, owner.ID)
		switch {
		case err != nil:
			return nil, err
		case box == nil || box.PendingAddress == nil || box.Tries >= mostTries || tx.Now.Sub(box.AskedAt[len(box.AskedAt)-1]) > codeLife:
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

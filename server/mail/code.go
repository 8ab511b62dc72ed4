package mail

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
)

const (
	codeLength = 8
	codeLife   = time.Hour
	mostTries  = 5
	// codesADay keeps a member from flooding someone else's address.
	codesADay = 3
)

// awaitsCode reports whether a code can still confirm an address. The mailbox may be nil.
func awaitsCode(box *ent.Mailbox, now time.Time) bool {
	return box != nil && box.PendingAddress != nil && box.Tries < mostTries && now.Sub(box.AskedAt[len(box.AskedAt)-1]) <= codeLife
}

// newCode returns the e-mail of a new code, leased to the caller.
func newCode(ctx context.Context, tx *store.Tx, box *ent.Mailbox, to string) (*ent.Action, error) {
	unsent, err := outbox.UnsentCode(ctx, tx.DB, box.MemberID)
	if err != nil {
		return nil, err
	}
	asked := box.AskedAt
	if unsent != nil && unsent.State == action.StateFailed { // the SMTP server's failure costs the member nothing
		asked = asked[:len(asked)-1]
	}
	if asked = slices.DeleteFunc(asked, func(at time.Time) bool { return tx.Now.Sub(at) >= 24*time.Hour }); len(asked) >= codesADay {
		return nil, fault.New(fault.RateLimited, "That is %d codes in a day. Try again tomorrow.", "Cela fait %d codes en un jour. Réessaie demain.", codesADay).With("limit", codesADay)
	}
	code, locale := rand.Text()[:codeLength], *cmp.Or(tx.Viewer.Member.Locale, &tx.Community.Locale)
	if err := box.Update().SetPendingAddress(to).SetCode(code).SetTries(0).SetAskedAt(append(asked, tx.Now)).Exec(ctx); err != nil {
		return nil, err
	}
	return outbox.LeaseCode(ctx, tx, box.MemberID, letter(tx, to, fault.Text{EN: "Confirm your address", FR: "Confirme ton adresse"}.In(locale), fmt.Sprintf(fault.Text{
		EN: "Your code is %s\n\nGive it within an hour, to /email confirm in Discord or on the dashboard. If you asked for nothing, ignore this message.",
		FR: "Ton code est %s\n\nDonne-le dans l’heure, à /e-mail confirmer dans Discord ou sur le tableau de bord. Si tu n’as rien demandé, ignore ce message.",
	}.In(locale), code)))
}

// sendCode returns a refusal unless the SMTP server takes the e-mail. It goes on if the client hangs up, since a repeat
// of the request waits for it.
func (s *Service) sendCode(ctx context.Context, email *ent.Action) error {
	failure := s.deliver(context.WithoutCancel(ctx), email)
	if err := s.outbox.SettleEmail(ctx, email, failure); err != nil || failure == nil {
		return err
	}
	return errUnsent(failure.Kind == outbox.Undeliverable)
}

// awaitCode is sendCode for the repeat of a request: it tells what comes of the first.
func (s *Service) awaitCode(ctx context.Context, of *ent.Member) error {
	for {
		changed := s.store.Next(store.Changed(of.CommunityID))
		unsent, err := outbox.UnsentCode(ctx, s.store.DB, of.ID)
		switch {
		case unsent == nil:
			return err
		case unsent.State == action.StateFailed, unsent.State == action.StateUndeliverable:
			return errUnsent(unsent.State == action.StateUndeliverable)
		}
		select {
		case <-changed:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func errUnsent(addressRefused bool) error {
	if addressRefused {
		return addressField().Invalid("the mail server refused it, so no code was sent. Check how it is spelt.",
			"le serveur de messagerie l’a refusée : aucun code n’est parti. Vérifie son orthographe.")
	}
	return fault.New(fault.Conflict,
		"No code was sent: Ruche can’t send e-mail right now. Try again later; if it lasts, tell the staff, who can see why.",
		"Aucun code n’est parti : Ruche n’arrive pas à envoyer d’e-mail pour l’instant. Réessaie plus tard ; si cela dure, préviens l’équipe, qui en voit la cause.")
}

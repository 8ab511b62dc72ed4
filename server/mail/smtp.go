package mail

import (
	"context"
	"errors"
	"fmt"

	gomail "github.com/wneessen/go-mail"

	"ruche/ent"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
)

// Service holds the verbs about addresses, and sends what the outbox holds.
type Service struct {
	store  *store.Store
	outbox *outbox.Service
	relay  *Relay
}

// New returns the service. With a nil relay it sends nothing.
func New(s *store.Store, box *outbox.Service, relay *Relay) *Service {
	return &Service{store: s, outbox: box, relay: relay}
}

// Sends reports whether the operator has named an SMTP server.
func (s *Service) Sends() bool { return s.relay != nil }

// Deliver sends the e-mails that are due. One that fails backs off as any action does.
func (s *Service) Deliver(ctx context.Context) error {
	return s.outbox.WorkOnEmails(ctx, func(due *ent.Action) *outbox.Failure { return s.deliver(ctx, due) })
}

// deliver gives a code one try, since its member waits for the answer, and none once it has expired.
func (s *Service) deliver(ctx context.Context, due *ent.Action) *outbox.Failure {
	isCode := outbox.IsCode(due)
	switch {
	case isCode && s.store.Now().Sub(due.CreatedAt) > codeLife:
		return nil
	case !s.Sends():
		return failed(outbox.Undeliverable, "no SMTP server is set", "aucun serveur SMTP n’est configuré")
	}
	failure := failureOf(s.relay.send(ctx, due))
	if isCode && failure != nil && failure.Kind == outbox.Temporary {
		failure.Kind = outbox.Permanent
	}
	return failure
}

// failureOf is UNDELIVERABLE when the address is at fault, and PERMANENT when the operator must act.
func failureOf(err error) *outbox.Failure {
	refusal, isRefusal := errors.AsType[*gomail.SendError](err)
	switch {
	case err == nil:
		return nil
	case errors.Is(err, errBadAddress):
		return failed(outbox.Undeliverable, "the address can’t be used", "l’adresse est inutilisable")
	case !isRefusal:
		return failed(outbox.Temporary, "Ruche can’t use the SMTP server of --smtp-url (%v)", "Ruche n’arrive pas à utiliser le serveur SMTP de --smtp-url (%v)", err)
	}
	// Staff read this, and the server's own words may hold the address.
	failure := failed(outbox.Temporary, "the SMTP server answered %d", "le serveur SMTP a répondu %d", refusal.ErrorCode())
	switch {
	case refusal.ErrorCode() < 500:
	case refusal.Reason == gomail.ErrSMTPRcptTo:
		failure.Kind = outbox.Undeliverable
	default:
		failure.Kind = outbox.Permanent
	}
	return failure
}

func failed(kind outbox.FailureKind, en, fr string, args ...any) *outbox.Failure {
	why := fault.Text{EN: fmt.Sprintf(en, args...), FR: fmt.Sprintf(fr, args...)}
	return &outbox.Failure{Kind: kind, Error: why.EN, Translations: &why}
}

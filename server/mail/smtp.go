package mail

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strconv"
	"time"

	gomail "github.com/wneessen/go-mail"

	"ruche/ent"
	"ruche/server/outbox"
	"ruche/server/store"
)

const smtpTimeout = 30 * time.Second

// Relay is the SMTP server that takes Ruche's e-mail.
type Relay struct {
	host, from string
	options    []gomail.Option
}

// NewRelay reads smtp://user:password@host:port, or smtps:// for TLS from the first byte. The first kind insists on
// STARTTLS, but on loopback.
func NewRelay(address, from string) (*Relay, error) {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Hostname() == "" || parsed.Scheme != "smtp" && parsed.Scheme != "smtps" { // the error would repeat the password
		return nil, errors.New("the SMTP URL must look like smtp://user:password@host:587, or smtps://…")
	}
	if err := gomail.NewMsg().From(from); err != nil {
		return nil, fmt.Errorf("the sender of e-mail must be an address such as ruche@example.org, not %q", from)
	}
	port, _ := strconv.Atoi(cmp.Or(parsed.Port(), map[string]string{"smtp": "587", "smtps": "465"}[parsed.Scheme]))
	relay := &Relay{host: parsed.Hostname(), from: from, options: []gomail.Option{gomail.WithPort(port), gomail.WithTimeout(smtpTimeout)}}
	if parsed.Scheme == "smtps" {
		relay.options = append(relay.options, gomail.WithSSL())
	} else if relay.host == "localhost" || net.ParseIP(relay.host).IsLoopback() {
		relay.options = append(relay.options, gomail.WithTLSPolicy(gomail.NoTLS))
	}
	if password, given := parsed.User.Password(); given {
		relay.options = append(relay.options,
			gomail.WithSMTPAuth(gomail.SMTPAuthAutoDiscover), gomail.WithUsername(parsed.User.Username()), gomail.WithPassword(password))
	}
	return relay, nil
}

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
	return s.outbox.WorkOnEmails(ctx, func(due *ent.Action) *outbox.Failure {
		if !s.Sends() {
			return &outbox.Failure{Kind: outbox.Undeliverable, Error: "no SMTP server is set"}
		}
		err := s.relay.send(ctx, due)
		refusal, isRefusal := errors.AsType[*gomail.SendError](err)
		switch {
		case err == nil:
			return nil
		case !isRefusal:
			return &outbox.Failure{Kind: outbox.Temporary, Error: err.Error()}
		}
		// Staff read this, and the server's own words may hold the address.
		failure := &outbox.Failure{Kind: outbox.Temporary, Error: fmt.Sprintf("the SMTP server answered %d", refusal.ErrorCode())}
		if refusal.ErrorCode() >= 500 {
			failure.Kind = outbox.Undeliverable
		}
		return failure
	})
}

func (r *Relay) send(ctx context.Context, due *ent.Action) error {
	message := gomail.NewMsg()
	if err := errors.Join(message.From(r.from), message.To(due.Email.To)); err != nil {
		return errors.New("the address can’t be used")
	}
	message.Subject(due.Email.Subject)
	message.SetBodyString(gomail.TypeTextPlain, due.Email.Body)
	// The same id at each try lets a mailbox drop a repeat.
	message.SetMessageIDWithValue(fmt.Sprintf("%d.%d@%s", due.ID, due.CreatedAt.UnixMicro(), r.host))
	client, err := gomail.NewClient(r.host, r.options...)
	if err != nil {
		return err
	}
	return client.DialAndSendWithContext(ctx, message)
}

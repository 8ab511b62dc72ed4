package mail

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"

	"ruche/ent"
)

const smtpTimeout = 30 * time.Second

// Relay is the SMTP server that takes Ruche's e-mail.
type Relay struct {
	host, from string
	options    []gomail.Option
	// login is set when there is a password to give on loopback, with or without TLS.
	login *url.Userinfo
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
	local := parsed.Scheme == "smtp" && (strings.EqualFold(relay.host, "localhost") || net.ParseIP(relay.host).IsLoopback())
	switch {
	case parsed.Scheme == "smtps":
		relay.options = append(relay.options, gomail.WithSSL())
	case local:
		// Some local servers take a password only after STARTTLS, and their certificate is seldom for "localhost".
		relay.options = append(relay.options, gomail.WithDialContextFunc((&net.Dialer{Control: onlyLoopback}).DialContext),
			gomail.WithTLSPolicy(gomail.TLSOpportunistic), gomail.WithTLSConfig(&tls.Config{InsecureSkipVerify: true})) //nolint:gosec // clear text would do
	default:
		relay.options = append(relay.options, gomail.WithTLSPolicy(gomail.TLSMandatory))
	}
	if password, given := parsed.User.Password(); given {
		relay.options = append(relay.options,
			gomail.WithSMTPAuth(gomail.SMTPAuthAutoDiscover), gomail.WithUsername(parsed.User.Username()), gomail.WithPassword(password))
		if local {
			relay.login = parsed.User
		}
	}
	return relay, nil
}

// onlyLoopback refuses to connect when "localhost" resolves to another machine.
func onlyLoopback(_, address string, _ syscall.RawConn) error {
	if peer, err := netip.ParseAddrPort(address); err != nil || !peer.Addr().IsLoopback() {
		return fmt.Errorf("%s isn’t on this machine", address)
	}
	return nil
}

// localAuth picks among the mechanisms that a server on loopback offers. go-mail's own choice leaves out PLAIN and
// LOGIN when there is no TLS.
type localAuth struct {
	smtp.Auth
	login *url.Userinfo
}

func (a *localAuth) Start(server *smtp.ServerInfo) (string, []byte, error) {
	user := a.login.Username()
	password, _ := a.login.Password()
	offers := func(name string) bool {
		return slices.ContainsFunc(server.Auth, func(offered string) bool { return strings.EqualFold(offered, name) })
	}
	switch {
	case offers("PLAIN"):
		a.Auth = smtp.PlainAuth("", user, password, server.Name, true)
	case offers("LOGIN"):
		a.Auth = smtp.LoginAuth(user, password, server.Name, true)
	case offers("SCRAM-SHA-256"):
		a.Auth = smtp.ScramSHA256Auth(user, password)
	case offers("SCRAM-SHA-1"):
		a.Auth = smtp.ScramSHA1Auth(user, password)
	case offers("NTLM"):
		a.Auth = smtp.NTLMAuth(user, password, "")
	case offers("CRAM-MD5"):
		a.Auth = smtp.CRAMMD5Auth(user, password)
	default:
		return "", nil, errors.New("the server offers no way to give a password")
	}
	return a.Auth.Start(server)
}

var errBadAddress = errors.New("the address can’t be used")

func (r *Relay) send(ctx context.Context, due *ent.Action) error {
	message := gomail.NewMsg()
	if err := errors.Join(message.From(r.from), message.To(due.Email.To)); err != nil {
		return errBadAddress
	}
	message.Subject(due.Email.Subject)
	message.SetBodyString(gomail.TypeTextPlain, due.Email.Body)
	// The same id at each try lets a mailbox drop a repeat.
	message.SetMessageIDWithValue(fmt.Sprintf("%d.%d@%s", due.ID, due.CreatedAt.UnixMicro(), r.host))
	client, err := gomail.NewClient(r.host, r.options...)
	if err != nil {
		return err
	}
	if r.login != nil {
		client.SetSMTPAuthCustom(&localAuth{login: r.login})
	}
	// A server that has taken the message may still hang up rudely.
	if err := client.DialAndSendWithContext(ctx, message); err != nil && !message.IsDelivered() {
		return err
	}
	return nil
}

package stack

import (
	"io"
	"mime/quotedprintable"
	"net"
	netmail "net/mail"
	"regexp"
	"sync/atomic"
	"testing"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
	"github.com/stretchr/testify/require"

	"ruche/server/mail"
)

// PostboxPassword is what a Postbox asks for.
const PostboxPassword = "sesame"

// Postbox is an SMTP server on loopback, with a password and no TLS. It refuses the address nobody@example.org.
type Postbox struct {
	// Relay is for [WithMail].
	Relay    *mail.Relay
	t        testing.TB
	received chan string
	refusing atomic.Bool
}

// inbox is an SMTP session that keeps each message's recipient and body.
type inbox struct {
	*Postbox
	signedIn bool
}

func (*inbox) AuthMechanisms() []string { return []string{sasl.Plain} }
func (*inbox) Reset()                   {}
func (*inbox) Logout() error            { return nil }

func (i *inbox) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, _, password string) error {
		if i.signedIn = password == PostboxPassword && !i.refusing.Load(); !i.signedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (i *inbox) Mail(string, *smtp.MailOptions) error {
	if !i.signedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (*inbox) Rcpt(to string, _ *smtp.RcptOptions) error {
	if to == "nobody@example.org" {
		return &smtp.SMTPError{Code: 550, Message: to + " is unknown"}
	}
	return nil
}

func (i *inbox) Data(raw io.Reader) error {
	message, err := netmail.ReadMessage(raw)
	if err != nil {
		return err
	}
	body, err := io.ReadAll(quotedprintable.NewReader(message.Body))
	i.received <- message.Header.Get("To") + "\n" + string(body)
	return err
}

// NewPostbox starts one, until the test ends.
func NewPostbox(t testing.TB) *Postbox {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	box := &Postbox{t: t, received: make(chan string, 16)}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &inbox{Postbox: box}, nil }))
	server.AllowInsecureAuth = true
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Close() })
	box.Relay, err = mail.NewRelay("smtp://ruche:"+PostboxPassword+"@"+listener.Addr().String(), "ruche@example.org")
	require.NoError(t, err)
	return box
}

// RefusePassword makes it turn away even the right one, or no longer.
func (p *Postbox) RefusePassword(refuse bool) { p.refusing.Store(refuse) }

// Next waits for an e-mail, and returns its recipient and body.
func (p *Postbox) Next() string {
	select {
	case message := <-p.received:
		return message
	case <-time.After(time.Minute):
		require.FailNow(p.t, "no e-mail came")
		return ""
	}
}

// NextCode waits for the e-mail that confirms an address, and returns its code.
func (p *Postbox) NextCode() string {
	return regexp.MustCompile(`\b[A-Z2-7]{8}\b`).FindString(p.Next())
}

package stack

import (
	"io"
	"mime/quotedprintable"
	"net"
	netmail "net/mail"
	"regexp"
	"testing"
	"time"

	"github.com/emersion/go-smtp"
	"github.com/stretchr/testify/require"

	"ruche/server/mail"
)

// Postbox is an SMTP server on loopback. It refuses the address nobody@example.org.
type Postbox struct {
	// Relay is for [WithMail].
	Relay    *mail.Relay
	t        testing.TB
	received inbox
}

// inbox is an SMTP session that keeps each message's recipient and body.
type inbox chan string

func (inbox) Mail(string, *smtp.MailOptions) error { return nil }
func (inbox) Reset()                               {}
func (inbox) Logout() error                        { return nil }

func (inbox) Rcpt(to string, _ *smtp.RcptOptions) error {
	if to == "nobody@example.org" {
		return &smtp.SMTPError{Code: 550, Message: to + " is unknown"}
	}
	return nil
}

func (i inbox) Data(raw io.Reader) error {
	message, err := netmail.ReadMessage(raw)
	if err != nil {
		return err
	}
	body, err := io.ReadAll(quotedprintable.NewReader(message.Body))
	i <- message.Header.Get("To") + "\n" + string(body)
	return err
}

// NewPostbox starts one, until the test ends.
func NewPostbox(t testing.TB) *Postbox {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	box := &Postbox{t: t, received: make(inbox, 16)}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return box.received, nil }))
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Close() })
	box.Relay, err = mail.NewRelay("smtp://"+listener.Addr().String(), "ruche@example.org")
	require.NoError(t, err)
	return box
}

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

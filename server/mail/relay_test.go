package mail

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"io"
	"log"
	"net"
	"net/http/httptest"
	"net/url"
	"sync/atomic"
	"testing"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	gomail "github.com/wneessen/go-mail"

	"ruche/ent"
	"ruche/ent/core"
)

const password = "s3cret/@é"

// office is an SMTP server on loopback that takes mail only after a password.
type office struct {
	mechanism string
	// startTLS offers it, implicitTLS speaks it from the first byte, and inClear takes a password without either.
	startTLS, implicitTLS, inClear bool
}

// visit is what an office has seen.
type visit struct {
	office
	triedPassword, signedIn, delivered atomic.Bool
}

func (v *visit) AuthMechanisms() []string             { return []string{v.mechanism} }
func (v *visit) Rcpt(string, *smtp.RcptOptions) error { return nil }
func (v *visit) Reset()                               {}
func (v *visit) Logout() error                        { return nil }

func (v *visit) Auth(mechanism string) (sasl.Server, error) {
	v.triedPassword.Store(true)
	check := func(_, user, given string) error {
		if v.signedIn.Store(user == "ruche" && given == password); !v.signedIn.Load() {
			return smtp.ErrAuthFailed
		}
		return nil
	}
	if mechanism == sasl.Login {
		return &loginServer{check: check}, nil
	}
	return sasl.NewPlainServer(check), nil
}

func (v *visit) Mail(string, *smtp.MailOptions) error {
	if !v.signedIn.Load() {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (v *visit) Data(io.Reader) error {
	v.delivered.Store(true)
	return nil
}

// loginServer is the server's side of LOGIN, which go-sasl lacks.
type loginServer struct {
	check sasl.PlainAuthenticator
	user  string
}

func (l *loginServer) Next(response []byte) (challenge []byte, done bool, err error) {
	switch {
	case response == nil:
		return []byte("Username:"), false, nil
	case l.user == "":
		l.user = string(response)
		return []byte("Password:"), false, nil
	}
	return nil, true, l.check("", l.user, string(response))
}

// open returns the office's address, and what trusts its certificate, which is for 127.0.0.1 and example.com.
func (o office) open(t *testing.T) (address string, trust *x509.CertPool, seen *visit) {
	lender := httptest.NewTLSServer(nil)
	lender.Close()
	secure, trust, seen := &tls.Config{Certificates: lender.TLS.Certificates}, x509.NewCertPool(), &visit{office: o}
	trust.AddCert(lender.Certificate())

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return seen, nil }))
	server.AllowInsecureAuth, server.ErrorLog = o.inClear, log.New(io.Discard, "", 0)
	if o.startTLS {
		server.TLSConfig = secure
	} else if o.implicitTLS {
		listener = tls.NewListener(listener, secure)
	}
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Close() })
	return listener.Addr().String(), trust, seen
}

func sendThrough(t *testing.T, scheme, host, given string, options ...gomail.Option) error {
	relay, err := NewRelay((&url.URL{Scheme: scheme, Host: host, User: url.UserPassword("ruche", given)}).String(), "ruche@example.org")
	require.NoError(t, err)
	relay.options = append(relay.options, options...)
	return relay.send(t.Context(), &ent.Action{Email: &core.Email{To: "ada@example.org", Subject: "Objet", Body: "Texte"}})
}

func TestAServerOnLoopbackGetsThePasswordWithOrWithoutTLS(t *testing.T) {
	for name, local := range map[string]office{
		"PLAIN in clear":       {mechanism: sasl.Plain, inClear: true},
		"LOGIN in clear":       {mechanism: sasl.Login, inClear: true},
		"PLAIN after STARTTLS": {mechanism: sasl.Plain, startTLS: true},
		"LOGIN after STARTTLS": {mechanism: sasl.Login, startTLS: true},
	} {
		t.Run(name, func(t *testing.T) {
			address, _, seen := local.open(t)
			err := sendThrough(t, "smtp", address, "wrong")
			require.ErrorContains(t, err, "535")
			assert.False(t, seen.delivered.Load())

			_, port, _ := net.SplitHostPort(address)
			require.NoError(t, sendThrough(t, "smtp", address, password))
			require.NoError(t, sendThrough(t, "smtp", "localhost:"+port, password))
			assert.True(t, seen.delivered.Load())
		})
	}
}

func TestTLSFromTheFirstByteNeedsATrustedCertificate(t *testing.T) {
	address, trust, seen := office{mechanism: sasl.Plain, implicitTLS: true}.open(t)
	require.ErrorContains(t, sendThrough(t, "smtps", address, password), "certificate")
	assert.False(t, seen.triedPassword.Load())
	require.NoError(t, sendThrough(t, "smtps", address, password, gomail.WithTLSConfig(&tls.Config{RootCAs: trust})))
	assert.True(t, seen.delivered.Load())
}

func TestARemoteServerGetsThePasswordOnlyOverTrustedTLS(t *testing.T) {
	// The name is never looked up: the connection goes to the office.
	const remote = "example.com"
	reach := func(address string) gomail.Option {
		return gomail.WithDialContextFunc(func(ctx context.Context, network, _ string) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, network, address)
		})
	}
	address, _, seen := office{mechanism: sasl.Plain, inClear: true}.open(t)
	require.ErrorContains(t, sendThrough(t, "smtp", remote, password, reach(address)), "STARTTLS")
	assert.False(t, seen.triedPassword.Load())

	address, trust, seen := office{mechanism: sasl.Plain, startTLS: true, inClear: true}.open(t)
	require.ErrorContains(t, sendThrough(t, "smtp", remote, password, reach(address)), "certificate")
	assert.False(t, seen.triedPassword.Load())
	require.NoError(t, sendThrough(t, "smtp", remote, password, reach(address), gomail.WithTLSConfig(&tls.Config{RootCAs: trust, ServerName: remote})))
	assert.True(t, seen.delivered.Load())
}

func TestLocalhostMustResolveToThisMachine(t *testing.T) {
	for address, local := range map[string]bool{"127.0.0.1:25": true, "[::1]:25": true, "192.0.2.1:25": false, "[2001:db8::1]:25": false} {
		assert.Equal(t, local, onlyLoopback("tcp", address, nil) == nil, address)
	}
}

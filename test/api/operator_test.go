package api

import (
	"context"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/graph"
	"ruche/server"
	"ruche/server/store"
	"ruche/server/web"
	"ruche/test/stack"
)

func (s *scene) appealPath(sanction string) string {
	link := s.Bot.Call(`query($id: ID!) { node(id: $id) { ... on Sanction { appealURL } } }`, id(sanction)).Get("appealURL").Str
	return strings.TrimPrefix(link, s.server.URL)
}

func TestMetricsShowTheOutboxUntilUndeliverableActionsAreForgotten(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shows := func(lines ...string) {
			t.Helper()
			require.NoError(t, s.server.Domain.Outbox.ForgetUndelivered(t.Context()))
			assert.Subset(t, strings.Split(s.Visitor.Get("/metrics").Body, "\n"), lines)
		}
		s.clock.Advance(90 * time.Second)
		shows(`ruche_outbox_lag_seconds 90`, `ruche_outbox_actions{state="PENDING"} 1`, `ruche_outbox_actions{state="FAILED"} 0`)
		s.fail(s.leaseOne(), vars{"kind": "PERMANENT"})
		s.AddCategory(vars{"name": "Réseau"})
		s.fail(s.leaseOne(), vars{"kind": "UNDELIVERABLE"})
		s.Visitor.With("Authorization", "Bearer wrong").Try("Community", nil)
		shows(`ruche_outbox_lag_seconds 0`, `ruche_graphql_errors_total{code="UNAUTHENTICATED"} 1`, `ruche_http_requests_total{code="401"} 1`)

		s.clock.Advance(30 * 24 * time.Hour)
		shows(`ruche_outbox_actions{state="UNDELIVERABLE"} 1`)
		s.clock.Advance(time.Hour)
		shows(`ruche_outbox_actions{state="UNDELIVERABLE"} 0`, `ruche_outbox_actions{state="FAILED"} 1`)
	})
}

// Each secret goes through every route that takes it, first with the database up and then with it down.
func TestNoSecretReachesTheLog(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	browser, link, appeal := s.signIn(s.author), s.loginSecret(s.author), s.appealPath(s.sanction("sanction", s.reader))
	discord := httptest.NewServer(http.NotFoundHandler())
	defer discord.Close()
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	require.NoError(t, err)
	defer log.Close()
	domain, err := server.Open(t.Context(), s.server.Config)
	require.NoError(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	logged := &stack.Stack{URL: "http://" + listener.Addr().String()}
	site := web.Site{PublicURL: logged.URL, OAuth: &web.OAuth{ClientID: "1", ClientSecret: "client-secret", DiscordURL: discord.URL}}
	ctx, stop := context.WithCancel(t.Context())
	served := make(chan error, 1)
	go func() {
		served <- graph.Serve(ctx, listener, domain, site, slog.New(slog.NewTextHandler(log, &slog.HandlerOptions{Level: slog.LevelDebug})))
	}()

	useAll := func() {
		for _, client := range []stack.Client{s.Bot, browser, s.Visitor.With("Authorization", "Bearer mistyped-token")} {
			client.Via(logged).Try("Community", nil)
			client.Via(logged).Get("/files/a")
			_, _ = client.Via(logged).Connect()
		}
		visitor := s.Visitor.Via(logged)
		visitor.Get(appeal)
		redeem(visitor, link)
		visitor.With("Cookie", "ruche_state=oauth-state").Get("/auth/callback?state=oauth-state&code=oauth-code")
	}
	useAll()
	require.NoError(t, domain.Store.Close())
	useAll()
	browser.Via(logged).Send(http.MethodPost, "/auth/logout", "", nil)
	stop()
	require.NoError(t, <-served)

	written, err := os.ReadFile(log.Name())
	require.NoError(t, err)
	for _, failure := range []string{"reference=", "/appeal/{secret}", "/auth/link", "/files/{id}", "signing in with Discord"} {
		assert.Contains(t, string(written), failure)
	}
	for _, secret := range []string{
		s.server.Token, "mistyped-token", strings.TrimPrefix(browser.Header.Get("Cookie"), "ruche_session="), link,
		strings.TrimPrefix(appeal, "/appeal/"), "client-secret", "oauth-code", "oauth-state",
	} {
		assert.NotContains(t, string(written), secret)
	}
}

func TestNoErrorRepeatsTheDatabasePassword(t *testing.T) {
	t.Parallel()
	hangsUp := httptest.NewUnstartedServer(http.NotFoundHandler())
	hangsUp.Config.ConnState = func(conn net.Conn, _ http.ConnState) { _ = conn.Close() }
	hangsUp.Start()
	defer hangsUp.Close()
	host := hangsUp.Listener.Addr().String()
	for _, address := range []string{
		"postgres://ruche:hunter2@" + host + "/ruche",
		"postgres://ruche:hunter2@" + host + "/ruche?sslmode=wrong",
		"postgres://" + host + "/ruche?password=hunter2&connect_timeout=soon",
		"postgres://ruche:hunter2%zz@" + host + "/ruche",
		"postgress://ruche:hunter2@" + host + "/ruche",
	} {
		_, err := server.Open(t.Context(), store.Config{URL: address})
		require.Error(t, err)
		assert.NotContains(t, err.Error(), "hunter2")
	}
}

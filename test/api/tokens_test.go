package api

import (
	"crypto/sha256"
	"net/http"
	"testing"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/core"
	"ruche/ent/token"
	"ruche/server/auth"
	"ruche/test/stack"
)

// personal returns a client with a token of the member's own.
func (s *scene) personal(member stack.Client, scope token.Scope) stack.Client {
	grant := auth.Grant{Scope: scope}
	grant.GuildID, _ = core.ParseSnowflake(s.Guild)
	grant.UserID, _ = core.ParseSnowflake(member.ID)
	return s.server.Client(s.t).With("Authorization", "Bearer "+s.server.NewToken(grant))
}

func TestPersonalTokensHaveOneMembersRights(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		writer, reader := s.personal(s.author, token.ScopeMember), s.personal(s.author, token.ScopeRead)
		s.Share(writer, nil)
		assert.Equal(t, 50, s.XP(s.author))
		assert.Len(t, s.titles(reader, nil), 1)

		assert.Equal(t, "FORBIDDEN", reader.Code("ShareResource", s.Draft(nil)))
		assert.Equal(t, "FORBIDDEN", writer.With("Ruche-Actor", s.Owner.ID).Code("Viewer", nil))
		assert.Equal(t, "FORBIDDEN", writer.With("Ruche-Community", s.server.Community(t).Guild).Code("Viewer", nil))
		assert.Equal(t, "FORBIDDEN", s.personal(s.Owner, token.ScopeMember).Code("LeaseActions", nil))
		hash := sha256.Sum256([]byte(s.server.Token))
		assert.Equal(t, hash[:], s.server.Domain.Store.DB.Token.GetX(t.Context(), 1).Hash, "only a hash is stored")
	})
}

func TestHeadersThatNameNobody(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		tokenOnly := s.server.Client(t).With("Authorization", "Bearer "+s.server.Token)
		for name, wrong := range map[string]struct {
			client       stack.Client
			code, detail string
		}{
			"actor with no token":   {s.Visitor.With("Ruche-Actor", s.Owner.ID), "UNAUTHENTICATED", ""},
			"unknown token":         {s.Owner.With("Authorization", "Bearer ruche_guess"), "UNAUTHENTICATED", ""},
			"no community":          {tokenOnly, "INVALID", "Ruche-Community"},
			"actor but no guild":    {tokenOnly.With("Ruche-Actor", s.Owner.ID), "INVALID", "Ruche-Community"},
			"malformed community":   {s.Bot.With("Ruche-Community", "1e17"), "INVALID", "Ruche-Community"},
			"unknown community":     {s.Bot.With("Ruche-Community", "12"), "NOT_FOUND", "community"},
			"unknown actor":         {s.As("12"), "FORBIDDEN", "actor"},
			"blank actor isn't bot": {s.As(""), "INVALID", "Ruche-Actor"},
		} {
			refusal := wrong.client.Try("Resources", nil).Refusal()
			assert.Equal(t, wrong.code, refusal.Code, name)
			assert.Equal(t, wrong.detail, refusal.Field+refusal.Details.Get("unknown").Str, name)
		}
	})
}

func TestARevokedTokenStopsEverywhere(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.drain("")
		socket, author := s.watch(s.Bot), s.personal(s.author, token.ScopeMember)
		require.NoError(t, auth.RevokeToken(t.Context(), s.server.Domain.Store.Operator(), 1, s.clock.Now()))

		assert.Equal(t, http.StatusUnauthorized, s.Bot.Try("Viewer", nil).Status)
		s.Share(author, nil)
		assert.Equal(t, "UNAUTHENTICATED", socket.Next().Refusal().Code)
		_, err := s.Bot.Connect()
		assert.True(t, websocket.IsCloseError(err, 4403), err)
	})
}

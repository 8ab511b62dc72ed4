package api

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func (s *scene) loginSecret(member stack.Client) string {
	_, secret, _ := strings.Cut(member.Call(`mutation { createLoginLink { url } }`, nil).Get("url").Str, "#")
	return secret
}

func redeem(browser stack.Client, secret string) stack.Response {
	return browser.Send(http.MethodPost, "/auth/link", "application/x-www-form-urlencoded", []byte("secret="+secret))
}

// signIn returns a member's browser.
func (s *scene) signIn(member stack.Client) stack.Client {
	cookie, err := http.ParseSetCookie(redeem(s.Visitor, s.loginSecret(member)).Header.Get("Set-Cookie"))
	require.NoError(s.t, err)
	require.True(s.t, cookie.HttpOnly)
	return s.Visitor.With("Cookie", cookie.Name+"="+cookie.Value)
}

func TestALinkSignsInOnceAndNotForLong(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		used, late := s.loginSecret(s.author), s.loginSecret(s.author)
		assert.Equal(t, "null", s.Visitor.With("Cookie", "ruche_session="+used).Call(`{ account { discordID } }`, nil).Raw, "a link is no session")
		assert.Equal(t, http.StatusNoContent, redeem(s.Visitor, used).Status)
		assert.Equal(t, http.StatusUnauthorized, redeem(s.Visitor, used).Status)
		s.clock.Advance(10 * time.Minute)
		assert.Equal(t, http.StatusUnauthorized, redeem(s.Visitor, late).Status)
	})
}

func TestASessionHasItsMembersRightsInEachCommunityUntilItExpires(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		browser, second, foreign := s.signIn(s.moderator), s.server.Community(t), s.server.Community(t)
		second.SetRoles(s.moderator, "MEMBER")
		assert.ElementsMatch(t, []string{"MODERATOR", "MEMBER"}, texts(browser.Call(`{ account { memberships { rank } } }`, nil), "memberships.#.rank"))
		s.Share(browser, nil)
		assert.Equal(t, "FORBIDDEN", browser.With("Ruche-Community", second.Guild).Code("Cases", nil))
		assert.Equal(t, "FORBIDDEN", browser.With("Ruche-Community", foreign.Guild).Code("Resources", nil))
		assert.Equal(t, "UNAUTHENTICATED", browser.With("Ruche-Actor", s.Owner.ID).Code("Cases", nil))

		s.clock.Advance(30 * 24 * time.Hour)
		assert.Equal(t, "UNAUTHENTICATED", browser.Code("Cases", nil))
	})
}

func TestAnotherSiteCannotUseTheCookie(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		browser := s.signIn(s.moderator)
		s.until(s.subscribe(browser.With("Origin", s.server.URL), "subscription {"+allStats+"}", nil), "votes", "0")
		for _, forged := range []stack.Client{
			browser.With("Origin", "https://elsewhere.example"), browser.With("Origin", "null"), browser.With("Sec-Fetch-Site", "same-site"),
		} {
			assert.Equal(t, "UNAUTHENTICATED", forged.Code("ShareResource", s.Draft(nil)))
			assert.Equal(t, "UNAUTHENTICATED", ending(s.subscribe(forged, "subscription {"+allStats+"}", nil)))
			assert.Equal(t, http.StatusForbidden, forged.Send(http.MethodPost, "/auth/logout", "", nil).Status)
			assert.Equal(t, http.StatusForbidden, redeem(forged, s.loginSecret(s.author)).Status)
		}
		withToken := s.moderator.With("Origin", "https://elsewhere.example")
		assert.Equal(t, "*", withToken.Try("Cases", nil).Header.Get("Access-Control-Allow-Origin"))
		s.until(s.subscribe(withToken, "subscription {"+allStats+"}", nil), "votes", "0")
	})
}

func TestNoSecretIsStored(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		const create = `mutation { createToken(name: "mur", scope: MEMBER) { secret } }`
		keyed := s.Owner.With("Idempotency-Key", "k")
		token, link := keyed.Call(create, nil).Get("secret").Str, s.loginSecret(s.Owner.With("Idempotency-Key", "l"))
		assert.Empty(t, keyed.Call(create, nil).Get("secret").Str)
		assert.Equal(t, "FORBIDDEN", s.server.Client(t).With("Authorization", "Bearer "+token).Code(create, nil))

		receipts := s.server.Domain.Store.DB.Receipt.Query().AllX(t.Context())
		require.NotEmpty(t, receipts)
		for _, receipt := range receipts {
			assert.NotContains(t, string(receipt.Answer), token)
			assert.NotContains(t, string(receipt.Answer), link)
		}
	})
}

func TestAnyPathOfTheDashboardGetsItsPageUnderAStrictPolicy(t *testing.T) {
	t.Parallel()
	browser := stack.New(t).Client(t)
	page := browser.Get("/c/1/library")
	assert.Equal(t, browser.Get("/").Body, page.Body)
	assert.Contains(t, page.Header.Get("Content-Security-Policy"), "default-src 'none'; script-src 'self';")
	assert.Equal(t, http.StatusNotFound, browser.Get("/assets/gone.js").Status)
	assert.Equal(t, http.StatusNotFound, browser.Get("/auth/discord").Status, "no Discord application is set")
}

package discordsim_test

import (
	"maps"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

const (
	callback = "http://127.0.0.1/auth/callback"
	formType = "application/x-www-form-urlencoded"
)

func changed(values, changes url.Values) string {
	maps.Copy(values, changes)
	return values.Encode()
}

func (w *world) authorizeURL(changes url.Values) string {
	w.sim.AddRedirect(callback)
	return w.sim.URL() + "/oauth2/authorize?" + changed(url.Values{
		"client_id": {w.sim.BotID()}, "response_type": {"code"}, "scope": {"identify"}, "redirect_uri": {callback}, "state": {"a b"},
	}, changes)
}

func (w *world) browserPost(address, contentType, body string) *http.Request {
	r := must(http.NewRequestWithContext(w.Context(), http.MethodPost, address, strings.NewReader(body)))
	r.Header.Set("Content-Type", contentType)
	return r
}

// consent presses a button of the page, and returns the query of the redirect.
func (w *world) consent(button string) url.Values {
	response, err := w.sim.Client().Transport.RoundTrip(w.browserPost(w.authorizeURL(nil), formType, button))
	require.NoError(w, err)
	defer response.Body.Close()
	return must(response.Location()).Query()
}

func (w *world) exchange(code, contentType string, changes url.Values) gjson.Result {
	return gjson.ParseBytes(w.send(w.browserPost(w.sim.URL()+"/api/oauth2/token", contentType, changed(url.Values{
		"client_id": {w.sim.BotID()}, "client_secret": {w.sim.ClientSecret()},
		"grant_type": {"authorization_code"}, "code": {code}, "redirect_uri": {callback},
	}, changes))).body)
}

func TestAuthorizationRequestsAreChecked(t *testing.T) {
	w := newWorld(t)
	w.sim.CreateUser("<b>")
	assert.Contains(t, string(w.download(w.authorizeURL(nil)).body), ">&lt;b&gt;</button>")
	for _, name := range []string{"client_id", "response_type", "scope", "redirect_uri"} {
		assert.Equal(t, http.StatusBadRequest, w.download(w.authorizeURL(url.Values{name: {"other"}})).status, name)
	}
	assert.Equal(t, url.Values{"error": {"access_denied"}, "state": {"a b"}}, w.consent("cancel=1"))
}

func TestACodeIsExchangedOnceByItsClient(t *testing.T) {
	w := newWorld(t)
	newCode := func() string { return w.consent("user=" + w.alice.ID).Get("code") }
	code := newCode()
	assert.Equal(t, "invalid_request", w.exchange(code, "application/json", nil).Get("error").Str)
	assert.Equal(t, "invalid_client", w.exchange(code, formType, url.Values{"client_secret": {"other"}}).Get("error").Str)
	assert.Equal(t, "invalid_grant", w.exchange(newCode(), formType, url.Values{"redirect_uri": {callback + "/"}}).Get("error").Str)

	token := w.exchange(code, formType, nil).Get("access_token").Str
	require.NotEmpty(t, token)
	assert.Equal(t, "invalid_grant", w.exchange(code, formType, nil).Get("error").Str)
	asAlice := func(route string) answer {
		r := w.request(route, nil)
		r.Header.Set("Authorization", "Bearer "+token)
		return w.send(r)
	}
	assert.Equal(t, w.alice.ID, gjson.GetBytes(asAlice("GET /users/@me").body, "id").Str)
	assert.Equal(t, http.StatusUnauthorized, asAlice("GET /guilds/{guild}").status)

	code = newCode()
	w.clock.Advance(7 * 24 * time.Hour)
	assert.Equal(t, "invalid_grant", w.exchange(code, formType, nil).Get("error").Str)
	assert.Equal(t, http.StatusUnauthorized, asAlice("GET /users/@me").status)
}

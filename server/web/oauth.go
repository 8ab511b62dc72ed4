package web

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"golang.org/x/oauth2"

	"ruche/ent/core"
	"ruche/server/access"
	"ruche/server/auth"
	"ruche/server/fault"
)

// OAuth is the Discord application through which people sign in.
type OAuth struct {
	ClientID, ClientSecret string
	// DiscordURL is the origin of Discord. Empty means Discord itself.
	DiscordURL string
}

const (
	callbackPath   = "/auth/callback"
	stateCookie    = "ruche_state"
	discordTimeout = 10 * time.Second
	// userAgent has the form without which Discord's Cloudflare may refuse a request.
	userAgent = "DiscordBot (https://pkg.go.dev/golang.org/x/oauth2, 2) Ruche"
)

func (o *OAuth) origin() string { return cmp.Or(o.DiscordURL, "https://discord.com") }

func (d door) oauth() *oauth2.Config {
	return &oauth2.Config{
		ClientID: d.OAuth.ClientID, ClientSecret: d.OAuth.ClientSecret, RedirectURL: d.PublicURL + callbackPath, Scopes: []string{"identify"},
		Endpoint: oauth2.Endpoint{
			AuthURL: d.OAuth.origin() + "/oauth2/authorize", TokenURL: d.OAuth.origin() + "/api/oauth2/token", AuthStyle: oauth2.AuthStyleInHeader,
		},
	}
}

// toDiscord ties the attempt to this browser with a cookie, which also remembers where to come back to.
func (d door) toDiscord(w http.ResponseWriter, r *http.Request) {
	state := rand.Text()
	d.setCookie(w, stateCookie, state+"."+url.QueryEscape(localPath(r.URL.Query().Get("next"))), int(auth.LinkLife.Seconds()))
	config := d.oauth()
	if villages, _ := d.domain.Access.HasVillage(r.Context()); villages { // a banishment covers the address
		config.Scopes = append(config.Scopes, "email")
	}
	http.Redirect(w, r, config.AuthCodeURL(state), http.StatusSeeOther)
}

// localPath keeps a redirection on this site.
func localPath(next string) string {
	const longest = 1000
	if _, err := url.ParseRequestURI(next); err != nil || len(next) > longest || next[0] != '/' || strings.HasPrefix(next, "//") || strings.Contains(next, `\`) {
		return "/"
	}
	return next
}

func (d door) fromDiscord(w http.ResponseWriter, r *http.Request) {
	var state, next string
	if cookie, err := r.Cookie(stateCookie); err == nil {
		state, next, _ = strings.Cut(cookie.Value, ".")
		next, _ = url.QueryUnescape(next)
	}
	d.setCookie(w, stateCookie, "", -1)
	answer, destination := r.URL.Query(), "/login?error=failed"
	switch {
	case state == "" || subtle.ConstantTimeCompare([]byte(state), []byte(answer.Get("state"))) == 0:
	case answer.Get("error") == "access_denied":
		destination = "/login?error=denied"
	default:
		secret, err := d.signIn(r.Context(), answer.Get("code"), d.Address(r))
		if fault.As(err) != nil {
			destination = "/login?error=banished"
			break
		} else if err != nil {
			d.logger.Warn("signing in with Discord", "error", err)
			break
		}
		d.admit(w, secret)
		destination = localPath(next)
	}
	http.Redirect(w, r, destination, http.StatusSeeOther)
}

// signIn asks Discord whose code this is, and opens their session. Discord's token is used once and not kept.
func (d door) signIn(ctx context.Context, code string, from netip.Addr) (secret string, err error) {
	ctx, cancel := context.WithTimeout(ctx, discordTimeout)
	defer cancel()
	ctx = context.WithValue(ctx, oauth2.HTTPClient, &http.Client{Transport: namedTransport{}})
	token, err := d.oauth().Exchange(ctx, code)
	if err != nil {
		return "", err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, d.OAuth.origin()+"/api/v10/users/@me", nil)
	if err != nil {
		return "", err
	}
	response, err := d.oauth().Client(ctx, token).Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	var user struct {
		ID              core.Snowflake
		Username, Email string
		Verified        bool
	}
	if err := json.NewDecoder(io.LimitReader(response.Body, largestForm)).Decode(&user); err != nil || user.ID == 0 {
		return "", fmt.Errorf("the user’s account couldn’t be read (status %d)", response.StatusCode)
	}
	if !user.Verified { // anyone can claim an address
		user.Email = ""
	}
	return d.domain.Access.SignIn(ctx, user.ID, access.Identity{Name: user.Username, Email: user.Email, Address: from})
}

// namedTransport sends userAgent with each request.
type namedTransport struct{}

func (namedTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.Header.Set("User-Agent", userAgent)
	return http.DefaultTransport.RoundTrip(r)
}

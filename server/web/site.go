package web

import (
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"ruche/server/auth"
)

// Site is how people reach the server.
type Site struct {
	// PublicURL is the origin of the links that they are sent, with no trailing slash.
	PublicURL string
	// OAuth is nil when nobody signs in with Discord.
	OAuth *OAuth
	// BehindProxy says that each request comes through one reverse proxy, which adds its client to X-Forwarded-For.
	BehindProxy bool
}

// Address is the client's.
func (s Site) Address(r *http.Request) netip.Addr {
	if s.BehindProxy {
		hops := strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")
		if client, err := netip.ParseAddr(strings.TrimSpace(hops[len(hops)-1])); err == nil {
			return client
		}
	}
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	return peer.Addr()
}

const sessionCookie = "ruche_session"

// Credentials reads what a request says about itself. The session cookie counts only without a token, and only when
// the request comes from one of this site's own pages, which is what defeats request forgery.
func (s Site) Credentials(r *http.Request) auth.Credentials {
	credentials := Credentials(r.Header)
	if cookie, err := r.Cookie(sessionCookie); err == nil && credentials.Token == "" && s.isOwn(r) {
		credentials.Session = cookie.Value
	}
	return credentials
}

// isOwn refuses what another origin's page asks for. A browser tells that in one of two headers, and nothing else can
// be made to send someone's cookie.
func (s Site) isOwn(r *http.Request) bool {
	if site := r.Header.Get("Sec-Fetch-Site"); site != "" {
		return site == "same-origin" || site == "none"
	}
	origin := r.Header.Get("Origin")
	parsed, err := url.Parse(origin)
	return origin == "" || origin == s.PublicURL || err == nil && parsed.Host == r.Host
}

// setCookie sets one that no script can read. With a negative life it deletes it.
func (s Site) setCookie(w http.ResponseWriter, name, value string, lifeSeconds int) {
	http.SetCookie(w, &http.Cookie{
		Name: name, Value: value, Path: "/", MaxAge: lifeSeconds,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: strings.HasPrefix(s.PublicURL, "https:"),
	})
}

// openToTokens lets pages of any origin call a route. Browsers send no cookie under this header, so they need a token.
func openToTokens(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", "*")
		if r.Method != http.MethodOptions {
			next.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Access-Control-Allow-Headers", "Authorization, Content-Type, Idempotency-Key, Ruche-Actor, Ruche-Community")
		w.Header().Set("Access-Control-Max-Age", "7200")
		w.WriteHeader(http.StatusNoContent)
	})
}

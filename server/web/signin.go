package web

import (
	"log/slog"
	"net/http"
	"time"

	"ruche/ent/core"
	"ruche/server"
	"ruche/server/access"
	"ruche/server/auth"
	"ruche/server/fault"
)

// LoginURL is the one-time link for a secret. As a fragment, the secret reaches no log and no link preview.
func LoginURL(publicURL string, guildID core.Snowflake, secret string) string {
	return publicURL + "/login?community=" + guildID.String() + "#" + secret
}

// door signs people in and out, and serves the pages of those who can't sign in.
type door struct {
	Site
	gate   *Gate
	domain *server.Domain
	logger *slog.Logger
	// writers and villages limit the letters of visitors.
	writers, villages *auth.Limiter[string]
}

func newDoor(gate *Gate, domain *server.Domain, logger *slog.Logger) door {
	return door{
		Site: gate.site, gate: gate, domain: domain, logger: logger,
		writers: domain.Store.NewLimiter(lettersFromAnAddress, time.Hour), villages: domain.Store.NewLimiter(lettersToAVillage, time.Hour),
	}
}

// limited counts each request to a route against its address.
func (d door) limited(limiter *auth.Limiter[string], next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if err := d.gate.spend(limiter, r); err != nil {
			refuse(w, r, d.logger, err)
			return
		}
		next(w, r)
	}
}

// ownPages answers a POST from this site with no content, or with its refusal.
func (d door) ownPages(act func(http.ResponseWriter, *http.Request) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		r.Body = http.MaxBytesReader(w, r.Body, largestForm)
		var err error = fault.New(fault.Forbidden, "Do this from Ruche’s own pages.", "Fais-le depuis les pages de Ruche.")
		if d.isOwn(r) {
			err = act(w, r)
		}
		if err != nil {
			refuse(w, r, d.logger, err)
			return
		}
		w.WriteHeader(http.StatusNoContent)
	}
}

func (d door) redeem(w http.ResponseWriter, r *http.Request) error {
	secret, err := d.domain.Access.Redeem(r.Context(), r.PostFormValue("secret"), access.Identity{Address: d.Address(r)})
	if err == nil {
		d.admit(w, secret)
	}
	return d.gate.failed(r, err, fault.Unauthenticated)
}

func (d door) admit(w http.ResponseWriter, secret string) {
	d.setCookie(w, sessionCookie, secret, int(auth.SessionLife.Seconds()))
}

func (d door) signOut(w http.ResponseWriter, r *http.Request) error {
	d.setCookie(w, sessionCookie, "", -1)
	return d.domain.Access.SignOut(r.Context(), d.Credentials(r).Session)
}

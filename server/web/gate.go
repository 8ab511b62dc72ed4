package web

import (
	"context"
	"net/http"
	"time"

	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
)

// What one address may do in a minute. A whole school may be behind it.
const (
	visitsAMinute   = 1200
	signInsAMinute  = 600
	failuresAMinute = 60
)

// Gate limits, by address, those who haven't proved who they are. It never holds back a valid token, session or appeal
// link, so nobody can lock out the people who share their address.
type Gate struct {
	site                      Site
	store                     *store.Store
	visits, signIns, failures *auth.Limiter[string]
}

// NewGate returns the gate that all the routes of a server share.
func NewGate(site Site, s *store.Store) *Gate {
	return &Gate{
		site: site, store: s, visits: s.NewLimiter(visitsAMinute, time.Minute),
		signIns: s.NewLimiter(signInsAMinute, time.Minute), failures: s.NewLimiter(failuresAMinute, time.Minute),
	}
}

// Authenticate is Store.Authenticate, and counts a visit or a failure against the request's address.
func (g *Gate) Authenticate(ctx context.Context, r *http.Request, credentials auth.Credentials) (*auth.Viewer, error) {
	anonymous := credentials.Token == "" && credentials.Session == ""
	if anonymous { // refused before the database is asked
		if err := g.spend(g.visits, r); err != nil {
			return nil, err
		}
	}
	viewer, err := g.store.Authenticate(ctx, credentials)
	if !anonymous && err == nil && viewer.Scope == "" { // the session has ended
		err = g.spend(g.visits, r)
	}
	return viewer, g.failed(r, err, fault.Unauthenticated)
}

// failed counts a refusal whose code means a wrong secret. Past the limit, RATE_LIMITED takes its place.
func (g *Gate) failed(r *http.Request, err error, wrongSecret fault.Code) error {
	if refusal := fault.As(err); refusal != nil && refusal.Code == wrongSecret {
		if limited := g.spend(g.failures, r); limited != nil {
			return limited
		}
	}
	return err
}

func (g *Gate) spend(limiter *auth.Limiter[string], r *http.Request) error {
	spent := fault.As(limiter.Spend(auth.Network(g.site.Address(r)), g.store.Now()))
	if spent == nil {
		return nil
	}
	refusal := fault.New(fault.RateLimited,
		"Too many attempts from your address. Try again in %v s.",
		"Trop de tentatives depuis ton adresse. Réessaie dans %v s.", spent.Details["retryAfter"])
	refusal.Details = spent.Details
	return refusal
}

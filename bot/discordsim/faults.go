package discordsim

import (
	"fmt"
	"math"
	"net/http"
	"path"
	"slices"
	"strconv"
	"time"
)

// Always is the count with which [Sim.Inject] keeps a fault until it is lifted.
const Always = math.MaxInt

// Fault is a way for a request to go wrong.
type Fault struct {
	response  response
	loseReply bool
}

// RateLimited answers 429 in Discord's JSON, with its headers.
func RateLimited(retryAfter time.Duration) Fault {
	return Fault{response: rateLimit{retryAfter, "user"}.response()}
}

// CloudflareLimited answers 429 with a Retry-After header and a body that is not JSON.
func CloudflareLimited(retryAfter time.Duration) Fault {
	return Fault{response: response{
		status: http.StatusTooManyRequests, contentType: "text/plain", body: []byte("error code: 1015"),
		header: http.Header{"Retry-After": {wholeSeconds(retryAfter)}},
	}}
}

// ServerError answers with a status such as 502, and a page of HTML.
func ServerError(status int) Fault {
	page := fmt.Appendf(nil, "<html><body>%v</body></html>", statusError(status))
	return Fault{response: response{status: status, contentType: "text/html", body: page}}
}

// Refusal answers with one of Discord's errors, named here or not.
func Refusal(code Code) Fault { return Fault{response: errorResponse(code)} }

// LostReply lets the request take effect, then cuts the connection.
func LostReply() Fault { return Fault{loseReply: true} }

type injection struct {
	pattern string
	left    int
	fault   Fault
}

// Inject makes the next n requests that match the pattern fail, and returns a
// function that lifts the fault early. A pattern is a method and a path without
// /api/v10, in which * stands for the method or for one segment:
// "POST /channels/*/threads". Only [LostReply] lets the request take effect.
func (s *Sim) Inject(pattern string, n int, fault Fault) (lift func()) {
	s.lock()
	defer s.commit()
	injected := &injection{pattern, n, fault}
	s.faults = append(s.faults, injected)
	return func() {
		s.lock()
		defer s.commit()
		injected.left = 0
	}
}

// takeFault spends the oldest fault that matches the request, or returns nil.
func (s *Sim) takeFault(r Request) *Fault {
	s.faults = slices.DeleteFunc(s.faults, func(i *injection) bool { return i.left <= 0 })
	injected := find(s.faults, func(i *injection) bool { return r.matches(i.pattern) })
	if injected == nil {
		return nil
	}
	injected.left--
	return &injected.fault
}

func (r Request) matches(pattern string) bool {
	matched, _ := path.Match(pattern, r.String())
	return matched
}

// cut drops the connection within the status line. Dropped before the first
// byte, Go's HTTP client would repeat some requests and hide the fault.
func cut(w http.ResponseWriter) {
	if conn, _, err := http.NewResponseController(w).Hijack(); err == nil {
		_, _ = conn.Write([]byte("HTTP/1.1"))
		_ = conn.Close()
	}
}

// rateLimit is a 429.
type rateLimit struct {
	retryAfter time.Duration
	scope      string
}

func (rateLimit) Error() string { return "You are being rate limited." }

func (e rateLimit) response() response {
	r := jsonResponse(http.StatusTooManyRequests, object{
		"message": e.Error(), "retry_after": e.retryAfter.Seconds(), "global": false,
	})
	r.header = http.Header{"Retry-After": {wholeSeconds(e.retryAfter)}, "X-Ratelimit-Scope": {e.scope}}
	return r
}

func wholeSeconds(d time.Duration) string { return strconv.Itoa(int(math.Ceil(d.Seconds()))) }

// Disconnect closes the bot's gateway connections with a close code, or with no
// close frame if code is 0. Codes 4004, 4007 and those from 4009 end the session;
// after any other, a resume replays what the bot missed.
func (s *Sim) Disconnect(code int) { s.eachLink(func(l *link) { s.hangUp(l, code) }) }

// DenyIntents switches privileged intents off, as in the developer portal, and
// closes the connections that use one with 4014.
func (s *Sim) DenyIntents(intents Intents) {
	s.lock()
	defer s.commit()
	s.denied |= intents & privilegedIntents
	for l := range s.gateway.links {
		if l.session != nil && l.session.intents&s.denied != 0 {
			s.hangUp(l, closeDisallowedIntents)
		}
	}
}

// AskReconnect sends op 7, which asks the bot to reconnect and resume.
func (s *Sim) AskReconnect() { s.eachLink(func(l *link) { l.send(frame{Op: opReconnect}) }) }

// InvalidateSession sends op 9. Events are lost until the bot identifies again.
func (s *Sim) InvalidateSession() { s.eachLink(s.invalidate) }

// ReconnectInsteadOfReady answers the next n identifies with op 7.
func (s *Sim) ReconnectInsteadOfReady(n int) {
	s.lock()
	defer s.commit()
	s.gateway.readyFaults = n
}

// Outage tells the bot that the guild is unavailable, and drops the guild's
// events until end announces it again. The API still answers for it.
func (g *Guild) Outage() (end func()) {
	g.sim.lock()
	defer g.sim.commit()
	g.emit("GUILD_DELETE", IntentGuilds, object{"id": g.ID, "unavailable": true})
	g.inOutage = true
	return func() {
		g.sim.lock()
		defer g.sim.commit()
		g.inOutage = false
		g.emit("GUILD_CREATE", IntentGuilds, g.snapshot())
	}
}

// Redeliver sends again the latest event of a name such as "MESSAGE_CREATE",
// and reports whether there was one.
func (s *Sim) Redeliver(name string) bool {
	s.lock()
	defer s.commit()
	e, happened := s.gateway.latest[name]
	if happened {
		s.dispatch(e)
	}
	return happened
}

func (s *Sim) eachLink(act func(*link)) {
	s.lock()
	defer s.commit()
	for l := range s.gateway.links {
		act(l)
	}
}

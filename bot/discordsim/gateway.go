package discordsim

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/gorilla/websocket"
)

const (
	gatewayPath       = "/gateway"
	heartbeatInterval = 41250 // milliseconds
	maxFrameSize      = 4096
	// maxBacklog is how many missed events a resume can replay.
	maxBacklog = 10000
)

const (
	opDispatch       = 0
	opHeartbeat      = 1
	opIdentify       = 2
	opPresence       = 3
	opResume         = 6
	opReconnect      = 7
	opInvalidSession = 9
	opHello          = 10
	opHeartbeatAck   = 11
)

const (
	closeUnknownOpcode        = 4001
	closeDecodeError          = 4002
	closeNotAuthenticated     = 4003
	closeAuthenticationFailed = 4004
	closeAlreadyAuthenticated = 4005
	closeInvalidSequence      = 4007
	closeSessionTimedOut      = 4009
	closeInvalidShard         = 4010
	closeInvalidIntents       = 4013
	closeDisallowedIntents    = 4014
)

// GatewayStats counts what the bot has done on the gateway.
type GatewayStats struct {
	// Connections counts the websockets opened.
	Connections int
	// Identifies counts the attempts to start a session, refused or not.
	Identifies int
	// Resumes counts the sessions that were resumed.
	Resumes int
}

type gateway struct {
	links       map[*link]bool
	sessions    map[string]*session
	latest      map[string]event // by name
	stats       GatewayStats
	readyFaults int // identifies to answer with op 7
}

func newGateway() gateway {
	return gateway{links: map[*link]bool{}, sessions: map[string]*session{}, latest: map[string]event{}}
}

type frame struct {
	Op       int             `json:"op"`
	Data     json.RawMessage `json:"d"`
	Sequence *int            `json:"s"`
	Name     *string         `json:"t"`
}

// session is the bot's stream of events. It outlives a connection.
type session struct {
	id       string
	intents  Intents
	shard    shard
	sequence int
	backlog  []frame
	link     *link // nil while disconnected
}

func (s *session) dispatch(e event) {
	if !s.intents.has(e.intent) {
		return
	}
	if e.redacted != nil && !s.intents.has(IntentMessageContent) {
		e.data = e.redacted
	}
	s.sequence++
	f := frame{Op: opDispatch, Data: e.data, Sequence: new(s.sequence), Name: &e.name}
	s.backlog = append(s.backlog[max(len(s.backlog)+1-maxBacklog, 0):], f)
	if s.link != nil {
		s.link.send(f)
	}
}

// Connected reports whether the bot has a live gateway session.
func (s *Sim) Connected() bool {
	s.lock()
	defer s.unlock()
	for link := range s.gateway.links {
		if link.session != nil {
			return true
		}
	}
	return false
}

// GatewayStats returns the counts so far.
func (s *Sim) GatewayStats() GatewayStats {
	s.lock()
	defer s.unlock()
	return s.gateway.stats
}

func (s *Sim) gatewayURL() string { return "ws://" + s.address + gatewayPath }

func (s *Sim) serveGateway(w http.ResponseWriter, r *http.Request) {
	socket, err := new(websocket.Upgrader).Upgrade(w, r, nil)
	if err != nil {
		return // Upgrade has answered.
	}
	defer socket.Close()
	l := newLink(socket)
	if !s.admit(l) {
		return
	}
	for err == nil {
		var data []byte
		_, data, err = socket.ReadMessage()
		s.lock()
		if err != nil {
			s.release(l, err)
		} else if !l.closing {
			s.receive(l, data)
		}
		s.commit()
	}
}

func (s *Sim) admit(l *link) bool {
	s.lock()
	defer s.commit()
	if s.closed {
		return false
	}
	s.gateway.links[l] = true
	s.gateway.stats.Connections++
	s.running.Go(l.write)
	l.send(frame{Op: opHello, Data: encode(object{"heartbeat_interval": heartbeatInterval})})
	return true
}

// release forgets a connection. A bot that closes normally ends its session too.
func (s *Sim) release(l *link, cause error) {
	closed, _ := errors.AsType[*websocket.CloseError](cause)
	s.detach(l, closed != nil && (closed.Code == websocket.CloseNormalClosure || closed.Code == websocket.CloseGoingAway))
	delete(s.gateway.links, l)
	close(l.done)
}

func (s *Sim) detach(l *link, endSession bool) {
	if l.session == nil {
		return
	}
	if endSession {
		delete(s.gateway.sessions, l.session.id)
	}
	l.session.link, l.session = nil, nil
}

// hangUp closes a connection, and ends its session if the code says so.
func (s *Sim) hangUp(l *link, code int) {
	s.detach(l, code == closeAuthenticationFailed || code == closeInvalidSequence || code >= closeSessionTimedOut)
	l.close(code)
}

// reject hangs up on a bot that broke the protocol.
func (s *Sim) reject(l *link, code int, reason string) {
	s.violations = append(s.violations, Violation{"gateway", fmt.Sprintf("%s (close code %d)", reason, code)})
	s.hangUp(l, code)
}

// greeting is the data of Identify and of Resume.
type greeting struct {
	Token     string  `json:"token"`
	Intents   Intents `json:"intents"`
	Shard     shard   `json:"shard"`
	SessionID string  `json:"session_id"`
	Sequence  int     `json:"seq"`
}

func (s *Sim) receive(l *link, data []byte) {
	var f frame
	switch {
	case len(data) > maxFrameSize || json.Unmarshal(data, &f) != nil:
		s.reject(l, closeDecodeError, "a frame must be JSON of at most 4096 bytes")
	case f.Op == opHeartbeat:
		l.send(frame{Op: opHeartbeatAck})
	case f.Op == opIdentify || f.Op == opResume:
		s.greet(l, f)
	case f.Op != opPresence:
		s.reject(l, closeUnknownOpcode, fmt.Sprintf("op %d is unknown, or not simulated", f.Op))
	case l.session == nil:
		s.reject(l, closeNotAuthenticated, "a presence was sent before identifying")
	}
}

func (s *Sim) greet(l *link, f frame) {
	if f.Op == opIdentify {
		s.gateway.stats.Identifies++
	}
	var g greeting
	switch {
	case json.Unmarshal(f.Data, &g) != nil:
		s.reject(l, closeDecodeError, "malformed identify or resume")
	case l.session != nil:
		s.reject(l, closeAlreadyAuthenticated, "the connection already has a session")
	case strings.TrimPrefix(g.Token, "Bot ") != s.token:
		s.hangUp(l, closeAuthenticationFailed)
	case f.Op == opResume:
		s.resume(l, g)
	case !g.Shard.valid():
		s.reject(l, closeInvalidShard, "invalid shard")
	case !knownIntents.has(g.Intents):
		s.reject(l, closeInvalidIntents, "invalid intents")
	case g.Intents&s.denied != 0:
		s.hangUp(l, closeDisallowedIntents)
	case s.gateway.readyFaults > 0:
		s.gateway.readyFaults--
		l.send(frame{Op: opReconnect})
	default:
		s.identify(l, g.Intents, g.Shard)
	}
}

func (s *Sim) identify(l *link, intents Intents, part shard) {
	// A bot that starts afresh will not come back for its older sessions.
	maps.DeleteFunc(s.gateway.sessions, func(_ string, old *session) bool { return old.link == nil && slices.Equal(old.shard, part) })
	l.session = &session{id: rand.Text(), intents: intents, shard: part, link: l}
	s.gateway.sessions[l.session.id] = l.session
	guilds := slices.DeleteFunc(s.botGuilds(), func(g *Guild) bool { return !part.holds(g.ID) })
	unavailable := []object{}
	for _, g := range guilds {
		unavailable = append(unavailable, object{"id": g.ID, "unavailable": true})
	}
	l.session.dispatch(event{name: "READY", data: encode(object{
		"v": 10, "user": s.bot, "guilds": unavailable,
		"session_id": l.session.id, "resume_gateway_url": s.gatewayURL(),
		"application": object{"id": s.bot.ID, "flags": s.applicationFlags()},
	})})
	for _, g := range guilds {
		if !g.inOutage {
			l.session.dispatch(event{name: "GUILD_CREATE", intent: IntentGuilds, data: encode(g.snapshot())})
		}
	}
}

func (s *Sim) resume(l *link, g greeting) {
	resumed := s.gateway.sessions[g.SessionID]
	switch {
	case resumed == nil || resumed.sequence-g.Sequence > len(resumed.backlog):
		s.invalidate(l)
		return
	case g.Sequence > resumed.sequence:
		delete(s.gateway.sessions, resumed.id)
		s.hangUp(l, closeInvalidSequence)
		return
	case resumed.link != nil:
		s.hangUp(resumed.link, 0)
	}
	l.session, resumed.link = resumed, l
	for _, missed := range resumed.backlog[len(resumed.backlog)-(resumed.sequence-g.Sequence):] {
		l.send(missed)
	}
	resumed.dispatch(event{name: "RESUMED", data: encode(object{})})
	s.gateway.stats.Resumes++
}

func (s *Sim) invalidate(l *link) {
	s.detach(l, true)
	l.send(frame{Op: opInvalidSession, Data: encode(false)})
}

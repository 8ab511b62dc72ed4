// Package discordsim is a strict, simulated Discord. It serves the REST API,
// the gateway, OAuth2 and the attachment CDN on loopback to an unmodified bot,
// and refuses what Discord refuses, with the same status and error codes.
//
// The caller plays the people: a [Guild] is set up with its owner's powers, and
// a [Person] does what the Discord client lets them do. State is read as
// copies, and [Sim.Wait] wakes on every change. All methods are safe for
// concurrent use.
//
// The package shares no code with the bot or with its Discord library, so that
// it cannot share their mistakes.
package discordsim

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"
)

// ErrClosed is returned by a wait that the simulator's closing cut short.
var ErrClosed = errors.New("discordsim: the simulator is closed")

// Options configures a simulator. The zero value is ready to use.
type Options struct {
	// Clock runs Discord's deadlines and expiries. It defaults to real time.
	Clock clockwork.Clock
	// Spec, when set, also validates request bodies against Discord's schema.
	Spec *Spec
	// DeniedIntents lists the privileged intents that the application lacks.
	DeniedIntents Intents
}

// Sim is one simulated Discord, with one bot application.
type Sim struct {
	clock     clockwork.Clock
	spec      *Spec
	token     string
	bot       User
	address   string
	server    *http.Server
	transport *http.Transport
	running   sync.WaitGroup

	// mu guards the fields below and all that they point to.
	mu           sync.Mutex
	changed      chan struct{}
	closed       bool
	denied       Intents
	lastID       int64
	nextSweep    time.Time
	people       map[string]*Person
	guilds       map[string]*Guild
	channels     map[string]*Channel
	files        map[string][]byte
	commands     map[string][]Command    // by guild ID, or globalScope
	interactions map[string]*Interaction // by token
	pinged       Pings
	gateway      gateway
	oauth        oauth
	faults       []*injection
	requests     []Request
	violations   []Violation
}

// Start serves a simulator on a free loopback port until [Sim.Close].
func Start(options Options) (*Sim, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, fmt.Errorf("discordsim: %w", err)
	}
	s := &Sim{
		clock:        options.Clock,
		spec:         options.Spec,
		denied:       options.DeniedIntents & privilegedIntents,
		token:        "simulated." + rand.Text(),
		address:      listener.Addr().String(),
		transport:    &http.Transport{MaxIdleConnsPerHost: 32},
		changed:      make(chan struct{}),
		people:       map[string]*Person{},
		guilds:       map[string]*Guild{},
		channels:     map[string]*Channel{},
		files:        map[string][]byte{},
		commands:     map[string][]Command{},
		interactions: map[string]*Interaction{},
		gateway:      newGateway(),
		oauth:        newOAuth(),
	}
	if s.clock == nil {
		s.clock = clockwork.NewRealClock()
	}
	s.bot = s.addPerson("Ruche", true).user
	s.server = &http.Server{Handler: s.handler(), ReadHeaderTimeout: time.Minute}
	s.running.Go(func() { _ = s.server.Serve(listener) })
	return s, nil
}

// Close cuts every connection and stops serving. State can still be read.
func (s *Sim) Close() {
	s.lock()
	s.closed = true
	for link := range s.gateway.links {
		_ = link.socket.Close()
	}
	s.commit()
	_ = s.server.Close()
	s.transport.CloseIdleConnections()
	s.running.Wait()
}

// URL is the simulator's origin, which stands for https://discord.com.
func (s *Sim) URL() string { return "http://" + s.address }

// APIURL is the base of the REST API, which stands for https://discord.com/api/v10.
func (s *Sim) APIURL() string { return s.URL() + apiPrefix }

// Token is the bot's token, without the "Bot " prefix.
func (s *Sim) Token() string { return s.token }

// BotID is the ID of the bot's user, and of its application.
func (s *Sim) BotID() string { return s.bot.ID }

// Client returns an HTTP client that sends every request to the simulator,
// whatever its host, reads API v9 as v10, and gives a bot's User-Agent to a request
// that has none. It suits discordgo's Session.Client, whose endpoints cannot be changed.
func (s *Sim) Client() *http.Client { return &http.Client{Transport: redirect{s}} }

type redirect struct{ to *Sim }

func (t redirect) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.URL.Scheme, r.URL.Host, r.Host = "http", t.to.address, ""
	if r.UserAgent() == "" {
		r.Header.Set("User-Agent", "DiscordBot ("+t.to.URL()+", 1)")
	}
	if path, ok := strings.CutPrefix(r.URL.Path, "/api/v9/"); ok {
		r.URL.Path, r.URL.RawPath = apiPrefix+"/"+path, ""
	}
	return t.to.transport.RoundTrip(r)
}

// Wait blocks until done reports true. It calls done at once, then after every
// request, gateway frame and act of a person. done may read the simulator, but
// must not change it.
func (s *Sim) Wait(ctx context.Context, done func() bool) error {
	return s.waitUntil(ctx, nil, done)
}

// waitUntil is Wait, with one more call of done when alarm rings.
func (s *Sim) waitUntil(ctx context.Context, alarm <-chan time.Time, done func() bool) error {
	for {
		s.lock()
		changed, closed := s.changed, s.closed
		s.unlock()
		if done() {
			return nil
		}
		if closed {
			return ErrClosed
		}
		select {
		case <-changed:
		case <-alarm:
		case <-ctx.Done():
			return fmt.Errorf("discordsim: still waiting: %w", context.Cause(ctx))
		}
	}
}

// lock takes the state and brings it up to the clock's time. A reader releases
// it with unlock, a writer with commit.
func (s *Sim) lock() {
	s.mu.Lock()
	if now := s.now(); !now.Before(s.nextSweep) {
		s.nextSweep = now.Add(time.Minute)
		s.archiveIdleThreads()
	}
}

func (s *Sim) unlock() { s.mu.Unlock() }

// commit releases the state and wakes those who wait on it.
func (s *Sim) commit() {
	close(s.changed)
	s.changed = make(chan struct{})
	s.unlock()
}

func (s *Sim) now() time.Time { return s.clock.Now().UTC() }

// newID returns a snowflake that tells the time and exceeds all earlier ones.
func (s *Sim) newID() string {
	const discordEpoch = 1420070400000
	s.lastID = max(s.lastID+1, (s.now().UnixMilli()-discordEpoch)<<22)
	return strconv.FormatInt(s.lastID, 10)
}

// compareIDs orders snowflakes by age.
func compareIDs(a, b string) int {
	return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

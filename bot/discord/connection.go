package discord

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"runtime"
	"strings"
	"time"

	"github.com/bwmarrin/discordgo"
	"github.com/gorilla/websocket"
	"github.com/jonboulle/clockwork"
)

const (
	opDispatch       = 0
	opHeartbeat      = 1
	opIdentify       = 2
	opResume         = 6
	opReconnect      = 7
	opInvalidSession = 9
	opHello          = 10
	opHeartbeatAck   = 11

	handshakeTimeout = 30 * time.Second
	writeTimeout     = 10 * time.Second
	// Any close code but 1000 and 1001 keeps the session for a resume.
	closeToResume = 4900
)

// connection is one websocket to the gateway. Only run's goroutine touches its
// state or writes to the socket, so there is no lock to race for or hang on.
type connection struct {
	client  *Client
	intents Intents
	session *session
	events  *dispatcher

	socket      *websocket.Conn
	watchdog    clockwork.Timer
	heartbeat   clockwork.Timer
	interval    time.Duration
	awaitingAck bool
	lastBeat    time.Time
}

// run connects and serves until the connection fails, and returns why.
func (c *connection) run(ctx context.Context, address string) error {
	dialer := websocket.Dialer{Proxy: c.client.transport.Proxy, HandshakeTimeout: handshakeTimeout}
	address = strings.TrimSuffix(address, "/") + "/?v=" + apiVersion + "&encoding=json"
	socket, response, err := dialer.DialContext(ctx, address, http.Header{"User-Agent": {userAgent}})
	if response == nil {
		return err
	}
	response.Body.Close()
	if err != nil {
		return refusal("gateway", response.StatusCode, response.Header, nil)
	}
	c.socket = socket
	defer c.close(ctx)
	defer c.client.connected.Store(false)

	c.watchdog = c.client.clock.NewTimer(handshakeTimeout)
	defer c.watchdog.Stop()
	c.heartbeat = c.client.clock.NewTimer(time.Hour) // Hello sets the real delay.
	defer c.heartbeat.Stop()

	frames, failed, done := make(chan discordgo.Event), make(chan error, 1), make(chan struct{})
	defer close(done)
	go func() { failed <- c.read(frames, done) }()

	for err == nil {
		select {
		case frame := <-frames:
			err = c.receive(ctx, frame)
		case <-c.heartbeat.Chan():
			err = c.beat()
		case <-c.watchdog.Chan():
			err = errors.New("the gateway did not finish its handshake")
		case err = <-failed:
		case <-ctx.Done():
			err = ctx.Err()
		}
	}
	return err
}

func (c *connection) read(frames chan<- discordgo.Event, done <-chan struct{}) error {
	for {
		var frame discordgo.Event
		if err := c.socket.ReadJSON(&frame); err != nil {
			return err
		}
		select {
		case frames <- frame:
		case <-done:
			return nil
		}
	}
}

func (c *connection) receive(ctx context.Context, frame discordgo.Event) error {
	switch frame.Operation {
	case opHello:
		return c.greet(frame.RawData)
	case opHeartbeat:
		return c.sendHeartbeat()
	case opHeartbeatAck:
		if c.awaitingAck {
			c.client.latency.Store(int64(c.client.clock.Since(c.lastBeat)))
		}
		c.awaitingAck = false
	case opReconnect:
		return errors.New("the gateway asked for a reconnection")
	case opInvalidSession:
		if resumable := string(frame.RawData) == "true"; !resumable {
			*c.session = session{}
		}
		return errors.New("the gateway ended the session")
	case opDispatch:
		c.watchdog.Stop()
		c.client.connected.Store(true)
		c.session.sequence, c.session.failures = frame.Sequence, 0
		if frame.Type == "READY" {
			return c.ready(frame.RawData)
		}
		if err := errors.Join(c.client.roster.note(frame.Type, frame.RawData), c.events.dispatch(ctx, frame.Type, frame.RawData)); err != nil {
			c.client.logger.Warn("skipped an unreadable Discord event", "event", frame.Type, "error", err)
		}
	}
	return nil
}

// greet answers Hello: it starts the heartbeats, then identifies or resumes.
func (c *connection) greet(data json.RawMessage) error {
	var hello struct {
		Milliseconds float64 `json:"heartbeat_interval"`
	}
	if json.Unmarshal(data, &hello) != nil || hello.Milliseconds < 1 {
		return fmt.Errorf("unreadable Hello: %.100s", data)
	}
	c.interval = seconds(hello.Milliseconds / 1000)
	c.heartbeat.Reset(rand.N(c.interval))

	token := strings.TrimPrefix(c.client.session.Token, "Bot ")
	if c.session.id != "" {
		return c.send(opResume, map[string]any{"token": token, "session_id": c.session.id, "seq": c.session.sequence})
	}
	identity := map[string]any{
		"token":      token,
		"intents":    c.intents,
		"properties": map[string]string{"os": runtime.GOOS, "browser": "ruche", "device": "ruche"},
	}
	if shard := c.client.shard; shard.Count > 1 {
		identity["shard"] = []int{shard.Index, shard.Count}
	}
	return c.send(opIdentify, identity)
}

func (c *connection) ready(data json.RawMessage) error {
	var ready struct {
		SessionID string  `json:"session_id"`
		ResumeURL string  `json:"resume_gateway_url"`
		Guilds    []Guild `json:"guilds"`
	}
	if err := json.Unmarshal(data, &ready); err != nil {
		return fmt.Errorf("unreadable READY: %w", err)
	}
	c.session.id, c.session.resumeURL = ready.SessionID, ready.ResumeURL
	guilds := make([]ID, len(ready.Guilds))
	for i, guild := range ready.Guilds {
		guilds[i] = guild.ID
	}
	if handle := c.events.handlers.Ready; handle != nil {
		c.events.guard("", func() { handle(guilds) })
	}
	return nil
}

// beat sends the heartbeat that is due, unless the last one went unanswered.
func (c *connection) beat() error {
	if c.awaitingAck {
		return errors.New("the gateway stopped answering heartbeats")
	}
	c.awaitingAck, c.lastBeat = true, c.client.clock.Now()
	c.heartbeat.Reset(c.interval)
	return c.sendHeartbeat()
}

func (c *connection) sendHeartbeat() error {
	if c.session.sequence == 0 {
		return c.send(opHeartbeat, nil)
	}
	return c.send(opHeartbeat, c.session.sequence)
}

func (c *connection) send(op int, data any) error {
	if err := c.socket.SetWriteDeadline(time.Now().Add(writeTimeout)); err != nil {
		return err
	}
	return c.socket.WriteJSON(map[string]any{"op": op, "d": data})
}

// close ends the session if the bot is stopping, and keeps it otherwise.
func (c *connection) close(ctx context.Context) {
	code := closeToResume
	if ctx.Err() != nil {
		code = websocket.CloseNormalClosure
	}
	// The peer is often gone already, and the socket is closed either way.
	_ = c.socket.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, ""), time.Now().Add(time.Second))
	c.socket.Close()
}

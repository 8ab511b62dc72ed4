package discord_test

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discord"
	"ruche/bot/discordsim/simtest"
)

// puppet is a gateway that says only what the test makes it say, where the
// simulator always behaves. The client runs on a fake clock.
type puppet struct {
	t       *testing.T
	clock   *clockwork.FakeClock
	sockets chan *websocket.Conn
	events  chan discord.Event
	client  *discord.Client
}

func newPuppet(t *testing.T, identifiesLeft int) puppet {
	p := puppet{t, clockwork.NewFakeClock(), make(chan *websocket.Conn, 1), make(chan discord.Event, 10), nil}
	p.client = clientOf(t, p.clock, func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, "/gateway/bot") {
			fmt.Fprintf(w, `{"url":"ws://%s","session_start_limit":{"total":1000,"remaining":%d,"reset_after":3600000}}`, r.Host, identifiesLeft)
		} else if socket, err := new(websocket.Upgrader).Upgrade(w, r, nil); err == nil {
			p.sockets <- socket
		}
	})
	listen(t, p.client, discord.Handlers{Event: func(_ context.Context, _ discord.ID, event discord.Event) { p.events <- event }})
	return p
}

func (p puppet) accept() *websocket.Conn {
	socket := receive(p.t, p.sockets)
	p.t.Cleanup(func() { socket.Close() })
	require.NoError(p.t, socket.SetReadDeadline(time.Now().Add(time.Minute)))
	return socket
}

// ready accepts a connection and takes it through its handshake.
func (p puppet) ready() *websocket.Conn {
	socket := p.accept()
	p.send(socket, `{"op":10,"d":{"heartbeat_interval":40000}}`)
	p.expect(socket, 2)
	p.send(socket, `{"op":0,"s":1,"t":"READY","d":{"session_id":"s"}}`)
	p.send(socket, `{"op":1}`)
	p.expect(socket, 1)
	return socket
}

func (p puppet) send(socket *websocket.Conn, frame string) {
	require.NoError(p.t, socket.WriteMessage(websocket.TextMessage, []byte(frame)))
}

func (p puppet) expect(socket *websocket.Conn, op int) {
	var frame struct{ Op int }
	require.NoError(p.t, socket.ReadJSON(&frame))
	require.Equal(p.t, op, frame.Op)
}

// advance moves the clock once the client has that many timers running.
func (p puppet) advance(timers int, by time.Duration) {
	require.NoError(p.t, p.clock.BlockUntilContext(simtest.Context(p.t), timers))
	p.clock.Advance(by)
}

// expectReconnection sees the socket closed in a way that keeps the session,
// and returns the next one.
func (p puppet) expectReconnection(socket *websocket.Conn) *websocket.Conn {
	_, _, err := socket.ReadMessage()
	require.True(p.t, websocket.IsUnexpectedCloseError(err, websocket.CloseNormalClosure, websocket.CloseGoingAway), err)
	p.advance(1, time.Second)
	return p.accept()
}

func TestASilentHandshakeIsGivenUp(t *testing.T) {
	p := newPuppet(t, 1000)
	socket := p.accept()

	p.advance(2, 30*time.Second)

	p.expectReconnection(socket)
}

func TestAnUnansweredHeartbeatLeadsToAResume(t *testing.T) {
	p := newPuppet(t, 1000)
	socket := p.ready()

	p.advance(1, 40*time.Second)
	p.expect(socket, 1)
	p.advance(1, 40*time.Second)

	socket = p.expectReconnection(socket)
	p.send(socket, `{"op":10,"d":{"heartbeat_interval":40000}}`)
	p.expect(socket, 6)
}

func TestLatencyIsTheLastHeartbeatsRoundTrip(t *testing.T) {
	p := newPuppet(t, 1000)
	socket := p.ready()
	p.advance(1, 40*time.Second)
	p.expect(socket, 1)

	p.advance(1, 70*time.Millisecond)
	p.send(socket, `{"op":11}`)
	p.send(socket, `{"op":1}`)
	p.expect(socket, 1)

	latency, connected := p.client.Latency()
	assert.Equal(t, 70*time.Millisecond, latency)
	assert.True(t, connected)
	p.send(socket, `{"op":7}`)
	p.expectReconnection(socket)
	_, connected = p.client.Latency()
	assert.False(t, connected)
}

func TestHeartbeatRequestsRacingAReconnectionCrashNothing(t *testing.T) {
	p := newPuppet(t, 1000)
	socket := p.ready()

	p.send(socket, `{"op":7}`)
	for range 20 {
		_ = socket.WriteMessage(websocket.TextMessage, []byte(`{"op":1}`)) // The client may have hung up.
	}
	for {
		if _, _, err := socket.ReadMessage(); err != nil {
			break
		}
	}

	p.advance(1, time.Second)
	p.accept()
}

func TestTheLastIdentifiesOfTheDayAreNotSpent(t *testing.T) {
	p := newPuppet(t, 3)

	p.advance(1, 59*time.Minute)
	assert.Empty(t, p.sockets)
	p.advance(1, time.Minute)

	p.accept()
}

func TestAnOutageIsNoDepartureAndABadEventIsSkipped(t *testing.T) {
	p := newPuppet(t, 1000)
	socket := p.ready()

	p.send(socket, `{"op":0,"s":2,"t":"GUILD_DELETE","d":{"id":"1","unavailable":true}}`)
	p.send(socket, `{"op":0,"s":3,"t":"MESSAGE_CREATE","d":{"guild_id":"1","author":7}}`)
	p.send(socket, `{"op":0,"s":4,"t":"GUILD_CREATE","d":{"id":"1"}}`)
	p.send(socket, `{"op":0,"s":5,"t":"GUILD_DELETE","d":{"id":"1"}}`)

	for _, want := range []discord.Event{discord.GuildUnavailable{}, discord.GuildAvailable{}, discord.GuildLeft{}} {
		assert.Equal(t, want, receive(t, p.events))
	}
}

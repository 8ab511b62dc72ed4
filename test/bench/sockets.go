package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/gorilla/websocket"
	"github.com/tidwall/gjson"
	"golang.org/x/sync/errgroup"
)

const (
	subscribers = 5000
	changes     = 5
)

// sockets times a change from its request to the last subscriber, first as it is, then beside a stalled reader.
func sockets(ctx context.Context, b *bench) error {
	c, err := b.newCommunity(ctx, 1)
	if err != nil {
		return err
	}
	before, err := c.server.resident()
	if err != nil {
		return err
	}
	all := make([]*websocket.Conn, subscribers)
	b.atEnd(func() error {
		for _, socket := range all {
			if socket != nil {
				_ = socket.Close()
			}
		}
		return nil
	})
	var dialing errgroup.Group
	dialing.SetLimit(voters)
	for i := range all {
		dialing.Go(func() (err error) {
			if all[i], err = c.subscribe(ctx, "subscription { "+statsFields+" }", 1); err != nil {
				return fmt.Errorf("socket %d: %w", i, err)
			}
			return awaitShares(all[i], len(c.resources))
		})
	}
	if err := errors.Join(dialing.Wait(), b.reconnect(c)); err != nil {
		return err
	}
	slowest, err := c.broadcast(all)
	after, memoryErr := c.server.resident()
	if err := errors.Join(err, memoryErr); err != nil {
		return err
	}
	b.add("sockets_all_ms", milliseconds(slowest), under(1000))
	b.add("socket_kb", (after-before)/subscribers/1000, under(100))

	// Plain figures would take hours to fill the kernel's buffers. Under a long alias they do within a few changes.
	stalled, err := c.subscribe(ctx, "subscription { stats { "+strings.Repeat("a", 50_000)+": resourcesShared } }", 16)
	if err != nil {
		return err
	}
	defer stalled.Close()
	if _, _, err := stalled.ReadMessage(); err != nil {
		return fmt.Errorf("the reader that is to stall: %w", err)
	}
	first, err := c.broadcast(all)
	second, secondErr := c.broadcast(all)
	if err := errors.Join(err, secondErr); err != nil {
		return err
	}
	b.add("sockets_all_beside_stalled_ms", milliseconds(max(first, second)), under(1000))
	return nil
}

// subscribe opens a websocket for the owner, and starts an operation on it that many times.
func (c *community) subscribe(ctx context.Context, query string, count int) (*websocket.Conn, error) {
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}, HandshakeTimeout: patience}
	socket, response, err := dialer.DialContext(ctx, "ws://"+c.server.address+"/graphql", nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	_ = socket.SetReadDeadline(time.Now().Add(patience))
	err = socket.WriteJSON(vars{"type": "connection_init", "payload": vars{
		"Authorization": "Bearer " + c.server.token, "Ruche-Community": guildID, "Ruche-Actor": ownerID,
	}})
	if err == nil {
		_, _, err = socket.ReadMessage() // a refusal closes the socket
	}
	for id := 0; id < count && err == nil; id++ {
		err = socket.WriteJSON(vars{"type": "subscribe", "id": strconv.Itoa(id), "payload": vars{"query": query}})
	}
	if err != nil {
		return nil, errors.Join(err, socket.Close())
	}
	return socket, nil
}

// awaitShares reads until the figures show that many resources.
func awaitShares(socket *websocket.Conn, shares int) error {
	_ = socket.SetReadDeadline(time.Now().Add(patience))
	for {
		_, message, err := socket.ReadMessage()
		if err != nil {
			return err
		}
		switch kind, shown := gjson.GetBytes(message, "type").Str, gjson.GetBytes(message, "payload.data.stats.resourcesShared"); {
		case kind == "ping":
			if err := socket.WriteJSON(vars{"type": "pong"}); err != nil {
				return err
			}
		case kind == "pong":
		case !shown.Exists():
			return fmt.Errorf("a subscriber got %s", message)
		case int(shown.Int()) == shares:
			return nil
		}
	}
}

// broadcast shares a few resources, one at a time, and returns the longest that one took to reach every socket.
func (c *community) broadcast(all []*websocket.Conn) (slowest time.Duration, err error) {
	for range changes {
		var reading errgroup.Group
		shares := len(c.resources) + 1
		for _, socket := range all {
			reading.Go(func() error { return awaitShares(socket, shares) })
		}
		start := time.Now()
		id, err := c.share(0)
		if err != nil {
			return 0, err
		}
		if err := reading.Wait(); err != nil {
			return 0, err
		}
		c.resources, slowest = append(c.resources, id), max(slowest, time.Since(start))
	}
	return slowest, nil
}

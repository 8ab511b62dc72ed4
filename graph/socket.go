package graph

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/gorilla/websocket"
	"github.com/jonboulle/clockwork"

	"ruche/server/fault"
)

// The close codes of graphql-transport-ws.
const (
	closeBadMessage  = 4400
	closeNoInit      = 4401
	closeForbidden   = 4403
	closeInitTimeout = 4408
	closeIDInUse     = 4409
	closeSecondInit  = 4429
	closeServerError = 4500
)

// gorillaSocket hands gqlgen a connection that gorilla has already upgraded. It holds the client to the protocol, whose
// close codes gqlgen doesn't use.
type gorillaSocket struct {
	*websocket.Conn
	presenter
	request     *http.Request
	running     atomic.Int32
	french      atomic.Bool
	initTimer   clockwork.Timer
	initialised bool

	mu sync.Mutex
	// ids are those of the operations that neither side has ended.
	ids map[string]bool
}

// envelope is a message of the protocol.
type envelope struct {
	Type    string          `json:"type"`
	ID      string          `json:"id,omitempty"`
	Payload json.RawMessage `json:"payload,omitempty"`
}

func (s *gorillaSocket) Accept(http.ResponseWriter, *http.Request, transport.WebsocketAcceptOptions) (transport.WebsocketConn, error) {
	return s, nil
}

// NextReader returns the next message that gqlgen should see.
func (s *gorillaSocket) NextReader() (int, io.Reader, error) {
	for {
		raw, err := s.read()
		if err != nil {
			return 0, nil, err
		}
		var message envelope
		if json.Unmarshal(raw, &message) != nil || !message.wellFormed() {
			return 0, nil, s.end(closeBadMessage, "Invalid message received")
		}
		if err := s.follow(message); err != nil {
			return 0, nil, err
		}
		if s.initialised {
			return websocket.TextMessage, bytes.NewReader(raw), nil
		}
		if message.Type == "ping" { // it may come first, which gqlgen would refuse
			if err := s.WriteJSON(envelope{Type: "pong", Payload: message.Payload}); err != nil {
				return 0, nil, err
			}
		}
	}
}

// read holds a message to the same size and encoding as a JSON request.
func (s *gorillaSocket) read() ([]byte, error) {
	_, reader, err := s.Conn.NextReader()
	if websocket.IsCloseError(err, websocket.CloseNormalClosure, websocket.CloseNoStatusReceived) {
		return nil, transport.ErrWebsocketClosed
	} else if err != nil {
		return nil, err
	}
	message, err := io.ReadAll(io.LimitReader(reader, largestJSON+1))
	switch {
	case err != nil:
		return nil, err
	case len(message) > largestJSON:
		return nil, s.refuse(websocket.CloseMessageTooBig, tooLarge(largestJSON).Error)
	case !utf8.Valid(message):
		return nil, s.refuse(websocket.CloseInvalidFramePayloadData, notUTF8().Error)
	}
	return message, nil
}

// wellFormed reports whether a client may send it.
func (m envelope) wellFormed() bool {
	switch m.Type {
	case "connection_init", "ping", "pong":
		return m.Payload == nil || json.Unmarshal(m.Payload, new(map[string]json.RawMessage)) == nil
	case "subscribe":
		var operation struct {
			Query                 *string
			OperationName         string
			Variables, Extensions map[string]json.RawMessage
		}
		return m.ID != "" && json.Unmarshal(m.Payload, &operation) == nil && operation.Query != nil
	case "complete":
		return m.ID != ""
	}
	return false
}

// follow ends the connection over a message that is out of turn.
func (s *gorillaSocket) follow(message envelope) error {
	switch message.Type {
	case "connection_init":
		if s.initialised {
			return s.end(closeSecondInit, "Too many initialisation requests")
		}
		s.initialised = true
		s.initTimer.Stop()
	case "subscribe":
		if !s.initialised {
			return s.end(closeNoInit, "Unauthorized")
		}
		if !s.take(message.ID) {
			return s.end(closeIDInUse, "Subscriber for "+message.ID+" already exists")
		}
	case "complete":
		s.release(message.ID)
	}
	return nil
}

func (s *gorillaSocket) take(id string) (free bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	free, s.ids[id] = !s.ids[id], true
	return free
}

func (s *gorillaSocket) release(id string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.ids, id)
}

func (s *gorillaSocket) refuse(code int, refusal *fault.Error) error {
	s.meters.errors.WithLabelValues(string(refusal.Code)).Inc()
	if s.french.Load() {
		return s.end(code, refusal.Message.FR)
	}
	return s.end(code, refusal.Message.EN)
}

// end closes the connection over a message. It skips what follows for a moment: closing over unread bytes would reset
// the connection, and lose the reason.
func (s *gorillaSocket) end(code int, reason string) error {
	err := s.WriteClose(code, reason)
	_ = s.SetReadDeadline(time.Now().Add(time.Second))
	for err == nil {
		_, _, err = s.Conn.NextReader()
	}
	return errors.New(reason)
}

// WriteJSON closes the connection when it fails, since gqlgen would go on writing to it.
func (s *gorillaSocket) WriteJSON(message any) error {
	raw, err := json.Marshal(message)
	if err != nil {
		return err
	}
	// Results can be large and many, so they aren't read again.
	if sent := new(envelope); !bytes.HasSuffix(raw, []byte(`"type":"next"}`)) && json.Unmarshal(raw, sent) == nil && sent.Type != "next" {
		s.release(sent.ID)
	}
	_ = s.SetWriteDeadline(time.Now().Add(writeTimeout))
	if err = s.WriteMessage(websocket.TextMessage, raw); err != nil && !errors.Is(err, websocket.ErrCloseSent) {
		return errors.Join(err, s.Close())
	}
	return err
}

func (s *gorillaSocket) WriteClose(code int, reason string) error {
	const longestReason = 123 // bytes, in a control frame
	reason = strings.ToValidUTF8(reason[:min(len(reason), longestReason)], "")
	return s.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, reason), time.Now().Add(writeTimeout))
}

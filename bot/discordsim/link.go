package discordsim

import (
	"time"

	"github.com/gorilla/websocket"
)

// closeGrace is how long a bot has to read a close frame and answer it.
const closeGrace = 5 * time.Second

// link is one gateway connection. Sending only queues, and a bot that lets the
// queue fill is cut off, so a stalled bot never holds the simulator up.
type link struct {
	socket *websocket.Conn
	queue  chan func() error
	done   chan struct{} // closed when reading has ended

	// Guarded by the simulator's lock.
	session *session
	closing bool
}

func newLink(socket *websocket.Conn) *link {
	return &link{socket: socket, queue: make(chan func() error, 2*maxBacklog), done: make(chan struct{})}
}

func (l *link) send(f frame) {
	l.enqueue(func() error { return l.socket.WriteMessage(websocket.TextMessage, encode(f)) })
}

// close ends the connection after the frames already sent: with a close frame,
// or with none if code is 0.
func (l *link) close(code int) {
	if code == 0 {
		l.enqueue(l.socket.Close)
	} else {
		l.enqueue(func() error {
			return l.socket.WriteMessage(websocket.CloseMessage, websocket.FormatCloseMessage(code, ""))
		})
	}
	l.closing = true
	_ = l.socket.NetConn().SetReadDeadline(time.Now().Add(closeGrace))
}

func (l *link) enqueue(write func() error) {
	if l.closing {
		return
	}
	select {
	case l.queue <- write:
	default:
		_ = l.socket.Close()
	}
}

// write drains the queue. After a failure, reading fails too and cleans up.
func (l *link) write() {
	for {
		select {
		case write := <-l.queue:
			if write() != nil {
				return
			}
		case <-l.done:
			return
		}
	}
}

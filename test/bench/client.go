package main

import (
	"bufio"
	"bytes"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/tidwall/gjson"
)

// patience is how long any one answer may take.
const patience = time.Minute

// vars are an operation's variables.
type vars = map[string]any

// client is one kept-alive connection with the bot's token. It writes its requests itself, because net/http's client
// would take much of the processor that it shares with the server.
type client struct {
	conn          net.Conn
	reader        *bufio.Reader
	head          string
	keys          string
	sent          int
	request, body bytes.Buffer
}

func (b *bench) connect(to *server, guild string) (*client, error) {
	conn, err := net.Dial("tcp", to.address)
	if err != nil {
		return nil, err
	}
	b.atEnd(conn.Close)
	head := "POST /graphql HTTP/1.1\r\nHost: " + to.address + "\r\nContent-Type: application/json\r\nAccept: application/json\r\n" +
		"Authorization: Bearer " + to.token + "\r\nRuche-Community: " + guild + "\r\n"
	return &client{conn: conn, reader: bufio.NewReader(conn), head: head, keys: "interaction/" + rand.Text()[:8]}, nil
}

func encode(query string, variables vars) []byte {
	body, _ := json.Marshal(vars{"query": query, "variables": variables}) // strings and numbers always encode
	return body
}

// call sends an operation for a user, or for the bot itself when actor is empty, and returns its data.
func (c *client) call(actor, query string, variables vars) (gjson.Result, error) {
	return c.post(actor, encode(query, variables))
}

// post is call for an encoded operation. A member's mutation has an idempotency key, as the bot's have.
func (c *client) post(actor string, body []byte) (gjson.Result, error) {
	c.sent++
	c.request.Reset()
	c.request.WriteString(c.head)
	if actor != "" {
		c.request.WriteString("Ruche-Actor: " + actor + "\r\nAccept-Language: fr\r\n")
		if bytes.HasPrefix(body, []byte(`{"query":"mutation`)) {
			c.request.WriteString("Idempotency-Key: " + c.keys + strconv.Itoa(c.sent) + "\r\n")
		}
	}
	c.request.WriteString("Content-Length: " + strconv.Itoa(len(body)) + "\r\n\r\n")
	c.request.Write(body)
	_ = c.conn.SetDeadline(time.Now().Add(patience))
	if _, err := c.conn.Write(c.request.Bytes()); err != nil {
		return gjson.Result{}, err
	}
	response, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return gjson.Result{}, err
	}
	defer response.Body.Close()
	c.body.Reset()
	if _, err := c.body.ReadFrom(response.Body); err != nil {
		return gjson.Result{}, err
	}
	answer := gjson.Parse(c.body.String())
	if response.StatusCode != http.StatusOK || answer.Get("errors").Exists() {
		return gjson.Result{}, fmt.Errorf("%.200s: %s %s", body, response.Status, answer.Raw)
	}
	return answer.Get("data"), nil
}

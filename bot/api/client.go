// Package api is the bot's way to the Ruche server: one generated function an
// operation of the operations folder, and the [Client] that carries them.
package api

//go:generate go tool genqlient

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/cenkalti/backoff/v5"

	"ruche/bot/locale"
)

const (
	// tries is how often a repeatable request is sent before the server counts as unreachable.
	tries = 3
	// firstPause is the wait before the second try. It is short because a member is waiting.
	firstPause = 100 * time.Millisecond
	// tryTimeout bounds one try, with room for the largest upload on a slow link.
	tryTimeout = time.Minute
	// unlimited is a size that no answer reaches.
	unlimited = 1 << 62
)

// Client sends operations with a bot token. It is a value: In, As, Speaking and
// WithKey return a changed copy, so one Client can be shared freely.
type Client struct {
	http      *http.Client
	url       string
	token     string
	community string
	actor     string
	language  locale.Language
	key       string
}

// NewClient returns a client of the server at serverURL, such as
// http://127.0.0.1:8080. A nil httpClient means [http.DefaultClient].
func NewClient(serverURL, token string, httpClient *http.Client) Client {
	if httpClient == nil {
		httpClient = http.DefaultClient
	}
	return Client{http: httpClient, url: strings.TrimRight(serverURL, "/"), token: token}
}

// In returns a client for the community of that guild.
func (c Client) In(guildID string) Client {
	c.community = guildID
	return c
}

// As returns a client that acts for that user, with their rights and no more.
func (c Client) As(userID string) Client {
	c.actor = userID
	return c
}

// Speaking returns a client whose refusals are worded in that language.
func (c Client) Speaking(language locale.Language) Client {
	c.language = language
	return c
}

// WithKey returns a client for one mutation, which the server carries out once
// however often it is sent. Queries ignore the key.
func (c Client) WithKey(key string) Client {
	c.key = key
	return c
}

// MakeRequest implements [graphql.Client]. A refusal is an [*Error]; no usable
// answer is [ErrUnreachable], after a few tries when repeating is harmless, that
// is for a query or a mutation with a key.
func (c Client) MakeRequest(ctx context.Context, req *graphql.Request, resp *graphql.Response) error {
	body, contentType, err := encode(req)
	if err != nil {
		return fmt.Errorf("encode %s: %w", req.OpName, err)
	}
	header := c.header()
	header.Set("Content-Type", contentType)
	header.Set("Accept", "application/json")
	repeatable := !IsMutation(req)
	if IsMutation(req) && c.key != "" {
		header.Set("Idempotency-Key", c.key)
		repeatable = true
	}
	got, err := c.send(ctx, request{http.MethodPost, "/graphql", header, body, unlimited}, repeatable)
	if err != nil {
		return fmt.Errorf("%s: %w", req.OpName, err)
	}
	return got.decode(resp.Data)
}

// Download returns the content of a file, given its `path` field.
func (c Client) Download(ctx context.Context, path string) ([]byte, error) {
	return c.DownloadAtMost(ctx, path, unlimited)
}

// DownloadAtMost is Download, but stops reading past limit bytes, with a refusal of [CodeTooLarge].
func (c Client) DownloadAtMost(ctx context.Context, path string, limit int64) ([]byte, error) {
	// Anything else, appended to the server's URL, could send the token to another host.
	if !strings.HasPrefix(path, "/") {
		return nil, fmt.Errorf("download %q: not a path on the server", path)
	}
	got, err := c.send(ctx, request{http.MethodGet, path, c.header(), nil, limit}, true)
	if err != nil {
		return nil, fmt.Errorf("download %s: %w", path, err)
	}
	if got.status != http.StatusOK {
		refusal := statusError(got.status)
		if strings.HasPrefix(got.contentType, "text/plain") { // the server's own words, unlike a proxy's page
			refusal.Message = cmp.Or(strings.TrimSpace(string(got.body)), refusal.Message)
		}
		return nil, refusal
	}
	if int64(len(got.body)) > limit {
		return nil, statusError(http.StatusRequestEntityTooLarge)
	}
	return got.body, nil
}

// IsMutation reports whether a generated request changes something.
func IsMutation(req *graphql.Request) bool {
	return strings.HasPrefix(strings.TrimSpace(req.Query), "mutation")
}

func (c Client) header() http.Header {
	header := http.Header{"Authorization": {"Bearer " + c.token}}
	for name, value := range map[string]string{
		"Ruche-Community": c.community,
		"Ruche-Actor":     c.actor,
		"Accept-Language": string(c.language),
	} {
		if value != "" {
			header.Set(name, value)
		}
	}
	return header
}

type request struct {
	method, path string
	header       http.Header
	body         []byte
	// most is how much of the answer is wanted. One more byte is read, to tell a longer one.
	most int64
}

type answer struct {
	status      int
	contentType string
	body        []byte
}

func (c Client) send(ctx context.Context, req request, repeatable bool) (answer, error) {
	limit := uint(1)
	if repeatable {
		limit = tries
	}
	pauses := backoff.NewExponentialBackOff()
	pauses.InitialInterval = firstPause
	got, err := backoff.Retry(ctx, func() (answer, error) { return c.try(ctx, req) },
		backoff.WithBackOff(pauses), backoff.WithMaxTries(limit))
	if err != nil {
		return answer{}, fmt.Errorf("%w: %w", ErrUnreachable, err)
	}
	return got, nil
}

// try fails when the request may or may not have been carried out.
func (c Client) try(ctx context.Context, req request) (answer, error) {
	ctx, cancel := context.WithTimeout(ctx, tryTimeout)
	defer cancel()
	httpReq, err := http.NewRequestWithContext(ctx, req.method, c.url+req.path, bytes.NewReader(req.body))
	if err != nil {
		return answer{}, backoff.Permanent(err)
	}
	httpReq.Header = req.header
	resp, err := c.http.Do(httpReq)
	if err != nil {
		return answer{}, err
	}
	defer resp.Body.Close()
	if resp.StatusCode >= http.StatusInternalServerError {
		return answer{}, fmt.Errorf("status %s", resp.Status)
	}
	body, err := io.ReadAll(io.LimitReader(resp.Body, req.most+1))
	return answer{resp.StatusCode, resp.Header.Get("Content-Type"), body}, err
}

// decode fills data from a GraphQL response, or returns its first error.
func (a answer) decode(data any) error {
	var envelope struct {
		Data   json.RawMessage `json:"data"`
		Errors []struct {
			Message    string `json:"message"`
			Extensions Error  `json:"extensions"`
		} `json:"errors"`
	}
	err := json.Unmarshal(a.body, &envelope)
	switch {
	case len(envelope.Errors) > 0:
		refusal := envelope.Errors[0].Extensions
		refusal.Message = envelope.Errors[0].Message
		return &refusal
	case a.status != http.StatusOK:
		return statusError(a.status)
	case err != nil || envelope.Data == nil:
		return fmt.Errorf("%w: the answer is not GraphQL", ErrUnreachable)
	}
	return json.Unmarshal(envelope.Data, data)
}

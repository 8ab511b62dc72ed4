package discordsim

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"unicode/utf8"
)

const maxRequestSize = 25 << 20

var filePart = regexp.MustCompile(`^files\[(\d+)\]$`)

// call is a request that has been read whole.
type call struct {
	*http.Request
	raw       []byte
	body      []byte // JSON, taken from payload_json if the request is multipart
	uploads   []upload
	reason    string
	malformed error // why the body or the headers are refused, if they are

	// Set when the path names them.
	guild   *Guild
	role    *Role
	channel *Channel
}

func readCall(r *http.Request) (*call, error) {
	raw, err := io.ReadAll(io.LimitReader(r.Body, maxRequestSize+1))
	if err == nil {
		// A client that is still sending would miss the 413.
		_, err = io.Copy(io.Discard, r.Body)
	}
	c := &call{Request: r, raw: raw}
	c.malformed = cmp.Or(c.parseBody(raw), c.parseReason())
	return c, err
}

func (c *call) parseBody(raw []byte) error {
	mediaType, params, _ := mime.ParseMediaType(c.Header.Get("Content-Type"))
	switch {
	case len(raw) > maxRequestSize:
		return RequestTooLarge
	case len(raw) == 0:
		return nil
	case mediaType == "application/json":
		c.body = raw
		return nil
	case mediaType == "multipart/form-data":
		return c.parseParts(multipart.NewReader(bytes.NewReader(raw), params["boundary"]))
	}
	return invalid("body", "CONTENT_TYPE_INVALID", "Expected application/json or multipart/form-data.")
}

func (c *call) parseParts(parts *multipart.Reader) error {
	c.body = []byte("{}")
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // A wrapped EOF means a truncated body.
			return nil
		}
		var data []byte
		if err == nil {
			data, err = io.ReadAll(part)
		}
		if err != nil {
			return invalid("body", "MULTIPART_INVALID", err.Error())
		}
		switch index := filePart.FindStringSubmatch(part.FormName()); {
		case part.FormName() == "payload_json":
			c.body = data
		case index != nil && part.FileName() != "":
			c.uploads = append(c.uploads, upload{File{part.FileName(), data}, index[1]})
		default:
			return invalid(part.FormName(), "MULTIPART_INVALID", "A part is payload_json, or files[n] with a filename.")
		}
	}
}

func (c *call) parseReason() (err error) {
	const header = "X-Audit-Log-Reason"
	c.reason, err = url.PathUnescape(c.Header.Get(header))
	f := newForm().at(header)
	f.require(err == nil && utf8.ValidString(c.reason), "HEADER_INVALID", "Must be URL-encoded UTF-8.")
	f.text(c.reason, 0, 512)
	return f.err()
}

func (c *call) decode(into any) error { return decode(c.body, into) }

func decode(data []byte, into any) error {
	if !json.Valid(data) {
		return InvalidJSON
	}
	err := json.Unmarshal(data, into)
	if err == nil {
		return nil
	}
	field := "body"
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		field = cmp.Or(mismatch.Field, field)
	}
	return invalid(field, "BASE_TYPE_BAD_TYPE", err.Error())
}

func (c *call) query(name string) string { return c.URL.Query().Get(name) }

// limit reads the size of the page asked for.
func (c *call) limit(fallback, least, most int) (int, error) {
	limit, _ := strconv.Atoi(cmp.Or(c.query("limit"), strconv.Itoa(fallback)))
	f := newForm()
	f.at("limit").number(limit, least, most)
	return max(limit, 0), f.err()
}

func firstN[T any](items []T, n int) []T { return items[:min(n, len(items))] }

func (c *call) member() (*Member, error) {
	member := c.guild.members[c.PathValue("user_id")]
	if member == nil {
		return nil, UnknownMember
	}
	return member, nil
}

func (c *call) message() *Message { return c.channel.message(c.PathValue("message_id")) }

package discord

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
)

// File is a file held in memory.
type File struct {
	Name        string
	ContentType string
	Data        []byte
}

// Attachment is a file that Discord holds. Its URL expires: download it at once.
type Attachment struct {
	ID          ID     `json:"id"`
	Filename    string `json:"filename"`
	ContentType string `json:"content_type"`
	Size        int64  `json:"size"`
	URL         string `json:"url"`
}

// ErrFileTooLarge is returned by [Client.Download] for a file over its limit.
var ErrFileTooLarge = errors.New("file is too large")

// Download fetches an attachment of at most limit bytes. The bot's token is not
// sent along.
func (c *Client) Download(ctx context.Context, attachment Attachment, limit int64) (File, error) {
	if attachment.Size > limit {
		return File{}, fmt.Errorf("%s: %w", attachment.Filename, ErrFileTooLarge)
	}
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	route := "download " + attachment.Filename
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, attachment.URL, nil)
	if err != nil {
		return File{}, networkError(route, err)
	}
	request.Header.Set("User-Agent", userAgent)
	response, err := (&http.Client{Transport: c.transport}).Do(request)
	if err != nil {
		return File{}, networkError(route, err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return File{}, refusal(route, response.StatusCode, response.Header, nil)
	}
	data, err := io.ReadAll(io.LimitReader(response.Body, limit+1))
	if err != nil {
		return File{}, networkError(route, err)
	}
	if int64(len(data)) > limit {
		return File{}, fmt.Errorf("%s: %w", attachment.Filename, ErrFileTooLarge)
	}
	return File{Name: attachment.Filename, ContentType: attachment.ContentType, Data: data}, nil
}

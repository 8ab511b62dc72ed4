package discordsim

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"mime"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strconv"
	"time"
)

const (
	maxAttachments = 10
	maxFileSize    = 20 << 20
	urlLifetime    = 24 * time.Hour
)

// File is a file that a person uploads.
type File struct {
	Name string
	Data []byte
}

// Attachment is a file on the CDN.
type Attachment struct {
	ID          string `json:"id"`
	Filename    string `json:"filename"`
	Size        int    `json:"size"`
	ContentType string `json:"content_type,omitempty"`
	URL         string `json:"url"`
	ProxyURL    string `json:"proxy_url"`
	Ephemeral   bool   `json:"ephemeral,omitempty"`

	data []byte
}

// Data returns a copy of the file's bytes.
func (a Attachment) Data() []byte { return bytes.Clone(a.data) }

// upload is the part files[index] of a request.
type upload struct {
	File
	index string
}

// attachmentRef names an attachment to keep by its ID, or an upload by its index.
type attachmentRef struct {
	ID       scalar `json:"id"`
	Filename string `json:"filename"`
}

func (s *Sim) newAttachment(file File) Attachment {
	return Attachment{
		ID: s.newID(), Filename: file.Name, Size: len(file.Data), data: bytes.Clone(file.Data),
		ContentType: mime.TypeByExtension(path.Ext(file.Name)),
	}
}

// attach gives m the attachments that the request keeps and those that it
// uploads. It returns an error for a file too large, and leaves others in f.
func (s *Sim) attach(f form, m *Message, r messageRequest) error {
	refs := r.Attachments.value
	for i, ref := range refs {
		known := slices.ContainsFunc(m.Attachments, func(a Attachment) bool { return a.ID == string(ref.ID) }) ||
			slices.ContainsFunc(r.uploads, func(u upload) bool { return u.index == string(ref.ID) })
		f.at(i).require(known, "ATTACHMENT_NOT_FOUND", "Attachment data not found.")
	}
	refTo := func(id string) attachmentRef {
		return find(refs, func(ref attachmentRef) bool { return string(ref.ID) == id })
	}
	m.Attachments = slices.DeleteFunc(slices.Clone(m.Attachments), func(a Attachment) bool {
		return r.Attachments.set && refTo(a.ID).ID == ""
	})
	for _, upload := range r.uploads {
		if len(upload.Data) > s.people[m.Author.ID].uploadLimit {
			return RequestTooLarge
		}
		upload.Name = cmp.Or(refTo(upload.index).Filename, upload.Name)
		m.Attachments = append(m.Attachments, s.newAttachment(upload.File))
	}
	f.size(len(m.Attachments), 0, maxAttachments)
	return nil
}

func (s *Sim) serveFiles(attachments []Attachment) {
	for _, attachment := range attachments {
		s.files[attachment.ID] = attachment.data
	}
}

func (s *Sim) dropFiles(attachments []Attachment) {
	for _, attachment := range attachments {
		delete(s.files, attachment.ID)
	}
}

// signed returns the attachment with a URL that works for a day from now.
func (s *Sim) signed(channelID string, a Attachment) Attachment {
	expiry := strconv.FormatInt(s.now().Add(urlLifetime).Unix(), 16)
	a.URL = fmt.Sprintf("%s/attachments/%s/%s/%s?ex=%s&is=%x&hm=%s",
		s.URL(), channelID, a.ID, url.PathEscape(a.Filename), expiry, s.now().Unix(), signature(a.ID, expiry))
	a.ProxyURL = a.URL
	return a
}

// signature protects nothing: it only shows a URL that was cut or rebuilt.
func signature(attachmentID, expiry string) string {
	return fmt.Sprintf("%x", sha256.Sum256([]byte(attachmentID+"/"+expiry)))
}

func (s *Sim) downloadAttachment(c *call) (any, error) {
	id := c.PathValue("attachment_id")
	data, exists := s.files[id]
	expiry, _ := strconv.ParseInt(c.query("ex"), 16, 64)
	if !exists || c.query("hm") != signature(id, c.query("ex")) || s.now().Unix() >= expiry {
		return nil, statusError(http.StatusNotFound)
	}
	contentType := cmp.Or(mime.TypeByExtension(path.Ext(c.URL.Path)), "application/octet-stream")
	return response{status: http.StatusOK, contentType: contentType, body: data}, nil
}

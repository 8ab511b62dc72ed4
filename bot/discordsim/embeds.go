package discordsim

import (
	"path"
	"slices"
	"strings"
	"time"
)

const (
	maxEmbeds     = 10
	maxEmbedsText = 6000
	maxEmbedURL   = 2048
)

// Embed is a rich card in a message.
type Embed struct {
	Title       string       `json:"title,omitempty"`
	Description string       `json:"description,omitempty"`
	URL         string       `json:"url,omitempty"`
	Timestamp   string       `json:"timestamp,omitempty"`
	Color       int          `json:"color,omitempty"`
	Author      EmbedAuthor  `json:"author,omitzero"`
	Footer      EmbedFooter  `json:"footer,omitzero"`
	Image       EmbedImage   `json:"image,omitzero"`
	Thumbnail   EmbedImage   `json:"thumbnail,omitzero"`
	Fields      []EmbedField `json:"fields,omitempty"`
}

// EmbedAuthor is the line above an embed's title.
type EmbedAuthor struct {
	Name    string `json:"name"`
	URL     string `json:"url,omitempty"`
	IconURL string `json:"icon_url,omitempty"`
}

// EmbedFooter is an embed's last line.
type EmbedFooter struct {
	Text    string `json:"text"`
	IconURL string `json:"icon_url,omitempty"`
}

// EmbedImage is a picture in an embed. An attachment:// URL has been replaced
// by the file's address on the CDN.
type EmbedImage struct {
	URL string `json:"url"`
}

// EmbedField is a named value in an embed.
type EmbedField struct {
	Name   string `json:"name"`
	Value  string `json:"value"`
	Inline bool   `json:"inline"`
}

// texts lists what counts towards the total size of a message's embeds.
func (e Embed) texts() []string {
	texts := []string{e.Author.Name, e.Title, e.Description}
	for _, field := range e.Fields {
		texts = append(texts, field.Name, field.Value)
	}
	return append(texts, e.Footer.Text)
}

// pictures gives the URLs that may name an attachment, by field.
func (e *Embed) pictures() map[string]*string {
	return map[string]*string{
		"image": &e.Image.URL, "thumbnail": &e.Thumbnail.URL,
		"author": &e.Author.IconURL, "footer": &e.Footer.IconURL,
	}
}

func checkEmbeds(f form, embeds []Embed) {
	f.size(len(embeds), 0, maxEmbeds)
	total := 0
	for i, embed := range embeds {
		embed.check(f.at(i))
		total += length(strings.Join(embed.texts(), ""))
	}
	f.require(total <= maxEmbedsText, "MAX_EMBED_SIZE_EXCEEDED", "Embed size exceeds maximum size of 6000.")
}

func (e Embed) check(f form) {
	f.at("description").require(strings.Join(e.texts(), "")+e.Image.URL+e.Thumbnail.URL != "",
		"BASE_TYPE_REQUIRED", "This field is required.")
	f.at("title").text(e.Title, 0, 256)
	f.at("description").text(e.Description, 0, 4096)
	f.at("author", "name").text(e.Author.Name, 0, 256)
	f.at("footer", "text").text(e.Footer.Text, 0, 2048)
	f.at("color").number(e.Color, 0, 0xFFFFFF)
	f.at("url").link(e.URL, maxEmbedURL)
	f.at("author", "url").link(e.Author.URL, maxEmbedURL)
	for field, link := range e.pictures() {
		f.at(field, "url").link(*link, maxEmbedURL, "attachment")
	}
	_, err := time.Parse(time.RFC3339, e.Timestamp)
	f.at("timestamp").require(e.Timestamp == "" || err == nil, "DATE_TIME_TYPE_PARSE", "Should be ISO8601.")
	f.at("fields").size(len(e.Fields), 0, 25)
	for i, field := range e.Fields {
		f.at("fields", i, "name").text(strings.TrimSpace(field.Name), 1, 256)
		f.at("fields", i, "value").text(strings.TrimSpace(field.Value), 1, 1024)
	}
}

// resolveEmbeds returns the message's embeds as Discord shows them: one for
// each URL, and pointing to the CDN where they named an attachment.
func (s *Sim) resolveEmbeds(f form, m Message) (resolved []Embed) {
	for i, embed := range m.Embeds {
		for field, link := range embed.pictures() {
			name, attached := strings.CutPrefix(*link, "attachment://")
			if !attached {
				continue
			}
			file := find(m.Attachments, func(a Attachment) bool { return a.Filename == name })
			f.at(i, field, "url").require(file.ID != "" && isImage(name), "EMBED_ATTACHMENT_INVALID",
				"Must name a jpg, jpeg, png, webp or gif attachment of the message.")
			*link = s.signed(m.ChannelID, file).URL
		}
		if embed.URL == "" || !slices.ContainsFunc(resolved, func(e Embed) bool { return e.URL == embed.URL }) {
			resolved = append(resolved, embed)
		}
	}
	return resolved
}

func isImage(filename string) bool {
	return slices.Contains([]string{".jpg", ".jpeg", ".png", ".webp", ".gif"}, strings.ToLower(path.Ext(filename)))
}

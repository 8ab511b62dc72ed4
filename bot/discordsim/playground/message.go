package playground

import (
	"fmt"
	"html/template"
	"mime"
	"net/http"
	"slices"
	"strings"

	"ruche/bot/discordsim"
)

// shownMessages is how far back a channel is shown.
const shownMessages = 50

// message is a message as the templates show it.
type message struct {
	discordsim.Message
	V *visit
	// Menu lists the commands of its context menu.
	Menu []command
}

// Messages lists the channel's latest messages, oldest first.
func (v *visit) Messages() (messages []message) {
	all, _ := v.Person.Read(v.Channel.ID) // a channel that has just gone out of sight shows as empty
	menu := v.commands(discordsim.MessageCommand)
	for _, m := range all[max(0, len(all)-shownMessages):] {
		messages = append(messages, message{m, v, menu})
	}
	return messages
}

// target is the message that the request names; its ID is empty if the person can't see it.
func (v *visit) target() discordsim.Message {
	all, _ := v.Person.Read(v.Channel.ID)
	return find(all, func(m discordsim.Message) bool { return m.ID == v.r.URL.Query().Get("message") })
}

// Action is where the message's forms go.
func (m message) Action() string { return m.V.Link("/message", "message", m.ID) }

// Time is when it was sent.
func (m message) Time() string { return m.V.when(m.Timestamp) }

// Initial and Hue make the author's avatar.
func (m message) Initial() string { return strings.ToUpper(string([]rune(m.Author.Username + "?")[0])) }

// Hue is one of the style sheet's six.
func (m message) Hue() (hue int) {
	for _, letter := range m.Author.Username {
		hue += int(letter)
	}
	return hue % 6
}

// Deletable reports whether the person may delete it.
func (m message) Deletable() bool {
	return m.Author.ID == m.V.Person.ID || m.V.sim.Permissions(m.V.Person.ID, m.ChannelID).Has(discordsim.ManageMessages)
}

// Color is an embed's colour, for an SVG fill: the page's policy allows no inline style.
func (message) Color(embed discordsim.Embed) string { return fmt.Sprintf("#%06x", embed.Color) }

// file is an attachment, with the address at which the page serves it.
type file struct {
	Name, URL, Size string
	IsImage         bool
}

func (m message) file(a discordsim.Attachment) file {
	return file{a.Filename, m.V.Link("/file", "message", m.ID, "file", a.ID), fmt.Sprintf("%d %s", (a.Size+999)/1000, m.V.T("kilobytes")), isImage(a)}
}

func isImage(a discordsim.Attachment) bool {
	return slices.Contains([]string{"image/png", "image/jpeg", "image/gif", "image/webp"}, a.ContentType)
}

func shows(embed discordsim.Embed, a discordsim.Attachment) bool {
	return strings.Contains(embed.Image.URL+embed.Thumbnail.URL, "/"+a.ID+"/")
}

// Pictures lists the attachments that an embed shows. Nothing is loaded from elsewhere.
func (m message) Pictures(embed discordsim.Embed) (files []file) {
	for _, a := range m.Attachments {
		if shows(embed, a) {
			files = append(files, m.file(a))
		}
	}
	return files
}

// Files lists the attachments that no embed shows.
func (m message) Files() (files []file) {
	for _, a := range m.Attachments {
		if !slices.ContainsFunc(m.Embeds, func(embed discordsim.Embed) bool { return shows(embed, a) }) {
			files = append(files, m.file(a))
		}
	}
	return files
}

// Select is a select of the message, as a form's field.
func (m message) Select(c discordsim.Component) field {
	f := m.V.fieldOf(c)
	f.ID, f.Name, f.Required = fmt.Sprintf("select-%s-%d", m.ID, c.ID), "picks", false
	if f.Label == "" {
		f.Label = m.V.T("choose")
	}
	return f
}

// Markup renders a text of the message.
func (m message) Markup(text string) template.HTML { return m.V.Markup(text) }

// download serves an attachment so that it can never run in the page's origin.
func (v *visit) download() {
	a := find(v.target().Attachments, func(a discordsim.Attachment) bool { return a.ID == v.r.URL.Query().Get("file") })
	if a.ID == "" {
		http.NotFound(v.w, v.r)
		return
	}
	header := v.w.Header()
	header.Set("Content-Type", "application/octet-stream")
	if isImage(a) {
		header.Set("Content-Type", a.ContentType)
	}
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": a.Filename}))
	header.Set("Content-Security-Policy", "sandbox")
	header.Set("Cache-Control", "private, max-age=3600")
	_, _ = v.w.Write(a.Data())
}

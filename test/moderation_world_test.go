package test

import (
	"strings"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// Report categories that every community starts with.
const (
	illegal    = "Contenu illégal"
	harassment = "Offensant / harcèlement ou menace"
	spam       = "Spam"
)

// court is a library with a log channel, which gets the alerts, and a moderator.
type court struct {
	*library
	log  string
	mona seat
}

func (l *library) withCourt() *court {
	c := &court{library: l, log: l.guild.CreateText("logs").ID, mona: l.moderator()}
	must(api.UpdateCommunity(l.ctx, l.as(l.owner), api.UpdateCommunityInput{LogChannelID: &c.log}))(l.t)
	return c
}

// alerts returns the alerts in a channel, oldest first, once the outbox is settled.
func (c *court) alerts(channel string) (alerts []reply) {
	c.t.Helper()
	c.settle()
	for _, message := range c.sim.Messages(channel) {
		if alert := read(message); strings.Contains(alert.text, "Dossier n° ") && len(message.Embeds) > 0 && message.Embeds[0].Footer.Text == "" {
			c.t.Logf("alert:\n%s", alert.text)
			alerts = append(alerts, alert)
		}
	}
	return alerts
}

// onlyAlert returns the alert of a channel that must have exactly one.
func (c *court) onlyAlert(channel string) reply {
	c.t.Helper()
	alerts := c.alerts(channel)
	require.Len(c.t, alerts, 1, "the outbox holds %+v", c.actions())
	return alerts[0]
}

// notices returns all that the bot has told a person in private.
func (c *court) notices(person *discordsim.Person) (text string) {
	c.t.Helper()
	for _, notice := range c.inbox(person) {
		text += notice.text + "\n"
	}
	return text
}

// reportMessage reports a message from its context menu.
func (s seat) reportMessage(message discordsim.Message, category string) {
	s.w.t.Helper()
	thanks := s.submit(s.modal(s.person.RunOnMessage(message, "Report")), values{"category": category})
	assert.Contains(s.w.t, thanks.text, "ton signalement est enregistré")
}

// decide clicks a verdict button, and fills in its form.
func (s seat) decide(shown reply, button string, fields values) reply {
	s.w.t.Helper()
	return s.submit(s.open(shown.Message, button), fields)
}

// says checks that a message holds each of the parts.
func (w *world) says(text string, parts ...string) {
	w.t.Helper()
	for _, part := range parts {
		assert.Contains(w.t, text, part)
	}
}

func mention(person *discordsim.Person) string { return "<@" + person.ID + ">" }

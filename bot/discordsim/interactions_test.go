package discordsim_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

// exchange is an interaction, seen by the person and by the bot.
type exchange struct {
	*ds.Interaction
	socket  *socket
	payload obj
}

// listen connects a bot that hears only of interactions, and has a command "c".
func (w *world) listen() *socket {
	register(w, taking(with(textParam("query"), "autocomplete", true))).ok()
	return w.connect(ds.IntentGuilds)
}

func (s *socket) receive(i *ds.Interaction, err error) exchange {
	s.Helper()
	require.NoError(s, err)
	return exchange{i, s, s.next("INTERACTION_CREATE")}
}

func (s *socket) run() exchange { return s.receive(s.alice.Run(s.text.ID, "c", nil)) }

func (e exchange) respond(kind ds.ResponseType, data any) answer {
	return e.socket.do(fmt.Sprintf("POST /interactions/%s/%s/callback", e.ID, e.payload["token"]), obj{"type": kind, "data": data})
}

func (e exchange) followUp(body obj) answer {
	return e.socket.do(fmt.Sprint("POST /webhooks/{bot}/", e.payload["token"]), body)
}

func (e exchange) onOriginal(method string, body any) answer {
	return e.socket.do(fmt.Sprintf("%s /webhooks/{bot}/%s/messages/@original", method, e.payload["token"]), body)
}

func (e exchange) reply() ds.Message { return must(e.Reply(simtest.Context(e.socket))) }

func saying(content string) obj { return obj{"content": content} }
func privately(body obj) obj    { return with(body, "flags", 64) }

func TestThreeSecondsToRespond(t *testing.T) {
	w := newWorld(t)
	s := w.listen()
	prompt, late := s.run(), s.run()
	prompt.followUp(saying("too early")).refused(404, ds.UnknownWebhook)
	w.clock.Advance(3*time.Second - time.Millisecond)
	prompt.respond(ds.MessageResponse, saying("pong")).ok()
	prompt.respond(ds.MessageResponse, saying("again")).refused(400, ds.AlreadyAcknowledged)

	gaveUp := make(chan error)
	go func() { gaveUp <- errOf(late.Reply(t.Context())) }()
	require.NoError(t, w.clock.BlockUntilContext(simtest.Context(t), 1))
	w.clock.Advance(time.Millisecond)
	assert.ErrorIs(t, <-gaveUp, ds.ErrNoReply)
	late.respond(ds.MessageResponse, saying("pong")).refused(404, ds.UnknownInteraction)
	assert.Equal(t, "pong", prompt.reply().Content)
	assert.ErrorContains(t, errOf(prompt.Modal(t.Context())), "pong")
}

func TestFifteenMinutesToFinish(t *testing.T) {
	w := newWorld(t)
	e := w.listen().run()
	e.respond(ds.DeferredMessageResponse, nil).ok()
	w.clock.Advance(15*time.Minute - time.Second)
	e.onOriginal("PATCH", saying("done")).ok()
	e.followUp(saying("more")).ok()
	assert.Equal(t, "done", as[ds.Message](e.onOriginal("GET", nil)).Content)
	e.onOriginal("DELETE", nil).ok()
	e.onOriginal("PATCH", saying("gone")).refused(404, ds.UnknownMessage)
	w.clock.Advance(time.Second)
	e.followUp(saying("late")).refused(401, ds.InvalidWebhookToken)
	assert.Len(t, e.FollowUps(), 1)
}

func TestTheFirstResponseFixesWhoSeesTheReply(t *testing.T) {
	w := newWorld(t)
	s := w.listen()
	public, private := s.run(), s.run()
	public.respond(ds.DeferredMessageResponse, nil).ok()
	public.followUp(privately(saying("meant to be private"))).ok()
	assert.False(t, public.reply().Ephemeral())
	private.respond(ds.DeferredMessageResponse, privately(obj{})).ok()
	private.onOriginal("PATCH", with(saying("private"), "flags", 0)).ok()
	assert.True(t, private.reply().Ephemeral())
	assert.Len(t, w.sim.Messages(w.text.ID), 1)
	w.do("GET"+routeOf(private.reply()), nil).refused(404, ds.UnknownMessage)
}

func TestRepliesPingOnlyUsersByDefault(t *testing.T) {
	w := newWorld(t)
	w.listen().run().respond(ds.MessageResponse, saying("@everyone <@"+w.alice.ID+">")).ok()
	assert.Equal(t, ds.Pings{Users: []string{w.alice.ID}}, w.sim.Pinged())
}

func TestButtons(t *testing.T) {
	w := newWorld(t)
	s := w.listen()
	e := s.run()
	e.respond(ds.UpdateResponse, saying("nothing to update")).invalid()
	e.respond(ds.MessageResponse, privately(rows(row(button("next"), with(button("off"), "disabled", true))))).ok()
	m := e.reply()
	assert.ErrorIs(t, errOf(w.owner.Click(m, "next")), ds.UnknownMessage)
	assert.ErrorContains(t, errOf(w.alice.Click(m, "off")), "disabled")

	click := s.receive(w.alice.Click(m, "Label of next"))
	assert.Equal(t, "next", click.payload["data"].(obj)["custom_id"])
	click.Redeliver()
	assert.Equal(t, click.payload, s.next("INTERACTION_CREATE"))
	click.respond(ds.UpdateResponse, saying("page 2")).ok()
	assert.Equal(t, "page 2", click.reply().Content)

	click = s.receive(w.alice.Click(m, "next"))
	click.respond(ds.DeferredUpdateResponse, nil).ok()
	click.onOriginal("PATCH", obj{"components": list{}}).ok()
	assert.Equal(t, m.ID, click.reply().ID)
	assert.ErrorContains(t, errOf(w.alice.Click(m, "next")), "no component")
}

func TestSelects(t *testing.T) {
	w := newWorld(t)
	s := w.listen()
	m := w.say(rows(row(menu(times(2, option))), row(obj{"type": 6, "custom_id": "role"})))
	for _, picks := range [][]string{{}, {"n0", "n1"}, {"n2"}} {
		assert.Error(t, errOf(w.alice.Pick(m, "menu", picks...)))
	}
	assert.Equal(t, list{"n1"}, s.receive(w.alice.Pick(m, "menu", "Label of n1")).payload["data"].(obj)["values"])
	assert.ErrorIs(t, errOf(w.alice.Pick(m, "role", w.alice.ID)), ds.UnknownRole)
	assert.Contains(t, s.receive(w.alice.Pick(m, "role", w.guild.ID)).payload["data"].(obj)["resolved"], "roles")
}

func TestAutocomplete(t *testing.T) {
	w := newWorld(t)
	e := w.listen().receive(w.alice.Autocomplete(w.text.ID, "c", "query", nil))
	assert.Equal(t, list{obj{"name": "query", "type": 3.0, "value": "", "focused": true}}, e.payload["data"].(obj)["options"])
	e.respond(ds.DeferredMessageResponse, nil).invalid()
	e.respond(ds.AutocompleteResponse, obj{}).invalid()
	e.respond(ds.AutocompleteResponse, obj{"choices": times(26, choice)}).invalid()
	e.respond(ds.AutocompleteResponse, obj{"choices": times(25, choice)}).ok()
	assert.Len(t, must(e.Choices(t.Context())), 25)
}

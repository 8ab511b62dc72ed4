package discordsim_test

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

func TestRoutesNeedTheToken(t *testing.T) {
	w := newWorld(t)
	for _, route := range []string{"GET /users/@me", "GET /gateway/bot", "GET /oauth2/applications/@me"} {
		r := w.request(route, nil)
		w.send(r).ok()
		r.Header.Set("Authorization", w.sim.Token())
		w.send(r).refused(401, 0)
	}
}

func TestOnlyTheBotsOwnBugsAreViolations(t *testing.T) {
	w := newWorld(t)
	w.do("GET /channels/1", nil).refused(404, ds.UnknownChannel)
	w.sim.Inject("* /users/@me", 1, ds.Refusal(ds.InvalidFormBody))
	w.do("GET /users/@me", nil).invalid()
	assert.Empty(t, w.sim.Violations())

	w.do("GET /nowhere", nil).refused(404, 0)
	w.do(sendText, []byte("{")).refused(400, ds.InvalidJSON)
	refusal := w.do(sendText, embed(obj{"title": chars(257)}))
	assert.Contains(t, string(refusal.body), `"errors":{"embeds":{"0":{"title":{"_errors":[{"code":`)
	violations := w.sim.TakeViolations()
	require.Len(t, violations, 3)
	assert.Contains(t, violations[2].String(), "embeds.0.title")
	assert.Empty(t, w.sim.Violations())
}

func TestInjectedFaultsTakeNoEffect(t *testing.T) {
	for name, test := range map[string]struct {
		fault  ds.Fault
		status int
		body   string
	}{
		"429":        {ds.RateLimited(1500 * time.Millisecond), 429, `"retry_after":1.5`},
		"Cloudflare": {ds.CloudflareLimited(time.Second), 429, "error code: 1015"},
		"502":        {ds.ServerError(502), 502, "<html>"},
		"AutoMod":    {ds.Refusal(200000), 400, `"code":200000`},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			w.sim.Inject("POST /channels/*/threads", 2, test.fault)
			w.say(saying("another route"))
			for range 2 {
				failed := w.do(createPost, postBody("p"))
				assert.Equal(t, test.status, failed.status)
				assert.Contains(t, string(failed.body), test.body)
			}
			w.do(createPost, postBody("p")).ok()
			assert.Len(t, w.sim.Posts(w.forum.ID), 1)
			assert.Len(t, w.sim.Requests("POST /channels/*/threads"), 3)
		})
	}
}

func TestALostReplyTakesEffect(t *testing.T) {
	w := newWorld(t)
	lift := w.sim.Inject("POST /channels/*/threads", ds.Always, ds.LostReply())
	_, err := w.sim.Client().Do(w.request(createPost, postBody("p"))) //nolint:bodyclose // There is no response.
	require.Error(t, err)
	assert.Len(t, w.sim.Posts(w.forum.ID), 1)
	lift()
	w.do(createPost, postBody("p")).ok()
}

func TestWait(t *testing.T) {
	w := newWorld(t)
	go w.guild.CreateText("later")
	simtest.Wait(t, w.sim, func() bool { return len(w.guild.Channels()) == 3 })

	never := func() bool { return false }
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	assert.ErrorIs(t, w.sim.Wait(cancelled, never), context.Canceled)
	go w.sim.Close()
	assert.ErrorIs(t, w.sim.Wait(t.Context(), never), ds.ErrClosed)
}

func TestStateIsReadAsCopies(t *testing.T) {
	w := newWorld(t)
	w.post().Message.Components[0].Components[0].Label = "changed"
	w.guild.Channels()[1].AvailableTags[0].Name = "changed"
	assert.Equal(t, "Label of vote", w.sim.Posts(w.forum.ID)[0].Message.Buttons()[0].Label)
	assert.Equal(t, "go", w.guild.Channels()[1].AvailableTags[0].Name)
}

// madeUpSpec is not Discord's: it has a rule that the simulator lacks, in a
// union that a loose branch would defeat.
const madeUpSpec = `{
	"paths": {"/channels/{channel_id}/threads": {"post": {"requestBody": {"content": {"application/json": {"schema":
		{"anyOf": [{}, {"$ref": "#/components/schemas/CreateForumThreadRequest"}]}}}}}}},
	"components": {"schemas": {"CreateForumThreadRequest":
		{"properties": {"name": {"const": "good"}, "allow": {"type": "integer"}}}}}}`

func TestASpecJudgesTheBranchThatApplies(t *testing.T) {
	file := filepath.Join(t.TempDir(), "spec.json")
	require.NoError(t, os.WriteFile(file, []byte("{}"), 0o600))
	assert.Error(t, errOf(ds.LoadSpec(file)))
	require.NoError(t, os.WriteFile(file, []byte(madeUpSpec), 0o600))
	w := newWorldWith(t, ds.Options{Spec: must(ds.LoadSpec(file))})
	w.do(createPost, with(postBody("good"), "allow", "8")).ok()
	w.do(createPost, with(postBody("good"), "allow", "eight")).invalid()
	w.do(createPost, postBody("bad"), ds.File{Name: "a.txt"}).invalid()
	assert.Len(t, w.sim.Violations(), 2)
}

func TestSlowModeIsCheckedOnlyByDiscordsSpec(t *testing.T) {
	w := newWorld(t)
	w.do(createPost, with(postBody("p"), "rate_limit_per_user", 21600)).ok()
	refused := w.do(createPost, with(postBody("p"), "rate_limit_per_user", 21601)).status == 400
	assert.Equal(t, os.Getenv(simtest.SpecVariable) != "", refused)
}

package discordsim_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"strings"
	"testing"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

type (
	obj  = map[string]any
	list = []any
)

// world is a guild with the bot, a member, a text channel and a forum, on a
// clock that stands still. The test plays the bot.
type world struct {
	*testing.T
	sim          *ds.Sim
	clock        *clockwork.FakeClock
	guild        *ds.Guild
	owner, alice *ds.Person
	text, forum  ds.Channel
}

func newWorld(t *testing.T) *world { return newWorldWith(t, ds.Options{}) }

func newWorldWith(t *testing.T, options ds.Options) *world {
	t.Parallel()
	w := &world{T: t, clock: clockwork.NewFakeClock()}
	options.Clock = w.clock
	w.sim = simtest.Start(t, options)
	t.Cleanup(func() { w.sim.TakeViolations() })
	w.owner = w.sim.CreateUser("owner")
	w.guild = w.sim.CreateGuild("Simplon", w.owner)
	w.guild.InviteBot(ds.BotPermissions)
	w.alice = w.guild.CreateMember("alice")
	w.text = w.guild.CreateText("general")
	w.forum = w.guild.CreateForum("library", "go", "sql")
	return w
}

// answer is a response to the bot.
type answer struct {
	t      *testing.T
	status int
	header http.Header
	body   []byte
}

// request builds a request of the bot from a route such as "GET /guilds/{guild}".
func (w *world) request(route string, body any, files ...ds.File) *http.Request {
	method, path, _ := strings.Cut(strings.NewReplacer(
		"{guild}", w.guild.ID, "{text}", w.text.ID, "{forum}", w.forum.ID, "{alice}", w.alice.ID, "{bot}", w.sim.BotID(),
	).Replace(route), " ")
	payload, isRaw := body.([]byte)
	if body != nil && !isRaw {
		payload = must(json.Marshal(body))
	}
	contentType := "application/json"
	if len(files) > 0 {
		payload, contentType = multipartBody(payload, files)
	}
	r := must(http.NewRequestWithContext(w.Context(), method, w.sim.APIURL()+path, bytes.NewReader(payload)))
	r.Header.Set("Content-Type", contentType)
	r.Header.Set("Authorization", "Bot "+w.sim.Token())
	return r
}

func multipartBody(payload []byte, files []ds.File) (body []byte, contentType string) {
	var buffer bytes.Buffer
	parts := multipart.NewWriter(&buffer)
	must(must(parts.CreateFormField("payload_json")).Write(payload))
	for i, file := range files {
		must(must(parts.CreateFormFile(fmt.Sprintf("files[%d]", i), file.Name)).Write(file.Data))
	}
	_ = parts.Close()
	return buffer.Bytes(), parts.FormDataContentType()
}

func (w *world) send(r *http.Request) answer {
	w.Helper()
	response, err := w.sim.Client().Do(r)
	require.NoError(w, err)
	defer response.Body.Close()
	return answer{w.T, response.StatusCode, response.Header, must(io.ReadAll(response.Body))}
}

func (w *world) do(route string, body any, files ...ds.File) answer {
	w.Helper()
	return w.send(w.request(route, body, files...))
}

func (w *world) download(url string) answer {
	return w.send(must(http.NewRequestWithContext(w.Context(), http.MethodGet, url, nil)))
}

// say has the bot write in the text channel.
func (w *world) say(body obj, files ...ds.File) ds.Message {
	w.Helper()
	return as[ds.Message](w.do("POST /channels/{text}/messages", body, files...))
}

// post has the bot open a post that has a "vote" button.
func (w *world) post() ds.Post {
	w.Helper()
	body := obj{"name": "A post", "message": obj{"components": list{row(button("vote"))}}}
	return found(w.sim.Post(as[ds.Channel](w.do("POST /channels/{forum}/threads", body)).ID))
}

// deny takes permissions from a member in a channel.
func (w *world) deny(channelID, userID string, permissions ds.Permissions) {
	require.NoError(w, w.guild.SetOverwrite(channelID, ds.Overwrite{ID: userID, Type: ds.MemberOverwrite, Deny: permissions}))
}

func (a answer) ok() answer {
	a.t.Helper()
	require.Less(a.t, a.status, 300, "%s", a.body)
	return a
}

func (a answer) refused(status int, code ds.Code) {
	a.t.Helper()
	var body struct{ Code int }
	_ = json.Unmarshal(a.body, &body)
	assert.Equal(a.t, []int{status, int(code)}, []int{a.status, body.Code}, "%.500s", a.body)
}

func (a answer) invalid()   { a.t.Helper(); a.refused(400, ds.InvalidFormBody) }
func (a answer) forbidden() { a.t.Helper(); a.refused(403, ds.MissingPermissions) }

func as[T any](a answer) (value T) {
	a.t.Helper()
	require.NoError(a.t, json.Unmarshal(a.ok().body, &value))
	return value
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func found[T any](value T, exists bool) T {
	if !exists {
		panic(fmt.Sprintf("no such %T", value))
	}
	return value
}

func errOf[T any](_ T, err error) error { return err }

func chars(n int) string { return strings.Repeat("é", n) }

// times lists n items, each made from a different name.
func times(n int, item func(name string) obj) list {
	items := list{}
	for i := range n {
		items = append(items, item(fmt.Sprint("n", i)))
	}
	return items
}

func row(components ...any) obj { return obj{"type": 1, "components": components} }
func button(id string) obj {
	return obj{"type": 2, "style": 1, "label": "Label of " + id, "custom_id": id}
}
func option(name string) obj { return obj{"label": "Label of " + name, "value": name} }
func menu(options list) obj  { return obj{"type": 3, "custom_id": "menu", "options": options} }

// with sets one more field of an object.
func with(o obj, key string, value any) obj {
	o[key] = value
	return o
}

// limit is a rule that takes a size of most, and refuses one more.
type limit struct {
	most int
	body func(n int) any
}

// checkLimits tries each limit from both sides, each in a world of its own.
func checkLimits(t *testing.T, limits map[string]limit, send func(*world, any) answer) {
	for name, limit := range limits {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			send(w, limit.body(limit.most+1)).invalid()
			send(w, limit.body(limit.most)).ok()
		})
	}
}

// checkInvalid expects each body to be refused with 50035.
func checkInvalid(t *testing.T, bodies map[string]any, send func(*world, any) answer) {
	for name, body := range bodies {
		t.Run(name, func(t *testing.T) { send(newWorld(t), body).invalid() })
	}
}

func to(route string) func(*world, any) answer {
	return func(w *world, body any) answer { return w.do(route, body) }
}

package main

import (
	"bytes"
	"html"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

// visitor is a browser with no script, on the last page that it loaded.
type visitor struct {
	t      *testing.T
	client *http.Client
	at     *url.URL
	page   string
}

func visit(t *testing.T, address string) *visitor {
	jar, err := cookiejar.New(nil)
	require.NoError(t, err)
	v := &visitor{t: t, client: &http.Client{Jar: jar, Transport: &http.Transport{DisableKeepAlives: true}}, at: &url.URL{}}
	return v.open(address)
}

func (v *visitor) load(method, address string, body io.Reader, header http.Header) *visitor {
	v.t.Helper()
	target, err := v.at.Parse(address)
	require.NoError(v.t, err)
	request, err := http.NewRequestWithContext(v.t.Context(), method, target.String(), body)
	require.NoError(v.t, err)
	request.Header = header
	header.Set("Origin", "http://"+target.Host)
	response, err := v.client.Do(request)
	require.NoError(v.t, err)
	defer response.Body.Close()
	page, err := io.ReadAll(response.Body)
	require.NoError(v.t, err)
	require.Less(v.t, response.StatusCode, 300, string(page))
	v.at, v.page = response.Request.URL, string(page)
	return v
}

func (v *visitor) open(address string) *visitor {
	return v.load(http.MethodGet, address, nil, http.Header{})
}

func (v *visitor) post(address string, form url.Values) *visitor {
	return v.load(http.MethodPost, address, strings.NewReader(form.Encode()), http.Header{"Content-Type": {"application/x-www-form-urlencoded"}})
}

// find returns the group of a pattern's last match in the page.
func (v *visitor) find(pattern string) string {
	v.t.Helper()
	matches := regexp.MustCompile(pattern).FindAllStringSubmatch(v.page, -1)
	require.NotEmpty(v.t, matches, "%s in %s", pattern, v.page)
	return html.UnescapeString(matches[len(matches)-1][1])
}

// lastForm is the action of the last form that posts to a path.
func (v *visitor) lastForm(path string) string { return v.find(`action="(` + path + `\?[^"]+)"`) }

// await reloads an address until its page holds the text.
func (v *visitor) await(address, text string) {
	v.t.Helper()
	require.Eventually(v.t, func() bool { return strings.Contains(v.open(address).page, text) }, 30*time.Second, 50*time.Millisecond, text)
}

func (v *visitor) query(guild, query string) gjson.Result {
	v.load(http.MethodPost, "/graphql", strings.NewReader(`{"query": "`+query+`"}`), http.Header{"Content-Type": {"application/json"}, "Ruche-Community": {guild}})
	require.False(v.t, gjson.Get(v.page, "errors").Exists(), v.page)
	return gjson.Get(v.page, "data")
}

func TestDemo(t *testing.T) {
	printed := launch(t, "demo", "--listen", "127.0.0.1:0", "--brief", "--still").until("The demo is ready")
	links := regexp.MustCompile(`Dashboard: (\S+)/login\?community=(\d+)#(\S+)\s+Discord: +(\S+)`).FindStringSubmatch(printed)
	require.NotNil(t, links, printed)
	assert.NotContains(t, printed, "level=", "nothing is logged")
	origin, guild, secret, discord := links[1], links[2], links[3], links[4]

	t.Run("the link signs the owner in to a community with a past", func(t *testing.T) {
		got := visit(t, origin).post("/auth/link", url.Values{"secret": {secret}}).query(guild, `{ viewer { rank } members { totalCount } `+
			`open: cases { edges { node { kind } } } decided: cases(decided: true) { edges { node { verdict } } } appeals { totalCount } `+
			`sanctions { edges { node { state } } } seasons { closed } botStatus { failed } }`)
		for path, wanted := range map[string]string{
			"viewer.rank": `"OWNER"`, "members.totalCount": "41", "appeals.totalCount": "1", "seasons.1.closed": "true", "botStatus.failed": "0",
			"open.edges.#.node.kind":       `["RESOURCE","CHEATING","MESSAGE","RESOURCE"]`,
			"decided.edges.#.node.verdict": `["UNJUSTIFIED","UPHELD","DISMISSED","UPHELD","UPHELD"]`,
			"sanctions.edges.#.node.state": `["APPLIED","APPLIED","EXPIRED","LIFTED","EXPIRED","EXPIRED"]`,
		} {
			assert.Equal(t, wanted, got.Get(path).Raw, path)
		}
	})

	t.Run("anyone signs in with Discord", func(t *testing.T) {
		v := visit(t, origin+"/auth/discord")
		v.post(v.at.String(), url.Values{"user": {v.find(`value="(\d+)">Maëlle<`)}})
		assert.Equal(t, "MODERATOR", v.query(guild, "{ viewer { rank } }").Get("viewer.rank").Str)
	})

	t.Run("a member shares a file, and another votes", func(t *testing.T) {
		v := visit(t, discord+"/?as=Hugo")
		v.post(v.lastForm("/send"), url.Values{"draft": {"/share"}})
		run := v.lastForm("/run")
		category := v.post(v.find(`data-suggest="([^"]+)"`), url.Values{"category": {"secu"}}).find(`value="Sécurité" data-value="([^"]+)"`)
		v.post(run, url.Values{"category": {"Sécurité"}, "category.picked": {category}})

		var body bytes.Buffer
		form := multipart.NewWriter(&body)
		for name, text := range map[string]string{"title": "<b>Mes notes</b>", "description": "À relire.", "tags": "web"} {
			require.NoError(t, form.WriteField(name, text))
		}
		file, err := form.CreateFormFile("files", "notes.txt")
		require.NoError(t, err)
		_, _ = file.Write([]byte("des notes"))
		require.NoError(t, form.Close())
		v.load(http.MethodPost, v.lastForm("/submit"), &body, http.Header{"Content-Type": {form.FormDataContentType()}})
		assert.Contains(t, v.page, "Only you can see this")
		dismiss := v.lastForm("/message")
		assert.NotContains(t, v.open("/?as=Lucas").page, "Only you can see this")
		assert.NotContains(t, v.post(dismiss, url.Values{"dismiss": {""}}).page, "Only you can see this")

		v.await("/?as=Lucas&channel="+url.QueryEscape("sécurité"), "&lt;b&gt;Mes notes")
		post := v.find(`href="([^"]+)">&lt;b&gt;Mes notes`)
		assert.Contains(t, v.open(post).page, "notes.txt")
		v.post(v.lastForm("/message"), url.Values{"button": {v.find(`value="([^"]+/vote/useful)"`)}})
		v.await(post, "Utile · 1")
	})

	t.Run("a member reports a message from its menu", func(t *testing.T) {
		v := visit(t, discord+"/?as=Lucas")
		v.post(v.lastForm("/message"), url.Values{"command": {"Report"}})
		v.post(v.lastForm("/submit"), url.Values{"category": {v.find(`value="([^"]+)">Spam<`)}})
		assert.Contains(t, v.page, "your report is in")
	})

	t.Run("the owner runs a subcommand and uses a menu", func(t *testing.T) {
		v := visit(t, discord+"/?view=command&command=blacklist+add")
		assert.Contains(t, v.post(v.lastForm("/run"), url.Values{"value": {"loterie"}}).page, "loterie")
		v.post(v.lastForm("/send"), url.Values{"draft": {"/setup"}})
		channel := v.find(`value="(\d+)">#entraide<`)
		v.post(v.lastForm("/message"), url.Values{"select": {v.find(`name="select" value="([^"]+)"`)}, "picks": {channel}})
		assert.Contains(t, v.page, "Use it anyway", "members read that channel")
	})
}

func TestTheDemoListensOnLoopbackOnly(t *testing.T) {
	for address, allowed := range map[string]bool{
		"127.0.0.1:8080": true, "localhost:0": true, "[::1]:8080": true,
		":8080": false, "0.0.0.0:8080": false, "[::]:8080": false, "192.0.2.1:8080": false, "ruche.example:80": false, "nowhere": false,
	} {
		if err := (&demoCommand{Listen: address}).Validate(); allowed {
			assert.NoError(t, err, address)
		} else {
			assert.ErrorContains(t, err, "--listen must be a loopback address", address)
		}
	}
}

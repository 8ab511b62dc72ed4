package playground_test

import (
	"html"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
	"ruche/bot/discordsim/playground"
	"ruche/bot/discordsim/simtest"
)

// scene is a guild with no bot. The demo's test drives the page against the real one.
type scene struct {
	*testing.T
	sim     *discordsim.Sim
	guild   *discordsim.Guild
	ada     *discordsim.Person
	general string
	url     string
}

func newScene(t *testing.T) scene {
	sim := simtest.Start(t, discordsim.Options{})
	guild := sim.CreateGuild("School", sim.CreateUser("Olga"))
	page, err := playground.Start(sim, guild)
	require.NoError(t, err)
	t.Cleanup(page.Close)
	return scene{t, sim, guild, guild.CreateMember("Ada"), guild.CreateText("general").ID, page.URL()}
}

type answer struct {
	status int
	header http.Header
	body   string
}

// ask gets a path, or posts a form to it. Headers come as names and values.
func (s scene) ask(path string, form url.Values, headers ...string) answer {
	method := http.MethodGet
	if form != nil {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(s.Context(), method, s.url+path, strings.NewReader(form.Encode()))
	require.NoError(s, err)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := http.DefaultClient.Do(request)
	require.NoError(s, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(s, err)
	return answer{response.StatusCode, response.Header, string(body)}
}

func TestAnotherSiteCannotDriveThePage(t *testing.T) {
	s := newScene(t)
	hello := url.Values{"draft": {"hello"}}
	assert.Equal(t, http.StatusForbidden, s.ask("/send", hello, "Origin", "https://other.example").status)
	assert.Equal(t, http.StatusForbidden, s.ask("/send", hello, "Sec-Fetch-Site", "same-site").status, "another port")
	assert.Equal(t, http.StatusMisdirectedRequest, s.ask("/send", hello, "Host", "other.example").status)
	assert.Equal(t, http.StatusMisdirectedRequest, s.ask("/", nil, "Host", "other.example").status)
	assert.Empty(t, s.sim.Messages(s.general))

	sent := s.ask("/send", hello, "Origin", s.url)
	assert.Contains(t, sent.body, "hello")
	assert.Contains(t, sent.header.Get("Content-Security-Policy"), "frame-ancestors 'none'")
}

func TestMarkdownIsShownAndMarkupStaysText(t *testing.T) {
	s := newScene(t)
	for typed, shown := range map[string]string{
		`<img src=x onerror=alert(1)>`:   `&lt;img src=x onerror=alert(1)&gt;`,
		"**a <b>** `<i>`":                `<strong>a &lt;b&gt;</strong> <code>&lt;i&gt;</code>`,
		`\*\*plain\*\*`:                  `**plain**`,
		`[x](javascript:alert(1))`:       `[x](javascript:alert(1))`,
		`[<x>](https://a.example/"on=")`: `<a href="https://a.example/&#34;on=&#34;">&lt;x&gt;</a>`,
		`see https://a.example/b.`:       `see <a href="https://a.example/b">https://a.example/b</a>.`,
		"<@" + s.ada.ID + "> <@1> <#1>":  `<span class="mention">@Ada</span> <span class="mention">@unknown</span> <span class="mention">#unknown</span>`,
	} {
		assert.Contains(t, s.ask("/send", url.Values{"draft": {typed}}).body, `<div class="text">`+shown+`</div>`)
	}
}

func TestAMemberSeesOnlyWhatTheirRolesAllow(t *testing.T) {
	s := newScene(t)
	role := s.guild.CreateRole("Staff", 0)
	s.guild.CreateChannel(discordsim.Channel{Name: "backstage", Overwrites: []discordsim.Overwrite{
		{ID: s.guild.ID, Deny: discordsim.ViewChannel}, {ID: role.ID, Allow: discordsim.ViewChannel},
	}})
	s.ask("/send?channel=backstage", url.Values{"draft": {"a secret"}})
	backstage := func() string { return s.ask("/?as=Ada&channel=backstage", nil).body }
	assert.NotRegexp(t, "backstage|a secret", backstage())
	assert.Equal(t, http.StatusForbidden, s.ask("/send?as=Ada&channel=backstage", url.Values{"draft": {"hi"}}).status)
	assert.Empty(t, s.sim.Messages(s.general), "the message goes to no other channel")

	change := url.Values{"member": {s.ada.ID}, "role": {role.ID}}
	assert.Equal(t, http.StatusUnprocessableEntity, s.ask("/roles?as=Ada", change).status, "only the owner gives roles")
	s.ask("/roles?as=Olga", change)
	assert.Contains(t, backstage(), "a secret")
	change.Set("take", "")
	s.ask("/roles?as=Olga", change)
	assert.NotContains(t, backstage(), "a secret")
	assert.Equal(t, http.StatusNotFound, s.ask("/?as=Nobody", nil).status)
}

func TestARefusedPostKeepsWhatWasTyped(t *testing.T) {
	s := newScene(t)
	forum := s.guild.CreateForum("go", "tutorial")
	draft := url.Values{"title": {strings.Repeat("x", 101)}, "content": {"Worth\r\na read"}, "tags": {"tutorial"}}
	refused := s.ask("/post?as=Ada&channel=go&view=post", draft, "Accept-Language", "fr-FR")
	assert.Equal(t, http.StatusUnprocessableEntity, refused.status)
	assert.Regexp(t, `(?s)Discord refuse : .*a read</textarea>.*"tutorial" selected`, refused.body)

	draft.Set("title", "The tour")
	assert.Contains(t, s.ask("/post?as=Ada&channel=go&view=post", draft).body, ">The tour</a>")
	posts := s.sim.Posts(forum.ID)
	require.Len(t, posts, 1)
	assert.Equal(t, []string{"tutorial"}, posts[0].Tags)
	assert.Equal(t, "Worth\na read", posts[0].Message.Content)
}

func TestAFileIsOnlyEverADownload(t *testing.T) {
	s := newScene(t)
	sent, err := s.ada.Send(s.general, "", discordsim.File{Name: "page.html", Data: []byte("<script>1</script>")})
	require.NoError(t, err)
	path := html.UnescapeString(regexp.MustCompile(`/file\?[^"]+`).FindString(s.ask("/", nil).body))
	file := s.ask(path, nil)
	assert.Equal(t, "<script>1</script>", file.body)
	assert.Equal(t, "application/octet-stream", file.header.Get("Content-Type"))
	assert.Equal(t, "attachment; filename=page.html", file.header.Get("Content-Disposition"))

	s.ask("/message?as=Ada&message="+sent.ID, url.Values{"delete": {""}})
	assert.Equal(t, http.StatusNotFound, s.ask(path, nil).status)
}

package test

import (
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
	"ruche/server/web"
	"ruche/test/stack"
)

// browser keeps cookies, and leaves each redirect for the test to follow.
type browser struct {
	t      *testing.T
	origin string
	client *http.Client
}

func newBrowser(t *testing.T, server *stack.Stack) browser {
	stay := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return browser{t, server.URL, &http.Client{Jar: must(cookiejar.New(nil))(t), CheckRedirect: stay}}
}

type page struct {
	status         int
	location, body string
}

func (b browser) send(method, address, contentType, body string) page {
	b.t.Helper()
	request := must(http.NewRequestWithContext(b.t.Context(), method, address, strings.NewReader(body)))(b.t)
	if method == http.MethodPost {
		request.Header.Set("Content-Type", contentType)
		request.Header.Set("Origin", "http://"+request.URL.Host)
		request.Header.Set("Sec-Fetch-Site", "same-origin")
	}
	response, err := b.client.Do(request)
	require.NoError(b.t, err)
	defer response.Body.Close()
	return page{response.StatusCode, response.Header.Get("Location"), string(must(io.ReadAll(response.Body))(b.t))}
}

func (b browser) get(address string) page { return b.send(http.MethodGet, address, "", "") }

func (b browser) submit(address, name, value string) page {
	return b.send(http.MethodPost, address, "application/x-www-form-urlencoded", url.Values{name: {value}}.Encode())
}

// signedIn returns the Discord id of the session, or "".
func (b browser) signedIn() string {
	answer := b.send(http.MethodPost, b.origin+"/graphql", "application/json", `{"query": "{ account { discordID } }"}`)
	require.True(b.t, gjson.Get(answer.body, "data.account").Exists(), answer.body)
	return gjson.Get(answer.body, "data.account.discordID").Str
}

// askDiscord starts a sign-in, presses a button on Discord's page, and returns where that leads.
func (b browser) askDiscord(button, value string) (callback *url.URL) {
	b.t.Helper()
	authorize := b.get(b.origin + "/auth/discord?next=/explorer").location
	require.Contains(b.t, b.get(authorize).body, `name="`+button+`" value="`+value+`"`)
	return must(url.Parse(b.submit(authorize, button, value).location))(b.t)
}

func with(address *url.URL, name, value string) string {
	changed, query := *address, address.Query()
	query.Set(name, value)
	changed.RawQuery = query.Encode()
	return changed.String()
}

func TestTheDashboardsLinkSignsInOnce(t *testing.T) {
	w := newWorld(t)
	ada := w.join("ada")
	w.order(api.BotActionStop)

	answer := w.at(ada).run("dashboard", nil).text

	w.says(answer, "ne s’ouvre que sur la machine")
	bracketed := regexp.MustCompile(`<(http[^>]+)>`).FindStringSubmatch(answer)
	require.NotNil(t, bracketed, "a bare link would get a preview")
	link := must(url.Parse(bracketed[1]))(t)
	assert.Equal(t, w.guild.ID, link.Query().Get("community"))
	first, second := newBrowser(t, w.server), newBrowser(t, w.server)
	assert.Equal(t, http.StatusNoContent, first.submit(w.server.URL+"/auth/link", "secret", link.Fragment).status)
	assert.Equal(t, ada.ID, first.signedIn())
	assert.GreaterOrEqual(t, second.submit(w.server.URL+"/auth/link", "secret", link.Fragment).status, http.StatusBadRequest)
	assert.Empty(t, second.signedIn())
}

func TestSigningInWithDiscord(t *testing.T) {
	t.Parallel()
	sim := simtest.Start(t, discordsim.Options{})
	server := stack.New(t, stack.WithOAuth(web.OAuth{ClientID: sim.BotID(), ClientSecret: sim.ClientSecret(), DiscordURL: sim.URL()}))
	sim.AddRedirect(server.URL + "/auth/callback")
	ada, community := sim.CreateUser("ada"), server.Community(t)
	community.SetRoles(community.As(ada.ID), "MEMBER")
	refused := func(b browser, callback, why string) {
		t.Helper()
		assert.Equal(t, "/login?error="+why, strings.TrimPrefix(b.get(callback).location, server.URL))
		assert.Empty(t, b.signedIn())
	}

	good := newBrowser(t, server)
	spent := good.askDiscord("user", ada.ID)
	assert.Equal(t, "/explorer", strings.TrimPrefix(good.get(spent.String()).location, server.URL))
	assert.Equal(t, ada.ID, good.signedIn())

	b := newBrowser(t, server)
	refused(b, b.askDiscord("cancel", "1").String(), "denied")
	refused(b, with(b.askDiscord("user", ada.ID), "state", "wrong"), "failed")
	refused(b, with(b.askDiscord("user", ada.ID), "code", spent.Query().Get("code")), "failed")
	// The state belongs to the browser that started.
	refused(newBrowser(t, server), b.askDiscord("user", ada.ID).String(), "failed")
}

func TestVillageBanishmentRefusesAnotherDiscordAccountUnderTheSameEmail(t *testing.T) {
	t.Parallel()
	sim := simtest.Start(t, discordsim.Options{})
	server := stack.New(t, stack.WithOAuth(web.OAuth{ClientID: sim.BotID(), ClientSecret: sim.ClientSecret(), DiscordURL: sim.URL()}))
	sim.AddRedirect(server.URL + "/auth/callback")
	village := server.Community(t)
	village.Owner.Call("SetUpVillage", nil)
	signIn := func(name, email string) (who stack.Client, landing string) {
		person, b := sim.CreateUser(name), newBrowser(t, server)
		sim.SetEmail(person, email)
		village.SetRoles(village.As(person.ID), "MEMBER")
		return village.As(person.ID), b.get(b.askDiscord("user", person.ID).String()).location
	}
	fraud, _ := signIn("fraud", "fraud@example.org")
	hearing := village.Owner.Call("Summon", values{"input": values{"discordID": fraud.ID, "article": 6, "ground": "FRAUD", "facts": "Faux comptes."}}).Get("id").Str
	fraud.Call("AcknowledgeHearing", values{"id": hearing, "stage": "SUMMONED"})
	village.Owner.Call("DecideHearing", values{"id": hearing, "input": values{"kind": "BANISHMENT", "reason": "Fraude"}})
	fraud.Call("AcknowledgeHearing", values{"id": hearing, "stage": "DECIDED"})
	village.Owner.Call("CarryOutHearing", values{"id": hearing})

	_, landing := signIn("other", "Fraud@example.org")
	assert.Equal(t, "/login?error=banished", landing)
	_, landing = signIn("honest", "honest@example.org")
	assert.Equal(t, "/explorer", landing)
	assert.NotContains(t, fmt.Sprint(server.Dump()), "example.org", "only hashes are kept")
}

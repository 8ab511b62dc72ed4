package route_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/route"
)

// recorder stands for Discord and for the syncer, and notes each call as a line.
type recorder struct {
	mu       sync.Mutex
	calls    []string
	answered chan struct{} // closed by the first call
	failOnce error
}

func newRecorder() *recorder { return &recorder{answered: make(chan struct{})} }

func (r *recorder) note(words ...string) (err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.calls == nil {
		close(r.answered)
	}
	r.calls = append(r.calls, strings.Join(words, " "))
	err, r.failOnce = r.failOnce, nil
	return err
}

func (r *recorder) Reply(_ context.Context, _ *discord.Interaction, d discord.Draft) error {
	return r.note("reply", d.Content)
}

func (r *recorder) Update(_ context.Context, _ *discord.Interaction, d discord.Draft) error {
	return r.note("update", d.Content)
}

func (r *recorder) EditReply(_ context.Context, _ *discord.Interaction, d discord.Draft) error {
	return r.note("edit", d.Content)
}

func (r *recorder) FollowUp(_ context.Context, _ *discord.Interaction, d discord.Draft) error {
	return r.note("follow-up", d.Content)
}

func (r *recorder) OpenModal(_ context.Context, _ *discord.Interaction, m discord.Modal) error {
	return r.note("modal", m.Title)
}

func (r *recorder) Autocomplete(_ context.Context, _ *discord.Interaction, choices []discord.Choice) error {
	words := []string{"choices"}
	for _, choice := range choices {
		words = append(words, choice.Name)
	}
	return r.note(words...)
}

func (r *recorder) Defer(context.Context, *discord.Interaction, bool) error { return r.note("defer") }

func (r *recorder) DeferUpdate(context.Context, *discord.Interaction) error {
	return r.note("defer update")
}

func (r *recorder) Guild(context.Context, discord.ID) error { return r.note("sync guild") }

func (r *recorder) Member(context.Context, discord.ID, discord.Member) error {
	return r.note("sync member")
}

func click(customID string, ephemeral bool) *discord.Interaction {
	i := &discord.Interaction{ID: "9", Type: discord.InteractionComponent, GuildID: "1", Message: &discord.Message{}}
	i.Data.CustomID = customID
	if ephemeral {
		i.Message.Flags = 1 << 6
	}
	return i
}

func TestReplyTakesTheWayThatIsOpen(t *testing.T) {
	text := func() (route.Reply, error) { return route.Text("ok"), nil }
	refusal := func() (route.Reply, error) { return route.Reply{}, route.Refusal("no") }
	modal := func() (route.Reply, error) {
		return route.Reply{Message: discord.Draft{Content: "button"}, Modal: &discord.Modal{Title: "form"}}, nil
	}
	failing := func(err error) func() (route.Reply, error) {
		return func() (route.Reply, error) { return route.Reply{}, err }
	}
	warning := func(key string) []string { return []string{"reply ⚠️ " + locale.French.T(key)} }

	for name, test := range map[string]struct {
		ephemeral, slow bool
		result          func() (route.Reply, error)
		want            []string
	}{
		"public message is never replaced": {result: text, want: []string{"reply ok"}},
		"ephemeral message is replaced":    {ephemeral: true, result: text, want: []string{"update ok"}},
		"error replaces nothing":           {ephemeral: true, result: refusal, want: []string{"reply ⚠️ no"}},
		"modal":                            {result: modal, want: []string{"modal form"}},
		"slow reply":                       {slow: true, result: text, want: []string{"defer", "edit ok"}},
		"slow replacement":                 {ephemeral: true, slow: true, result: text, want: []string{"defer update", "edit ok"}},
		"slow error replaces nothing":      {ephemeral: true, slow: true, result: refusal, want: []string{"defer update", "follow-up ⚠️ no"}},
		"slow modal becomes its message":   {slow: true, result: modal, want: []string{"defer", "edit button"}},
		"panic":                            {result: func() (route.Reply, error) { panic("boom") }, want: warning("route.failed")},
		"bug is not shown":                 {result: failing(errors.New("secret")), want: warning("route.failed")},
		"bad token is not shown":           {result: failing(&api.Error{Code: api.CodeUnauthenticated}), want: warning("route.failed")},
		"server down":                      {result: failing(api.ErrUnreachable), want: warning("route.unreachable")},
		"refusal is escaped":               {result: failing(&api.Error{Code: api.CodeInvalid, Message: "*a*"}), want: []string{`reply ⚠️ \*a\*`}},
	} {
		t.Run(name, func(t *testing.T) {
			seen, clock := newRecorder(), clockwork.NewFakeClock()
			table := route.Table{route.Component("go", func(context.Context, *route.Request) (route.Reply, error) {
				if test.slow {
					clock.Advance(2 * time.Second)
					<-seen.answered
				}
				return test.result()
			}).InPlace()}
			route.New(route.Config{Discord: seen, Clock: clock}, table).Handle(t.Context(), click("go", test.ephemeral))
			assert.Equal(t, test.want, seen.calls)
		})
	}
}

func TestSlowAutocompletionSuggestsNothing(t *testing.T) {
	seen, clock := newRecorder(), clockwork.NewFakeClock()
	table := route.Table{route.Suggest("find/what", func(ctx context.Context, _ *route.Request, _ string) ([]discord.Choice, error) {
		clock.Advance(2 * time.Second)
		<-ctx.Done()
		return []discord.Choice{{Name: "late"}}, nil
	})}
	route.New(route.Config{Discord: seen, Clock: clock}, table).Handle(t.Context(), &discord.Interaction{
		Type: discord.InteractionAutocomplete, GuildID: "1",
		Data: discord.InteractionData{Name: "find", Options: []discord.Option{{Name: "what", Focused: true}}},
	})
	assert.Equal(t, []string{"choices"}, seen.calls)
}

func TestPaths(t *testing.T) {
	seen := newRecorder()
	router := route.New(route.Config{Discord: seen}, route.Table{
		route.Modal("item/{id}", nil),
		route.Component("item/{id}", func(_ context.Context, r *route.Request) (route.Reply, error) {
			return route.Text(r.Param("id")), nil
		}),
	})
	private := click("item/1", false)
	private.GuildID = ""
	for _, i := range []*discord.Interaction{click(route.Path("item", "a/é %"), false), click("item/1/more", false), private} {
		router.Handle(t.Context(), i)
	}
	assert.Equal(t, []string{
		"reply a/é %", "reply ⚠️ " + locale.French.T("route.unknown"), "reply ⚠️ " + locale.French.T("route.guild_only"),
	}, seen.calls)
}

func TestFirstAnswerIsRepeatedAfterPassingTrouble(t *testing.T) {
	seen := newRecorder()
	seen.failOnce = &discord.Error{Status: http.StatusBadGateway}
	route.New(route.Config{Discord: seen}, nil).Handle(t.Context(), click("gone", false))
	assert.Len(t, seen.calls, 2)
}

func TestUnknownCommunityAndActorAreSyncedUnderOneKey(t *testing.T) {
	seen := newRecorder()
	answers := make(chan string, 4)
	answers <- `{"errors":[{"extensions":{"code":"NOT_FOUND","unknown":"community"}}]}`
	answers <- `{"errors":[{"extensions":{"code":"FORBIDDEN","unknown":"actor"}}]}`
	answers <- `{"data":{}}`
	answers <- `{"data":{}}`
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_ = seen.note(r.Header.Get("Idempotency-Key"))
		_, _ = io.WriteString(w, <-answers)
	}))
	defer server.Close()

	table := route.Table{route.Component("twice", func(ctx context.Context, r *route.Request) (route.Reply, error) {
		_, first := api.MarkObsolete(ctx, r.API, "a")
		_, second := api.MarkObsolete(ctx, r.API, "b")
		return route.Text("ok"), errors.Join(first, second)
	})}
	config := route.Config{API: api.NewClient(server.URL, "", nil), Discord: seen, Sync: seen, Clock: clockwork.NewFakeClock()}
	route.New(config, table).Handle(t.Context(), click("twice", false))

	const key = "interaction/9/MarkObsolete/"
	require.Equal(t, []string{key + "1", "sync guild", key + "1", "sync member", key + "1", key + "2", "reply ok"}, seen.calls)
}

package discord_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discord"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

const createPost = "POST /channels/*/threads"

// scene is a client, and a simulated guild that it is in.
type scene struct {
	*discord.Client
	t           *testing.T
	ctx         context.Context
	sim         *discordsim.Sim
	guild       *discordsim.Guild
	owner       *discordsim.Person
	text, forum discord.ID
}

// newScene gives the client that clock, or the real one if it is nil.
func newScene(t *testing.T, clock clockwork.Clock, options discordsim.Options) scene {
	t.Parallel()
	s := scene{t: t, ctx: simtest.Context(t), sim: simtest.Start(t, options)}
	s.owner = s.sim.CreateUser("owner")
	s.guild = s.sim.CreateGuild("Ruche", s.owner)
	s.guild.InviteBot(discordsim.BotPermissions)
	s.text, s.forum = discord.ID(s.guild.CreateText("general").ID), discord.ID(s.guild.CreateForum("library").ID)
	s.Client = discord.New(discord.Config{Token: s.sim.Token(), URL: s.sim.URL(), Clock: clock})
	t.Cleanup(s.Close)
	return s
}

func (s scene) post(ctx context.Context) (discord.Channel, error) {
	return s.CreatePost(ctx, s.forum, discord.NewPost{Name: "Title", Message: discord.Draft{Content: "Text"}})
}

// clientOf returns a client of a stand-in, for what the simulator does not do.
func clientOf(t *testing.T, clock clockwork.Clock, handler http.HandlerFunc) *discord.Client {
	t.Parallel()
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	client := discord.New(discord.Config{Token: "token", URL: server.URL, Clock: clock})
	t.Cleanup(client.Close)
	return client
}

// inBackground starts a call and returns where its error will arrive.
func inBackground[T any](call func() (T, error)) <-chan error {
	done := make(chan error, 1)
	go func() {
		_, err := call()
		done <- err
	}()
	return done
}

func TestAPostIsNeverSentTwice(t *testing.T) {
	for name, fault := range map[string]discordsim.Fault{"502": discordsim.ServerError(502), "lost reply": discordsim.LostReply()} {
		t.Run(name, func(t *testing.T) {
			s := newScene(t, nil, discordsim.Options{})
			s.sim.Inject(createPost, 1, fault)

			_, err := s.post(s.ctx)

			assert.Equal(t, discord.Retry, discord.KindOf(err))
			assert.Len(t, s.sim.Requests(createPost), 1)
		})
	}
}

func TestAReadIsTriedAgainAfterServerErrors(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	s.sim.Inject("GET /channels/*", 1, discordsim.ServerError(503))
	s.sim.Inject("GET /channels/*", 1, discordsim.LostReply())

	forum, err := s.Channel(s.ctx, s.forum)

	require.NoError(t, err)
	assert.Equal(t, "library", forum.Name)
}

func TestARateLimitIsWaitedOut(t *testing.T) {
	for name, fault := range map[string]discordsim.Fault{
		"Discord's": discordsim.RateLimited(2 * time.Second), "Cloudflare's": discordsim.CloudflareLimited(2 * time.Second),
	} {
		t.Run(name, func(t *testing.T) {
			clock := clockwork.NewFakeClock()
			s := newScene(t, clock, discordsim.Options{})
			s.sim.Inject(createPost, 1, fault)

			done := inBackground(func() (discord.Channel, error) { return s.post(s.ctx) })
			require.NoError(t, clock.BlockUntilContext(s.ctx, 1))
			assert.Empty(t, s.sim.Posts(string(s.forum)))
			clock.Advance(2 * time.Second)

			require.NoError(t, <-done)
			assert.Len(t, s.sim.Posts(string(s.forum)), 1)
		})
	}
}

func TestTheWaitForARateLimitEndsWithItsContext(t *testing.T) {
	clock := clockwork.NewFakeClock()
	s := newScene(t, clock, discordsim.Options{})
	s.sim.Inject(createPost, 1, discordsim.RateLimited(2*time.Second))
	ctx, cancel := context.WithCancel(s.ctx)

	done := inBackground(func() (discord.Channel, error) { return s.post(ctx) })
	require.NoError(t, clock.BlockUntilContext(s.ctx, 1))
	cancel()

	assert.ErrorIs(t, <-done, context.Canceled)
}

func TestLongOrEndlessRateLimitsComeBackToTheCaller(t *testing.T) {
	for wait, tries := range map[time.Duration]int{10 * time.Minute: 1, time.Millisecond: 4} {
		t.Run(wait.String(), func(t *testing.T) {
			s := newScene(t, nil, discordsim.Options{})
			s.sim.Inject(createPost, discordsim.Always, discordsim.RateLimited(wait))

			_, err := s.post(s.ctx)

			var failure *discord.Error
			require.ErrorAs(t, err, &failure)
			assert.Equal(t, wait, failure.RetryAfter)
			assert.Len(t, s.sim.Requests(createPost), tries)
		})
	}
}

func TestAnEmptyBucketHoldsBackOnlyItsOwnChannel(t *testing.T) {
	clock, ctx := clockwork.NewFakeClock(), simtest.Context(t)
	var calls atomic.Int32
	client := clientOf(t, clock, func(w http.ResponseWriter, _ *http.Request) {
		calls.Add(1)
		w.Header().Set("X-RateLimit-Bucket", "abc")
		w.Header().Set("X-RateLimit-Remaining", "0")
		w.Header().Set("X-RateLimit-Reset-After", "1.5")
		fmt.Fprint(w, "{}")
	})
	read := func(id discord.ID) <-chan error {
		return inBackground(func() (discord.Channel, error) { return client.Channel(ctx, id) })
	}
	require.NoError(t, <-read("1"))

	held := read("1")
	require.NoError(t, clock.BlockUntilContext(ctx, 1))
	require.NoError(t, <-read("2"))
	assert.EqualValues(t, 2, calls.Load())

	clock.Advance(1500 * time.Millisecond)
	require.NoError(t, <-held)
}

func TestAGlobalLimitHoldsBackAllButInteractions(t *testing.T) {
	client := clientOf(t, clockwork.NewFakeClock(), func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/api/v10/channels/1" {
			w.Header().Set("X-RateLimit-Global", "true")
			w.WriteHeader(http.StatusTooManyRequests)
		}
		fmt.Fprint(w, `{"retry_after": 60}`)
	})
	for _, id := range []discord.ID{"1", "2"} {
		_, err := client.Channel(t.Context(), id)
		assert.Equal(t, discord.Retry, discord.KindOf(err), "channel %s", id)
	}
	assert.NoError(t, client.Defer(t.Context(), &discord.Interaction{ID: "1", Token: "t"}, true))
}

func TestNoMoreThanFiftyCallsLeaveInASecond(t *testing.T) {
	client := clientOf(t, nil, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "{}") })
	start := time.Now()
	for range 51 {
		_, err := client.Channel(t.Context(), "1")
		require.NoError(t, err)
	}
	assert.GreaterOrEqual(t, time.Since(start), time.Second)
}

func TestAuditReasonsAreEncodedAndCut(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	member := s.guild.CreateMember("spammer")
	reason := "Répété à 100 %\nvoir #12 + " + strings.Repeat("é", 600)

	require.NoError(t, s.Ban(s.ctx, discord.ID(s.guild.ID), discord.ID(member.ID), time.Hour, reason))

	logged, banned := s.guild.Ban(member.ID)
	assert.True(t, banned)
	assert.Equal(t, discord.Truncate(reason, 512), logged)
	assert.JSONEq(t, `{"delete_message_seconds":3600}`, string(s.sim.Requests("PUT /guilds/*/bans/*")[0].Body))
}

func TestNoMessagePingsEvenWhenEdited(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	s.guild.InviteBot(discordsim.Administrator)
	draft := discord.Draft{Content: "@everyone " + discord.MentionUser(discord.ID(s.owner.ID))}

	sent, err := s.Send(s.ctx, s.text, draft)
	require.NoError(t, err)
	_, err = s.EditMessage(s.ctx, s.text, sent.ID, draft)
	require.NoError(t, err)
	_, err = s.CreatePost(s.ctx, s.forum, discord.NewPost{Name: "@everyone", Message: draft})
	require.NoError(t, err)

	assert.Zero(t, s.sim.Pinged())
}

func TestFilesStayUnlessReplaced(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	sent, err := s.Send(s.ctx, s.text, discord.Draft{Files: []discord.File{{Name: "a.txt", Data: []byte("hello")}}})
	require.NoError(t, err)

	edited, err := s.EditMessage(s.ctx, s.text, sent.ID, discord.Draft{Content: "kept"})
	require.NoError(t, err)
	require.Len(t, edited.Attachments, 1)
	attachment := edited.Attachments[0]
	file, err := s.Download(s.ctx, attachment, 5)
	require.NoError(t, err)
	assert.Equal(t, "hello", string(file.Data))

	attachment.Size = 1
	_, err = s.Download(s.ctx, attachment, 4)
	assert.ErrorIs(t, err, discord.ErrFileTooLarge, "the cap does not rely on the announced size")

	edited, err = s.EditMessage(s.ctx, s.text, sent.ID, discord.Draft{Content: "dropped", Files: []discord.File{}})
	require.NoError(t, err)
	assert.Empty(t, edited.Attachments)
}

func TestListsAreReadToTheirLastPage(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	for n := range 1001 {
		s.guild.CreateMember(fmt.Sprint("member", n))
	}
	for range 101 {
		post, err := s.owner.Post(string(s.forum), discordsim.Draft{Title: "Old", Content: "Text"})
		require.NoError(t, err)
		require.NoError(t, s.owner.Archive(post.ID))
	}

	members, err := s.Members(s.ctx, discord.ID(s.guild.ID))
	require.NoError(t, err)
	assert.Len(t, members, 1003, "with the owner and the bot")
	archived := map[discord.ID]bool{}
	for post, err := range s.ArchivedPosts(s.ctx, s.forum) {
		require.NoError(t, err)
		archived[post.ID] = true
	}
	assert.Len(t, archived, 101)
}

func TestErrorsAreGroupedByWhatToDo(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	for code, want := range map[discordsim.Code]discord.Kind{
		discordsim.UnknownChannel: discord.Gone, discordsim.UnknownInteraction: discord.Expired,
		discordsim.MissingPermissions: discord.Forbidden, discordsim.ThreadArchived: discord.Stale,
		discordsim.DMsClosed: discord.ClosedDM, discordsim.InvalidRecipient: discord.ClosedDM, discordsim.InvalidFormBody: discord.Other,
		200000: discord.Refused, 30046: discord.Retry,
	} {
		s.sim.Inject(createPost, 1, discordsim.Refusal(code))
		_, err := s.post(s.ctx)
		assert.True(t, discord.HasCode(err, discord.Code(code)), err)
		assert.Equal(t, want, discord.KindOf(err), err)
	}
}

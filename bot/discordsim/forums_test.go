package discordsim_test

import (
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
)

const (
	createPost = "POST /channels/{forum}/threads"
	patchForum = "PATCH /channels/{forum}"
)

func named(name string) obj    { return obj{"name": name} }
func postBody(name string) obj { return with(named(name), "message", obj{"content": "text"}) }
func tagged(tags ...ds.Tag) obj {
	ids := list{}
	for _, tag := range tags {
		ids = append(ids, tag.ID)
	}
	return with(postBody("tagged"), "applied_tags", ids)
}

func TestForumLimits(t *testing.T) {
	checkLimits(t, map[string]limit{
		"post name": {100, func(n int) any { return postBody(chars(n)) }},
		"content":   {2000, func(n int) any { return with(named("p"), "message", obj{"content": chars(n)}) }},
		"archiving": {60, func(n int) any { return with(postBody("p"), "auto_archive_duration", n) }},
	}, to(createPost))
	checkLimits(t, map[string]limit{
		"tag name":   {20, func(n int) any { return obj{"available_tags": list{named(chars(n))}} }},
		"guidelines": {4096, func(n int) any { return obj{"topic": chars(n)} }},
	}, to(patchForum))
	checkLimits(t, map[string]limit{
		"first guidelines": {1024, func(n int) any { return obj{"name": "f", "type": 15, "topic": chars(n)} }},
		"channel name":     {100, func(n int) any { return named(chars(n)) }},
	}, to("POST /guilds/{guild}/channels"))
}

func TestAPostSharesItsIDWithItsFirstMessage(t *testing.T) {
	w := newWorld(t)
	created := w.do(createPost, tagged(w.forum.AvailableTags[1]), ds.File{Name: "a.txt", Data: []byte("a")})
	assert.Equal(t, 201, created.status)
	post := w.sim.Posts(w.forum.ID)[0]
	assert.Equal(t, post.ID, as[struct{ Message ds.Message }](created).Message.ID)
	assert.Equal(t, []string{"sql"}, post.Tags)
	assert.Len(t, post.Message.Attachments, 1)
	w.do("POST /channels/{text}/threads", postBody("p")).refused(400, ds.WrongChannelType)

	require.NoError(t, w.owner.DeleteChannel(w.forum.ID))
	w.do("GET /channels/"+post.ID, nil).refused(404, ds.UnknownChannel)
}

func TestAvailableTagsAreReplacedWhole(t *testing.T) {
	w := newWorld(t)
	old := w.forum.AvailableTags
	w.do(createPost, tagged(old...)).ok()
	tags := as[ds.Channel](w.do(patchForum, obj{"available_tags": list{old[0], named("sql")}})).AvailableTags
	assert.Equal(t, old[0].ID, tags[0].ID)
	assert.NotEqual(t, old[1].ID, tags[1].ID)
	assert.Equal(t, []string{"go"}, w.sim.Posts(w.forum.ID)[0].Tags)
	w.do(createPost, tagged(old[1])).refused(404, ds.UnknownTag)

	w.do(patchForum, obj{"available_tags": list{named("a"), named("a")}}).refused(400, ds.DuplicateTag)
	w.do(patchForum, obj{"available_tags": times(21, named)}).refused(400, ds.TooManyTags)
	tags = as[ds.Channel](w.do(patchForum, obj{"available_tags": times(20, named)})).AvailableTags
	w.do(createPost, tagged(tags[:6]...)).invalid()
	w.do(createPost, tagged(tags[:5]...)).ok()
}

func TestRequiredAndModeratedTags(t *testing.T) {
	w := newWorld(t)
	tags := list{named("go"), with(named("obsolete"), "moderated", true)}
	w.do(patchForum, obj{"flags": ds.FlagRequireTag, "available_tags": tags}).ok()
	w.do(createPost, postBody("p")).refused(400, ds.TagRequired)
	post := func(p *ds.Person, tag string) error {
		return errOf(p.Post(w.forum.ID, ds.Draft{Title: "t", Content: "c", Tags: []string{tag}}))
	}
	assert.NoError(t, post(w.alice, "go"))
	assert.ErrorIs(t, post(w.alice, "obsolete"), ds.MissingPermissions)
	assert.NoError(t, post(w.owner, "obsolete"))
	w.deny(w.forum.ID, w.alice.ID, ds.SendMessages)
	assert.ErrorIs(t, post(w.alice, "go"), ds.MissingPermissions)
}

func TestArchivedPosts(t *testing.T) {
	w := newWorld(t)
	post := w.post()
	archived := func() bool { return found(w.sim.Post(post.ID)).Thread.Archived }
	assert.ErrorIs(t, w.alice.Archive(post.ID), ds.MissingPermissions)

	for name, reopen := range map[string]func(){
		"an edit":   func() { w.do("PATCH /channels/"+post.ID, obj{"archived": false}).ok() },
		"a message": func() { must(w.alice.Send(post.ID, "up")) },
		"a click":   func() { must(w.alice.Click(post.Message, "vote")) },
	} {
		require.NoError(t, w.owner.Archive(post.ID))
		w.do("PATCH"+routeOf(post.Message), obj{"content": "x"}).refused(400, ds.ThreadArchived)
		w.do("PATCH /channels/"+post.ID, obj{"locked": true}).refused(400, ds.ThreadArchived)
		reopen()
		assert.False(t, archived(), name)
		w.do("PATCH"+routeOf(post.Message), obj{"content": "x"}).ok()
	}

	w.clock.Advance(3 * 24 * time.Hour)
	assert.True(t, archived(), "idle for its auto-archive duration")
	w.deny(w.forum.ID, w.alice.ID, ds.SendMessagesInThreads)
	assert.ErrorIs(t, errOf(w.alice.Click(post.Message, "vote")), ds.MissingPermissions)
	w.do("DELETE"+routeOf(post.Message), nil).ok()
}

func TestLockedPosts(t *testing.T) {
	w := newWorld(t)
	post := w.post()
	require.NoError(t, w.owner.Lock(post.ID))
	assert.ErrorIs(t, errOf(w.alice.Send(post.ID, "hi")), ds.ThreadLocked)
	assert.ErrorIs(t, errOf(w.owner.Click(post.Message, "vote")), ds.ThreadLocked)
	w.do("PATCH"+routeOf(post.Message), obj{"content": "x"}).ok()
	w.deny(w.forum.ID, w.sim.BotID(), ds.ManageThreads)
	w.do("PATCH"+routeOf(post.Message), obj{"content": "x"}).refused(403, ds.ThreadLocked)
	w.do("DELETE /channels/"+post.ID, nil).forbidden()
	require.NoError(t, w.owner.Reopen(post.ID))
	assert.NoError(t, errOf(w.alice.Click(post.Message, "vote")))
}

func TestTwoRenamesInTenMinutes(t *testing.T) {
	w := newWorld(t)
	routes := []string{patchForum, "PATCH /channels/" + w.post().ID}
	for _, route := range routes {
		w.do(route, named("one")).ok()
		w.do(route, named("two")).ok()
		limited := w.do(route, named("three"))
		assert.Equal(t, 429, limited.status)
		assert.Equal(t, "600", limited.header.Get("Retry-After"))
		w.do(route, obj{"flags": 0}).ok()
		w.clock.Advance(10 * time.Minute)
		w.do(route, named("three")).ok()
	}
}

func TestThreadLists(t *testing.T) {
	w := newWorld(t)
	type page struct {
		Threads []ds.Channel
		HasMore bool `json:"has_more"`
	}
	active := w.post()
	for range 3 {
		require.NoError(t, w.owner.Archive(w.post().ID))
	}
	threads := as[page](w.do("GET /guilds/{guild}/threads/active", nil)).Threads
	require.Len(t, threads, 1)
	assert.Equal(t, active.ID, threads[0].ID)

	const archived = "GET /channels/{forum}/threads/archived/public?limit=2"
	first := as[page](w.do(archived, nil))
	require.True(t, first.HasMore)
	before := first.Threads[1].Thread.ArchiveTimestamp.Format(time.RFC3339Nano)
	last := as[page](w.do(archived+"&before="+url.QueryEscape(before), nil))
	assert.False(t, last.HasMore)
	assert.Len(t, last.Threads, 1)
}

func TestActiveThreadsAreCapped(t *testing.T) {
	w := newWorld(t)
	var last ds.Post
	for range 1000 {
		last = must(w.alice.Post(w.forum.ID, ds.Draft{Title: "t", Content: "c"}))
	}
	w.do(createPost, postBody("p")).refused(400, ds.TooManyThreads)
	require.NoError(t, w.alice.Archive(last.ID))
	w.do(createPost, postBody("p")).ok()
}

func TestChannelsAreCapped(t *testing.T) {
	w := newWorld(t)
	for range 499 - len(w.guild.Channels()) {
		w.guild.CreateText("filler")
	}
	w.do("POST /guilds/{guild}/channels", named("last")).ok()
	w.do("POST /guilds/{guild}/channels", named("one more")).refused(400, ds.TooManyChannels)
}

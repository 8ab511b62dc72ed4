package test

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
	"ruche/test/stack"
)

func TestSearchSaysWhatItForgave(t *testing.T) {
	l := newLibrary(t)
	bob := l.at(l.bob)
	assert.Contains(t, bob.run("search", nil).text, "Partage la première")
	draft := l.draft("Docker expliqué")
	draft.Description = "Des *images* Docker pour <@1>, sur https://docker.example/a_b"
	id := l.share(draft)
	must(api.Vote(l.ctx, l.as(l.bob), id, new(api.VoteValueUseful)))(t)

	exact := bob.run("search", values{"query": "docker"}).text
	assert.Contains(t, exact, "1 ressource pour « docker »\n1. Docker expliqué")
	assert.Contains(t, exact, `Des \*images\* **Docker** pour \<@1>, sur https://docker.example/a_b`)
	assert.Regexp(t, `<t:\d+:R> · 👍 1 · 👎 0`, exact)
	l.says(bob.run("search", values{"query": "dokcer"}).text, "1 ressource proche de « dokcer »", "les plus proches", "J’ai cherché « docker »", "**Docker**")
	l.says(bob.run("search", values{"query": "zzzqqq"}).text, "aucune ressource pour « zzzqqq »", "synonyme")
	l.says(bob.run("search", values{"query": "docker", "tag": "CSS", "period": "DAY"}).text, "sans `tag`, `période`")
	for command, option := range map[string]string{"search": "query", "resource edit": "resource"} {
		assert.Equal(t, "id:"+id, bob.choice(command, option, "dokcer", "≈ Docker expliqué · Dév Web · 👍 1 · 👎 0 · "))
	}

	l.bob.SetLocale("en-GB")
	l.says(bob.run("search", values{"query": "dokcer"}).text, "1 resource close to “dokcer”", "I searched for “docker”")
}

// lateClock is some days behind. A fake clock would fire every tick of the year that it skips.
type lateClock struct {
	clockwork.Clock
	days atomic.Int64
}

func (c *lateClock) Now() time.Time { return c.Clock.Now().AddDate(0, 0, -int(c.days.Load())) }

func TestSearchAndItsSuggestionsFilterByPeriod(t *testing.T) {
	t.Parallel()
	clock := &lateClock{Clock: clockwork.NewRealClock()}
	clock.days.Store(400)
	w := worldAround(t, stack.New(t, stack.WithoutGoals, stack.WithClock(clock)), discordsim.Options{})
	w.startBot()
	l := w.withLibrary()
	for _, days := range []int64{400, 100, 20, 3, 0} {
		clock.days.Store(days)
		l.share(l.draft(fmt.Sprintf("Leçon %d %s", days, strings.Repeat("longue ", 12))))
	}

	for period, want := range map[string]int{"DAY": 1, "WEEK": 2, "MONTH": 3, "YEAR": 4, "OLDER": 1} {
		options := values{"query": "leçon", "period": period}
		assert.Regexp(t, fmt.Sprintf("^%d ressources? pour", want), l.at(l.bob).run("search", options).text, period)
		choices := must(must(l.bob.Autocomplete(l.general, "search", "query", options))(t).Choices(simtest.Context(t)))(t)
		require.Len(t, choices, want, period)
		assert.Regexp(t, `… · Dév Web · 👍 0 · 👎 0 · \d\d/\d\d/\d{4}$`, choices[0].Name)
	}
	assert.Contains(t, l.at(l.bob).run("search", values{"period": "OLDER"}).text, "Leçon 400")
}

func TestOnlyTheSearchCommandCountsAsMissed(t *testing.T) {
	l := newLibrary(t)
	bob := l.at(l.bob)
	bob.suggest("search", "query", "kuberne")
	bob.suggest("resource show", "resource", "terrafo")
	bob.run("resource show", values{"resource": "ansible"})
	bob.run("search", values{"query": "haskell"})

	var data struct{ MissedSearches []struct{ Text string } }
	require.NoError(t, l.server.Domain.Library.Searches().SaveMissed(l.ctx))
	l.do(l.as(l.owner), `{ missedSearches { text } }`, nil, &data)
	assert.Equal(t, []struct{ Text string }{{"haskell"}}, data.MissedSearches)
}

func TestACommandActsOnlyOnAWholeTitle(t *testing.T) {
	l := newLibrary(t)
	for n, title := range []string{"Docker expliqué", "Jumelle", "Jumelle", `Le "vrai" rm -rf`} {
		draft := l.draft(title)
		draft.Link = new(fmt.Sprint("https://example.org/", n))
		l.share(draft)
	}
	vote := func(typed string) string {
		return l.at(l.bob).run("resource vote", values{"opinion": "USEFUL", "resource": typed}).text
	}
	for _, guess := range []string{"Dokcer expliqué", "Docker", "Dockers expliqués", "expliqué Docker", "https://example.org/0", "Jumelle", `"`} {
		assert.Contains(t, vote(guess), "parmi les suggestions", guess)
	}
	for _, title := range []string{"docker explique", `Le "vrai" rm -rf`} {
		assert.Contains(t, vote(title), "👍 1", title)
	}
}

// membersChannel makes a channel that members alone read, and waits until the server knows it.
func (l *library) membersChannel(resourceID string) string {
	channel := l.guild.CreateChannel(discordsim.Channel{Name: "entraide", Overwrites: []discordsim.Overwrite{
		{ID: l.guild.ID, Deny: discordsim.ViewChannel},
		{ID: l.memberRole, Allow: discordsim.ViewChannel},
		{ID: l.sim.BotID(), Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel},
	}}).ID
	l.awaitShowable(resourceID, channel, true)
	return channel
}

func (l *library) awaitShowable(resourceID, channel string, want bool) {
	l.t.Helper()
	l.eventually(func() bool {
		found := must(api.GetResourceInChannel(l.ctx, l.as(l.bob), resourceID, channel))(l.t)
		return ((*found.Node).(*api.GetResourceInChannelNodeResource).ShowObstacle == nil) == want
	})
}

// public returns the messages of a channel that all its readers see.
func (l *library) public(channel string) (messages []discordsim.Message) {
	for _, message := range l.sim.Messages(channel) {
		if !message.Ephemeral() {
			messages = append(messages, message)
		}
	}
	return messages
}

func TestAResultIsShownToTheChannelOnce(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour @everyone"))
	bob := l.at(l.bob).in(l.membersChannel(id))
	l.bob.SetLocale("en-GB")
	results := bob.run("search", values{"query": "tour"})

	// A double click, unless the first has already disabled the button, and an answer of Discord that is lost.
	l.sim.Inject("POST /channels/"+bob.channel+"/messages", 1, discordsim.LostReply())
	click := must(l.bob.Click(results.Message, "Show no. 1"))(t)
	if again, err := l.bob.Click(results.Message, "Show no. 1"); err == nil {
		bob.reply(again, nil)
	}
	done := bob.reply(click, nil)
	l.says(done.text, "is now shown", "1. Tour")
	assert.True(t, done.Buttons()[0].Disabled)
	shown := l.public(bob.channel)
	require.Len(t, shown, 1)
	l.says(read(shown[0]).text, "<@"+l.bob.ID+"> montre une ressource", "Tour @everyone", "/"+post.ID)
	assert.True(t, shown[0].Pings().Nobody())

	bob.click(bob.run("search", values{"query": "id:" + id}).Message, "Show to the channel")
	assert.Len(t, l.public(bob.channel), 2)
}

func TestOnlyWhatAllMayReadIsShown(t *testing.T) {
	l := newLibrary(t)
	id, _ := l.publish(l.draft("Tour réservé"))
	everywhere := l.at(l.bob).run("search", nil)
	assert.Contains(t, everywhere.text, "n’ont pas accès")
	assert.Empty(t, everywhere.Buttons())

	open := l.draft("Tour public")
	open.CategoryID, _ = l.addCategory(api.CreateCategoryInput{Name: "Vitrine", ReadRank: new(api.RankVisitor)})
	l.publish(open)
	mixed := l.at(l.bob).run("search", nil)
	assert.Contains(t, mixed.text, "Certaines ne peuvent pas")
	require.Len(t, mixed.Buttons(), 1)

	bob := l.at(l.bob).in(l.membersChannel(id))
	which := values{"resource": "id:" + id}
	first, second := bob.run("resource show", which), bob.run("resource show", which)
	require.NoError(t, l.guild.SetOverwrite(bob.channel, discordsim.Overwrite{ID: l.guild.ID, Allow: discordsim.ViewChannel}))
	l.awaitShowable(id, bob.channel, false)
	assert.Contains(t, bob.click(first.Message, "Montrer au salon").text, "n’ont pas accès")
	must(api.DeleteResource(l.ctx, l.as(l.ada), id, nil))(t)
	assert.Contains(t, bob.click(second.Message, "Montrer au salon").text, "n’existe plus")
	assert.Empty(t, l.public(bob.channel))
}

func TestShowingNeedsTheRightToWrite(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour"))
	bob, which := l.at(l.bob).in(l.membersChannel(id)), values{"query": "id:" + id}
	card := bob.run("search", which)

	deny := func(user string, what discordsim.Permissions) {
		require.NoError(t, l.guild.SetOverwrite(bob.channel, discordsim.Overwrite{
			ID: user, Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel, Deny: what,
		}))
	}
	deny(l.sim.BotID(), discordsim.EmbedLinks)
	assert.Contains(t, bob.click(card.Message, "Montrer au salon").text, "Je ne peux pas publier")
	results := bob.run("search", nil)
	assert.Contains(t, results.text, "Je ne peux pas publier")
	assert.Empty(t, results.Buttons())
	deny(l.sim.BotID(), 0)
	deny(l.bob.ID, discordsim.SendMessages)
	assert.Contains(t, bob.click(card.Message, "Montrer au salon").text, "Tu ne peux pas écrire")
	assert.Empty(t, l.public(bob.channel))

	// In a post, the forum says who reads.
	bob = bob.in(post.ID)
	l.awaitShowable(id, l.forum, true)
	card = bob.run("search", which)
	bob.click(bob.run("search", which).Message, "Montrer au salon")
	assert.Len(t, l.public(post.ID), 2)
	require.NoError(t, l.owner.Lock(post.ID))
	if click, err := l.bob.Click(card.Message, "Montrer au salon"); err == nil { // Discord may refuse it first
		assert.Contains(t, bob.reply(click, nil).text, "Tu ne peux pas écrire")
	}
	assert.Len(t, l.public(post.ID), 2)
}

package activity

import (
	"context"
	"fmt"
	"log/slog"
	"strconv"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// bench is a recorder whose server counts days in UTC. Its clock starts a minute before midnight.
type bench struct {
	*Recorder
	time  *clockwork.FakeClock
	down  bool
	calls chan string
}

func newBench() *bench {
	b := &bench{time: clockwork.NewFakeClockAt(time.Date(2027, 1, 4, 23, 59, 0, 0, time.UTC)), calls: make(chan string, 10)}
	b.Recorder = New(func(ctx context.Context, guild discord.ID, users []string, at time.Time) (time.Time, error) {
		if b.down || ctx.Err() != nil {
			return time.Time{}, api.ErrUnreachable
		}
		who := fmt.Sprint(users)
		if len(users) > 2 {
			who = strconv.Itoa(len(users))
		}
		b.calls <- fmt.Sprintf("%s %s %s", guild, at.Format("Mon"), who)
		return at.Truncate(24*time.Hour).AddDate(0, 0, 1), nil
	}, b.time, slog.New(slog.DiscardHandler))
	return b
}

func (b *bench) write(guild discord.ID, users ...discord.ID) {
	for _, user := range users {
		b.Note(guild, discord.Message{Author: discord.User{ID: user}, Timestamp: b.time.Now()})
	}
}

// round sends a round, and returns its calls.
func (b *bench) round(t *testing.T) (calls []string) {
	b.sendRound(t.Context())
	for len(b.calls) > 0 {
		calls = append(calls, <-b.calls)
	}
	return calls
}

func TestAMemberIsReportedOnceADayInEachGuild(t *testing.T) {
	b := newBench()
	b.write("g", "ada", "bob", "ada")
	assert.Equal(t, []string{"g Mon [ada bob]"}, b.round(t))
	b.write("g", "ada")
	b.write("h", "ada")
	assert.Equal(t, []string{"h Mon [ada]"}, b.round(t))
	b.time.Advance(time.Minute)
	b.write("g", "ada")
	assert.Equal(t, []string{"g Tue [ada]"}, b.round(t))
}

func TestAFailedBatchKeepsItsDayUntilItIsTooOld(t *testing.T) {
	b := newBench()
	b.down = true
	for _, wait := range []time.Duration{0, 47 * time.Hour, 2 * time.Hour, time.Hour} {
		b.time.Advance(wait)
		b.write("g", "ada")
		assert.Empty(t, b.round(t))
	}
	b.down = false
	assert.Equal(t, []string{"g Wed [ada]", "g Thu [ada]"}, b.round(t))

	b.time.Advance(4 * 24 * time.Hour)
	assert.Empty(t, b.round(t))
	assert.Empty(t, b.waiting)
	assert.Empty(t, b.countedUntil)
}

func TestACrowdIsSplitIntoBatches(t *testing.T) {
	b := newBench()
	for user := range 1500 {
		b.write("g", discord.ID(strconv.Itoa(user)))
	}
	assert.Equal(t, []string{"g Mon 1000", "g Mon 500"}, b.round(t))
}

func TestOnlyWhatPeopleWriteCounts(t *testing.T) {
	const arrival, reply = 7, 19
	b := newBench()
	for _, message := range []discord.Message{
		{Author: discord.User{ID: "bot", Bot: true}},
		{Author: discord.User{ID: "hook"}, WebhookID: "1"},
		{Author: discord.User{ID: "newcomer"}, Type: arrival},
		{Author: discord.User{ID: "ada"}, Type: reply},
	} {
		message.Timestamp = b.time.Now()
		b.Note("g", message)
	}
	assert.Equal(t, []string{"g Mon [ada]"}, b.round(t))
}

func TestRoundsFollowTheClockAndTheStop(t *testing.T) {
	b := newBench()
	ctx, cancel := context.WithCancel(t.Context())
	stop := b.Start(ctx)
	b.write("g", "ada")
	b.time.Advance(interval)
	assert.Equal(t, "g Mon [ada]", <-b.calls)

	cancel()
	b.write("g", "bob")
	stop()
	assert.Len(t, b.calls, 1)
}

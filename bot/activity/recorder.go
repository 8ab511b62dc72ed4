// Package activity tells the server who has written in a guild, for their active
// days. It gathers messages in memory and reports each member once a day, in batches.
package activity

import (
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"

	"ruche/bot/api"
	"ruche/bot/discord"
)

const (
	// interval is the time between two rounds of batches.
	interval = time.Minute
	// slotLength divides time so that no slot spans a midnight, in any time zone.
	slotLength = 15 * time.Minute
	// The server takes at most maxBatch users at once, and nothing older than maxAge.
	maxBatch = 1000
	maxAge   = 48 * time.Hour
	// lastRoundTimeout is how long the last round may delay the bot's stop.
	lastRoundTimeout = 5 * time.Second
)

// Report records that users wrote at a time, and returns the end of that day.
type Report func(ctx context.Context, guild discord.ID, users []string, at time.Time) (dayEnd time.Time, _ error)

// Through returns the Report that calls the server.
func Through(server api.Client) Report {
	return func(ctx context.Context, guild discord.ID, users []string, at time.Time) (time.Time, error) {
		recorded, err := api.RecordActivity(ctx, server.In(string(guild)), users, at)
		if err != nil {
			return time.Time{}, err
		}
		return recorded.RecordActivity, nil
	}
}

// slot is a stretch of time in a guild. Those who write in it make one batch.
type slot struct {
	guild discord.ID
	start time.Time
}

type writer struct {
	guild discord.ID
	user  string
}

// Recorder gathers who writes, and reports them. It is safe for concurrent use.
type Recorder struct {
	report Report
	clock  clockwork.Clock
	logger *slog.Logger

	mu      sync.Mutex
	waiting map[slot]map[string]bool
	// countedUntil is the end of the last day for which each writer was reported.
	countedUntil map[writer]time.Time
}

// New makes a Recorder, which reports nothing until it is started.
func New(report Report, clock clockwork.Clock, logger *slog.Logger) *Recorder {
	return &Recorder{
		report: report, clock: clock, logger: logger,
		waiting: map[slot]map[string]bool{}, countedUntil: map[writer]time.Time{},
	}
}

// Note remembers the author of a guild's message, if a person wrote it.
func (r *Recorder) Note(guild discord.ID, message discord.Message) {
	if !message.Written() {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	in := slot{guild, message.Timestamp.UTC().Truncate(slotLength)}
	if r.waiting[in] == nil {
		r.waiting[in] = map[string]bool{}
	}
	r.waiting[in][string(message.Author.ID)] = true
}

// Start reports at each interval. Its stop function sends a last round, even if ctx has ended.
func (r *Recorder) Start(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	ticker := r.clock.NewTicker(interval)
	var running sync.WaitGroup
	running.Go(func() {
		for {
			select {
			case <-ticker.Chan():
				r.sendRound(ctx)
			case <-ctx.Done():
				return
			}
		}
	})
	return func() {
		ticker.Stop()
		cancel()
		running.Wait()
		last, cancel := context.WithTimeout(context.WithoutCancel(ctx), lastRoundTimeout)
		defer cancel()
		r.sendRound(last)
	}
}

// sendRound reports the slots, oldest first. After a failure a guild's later slots
// wait too, since a day that is counted hides the days before it.
func (r *Recorder) sendRound(ctx context.Context) {
	failed := map[discord.ID]bool{}
	for _, in := range r.slots() {
		if failed[in.guild] {
			continue
		}
		if err := r.send(ctx, in); err != nil {
			failed[in.guild] = true
			r.logger.Warn("could not report who has written", "guild", in.guild, "error", err)
		}
	}
}

func (r *Recorder) send(ctx context.Context, in slot) error {
	for users := range slices.Chunk(r.uncounted(in), maxBatch) {
		dayEnd, err := r.report(ctx, in.guild, users, in.start)
		if err != nil {
			return err
		}
		r.mu.Lock()
		for _, user := range users {
			r.countedUntil[writer{in.guild, user}] = dayEnd
			delete(r.waiting[in], user)
		}
		r.mu.Unlock()
	}
	return nil
}

// slots forgets what is of no more use, and lists the other slots, oldest first.
func (r *Recorder) slots() []slot {
	r.mu.Lock()
	defer r.mu.Unlock()
	oldest := r.clock.Now().Add(-maxAge)
	maps.DeleteFunc(r.countedUntil, func(_ writer, until time.Time) bool { return until.Before(oldest) })
	maps.DeleteFunc(r.waiting, func(in slot, users map[string]bool) bool { return len(users) == 0 || in.start.Before(oldest) })
	return slices.SortedFunc(maps.Keys(r.waiting), func(a, b slot) int { return a.start.Compare(b.start) })
}

// uncounted drops from a slot those whose day is already counted, and lists the others.
func (r *Recorder) uncounted(in slot) []string {
	r.mu.Lock()
	defer r.mu.Unlock()
	maps.DeleteFunc(r.waiting[in], func(user string, _ bool) bool { return in.start.Before(r.countedUntil[writer{in.guild, user}]) })
	return slices.Sorted(maps.Keys(r.waiting[in]))
}

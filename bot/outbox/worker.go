// Package outbox carries out in Discord what the server's outbox asks.
//
// An action says "bring this up to date", not "make this change": a handler
// compares Discord with the present state, so that running it twice, or after a
// try that went halfway, does no harm.
package outbox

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
	"ruche/bot/mirror"
)

const (
	// sideBySide is how many actions of one guild run at once.
	sideBySide = 6
	// DefaultLease brings a killed bot's action back while Discord still knows its nonce.
	DefaultLease = 90 * time.Second
	// bookkeepingTimeout bounds the calls that open and end a lease. They finish
	// even when the bot is stopping, or the action would wait out its lease.
	bookkeepingTimeout = 10 * time.Second
	leaseRetryPause    = 2 * time.Second
)

// Config is what a [Worker] works with.
type Config struct {
	API     api.Client
	Discord *discord.Client
	Mirror  *mirror.Mirror
	Logger  *slog.Logger
	Clock   clockwork.Clock
	// ContentIntent says whether the bot can take in threads opened by hand.
	// Without it, forums let only the bot open posts.
	ContentIntent bool
	// Lease is how long the server leaves an action with this bot, in whole seconds.
	Lease time.Duration
}

// Worker leases and carries out the actions of the guilds that it serves.
type Worker struct {
	config   Config
	handlers map[api.ActionKind]func(*job, context.Context) error
	locks    locks
	outage   outage
	running  sync.WaitGroup

	mu     sync.Mutex
	served map[discord.ID]*queue
}

// queue signals to the goroutine that serves one guild.
type queue struct {
	due    chan struct{}
	paused chan struct{}
}

func (q *queue) wake() {
	select {
	case q.due <- struct{}{}:
	default:
	}
}

// New makes a Worker that serves no guild yet.
func New(config Config) *Worker {
	return &Worker{
		config: config,
		served: map[discord.ID]*queue{},
		handlers: map[api.ActionKind]func(*job, context.Context) error{
			api.ActionKindSyncForum:       (*job).syncForum,
			api.ActionKindSyncPost:        (*job).syncPosts,
			api.ActionKindChangeRoles:     (*job).changeRoles,
			api.ActionKindSendNotice:      (*job).sendNotice,
			api.ActionKindAnnounce:        (*job).announce,
			api.ActionKindPostLog:         (*job).postLog,
			api.ActionKindSyncAlerts:      (*job).syncAlerts,
			api.ActionKindDeleteMessage:   (*job).deleteMessage,
			api.ActionKindSyncBotRoles:    (*job).syncBotRoles,
			api.ActionKindSyncSanction:    (*job).syncSanction,
			api.ActionKindCheckSanction:   (*job).checkSanction,
			api.ActionKindSyncConfinement: (*job).syncConfinement,
			api.ActionKindSyncVillage:     (*job).syncVillage,
			api.ActionKindSyncSpace:       (*job).syncSpace,
			api.ActionKindRemoveMessage:   (*job).removeMessage,
			api.ActionKindEditMessage:     (*job).editMessage,
		},
	}
}

// Watch wakes the served guilds as their actions fall due. It returns nil when
// ctx ends, or the server's refusal of the bot's token.
func (w *Worker) Watch(ctx context.Context) error {
	return w.config.API.WatchActions(ctx, w.config.Logger, func(guilds []string) {
		w.mu.Lock()
		defer w.mu.Unlock()
		for _, guild := range guilds {
			if q, ok := w.served[discord.ID(guild)]; ok {
				q.wake()
			}
		}
	})
}

// Serve starts on a guild's actions, until ctx ends or the guild is paused.
func (w *Worker) Serve(ctx context.Context, guild discord.ID) {
	w.mu.Lock()
	defer w.mu.Unlock()
	q, ok := w.served[guild]
	if !ok {
		q = &queue{due: make(chan struct{}, 1), paused: make(chan struct{})}
		w.served[guild] = q
		w.running.Go(func() { w.serve(ctx, guild, q) })
	}
	q.wake()
}

// Pause leaves the further actions of the matching guilds waiting on the
// server. Those under way finish.
func (w *Worker) Pause(matches func(guild discord.ID) bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for guild, q := range w.served {
		if matches(guild) {
			close(q.paused)
			delete(w.served, guild)
		}
	}
}

// Wait returns once every guild's context has ended and its leases are settled.
func (w *Worker) Wait() { w.running.Wait() }

// serve keeps up to sideBySide actions of a guild running. The end of one wakes
// it, since the server may have held back the next about the same thing.
func (w *Worker) serve(ctx context.Context, guild discord.ID, q *queue) {
	busy := make(chan struct{}, sideBySide)
	var later <-chan time.Time
	for ctx.Err() == nil {
		select {
		case <-q.due:
		case <-later:
		case <-q.paused:
			return
		case <-ctx.Done():
			return
		}
		select {
		case <-w.outage.over():
		case <-ctx.Done():
		case <-q.paused:
		}
		select {
		case <-q.paused:
			return
		case <-ctx.Done():
			return
		default:
		}
		jobs, err := w.lease(ctx, guild, cap(busy)-len(busy))
		if err != nil {
			w.config.Logger.Warn("could not lease actions", "guild", guild, "error", err)
			later = w.config.Clock.After(leaseRetryPause)
		}
		for _, j := range jobs {
			busy <- struct{}{}
			w.running.Go(func() {
				j.settle(ctx, w.blame(ctx, j.run(ctx, w.handlers[j.action.Kind])))
				<-busy
				q.wake()
			})
		}
	}
}

func (w *Worker) lease(ctx context.Context, guild discord.ID, count int) ([]*job, error) {
	if count == 0 {
		return nil, nil
	}
	ctx, cancel := bookkeeping(ctx)
	defer cancel()
	server := w.config.API.In(string(guild))
	// An action is cut short before its lease ends, so two never overlap.
	deadline := time.Now().Add(w.config.Lease * 5 / 6)
	leased, err := api.LeaseActions(ctx, server, slices.Sorted(maps.Keys(w.handlers)), count, int(w.config.Lease.Seconds()))
	if err != nil {
		return nil, err
	}
	jobs := make([]*job, len(leased.LeaseActions))
	for i, action := range leased.LeaseActions {
		jobs[i] = &job{Config: w.config, locks: &w.locks, guild: guild, server: server, action: action, deadline: deadline}
	}
	return jobs, nil
}

func bookkeeping(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), bookkeepingTimeout)
}

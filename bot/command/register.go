package command

import (
	"context"
	"log/slog"
	"reflect"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"

	"ruche/bot/api"
	"ruche/bot/discord"
)

const (
	// registrationTimeout bounds how long a guild's events wait for its commands.
	registrationTimeout = 10 * time.Second
	// A failed registration is tried again after pauses that double, since Discord may refuse new commands for a day.
	firstRetry, slowestRetry = time.Second, 15 * time.Minute
)

// Registrar registers the commands with Discord, and keeps those of each guild in step with its roles and its village.
// It is safe for concurrent use.
type Registrar struct {
	discord     *discord.Client
	application discord.ID
	clock       clockwork.Clock
	logger      *slog.Logger
	running     sync.WaitGroup
	// informed is closed once the server has given the audiences.
	informed chan struct{}

	mu        sync.Mutex
	audiences map[discord.ID]audience
	guilds    map[discord.ID]*registration
}

// registration is the state of one guild's commands.
type registration struct {
	changed chan struct{}
	// turn keeps an older list from reaching Discord last, and guards sent.
	turn sync.Mutex
	// sent is nil while what Discord has isn't known.
	sent []discord.Command

	// The Registrar's lock guards the rest.
	served bool
	// indistinct are the staff's roles, while no permission tells them from members.
	indistinct []discord.Role
}

// NewRegistrar returns one that has registered nothing.
func NewRegistrar(client *discord.Client, application discord.ID, clock clockwork.Clock, logger *slog.Logger) *Registrar {
	return &Registrar{
		discord: client, application: application, clock: clock, logger: logger,
		informed: make(chan struct{}), guilds: map[discord.ID]*registration{},
	}
}

// Watch follows what the server says of who can use the commands. It returns as [api.Subscribe] does.
func (r *Registrar) Watch(ctx context.Context, server api.Client) error {
	const query = "subscription CommandAudiences { commandAudiences { guildID adminRoleIDs staffRoleIDs sanctioningRoleIDs village villageRecords } }"
	type data struct {
		CommandAudiences []struct {
			GuildID discord.ID
			audience
		}
	}
	return api.Subscribe(ctx, server, r.logger, query, func(d data) {
		next := map[discord.ID]audience{}
		for _, listed := range d.CommandAudiences {
			next[listed.GuildID] = listed.audience
		}
		r.mu.Lock()
		defer r.mu.Unlock()
		for guild, state := range r.guilds {
			if !reflect.DeepEqual(r.audiences[guild], next[guild]) {
				state.wake()
			}
		}
		if r.audiences == nil {
			close(r.informed)
		}
		r.audiences = next
	})
}

// Await waits until the server has said who can use the commands. Serve needs that.
func (r *Registrar) Await(ctx context.Context) error {
	select {
	case <-r.informed:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// RegisterGlobal sends the commands that are the same in every guild.
func (r *Registrar) RegisterGlobal(ctx context.Context) error {
	return r.discord.SetCommands(ctx, r.application, globalCommands())
}

// Serve registers a guild's own commands, even unchanged if again is set, and keeps them up to date until ctx ends.
// If Discord fails, it returns and goes on trying.
func (r *Registrar) Serve(ctx context.Context, guild discord.ID, again bool) {
	r.mu.Lock()
	state := r.guilds[guild]
	if state == nil {
		state = &registration{changed: make(chan struct{}, 1)}
		r.guilds[guild] = state
		r.running.Go(func() { r.keepRegistered(ctx, guild, state) })
	}
	again, state.served = again || !state.served, true // a guild that removes the bot loses its commands
	r.mu.Unlock()
	if r.register(ctx, guild, state, again) != nil {
		state.wake()
	}
}

// Recheck reads a guild's roles again.
func (r *Registrar) Recheck(guild discord.ID) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if state := r.guilds[guild]; state != nil {
		state.wake()
	}
}

// Lost leaves a guild alone until it is served again.
func (r *Registrar) Lost(guild discord.ID) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if state := r.guilds[guild]; state != nil {
		state.served = false
	}
}

// Wait returns once every guild's context has ended.
func (r *Registrar) Wait() { r.running.Wait() }

func (g *registration) wake() {
	select {
	case g.changed <- struct{}{}:
	default:
	}
}

func (r *Registrar) keepRegistered(ctx context.Context, guild discord.ID, state *registration) {
	var retry <-chan time.Time
	for pause := firstRetry; ; {
		select {
		case <-state.changed:
		case <-retry:
		case <-ctx.Done():
			return
		}
		err := r.register(ctx, guild, state, false)
		if err == nil || ctx.Err() != nil {
			retry, pause = nil, firstRetry
			continue
		}
		if pause == firstRetry {
			r.logger.Error("could not register the commands of staff and of the village; trying again", "guild", guild, "error", err)
		}
		retry, pause = r.clock.After(pause), min(2*pause, slowestRetry)
	}
}

// register sends a guild's commands if they have changed. Discord counts against its daily limit only those that the
// guild didn't have, so a change of permissions costs nothing.
func (r *Registrar) register(ctx context.Context, id discord.ID, state *registration, again bool) error {
	state.turn.Lock()
	defer state.turn.Unlock()
	if again {
		state.sent = nil
	}
	r.mu.Lock()
	served, of := state.served, r.audiences[id]
	r.mu.Unlock()
	if !served {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, registrationTimeout)
	defer cancel()
	guild, err := r.discord.Guild(ctx, id)
	if err != nil {
		return err
	}
	r.mu.Lock()
	if state.indistinct = nil; permissionsOfAll(guild, of.SanctioningRoleIDs) == 0 {
		state.indistinct = ordinaryRoles(guild, of.SanctioningRoleIDs)
	}
	r.mu.Unlock()
	commands := guildCommands(guild, of)
	if reflect.DeepEqual(commands, state.sent) {
		return nil
	}
	state.sent = nil
	if err := r.discord.SetGuildCommands(ctx, r.application, id, commands); err != nil {
		return err
	}
	state.sent = commands
	return nil
}

// about returns a guild's audience, and its staff's roles if no permission tells them from members. A nil Registrar
// knows of neither.
func (r *Registrar) about(guild discord.ID) (of audience, indistinct []discord.Role) {
	if r == nil {
		return of, nil
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if state := r.guilds[guild]; state != nil {
		indistinct = state.indistinct
	}
	return r.audiences[guild], indistinct
}

package discord

import (
	"context"
	"encoding/json"
	"log/slog"
	"runtime/debug"
	"sync"
)

// maxBacklog is how many events may wait for one guild's handler.
const maxBacklog = 10_000

// Handlers receive what the gateway delivers. Any may be nil. A panic in one is
// logged and ends only that call.
type Handlers struct {
	// Ready is called for each new session, with the guilds that the bot is in,
	// before any of their events. It must not block.
	Ready func(guilds []ID)
	// Interaction is called at once, in a goroutine of its own.
	Interaction func(ctx context.Context, interaction *Interaction)
	// Event is called in order for one guild, and side by side for several.
	Event func(ctx context.Context, guild ID, event Event)
	// Wake gives a [Woken] event to each guild that it names, in turn with its others.
	Wake <-chan ID
}

// dispatcher hands events over without ever blocking the connection.
type dispatcher struct {
	handlers Handlers
	logger   *slog.Logger
	running  sync.WaitGroup

	mu sync.Mutex
	// backlogs has an entry for each guild whose goroutine is running.
	backlogs map[ID][]Event
}

func (d *dispatcher) dispatch(ctx context.Context, name string, data json.RawMessage) error {
	if name == "INTERACTION_CREATE" && d.handlers.Interaction != nil {
		interaction := new(Interaction)
		if err := json.Unmarshal(data, interaction); err != nil {
			return err
		}
		d.running.Go(func() { d.guard(interaction.GuildID, func() { d.handlers.Interaction(ctx, interaction) }) })
		return nil
	}
	guild, event, err := decodeEvent(name, data)
	if event != nil && d.handlers.Event != nil {
		d.enqueue(ctx, guild, event)
	}
	return err
}

// relayWakes serves [Handlers.Wake] until ctx ends.
func (d *dispatcher) relayWakes(ctx context.Context) {
	for {
		select {
		case guild := <-d.handlers.Wake:
			d.enqueue(ctx, guild, Woken{})
		case <-ctx.Done():
			return
		}
	}
}

func (d *dispatcher) enqueue(ctx context.Context, guild ID, event Event) {
	d.mu.Lock()
	defer d.mu.Unlock()
	backlog, draining := d.backlogs[guild]
	if len(backlog) >= maxBacklog {
		d.logger.Warn("too many events are waiting: the guild will be compared afresh instead", "guild", guild)
		backlog = []Event{GuildAvailable{}}
	}
	// Moving one role changes many, and the one event that waits will read them all.
	if _, changed := event.(GuildChanged); changed && len(backlog) > 0 && backlog[len(backlog)-1] == event {
		return
	}
	d.backlogs[guild] = append(backlog, event)
	if draining {
		return
	}
	d.running.Go(func() {
		for event := d.next(guild); event != nil && ctx.Err() == nil; event = d.next(guild) {
			d.guard(guild, func() { d.handlers.Event(ctx, guild, event) })
		}
	})
}

// next takes the guild's oldest event, or returns nil and forgets the guild.
func (d *dispatcher) next(guild ID) Event {
	d.mu.Lock()
	defer d.mu.Unlock()
	backlog := d.backlogs[guild]
	if len(backlog) == 0 {
		delete(d.backlogs, guild)
		return nil
	}
	d.backlogs[guild] = backlog[1:]
	return backlog[0]
}

func (d *dispatcher) guard(guild ID, handle func()) {
	defer func() {
		if cause := recover(); cause != nil {
			d.logger.Error("a Discord event handler panicked", "guild", guild, "panic", cause, "stack", string(debug.Stack()))
		}
	}()
	handle()
}

// Package control links the running bot to each community's staff: it hears where
// the bot is stopped or restarted, and reports its state and its errors.
package control

import (
	"context"
	"log/slog"
	"maps"
	"sync"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// Order is what a guild's admins ask of the bot. The zero value means "run".
type Order struct {
	Stopped bool
	// Restarts counts the restarts that they have asked for.
	Restarts int
	// Village says that the server wants to hear of messages and of edited channels.
	Village bool
}

// Orders holds the server's latest orders, and keeps them while it is unreachable.
// It is safe for concurrent use.
type Orders struct {
	mu sync.Mutex
	// current is nil until the server has spoken. It is replaced, never edited.
	current map[discord.ID]Order
	// replaced is closed when current is.
	replaced chan struct{}
}

// NewOrders returns orders that are not known yet.
func NewOrders() *Orders { return &Orders{replaced: make(chan struct{})} }

// Watch follows the server, and sends to changed each guild whose order changes
// once they are known. It returns as [api.Subscribe] does.
func (o *Orders) Watch(ctx context.Context, server api.Client, logger *slog.Logger, changed chan<- discord.ID) error {
	type data struct {
		BotOrders []struct {
			GuildID discord.ID
			Order
		}
	}
	return api.Subscribe(ctx, server, logger, "subscription BotOrders { botOrders { guildID stopped restarts village } }", func(d data) {
		next := map[discord.ID]Order{}
		for _, listed := range d.BotOrders {
			next[listed.GuildID] = listed.Order
		}
		for _, guild := range o.replace(next) {
			select {
			case changed <- guild:
			case <-ctx.Done():
			}
		}
	})
}

func (o *Orders) replace(next map[discord.ID]Order) (changed []discord.ID) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if either := maps.Clone(o.current); either != nil {
		maps.Copy(either, next)
		for guild := range either {
			if o.current[guild] != next[guild] {
				changed = append(changed, guild)
			}
		}
	}
	close(o.replaced)
	o.current, o.replaced = next, make(chan struct{})
	return changed
}

// Of returns a guild's order.
func (o *Orders) Of(guild discord.ID) Order {
	current, _ := o.read()
	return current[guild]
}

// Stopped reports whether the bot is stopped in a guild.
func (o *Orders) Stopped(guild discord.ID) bool { return o.Of(guild).Stopped }

// Village reports whether a guild is a village.
func (o *Orders) Village(guild discord.ID) bool { return o.Of(guild).Village }

// All waits until the orders are known, and returns a copy.
func (o *Orders) All(ctx context.Context) (map[discord.ID]Order, error) {
	err := o.wait(ctx, func(current map[discord.ID]Order) bool { return current != nil })
	current, _ := o.read()
	return maps.Clone(current), err
}

// Await waits until the bot has heard that it is stopped in a guild, or that it isn't.
func (o *Orders) Await(ctx context.Context, guild discord.ID, stopped bool) error {
	return o.wait(ctx, func(current map[discord.ID]Order) bool { return current[guild].Stopped == stopped })
}

func (o *Orders) wait(ctx context.Context, done func(map[discord.ID]Order) bool) error {
	for {
		current, replaced := o.read()
		if done(current) {
			return nil
		}
		select {
		case <-replaced:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (o *Orders) read() (current map[discord.ID]Order, replaced <-chan struct{}) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.current, o.replaced
}

package main

import (
	"cmp"
	"context"
	"time"
)

// rest starts a server and its bot in one process, on an empty database and on a generated community. The bot's own
// guild is a new one in both.
func rest(ctx context.Context, b *bench) error {
	empty, err := b.newDatabase(ctx)
	if err != nil {
		return err
	}
	if err := b.restOn(ctx, empty, "empty"); err != nil {
		return err
	}
	size := cmp.Or(b.Size, "large")
	db, err := b.generatedDatabase(ctx, size)
	if err != nil {
		return err
	}
	return b.restOn(ctx, db, size)
}

func (b *bench) restOn(ctx context.Context, db *database, name string) error {
	d, err := b.newDiscord()
	if err != nil {
		return err
	}
	c, err := b.serveWithBot(ctx, db, d)
	if err != nil {
		return err
	}
	defer c.server.stop()
	b.add("ready_"+name+"_ms", milliseconds(time.Since(c.server.started)), under(1000))
	busy, err := c.server.awaitRest(ctx)
	if err != nil {
		return err
	}
	select {
	case <-time.After(b.For):
	case <-ctx.Done():
		return ctx.Err()
	}
	memory, err := c.server.resident()
	if err != nil {
		return err
	}
	b.add("busy_after_start_"+name+"_s", busy.Seconds())
	b.add("rest_"+name+"_mb", memory/1e6, under(80))
	return nil
}

package main

import (
	"context"
	"time"

	"ruche/bot/discordsim"
)

// discord is a simulator in this process, with one guild that has invited the bot.
type discord struct {
	*discordsim.Sim
	guild *discordsim.Guild
}

func (b *bench) newDiscord() (*discord, error) {
	sim, err := discordsim.Start(discordsim.Options{})
	if err != nil {
		return nil, err
	}
	b.atEnd(func() error { sim.Close(); return nil })
	guild := sim.CreateGuild("Bench", sim.CreateUser("owner"))
	guild.InviteBot(discordsim.BotPermissions)
	guild.CreateText("general")
	return &discord{sim, guild}, nil
}

// serveWithBot starts a server and its bot. It returns once the bot is on the gateway, has published its commands
// and has registered the guild.
func (b *bench) serveWithBot(ctx context.Context, db *database, d *discord) (*community, error) {
	running, err := b.serve(ctx, db, "DISCORD_TOKEN="+d.Token(), "RUCHE_DISCORD_URL="+d.URL())
	if err != nil {
		return nil, err
	}
	c := &community{db: db, server: running}
	if c.client, err = b.connect(running, d.guild.ID); err != nil {
		return nil, err
	}
	return c, until(ctx, 5*time.Millisecond, func() (bool, error) {
		if !d.Connected() || len(d.guild.Commands()) == 0 {
			return false, nil
		}
		registered, err := db.number(ctx, "SELECT count(*) FROM communities WHERE discord_id = "+d.guild.ID)
		return registered == 1, err
	})
}

package test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/ent/core"
)

func (w *world) allowOnly(guilds ...*discordsim.Guild) {
	w.server.Stop()
	w.server.Config.AllowedGuilds = nil
	for _, guild := range guilds {
		w.server.Config.AllowedGuilds = append(w.server.Config.AllowedGuilds, must(core.ParseSnowflake(guild.ID))(w.t))
	}
	w.server.Start()
}

func TestOnlyTheAllowedGuildsAreServed(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	stranger := w.sim.CreateUser("stranger")
	theirs := w.sim.CreateGuild("Ailleurs", stranger)
	theirs.InviteBot(discordsim.BotPermissions)
	w.allowOnly(w.guild)
	w.startBot()

	assert.EqualValues(t, "OWNER", w.member(w.owner).Rank)
	assert.Len(t, w.server.Dump()["communities"], 1)
	_, err := api.RegisterCommunity(w.ctx, w.api, api.RegisterCommunityInput{DiscordID: theirs.ID, Name: "Ailleurs", OwnerDiscordID: stranger.ID})
	assert.ErrorContains(t, err, "doesn’t serve this guild")

	// A guild that is taken off the list keeps its data, which nobody reaches.
	w.stopBot()
	w.allowOnly(theirs)
	w.startBot()
	assert.Len(t, w.server.Dump()["communities"], 2)
	_, err = api.MapRole(w.ctx, w.as(w.owner), w.guild.ID, api.RankMember)
	assert.ErrorContains(t, err, "add "+w.guild.ID+" to the allowed guilds")
}

package main

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/kong"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
	"ruche/test/stack"
)

func TestEveryCommandHasExamplesThatParse(t *testing.T) {
	for _, command := range newParser(t.Context(), io.Discard, io.Discard).Model.Leaves(true) {
		assert.Contains(t, command.Detail, "ruche "+command.Path())
		for _, example := range regexp.MustCompile(`(?m)^\s+ruche (.*)`).FindAllStringSubmatch(command.Detail, -1) {
			traced, err := kong.Trace(newParser(t.Context(), io.Discard, io.Discard), strings.Fields(example[1]))
			require.NoError(t, err)
			assert.NoError(t, traced.Error, example[1])
		}
	}
}

func TestTheDeploymentFilesUseOnlyVariablesAndCommandsThatExist(t *testing.T) {
	variables, commands := []string{"RUCHE_TOKEN"}, []string{}
	for _, command := range newParser(t.Context(), io.Discard, io.Discard).Model.Leaves(true) {
		commands = append(commands, command.Path())
		for _, flag := range slices.Concat(command.AllFlags(false)...) {
			variables = append(variables, flag.Envs...)
		}
	}
	for _, path := range []string{"../../docker/Dockerfile", "../../docker/compose.yaml", "../../docs/deployment.md"} {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Subset(t, variables, regexp.MustCompile(`RUCHE_[A-Z_]+`).FindAllString(string(text), -1), path)
		used := regexp.MustCompile(`(?:CMD \["|command: \[|/ruche, |/bin/ruche )([a-z-]+)`).FindAllStringSubmatch(string(text), -1)
		require.NotEmpty(t, used, path)
		for _, command := range used {
			assert.Contains(t, commands, command[1], path)
		}
	}
}

func TestTheHealthCheckFollowsTheServer(t *testing.T) {
	server := stack.New(t)
	t.Setenv("RUCHE_SERVER", server.URL)
	printed, err := execute(t, "ready")
	require.NoError(t, err)
	assert.Equal(t, "ready\n", printed)
	server.Stop()
	_, err = execute(t, "ready")
	assert.Error(t, err)
}

func TestTheDoctorSaysWhatToFix(t *testing.T) {
	sim, server := simtest.Start(t, discordsim.Options{}), stack.New(t)
	owner := sim.CreateUser("olga")
	guild := sim.CreateGuild("Promo", owner)
	guild.InviteBot(discordsim.BotPermissions &^ discordsim.BanMembers)
	members := guild.CreateRole("Membre", 0).ID
	require.NoError(t, guild.RaiseRole(members))
	asBot := server.Client(t).With("Authorization", "Bearer "+server.Token).With("Ruche-Community", guild.ID)
	asBot.Call("RegisterCommunity", stack.Vars{"input": stack.Vars{"discordID": guild.ID, "name": "Promo", "ownerDiscordID": owner.ID}})
	asBot.With("Ruche-Actor", owner.ID).Call("MapRole", stack.Vars{"roleID": members, "rank": "MEMBER"})
	examine := func(token string) string {
		t.Setenv("DISCORD_TOKEN", token)
		printed, err := execute(t, "doctor", "--data", server.Config.Dir, "--discord-url", sim.URL())
		assert.Error(t, err)
		return printed
	}

	assert.Contains(t, examine("wrong"), "ok    Database\nFIX   Discord token")
	printed := examine(sim.Token())
	for _, line := range []string{"ok    Discord token", "ok    Intents", "give the bot's role BAN_MEMBERS", "drag the bot's role above Membre"} {
		assert.Contains(t, printed, line)
	}
	assert.Regexp(t, "note  Who can add the bot: anyone.*Public Bot.*--allowed-guilds", printed)

	t.Setenv("RUCHE_ALLOWED_GUILDS", "5, "+guild.ID)
	assert.Contains(t, examine(sim.Token()), "ok    Who can add the bot\nFIX   Permissions in Promo")
	printed, err := execute(t, "doctor", "--data", server.Config.Dir, "--discord-url", sim.URL(), "--allowed-guilds", "5")
	require.NoError(t, err)
	assert.Contains(t, printed, "note  Guild "+guild.ID+": it is not in --allowed-guilds")
	_, err = execute(t, "serve", "--allowed-guilds", "Promo")
	assert.ErrorContains(t, err, `"Promo" is not a guild's id`)
}

func TestTheDoctorCreatesNoDatabase(t *testing.T) {
	t.Setenv("DISCORD_TOKEN", "")
	mistyped := filepath.Join(t.TempDir(), "typo")
	printed, _ := execute(t, "doctor", "--data", mistyped)
	assert.Contains(t, printed, "note  Database: there is none")
	assert.NoDirExists(t, mistyped)
}

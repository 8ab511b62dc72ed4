package command

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discord"
)

func TestParsePrefix(t *testing.T) {
	for content, want := range map[string]typedCommand{
		"!sanction user <@1> Spam":                 {"sanction", "user", "<@1>", "Spam"},
		"!BAN  User\u00a0<@!1>":                    {"ban", "user", "<@!1>", ""},
		"!ban user <@1>collé au nom":               {"ban", "user", "<@1>", "collé au nom"},
		"!sanction user 1\nUn,\n\n  deux > trois ": {"sanction", "user", "1", "Un,\n\n  deux > trois"},
		"!ban reset <@1> <@2>":                     {"ban", "reset", "<@1>", "<@2>"},
		"!sanction unban 1":                        {"sanction", "unban", "1", ""},
		"!sanction info":                           {"sanction", "info", "", ""},
		"!ban list":                                {"ban", "list", "", ""},
		"!sanction":                                {"sanction", "help", "", ""},
		"!ban <@1> Spam":                           {"ban", "unknown", "", ""},
		"!ban unban 1":                             {"ban", "unknown", "", ""},
		"!sanction authorise 1":                    {"sanction", "unknown", "", ""},
		"!ban<@1> Spam":                            {"ban", "unknown", "", ""},
		"!ban aide":                                {"ban", "help", "", ""},
		"":                                         {},
		"!":                                        {},
		"! ban":                                    {},
		"!banane user <@1>":                        {},
		"ban user <@1>":                            {},
		"tape !ban user <@1>":                      {},
		"!\xff":                                    {},
	} {
		typed, ok := parsePrefix(content)
		assert.Equal(t, want, typed, "%q", content)
		assert.Equal(t, want.ladder != "", ok, "%q", content)
		if ok {
			assert.True(t, new(handlers).table().Handles(&discord.Interaction{Type: discord.InteractionCommand, Data: typed.data()}), "%q", content)
		}
	}
}

func TestUserID(t *testing.T) {
	const id = "175928847299117063"
	for text, valid := range map[string]bool{
		id: true, "<@" + id + ">": true, "<@!" + id + ">": true,
		"<@&" + id + ">": false, "<#" + id + ">": false, "<@" + id: false, "+" + id: false, "0" + id: false, id + "000": false,
		"3": false, "@ada": false, "": false,
	} {
		got, ok := userID(text)
		assert.Equal(t, valid, ok, text)
		assert.Equal(t, valid, got == id, text)
	}
}

// The router has no server and no Discord, so a call to either would panic.
func TestOnlyAPersonsCommandCostsACall(t *testing.T) {
	for _, test := range []struct {
		intent  bool
		message discord.Message
	}{
		{true, discord.Message{Content: "Bonjour !ban"}},
		{true, discord.Message{Content: "!ban list", Author: discord.User{Bot: true}}},
		{true, discord.Message{Content: "!ban list", WebhookID: "1"}},
		{false, discord.Message{Content: "!ban list"}},
	} {
		assert.NotPanics(t, func() { NewRouter(Config{ContentIntent: test.intent}).HandleMessage(t.Context(), "1", test.message) })
	}
}

func FuzzParsePrefix(f *testing.F) {
	for _, seed := range []string{"!sanction user <@175928847299117063>Spam\n> x", "!BAN  reset\u00a0175928847299117063 é", "!ban list", "!sanction ?", "!ban<@1>x", "!\xff"} {
		f.Add(seed)
	}
	table := new(handlers).table()
	f.Fuzz(func(t *testing.T, content string) {
		typed, ok := parsePrefix(content)
		if !ok {
			require.Zero(t, typed)
			return
		}
		require.True(t, table.Handles(&discord.Interaction{Type: discord.InteractionCommand, Data: typed.data()}))
		require.False(t, strings.ContainsFunc(typed.member, unicode.IsSpace))
		require.LessOrEqual(t, len(typed.member)+len(typed.reason), len(content))
		require.True(t, strings.HasSuffix(strings.TrimSpace(content), typed.reason))
		require.True(t, !utf8.ValidString(content) || utf8.ValidString(typed.member) && utf8.ValidString(typed.reason))
		again, _ := parsePrefix(strings.Join([]string{"!" + typed.ladder, typed.verb, typed.member, typed.reason}, " "))
		require.Equal(t, typed, again)
		if id, ok := userID(typed.member); ok {
			require.Regexp(t, `^[1-9]\d{14,18}$`, id)
		}
	})
}

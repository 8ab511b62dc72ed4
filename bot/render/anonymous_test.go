package render_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

func TestAnAnonymousMemberIsNamedAndNeverMentioned(t *testing.T) {
	nobody := api.NamedMember{DiscordID: "9223372036854775801", Name: "Anonyme"}
	var report api.CaseReport
	report.Reporter.DiscordID = nobody.DiscordID
	expired := api.LoggedEvent{Kind: api.EventKindSanctionExpired, TargetName: nobody.Name, After: &map[string]any{"discordID": nobody.DiscordID}}
	for _, shown := range []any{
		render.Member(nobody),
		render.Report(locale.French, report, discord.MaxEmbedFieldValue),
		render.Motion(locale.French, api.CouncilMotion{Proposer: nobody, Ballots: []api.Ballot{{Voter: nobody}}}),
		render.LogEntry(locale.French, api.ServedCommunity{}, expired),
	} {
		assert.Contains(t, fmt.Sprint(shown), "Anonyme")
		assert.NotContains(t, fmt.Sprint(shown), nobody.DiscordID)
	}
	assert.Equal(t, "<@1552000000000000000> (Anonyme)", render.Member(api.NamedMember{DiscordID: "1552000000000000000", Name: "Anonyme"}))
}

func TestAnImportIsLoggedInWords(t *testing.T) {
	event := api.LoggedEvent{Kind: api.EventKindFileImported, TargetName: "BLACKLIST", After: &map[string]any{"added": 12.0, "unchanged": 3.0}}
	entry := render.LogEntry(locale.English, api.ServedCommunity{}, event).Embeds[0]
	assert.Equal(t, "Blacklist", entry.Description)
	assert.Equal(t, "Rows added: 12\nRows already there: 3", entry.Fields[0].Value)
}

package render_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

func TestTheLongestHearingAndMotionFit(t *testing.T) {
	text, name := strings.Repeat("*", 1000), strings.Repeat("_", 100)
	member := api.NamedMember{DiscordID: "1759288472991170630", Name: name}
	space := api.NamedSpace{Name: name}
	hearing := api.HearingFile{
		Member: member, Ground: api.GroundUnlawfulSpeech, Facts: text, Defence: new(text + text), Stage: api.HearingStageDecided, Deadline: new(time.Now()),
		Article:  &api.CodeArticle{Number: 25, Title: name, Text: text},
		Ruling:   &api.Ruling{Kind: new(api.SanctionKindInterdiction), Days: new(92), Reason: text, Spaces: slices.Repeat([]api.NamedSpace{space}, 30)},
		Timeline: slices.Repeat([]api.HearingStep{{Kind: api.HearingStepKindSummonsAcknowledged, BySilence: true, At: time.Now()}}, 30),
	}
	motion := api.CouncilMotion{Text: text, Proposer: member, Ballots: slices.Repeat([]api.Ballot{{Voter: member}}, 21)}
	assertWithinLimits(t, discord.Draft{Embeds: []discord.Embed{render.Hearing(locale.French, hearing)}})
	for _, kind := range api.AllNoticeKind {
		notice := &api.OwedNotice{Kind: kind, Excerpt: &text, Reason: &text, GuestDiscordID: &member.DiscordID}
		for _, action := range []api.LeasedAction{{Notice: notice, Hearing: &hearing}, {Notice: notice, Motion: &motion}, {Notice: notice, Space: &space}} {
			assertWithinLimits(t, render.PrivateNotice(locale.French, "1", api.ServedCommunity{Name: name}, action))
		}
	}
}

func TestTheLogNamesRanksAsTheCommunityDoes(t *testing.T) {
	event := api.LoggedEvent{Kind: api.EventKindRankSet, After: &map[string]any{"rank": "MODERATOR"}}
	for village, want := range map[bool]string{false: "Modérateur", true: "Auxiliaire"} {
		assert.Contains(t, render.LogEntry(locale.French, api.ServedCommunity{IsVillage: village}, event).Embeds[0].Fields[0].Value, want)
	}
}

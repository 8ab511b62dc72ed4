package render_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

func TestALengthIsExact(t *testing.T) {
	for minutes, want := range map[int]string{1: "1 minute", 90: "1 hour 30 minutes", 1440: "1 day", 10080: "1 week", 11520: "8 days", 40320: "4 weeks"} {
		assert.Equal(t, "Timeout, "+want, render.Penalty(locale.English, api.SanctionKindTimeout, &minutes))
	}
	assert.Equal(t, "Jail, for good", render.Penalty(locale.English, api.SanctionKindJail, nil))
}

func TestTheLongestReasonAndAppealAreWhole(t *testing.T) {
	reason, text, name := strings.Repeat("*", 1000), strings.Repeat("*", 2000), strings.Repeat("_", 100)
	member := api.NamedMember{DiscordID: "1759288472991170630", Name: name}
	after := &map[string]any{"ladder": "ban", "discordID": member.DiscordID, "kind": "JAIL", "step": 3.0, "steps": 3.0}
	record := api.SanctionRecord{
		Kind: api.SanctionKindTimeout, State: api.SanctionStateLifted, LiftCause: new(api.LiftCauseDiscord), Notice: api.DeliveryUndelivered,
		Reason: &reason, Error: &reason, Member: member, Moderator: &member, Ladder: &api.NamedLadder{Name: name},
	}
	for _, test := range []struct {
		whole string
		draft discord.Draft
	}{
		{reason, render.SanctionNotice(locale.French, api.ServedCommunity{Name: name}, api.OwedNotice{Kind: api.NoticeKindSanctioned}, api.OwedSanction{Reason: &reason})},
		{reason, render.Notice(locale.French, "1", name, api.OwedNotice{Kind: api.NoticeKindWarningsReset, Reason: &reason}, nil)},
		{text, render.LogEntry(locale.French, api.ServedCommunity{Name: name}, api.LoggedEvent{Kind: api.EventKindAppealFiled, TargetName: name, Reason: &text, After: after})},
		{text, discord.Draft{Embeds: []discord.Embed{render.Appeal(locale.French, api.ListedAppeal{Text: text, Answer: &reason, DecidedBy: &member, Sanction: record})}}},
	} {
		assertWithinLimits(t, test.draft)
		assert.Contains(t, test.draft.Embeds[0].Description, discord.Escape(test.whole))
	}
}

func TestOnlyAFailedSanctionCanBeRetried(t *testing.T) {
	entry := func(state string) discord.Draft {
		after := &map[string]any{"ladder": "ban", "discordID": "1", "sanction": "s1", "state": state}
		return render.LogEntry(locale.English, api.ServedCommunity{Name: "Ruche"}, api.LoggedEvent{Kind: api.EventKindSanctionFailed, After: after})
	}
	assert.Equal(t, map[string]string{"sanction/s1/retry": "Retry"}, buttons(entry("FAILED")))
	assert.Empty(t, buttons(entry("LIFTED")))
}

func TestANoticeExplainsTheXPOfVoidedVotes(t *testing.T) {
	told := func(kind api.NoticeKind, xp int) discord.Embed {
		return render.Notice(locale.English, "1", "Ruche", api.OwedNotice{Kind: kind, Xp: xp, VoidedXP: -120}, nil).Embeds[0]
	}
	assert.Equal(t, "-620 (-500 for cheating, -120 for the voided votes)", told(api.NoticeKindCheatingConfirmed, -620).Fields[0].Value)
	spared := told(api.NoticeKindXpAdjusted, -120)
	assert.Contains(t, spared.Description, "You aren’t blamed")
	assert.Equal(t, "-120", spared.Fields[0].Value)
}

package render_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

// caseSaying returns a reported message in which every text that a person writes is text.
func caseSaying(text string) api.CaseFile {
	const id = "18446744073709551615"
	var report api.CaseReport
	report.Reporter.DiscordID, report.Category.Name, report.Comment, report.MessageText = "777", text, &text, &text
	c := api.CaseFile{
		Content: &api.CaseFileContentReportedMessage{Text: text, FileNames: []string{text}},
		Author:  &api.CaseFileAuthorMember{DiscordID: id, Name: text, Rank: api.RankMember},
	}
	c.Kind, c.Message = api.CaseKindMessage, &api.CaseSummaryMessageReportedMessage{ChannelID: id, Url: "https://discord.com/channels/1/2/3"}
	for range 5 {
		c.Reports.Edges = append(c.Reports.Edges, api.CaseFileReportsReportConnectionEdgesReportEdge{Node: report})
	}
	for range discord.MaxChoices {
		c.Tallies = append(c.Tallies, api.CaseTally{Count: 1000, Category: api.CaseTallyCategoryReportCategory{Name: text}})
	}
	return c
}

func alertText(t *testing.T, c api.CaseFile) string {
	encoded, err := json.Marshal(render.Alert(locale.French, c, api.CaseAlert{}))
	require.NoError(t, err)
	return string(encoded)
}

func TestAnAlertRepeatsNoLink(t *testing.T) {
	alert := alertText(t, caseSaying("voir HTTPS://bad.example, www.bad.example et [ça](http://bad.example) ou bad.example/x.png"))
	assert.Contains(t, alert, "voir 🔗")
	assert.NotContains(t, alert, "bad.example")
}

func TestAnAlertAboutStaffNamesNoReporter(t *testing.T) {
	c := caseSaying("texte")
	assert.Contains(t, alertText(t, c), "@777")
	c.Author.Rank = api.RankModerator
	assert.NotContains(t, alertText(t, c), "@777")
}

func TestTheLargestCaseStaysWithinDiscordsLimits(t *testing.T) {
	long := strings.Repeat("*🐝`", 4000)
	reported := caseSaying(long)
	member := api.NamedMember{DiscordID: reported.Author.DiscordID, Name: long}
	reported.Verdict, reported.Reason, reported.DecidedBy, reported.DecidedAt = new(api.VerdictUpheld), &long, &member, new(time.Now())
	cheating := reported
	cheating.Kind, cheating.Evidence = api.CaseKindCheating, &api.CheatEvidence{Pattern: api.CheatPatternYoungAccountsFor, Target: &member}
	for range 100 {
		cheating.Evidence.Suspects = append(cheating.Evidence.Suspects, api.Suspect{Member: member})
	}
	var queue, reports discord.Embed
	for _, edge := range reported.Reports.Edges {
		queue.Fields = append(queue.Fields, render.CaseEntry(locale.French, reported.CaseSummary))
		reports.Fields = append(reports.Fields, render.Report(locale.French, edge.Node, discord.MaxEmbedFieldValue))
	}
	for _, draft := range []discord.Draft{
		render.Case(locale.French, reported), render.Case(locale.French, cheating), render.ReportedMessage(locale.French, reported),
		{Embeds: []discord.Embed{queue}}, {Embeds: []discord.Embed{reports}},
	} {
		assertWithinLimits(t, draft)
	}
}

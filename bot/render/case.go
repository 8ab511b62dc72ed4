package render

import (
	"fmt"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

const (
	// maxName is the room for a name or a title, and maxQuote for a text, in a case.
	maxName  = 100
	maxQuote = 400
	// maxTallies is how many categories a case lists.
	maxTallies = 6
)

// Alert returns the message that calls staff to a case. Like every view of a
// case, it holds none of the reported links or files.
func Alert(language locale.Language, c api.CaseFile, alert api.CaseAlert) discord.Draft {
	// An author who is on the staff reads this channel, and must not learn who reported them. Nor must one who joins
	// the staff later, so what stays after the verdict names nobody, and keeps only a reason that was written for them.
	if c.Verdict != nil || c.Author != nil && slices.Contains([]api.Rank{api.RankModerator, api.RankAdmin, api.RankOwner}, c.Author.Rank) {
		c.Reports.Edges = nil
	}
	if c.Verdict != nil && *c.Verdict != api.VerdictUpheld && c.Author != nil {
		c.Reason = nil
	}
	draft := Case(language, c)
	switch {
	case c.Verdict != nil:
	case alert.Category == nil:
		draft.Content = language.T("case.alert.cheating")
	default:
		draft.Content = language.T("case.alert.threshold", "Category", inert(alert.Category.Name, maxName))
	}
	return draft
}

// Case returns a case as a moderator reads it, with the buttons that decide it while it is open.
func Case(language locale.Language, c api.CaseFile) discord.Draft {
	embed := discord.Embed{Title: CaseTitle(language, c.CaseSummary), Color: colorHoney, Timestamp: c.CreatedAt}
	switch {
	case c.Verdict != nil:
		embed.Color = colorGrey
		embed.Fields = append(embed.Fields, verdictField(language, c))
	case c.Priority == api.PriorityHigh:
		embed.Color = colorRed
	}
	if c.Evidence != nil {
		embed.Description = finding(language, *c.Evidence)
		embed.Fields = append(embed.Fields, suspectsField(language, *c.Evidence))
	} else {
		embed.Description = reportedTarget(language, c)
		embed.Fields = append(embed.Fields, reportedFields(language, c)...)
	}
	return discord.Draft{Embeds: []discord.Embed{embed}, Components: caseButtons(language, c)}
}

// CaseTitle returns a case's number and kind, marked with its priority while it is open.
func CaseTitle(language locale.Language, c api.CaseSummary) string {
	title := language.T("case.title", "Number", c.Number, "Kind", language.T("case.kind."+string(c.Kind)))
	if c.Verdict == nil && c.Priority == api.PriorityHigh {
		return language.T("case.urgent", "Title", title)
	}
	return title
}

// CaseEntry returns a case as a line of the queue.
func CaseEntry(language locale.Language, c api.CaseSummary) discord.EmbedField {
	lines := []string{subject(language, c)}
	if c.Evidence == nil {
		lines = append(lines, tallies(c.Tallies))
	}
	state := discord.Timestamp(c.CreatedAt)
	switch {
	case c.Verdict != nil:
		state += " · **" + Outcome(language, c) + "**"
	case !c.Alerted:
		state += " · " + language.T("case.below_threshold")
	}
	return discord.EmbedField{Name: CaseTitle(language, c), Value: strings.Join(append(lines, state), "\n")}
}

// subject says in a line what a case is about, and links to it while it stands.
func subject(language locale.Language, c api.CaseSummary) string {
	switch {
	case c.Evidence != nil:
		return "**" + language.T("cheat.pattern."+string(c.Evidence.Pattern)) + "**"
	case c.Message != nil:
		line := language.T("case.message_in", "Channel", discord.MentionChannel(discord.ID(c.Message.ChannelID)))
		if c.TargetRemoved {
			return line
		}
		return fmt.Sprintf("%s · [%s](%s)", line, language.T("notice.open_message"), c.Message.Url)
	case c.Resource == nil:
		return language.T("case.kind." + string(c.Kind))
	}
	title := "**" + inert(c.Resource.Title, 2*maxName) + "**"
	switch {
	case !stands(c.Resource.Status):
		return title + " · " + language.T("status."+string(c.Resource.Status))
	case c.Resource.PostURL == nil:
		return title
	}
	return fmt.Sprintf("%s · [%s](%s)", title, language.T("notice.open"), *c.Resource.PostURL)
}

func stands(status api.ResourceStatus) bool {
	return status == api.ResourceStatusActive || status == api.ResourceStatusObsolete
}

func reportedTarget(language locale.Language, c api.CaseFile) string {
	lines := []string{subject(language, c.CaseSummary)}
	if c.Resource != nil && c.ReportedVersion != nil && *c.ReportedVersion != c.Resource.Version {
		lines = append(lines, language.T("case.edited"))
	}
	// What staff had removed doesn't live on in their channel.
	if content := c.Content; content != nil && !c.TargetRemoved {
		if text := inert(content.Text, maxQuote); text != "" {
			lines = append(lines, "> "+text)
		}
		if files := len(content.FileNames); files > 0 {
			lines = append(lines, language.N("case.files", files))
		}
	}
	return strings.Join(lines, "\n")
}

func reportedFields(language locale.Language, c api.CaseFile) []discord.EmbedField {
	fields := []discord.EmbedField{
		{Name: language.T("case.author"), Value: authorRecord(language, c)},
		{Name: language.N("case.reports", c.ReportCount), Value: tallies(c.Tallies)},
	}
	if c.Host != nil {
		fields = append(fields, discord.EmbedField{Name: language.T("house.host"), Value: Member(*c.Host)})
	}
	for _, edge := range c.Reports.Edges {
		fields = append(fields, Report(language, edge.Node, maxQuote))
	}
	return fields
}

func authorRecord(language locale.Language, c api.CaseFile) string {
	switch {
	case c.Author != nil:
		record := c.Author.Record
		return named(c.Author.DiscordID, c.Author.Name) + "\n" + language.T("case.record",
			"Shared", record.ResourcesShared, "Removed", record.ResourcesRemoved, "Upheld", record.CasesUpheld, "Cautions", record.Cautions)
	case c.Message != nil:
		return named(c.Message.AuthorDiscordID, c.Message.AuthorName) + "\n" + language.T("case.no_record")
	}
	return language.T("card.anonymous")
}

func tallies(all []api.CaseTally) string {
	const maxCategory = 50
	var items []string
	for _, tally := range all[:min(len(all), maxTallies)] {
		items = append(items, fmt.Sprintf("**%d** × %s", tally.Count, inert(tally.Category.Name, maxCategory)))
	}
	if len(all) != len(items) || items == nil {
		items = append(items, "…")
	}
	return strings.Join(items, " · ")
}

// Report returns one report with its reporter's past accuracy, in at most limit units of value.
func Report(language locale.Language, report api.CaseReport, limit int) discord.EmbedField {
	record := report.Reporter.Record
	accuracy := language.T("case.first_report")
	if decided := record.ReportsUpheld + record.ReportsDismissed + record.ReportsUnjustified; decided > 0 {
		accuracy = language.T("case.accuracy", "Upheld", record.ReportsUpheld, "Decided", decided, "Unjustified", record.ReportsUnjustified)
	}
	value := mention(language, report.Reporter.DiscordID) + " · " + accuracy

	type quote struct {
		lead string
		text *string
	}
	quotes := slices.DeleteFunc([]quote{{"\n> ", report.Comment}, {"\n" + language.T("case.text_then") + " ", report.MessageText}},
		func(q quote) bool { return q.text == nil })
	for i, q := range quotes {
		value += q.lead
		value += inert(*q.text, (limit-discord.Length(value))/(len(quotes)-i))
	}
	return discord.EmbedField{Name: "🚩 " + inert(report.Category.Name, maxName), Value: value}
}

// ReportedMessage returns a reported message's text as code, where no link can
// be clicked or unfurled. It is for a moderator who asks to read it.
func ReportedMessage(language locale.Language, c api.CaseFile) discord.Draft {
	const fence = "```"
	code := func(text string, limit int) string {
		return fence + "\n" + discord.Truncate(strings.ReplaceAll(text, "`", "ˋ"), limit-2*len(fence+"\n")) + "\n" + fence
	}
	embed := discord.Embed{Title: CaseTitle(language, c.CaseSummary), Description: language.T("case.no_text"), Color: colorGrey}
	if c.Content != nil && c.Content.Text != "" {
		embed.Description = code(c.Content.Text, discord.MaxEmbedDescription)
	}
	if c.Content != nil && len(c.Content.FileNames) > 0 {
		names := code(strings.Join(c.Content.FileNames, "\n"), discord.MaxEmbedFieldValue)
		embed.Fields = []discord.EmbedField{{Name: language.T("form.files"), Value: names}}
	}
	return discord.Draft{Embeds: []discord.Embed{embed}}
}

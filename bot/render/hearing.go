package render

import (
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

const (
	// maxTimeline is how many of its latest steps a hearing shows, and maxCoverage the room for
	// a sanction's spaces. They leave the longest texts their place in an embed.
	maxTimeline = 10
	maxCoverage = 300
)

// Hearing shows a whole hearing, to its member or to staff.
func Hearing(language locale.Language, h api.HearingFile) discord.Embed {
	text := withText(withText("", language.T("hearing.facts"), &h.Facts), language.T("hearing.defence"), h.Defence)
	embed := discord.Embed{Title: "⚖️ " + language.T("hearing.title"), Color: colorHoney, Fields: []discord.EmbedField{
		inline(language.T("penalty.field.member"), Member(h.Member)),
		inline(language.T("hearing.cited"), citation(language, h)),
		inline(language.T("hearing.ground_field"), language.T("hearing.ground."+string(h.Ground))),
		{Name: language.T("hearing.timeline"), Value: timeline(language, h)},
	}}
	if h.Ruling != nil {
		text = withText(text, language.T("notice.reason"), &h.Ruling.Reason)
		embed.Fields = append(embed.Fields, rulingFields(language, *h.Ruling)...)
	} else if len(h.Allowed) > 0 {
		allowed := make([]string, len(h.Allowed))
		for i, kind := range h.Allowed {
			allowed[i] = kindName(language, kind)
		}
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: language.T("hearing.allowed"), Value: strings.Join(allowed, ", ")})
	}
	embed.Description = discord.Truncate(text, discord.MaxEmbedDescription)
	return embed
}

// HearingEntry returns a hearing as a line of a list.
func HearingEntry(language locale.Language, h api.HearingFile) discord.EmbedField {
	return discord.EmbedField{Name: inert(h.Member.Name, maxName), Value: citation(language, h) + "\n" + Stage(language, h)}
}

// Stage says what a hearing waits for, and until when.
func Stage(language locale.Language, h api.HearingFile) string {
	stage := "**" + language.T("hearing.stage."+string(h.Stage)) + "**"
	if h.Deadline == nil {
		return stage
	}
	return stage + " · " + language.T("hearing.deadline", "When", discord.Timestamp(*h.Deadline))
}

// Article gives an article's number and title.
func Article(language locale.Language, article api.CodeArticle) string {
	return language.T("village.article", "Number", article.Number, "Title", plain(article.Title, 2*maxName))
}

func citation(language locale.Language, h api.HearingFile) string {
	if h.Article == nil {
		return language.T("hearing.by_ladder")
	}
	return Article(language, *h.Article)
}

func timeline(language locale.Language, h api.HearingFile) string {
	var lines []string
	for _, step := range h.Timeline[max(len(h.Timeline)-maxTimeline, 0):] {
		line := discord.Timestamp(step.At) + " · " + language.T("hearing.step."+string(step.Kind))
		if step.BySilence {
			line += " " + language.T("hearing.by_silence")
		}
		lines = append(lines, line)
	}
	return strings.Join(append(lines, Stage(language, h)), "\n")
}

func rulingFields(language locale.Language, ruling api.Ruling) []discord.EmbedField {
	outcome, covered := rulingKind(language, ruling), ""
	if ruling.Kind != nil {
		covered = coverage(language, *ruling.Kind, ruling.Spaces)
	}
	if ruling.Days != nil {
		outcome += ", " + language.N("penalty.days", *ruling.Days)
	}
	if ruling.Rank != nil {
		outcome += " → " + Rank(language, *ruling.Rank, true)
	}
	fields := []discord.EmbedField{inline(language.T("hearing.ruling"), outcome)}
	if covered != "" {
		fields = append(fields, inline(language.T("hearing.spaces"), covered))
	}
	return fields
}

func rulingKind(language locale.Language, ruling api.Ruling) string {
	if ruling.Kind == nil {
		return language.T("hearing.no_sanction")
	}
	return kindName(language, *ruling.Kind)
}

// coverage names the spaces of a sanction. It is empty for a kind that has none.
func coverage(language locale.Language, kind api.SanctionKind, spaces []api.NamedSpace) string {
	if kind == api.SanctionKindInterdiction && len(spaces) == 0 {
		return language.T("hearing.all_spaces")
	}
	var text string
	for i, space := range spaces {
		if discord.Length(text+Space(space)) > maxCoverage {
			return fmt.Sprintf("%s+%d", text, len(spaces)-i)
		}
		text += Space(space) + ", "
	}
	return strings.TrimSuffix(text, ", ")
}

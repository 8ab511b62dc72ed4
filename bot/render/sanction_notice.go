package render

import (
	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// SanctionNotice returns the private message about a sanction: given, over, or appealed.
func SanctionNotice(language locale.Language, community api.ServedCommunity, notice api.OwedNotice, s api.OwedSanction) discord.Draft {
	embed := discord.Embed{Title: s.Emoji + " " + Penalty(language, s.Kind, s.Minutes), Color: s.Color, Footer: discord.EmbedFooter{Text: community.Name}}
	heading, text := language.T("notice.reason"), notice.Reason
	switch notice.Kind {
	case api.NoticeKindSanctioned:
		text, embed.Fields = s.Reason, sanctionTerms(language, s, community.IsVillage)
	case api.NoticeKindAppealRefused:
		heading = language.T("appeal.answer")
	case api.NoticeKindAppealAccepted:
		heading = language.T("appeal.answer")
		fallthrough
	default:
		embed.Title, embed.Color = "✅ "+Penalty(language, s.Kind, s.Minutes), colorGreen
	}
	about := aboutNotice(language, notice.Kind)
	if s.State == api.SanctionStateDeferred {
		about, embed.Fields = language.T("penalty.deferred"), nil
	}
	embed.Description = withText(about, heading, text)
	return discord.Draft{Embeds: []discord.Embed{embed}}
}

func sanctionTerms(language locale.Language, s api.OwedSanction, village bool) []discord.EmbedField {
	var fields []discord.EmbedField
	if s.Ladder != nil {
		fields = append(fields, inline(language.T("penalty.field.step"), stepOf(s.Step, len(s.Ladder.Steps))))
	}
	if covered := coverage(language, s.Kind, s.Spaces); covered != "" {
		fields = append(fields, inline(language.T("hearing.spaces"), covered))
	}
	if s.EndsAt != nil {
		fields = append(fields, inline(language.T("penalty.field.end"), discord.Timestamp(*s.EndsAt)))
	}
	if s.Next != nil {
		next := Penalty(language, s.Next.Kind, s.Next.Minutes)
		if village && s.Next.Minutes == nil {
			next = language.T("hearing.title")
		}
		fields = append(fields, inline(language.T("penalty.field.next"), next))
	}
	// Not a button: Discord refuses the whole message when it dislikes a button's address.
	return append(fields, discord.EmbedField{Name: language.T("appeal.how"), Value: language.T("appeal.link", "URL", s.AppealURL)})
}

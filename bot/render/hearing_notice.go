package render

import (
	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// hearingNotice is the summons or the decision, as its member gets it in private.
func hearingNotice(language locale.Language, guild discord.ID, kind api.NoticeKind, h api.HearingFile) discord.Draft {
	embed := discord.Embed{Title: "⚖️ " + language.T("hearing.title"), Description: aboutNotice(language, kind), Color: colorHoney}
	if kind == api.NoticeKindHearingDecided && h.Ruling != nil {
		embed.Description = withText(embed.Description, language.T("notice.reason"), &h.Ruling.Reason)
		embed.Fields = rulingFields(language, *h.Ruling)
	} else {
		embed.Description = withText(embed.Description, language.T("hearing.facts"), &h.Facts)
		cited := inline(language.T("hearing.cited"), citation(language, h))
		if h.Article != nil {
			cited = field(Article(language, *h.Article), h.Article.Text)
		}
		embed.Fields = []discord.EmbedField{cited, inline(language.T("hearing.ground_field"), language.T("hearing.ground."+string(h.Ground)))}
	}
	if h.Deadline != nil && (h.Stage == api.HearingStageSummoned || h.Stage == api.HearingStageDecided) {
		embed.Fields = append(embed.Fields, discord.EmbedField{
			Name: language.T("hearing.next"), Value: language.T("hearing.silence."+string(h.Stage), "When", discord.Timestamp(*h.Deadline)),
		})
	}
	return discord.Draft{Embeds: []discord.Embed{embed}, Components: MemberButtons(language, guild, h)}
}

// hearingAnnouncement tells others than its member about a hearing, with none of its texts.
func hearingAnnouncement(language locale.Language, guild discord.ID, kind api.NoticeKind, h api.HearingFile) discord.Draft {
	embed := discord.Embed{Title: "⚖️ " + language.T("hearing.title"), Color: colorHoney}
	rows := MemberButtons(language, guild, h)
	switch {
	case kind == api.NoticeKindSummoned:
		embed.Description = language.T("hearing.posted_summons", "Member", Member(h.Member), "Article", citation(language, h))
	case kind == api.NoticeKindHearingDecided && h.Ruling != nil:
		embed.Description = language.T("hearing.posted_decision", "Member", Member(h.Member), "Ruling", rulingKind(language, *h.Ruling))
	default:
		embed.Description = aboutNotice(language, kind) + "\n" + Member(h.Member) + "\n" + Stage(language, h)
		rows = StaffButtons(language, guild, h)
	}
	return discord.Draft{Embeds: []discord.Embed{embed}, Components: rows}
}

// MemberButtons are what the member of a hearing can answer now.
func MemberButtons(language locale.Language, guild discord.ID, h api.HearingFile) []discord.Component {
	acknowledge := discord.Button(discord.ButtonPrimary, HearingPath(guild, h.Id, "acknowledge/"+string(h.Stage)), language.T("hearing.acknowledge"))
	defend := discord.Button(discord.ButtonSecondary, HearingPath(guild, h.Id, "defend"), language.T("hearing.defend"))
	switch h.Stage {
	case api.HearingStageSummoned:
		return []discord.Component{discord.Row(acknowledge, defend)}
	case api.HearingStageDeliberating:
		return []discord.Component{discord.Row(defend)}
	case api.HearingStageDecided:
		return []discord.Component{discord.Row(acknowledge)}
	}
	return nil
}

// StaffButtons are what staff, or the owner, can do about a hearing now.
func StaffButtons(language locale.Language, guild discord.ID, h api.HearingFile) []discord.Component {
	button := func(style discord.Style, action, label string) discord.Component {
		return discord.Button(style, HearingPath(guild, h.Id, action), label)
	}
	read := button(discord.ButtonSecondary, "show", language.T("hearing.show"))
	switch h.Stage {
	case api.HearingStageDeliberating:
		return []discord.Component{discord.Row(button(discord.ButtonPrimary, "decide", language.T("hearing.decide")), read)}
	case api.HearingStageAwaitingOwner:
		return []discord.Component{discord.Row(
			button(discord.ButtonDanger, "banish/true", language.T("hearing.carry_out")),
			button(discord.ButtonSecondary, "banish/false", language.T("hearing.drop")), read,
		)}
	}
	return nil
}

// HearingPath is the custom id of an action on a hearing. It names its guild, which a private message doesn't.
func HearingPath(guild discord.ID, id, action string) string {
	return "hearing/" + string(guild) + "/" + id + "/" + action
}

// showHearingButton is for a message in the guild.
func showHearingButton(language locale.Language, id string) discord.Component {
	return discord.Button(discord.ButtonSecondary, "hearing/"+id+"/show", language.T("hearing.show"))
}

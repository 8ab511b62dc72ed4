package render

import (
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Notice returns the private message that tells a member what staff, or other
// members, did in the named community. The resource is nil unless it is about one.
func Notice(language locale.Language, community string, notice api.OwedNotice, resource *api.PostedResource) discord.Draft {
	embed := discord.Embed{
		Description: language.T("notice.about." + strings.ToLower(string(notice.Kind))),
		Color:       colorGrey,
		Footer:      discord.EmbedFooter{Text: community},
	}
	switch notice.Kind {
	case api.NoticeKindResourceRestored, api.NoticeKindCleared, api.NoticeKindReportUpheld:
		embed.Color = colorGreen
	case api.NoticeKindCautioned, api.NoticeKindMessageRemoved, api.NoticeKindReportUnjustified,
		api.NoticeKindVoteAbusive, api.NoticeKindCheatingConfirmed:
		embed.Color = colorRed
	case api.NoticeKindResourceRemoved:
		embed.Color = colorRed
		if notice.Reason == nil {
			embed.Description = language.T("notice.post_deleted")
		}
	}
	if notice.Reason != nil {
		embed.Fields = append(embed.Fields, field(language.T("notice.reason"), *notice.Reason))
	}
	if notice.Xp != 0 {
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: "XP", Value: fmt.Sprintf("%+d", notice.Xp)})
	}
	var link discord.Component
	switch {
	case resource != nil:
		embed.Title = plain(resource.Title, discord.MaxEmbedTitle)
		if resource.PostURL != nil && stands(resource.Status) {
			link = discord.LinkButton(*resource.PostURL, language.T("notice.open"))
		}
	case notice.MessageURL != nil:
		embed.Title = language.T("case.kind." + string(api.CaseKindMessage))
		link = discord.LinkButton(*notice.MessageURL, language.T("notice.open_message"))
	}
	draft := discord.Draft{Embeds: []discord.Embed{embed}}
	if link.URL != "" && notice.Kind != api.NoticeKindMessageRemoved {
		draft.Components = []discord.Component{discord.Row(link)}
	}
	return draft
}

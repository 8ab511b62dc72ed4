package render

import (
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Notice returns the private message that tells an author what became of their
// resource in the named community.
func Notice(language locale.Language, community string, notice api.OwedNotice, resource api.PostedResource) discord.Draft {
	embed := discord.Embed{
		Title:       plain(resource.Title, discord.MaxEmbedTitle),
		Description: language.T("notice.about." + strings.ToLower(string(notice.Kind))),
		Color:       colorGrey,
		Footer:      discord.EmbedFooter{Text: community},
	}
	switch notice.Kind {
	case api.NoticeKindResourceRestored:
		embed.Color = colorGreen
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
	draft := discord.Draft{Embeds: []discord.Embed{embed}}
	if resource.PostURL != nil {
		draft.Components = []discord.Component{discord.Row(discord.LinkButton(*resource.PostURL, language.T("notice.open")))}
	}
	return draft
}

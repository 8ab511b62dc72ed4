package render

import (
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// PrivateNotice returns the message that a SEND_NOTICE action owes its member.
func PrivateNotice(language locale.Language, guild discord.ID, community api.ServedCommunity, action api.LeasedAction) discord.Draft {
	notice := *action.Notice
	if draft, ok := villageNotice(language, guild, action); ok {
		draft.Embeds[0].Footer.Text = community.Name
		return draft
	}
	if action.Sanction != nil && notice.Kind != api.NoticeKindWarningsReset {
		return withStillInForce(language, SanctionNotice(language, community, notice, *action.Sanction), action.StillInForce)
	}
	return withStillInForce(language, Notice(language, guild, community.Name, notice, action.Resource), action.StillInForce)
}

func aboutNotice(language locale.Language, kind api.NoticeKind) string {
	return language.T("notice.about." + strings.ToLower(string(kind)))
}

// Notice returns the one private message that tells a member what happened in a
// guild's community, and what it earned them. The resource is nil unless it is about one.
func Notice(language locale.Language, guild discord.ID, community string, notice api.OwedNotice, resource *api.PostedResource) discord.Draft {
	embed := discord.Embed{
		Description: aboutNotice(language, notice.Kind),
		Color:       colorGrey,
		Footer:      discord.EmbedFooter{Text: community},
	}
	switch notice.Kind {
	case api.NoticeKindRewards:
		embed.Color = colorHoney
	case api.NoticeKindResourceRestored, api.NoticeKindCleared, api.NoticeKindReportUpheld, api.NoticeKindSuggestionApproved,
		api.NoticeKindWarningsReset:
		embed.Color = colorGreen
	case api.NoticeKindCautioned, api.NoticeKindMessageRemoved, api.NoticeKindReportUnjustified,
		api.NoticeKindVoteAbusive, api.NoticeKindCheatingConfirmed, api.NoticeKindContactRemoved, api.NoticeKindLinkRemoved:
		embed.Color = colorRed
	case api.NoticeKindXpAdjusted:
		if notice.VoidedXP != 0 {
			embed.Description = language.T("notice.votes_voided")
		}
	case api.NoticeKindResourceRemoved:
		embed.Color = colorRed
		if notice.Reason == nil {
			embed.Description = language.T("notice.post_deleted")
		}
	}
	if notice.Excerpt != nil {
		embed.Fields = append(embed.Fields, field(language.T("notice.excerpt"), *notice.Excerpt))
	}
	if notice.Kind == api.NoticeKindWarningsReset {
		embed.Description = withText(embed.Description, language.T("notice.reason"), notice.Reason)
	} else if notice.Reason != nil {
		embed.Fields = append(embed.Fields, field(language.T("notice.reason"), *notice.Reason))
	}
	if notice.Xp != 0 && notice.Kind != api.NoticeKindRewards {
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: "XP", Value: movedXP(language, notice)})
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
	var draft discord.Draft
	if link.URL != "" && notice.Kind != api.NoticeKindMessageRemoved {
		draft.Components = []discord.Component{discord.Row(link)}
	}
	if earned := notice.Earnings; earned != nil {
		embed.Description += "\n\n" + earnings(language, *earned)
		if earned.AffordableLevel != nil {
			draft.Components = append(draft.Components, LevelButtonsFor(language, guild, *earned.AffordableLevel))
		}
	}
	draft.Embeds = []discord.Embed{embed}
	return draft
}

// movedXP is the whole amount, with its parts when it has two.
func movedXP(language locale.Language, notice api.OwedNotice) string {
	signed := func(xp int) string { return fmt.Sprintf("%+d", xp) }
	if notice.VoidedXP == 0 || notice.VoidedXP == notice.Xp {
		return signed(notice.Xp)
	}
	return language.T("notice.xp_parts", "XP", signed(notice.Xp), "Penalty", signed(notice.Xp-notice.VoidedXP), "Votes", signed(notice.VoidedXP))
}

package render

import (
	"maps"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Rank names a rank, by its village name in a village.
func Rank(language locale.Language, rank api.Rank, village bool) string {
	if village {
		return translated(language, "village.rank."+string(rank), string(rank))
	}
	return translated(language, "rank."+string(rank), string(rank))
}

// Space names a space in words, since a mention shows nothing to those who can't see its channel.
func Space(space api.NamedSpace) string { return "**" + inert(space.Name, maxName) + "**" }

// linkedSpace is Space for a reader who can go there.
func linkedSpace(space api.NamedSpace) string {
	if space.ChannelID == nil {
		return Space(space)
	}
	return Space(space) + " · " + discord.MentionChannel(discord.ID(*space.ChannelID))
}

// Announcement returns what an ANNOUNCE action posts in a space, unless its subject is gone.
// The watchtower is public, so it holds neither the facts of a hearing nor the reason of a decision.
func Announcement(language locale.Language, guild discord.ID, action api.LeasedAction) (draft discord.Draft, ok bool) {
	switch {
	case action.Motion != nil:
		return motionNotice(language, guild, action.Notice.Kind, *action.Motion), true
	case action.Hearing != nil:
		return hearingAnnouncement(language, guild, action.Notice.Kind, *action.Hearing), true
	}
	return draft, false
}

// villageNotice words the private notices that are about an admission, a space, a motion or a hearing.
func villageNotice(language locale.Language, guild discord.ID, action api.LeasedAction) (draft discord.Draft, ok bool) {
	notice := *action.Notice
	embed := discord.Embed{Description: aboutNotice(language, notice.Kind), Color: colorGreen}
	switch kind := notice.Kind; {
	case action.Hearing != nil && (kind == api.NoticeKindSummoned || kind == api.NoticeKindHearingDecided):
		return hearingNotice(language, guild, kind, *action.Hearing), true
	case action.Motion != nil, kind == api.NoticeKindHearingDue, kind == api.NoticeKindBanishmentWaits:
		return Announcement(language, guild, action)
	case kind == api.NoticeKindAdmitted:
		if notice.Excerpt != nil {
			embed.Fields = []discord.EmbedField{field(language.T("village.sponsor"), *notice.Excerpt)}
		}
	case action.Space == nil:
		return draft, false
	case kind == api.NoticeKindKnocked && notice.GuestDiscordID != nil:
		guest := discord.MentionUser(discord.ID(*notice.GuestDiscordID))
		if notice.Excerpt != nil {
			guest = named(*notice.GuestDiscordID, *notice.Excerpt)
		}
		embed.Color = colorHoney
		embed.Description += "\n" + guest
		draft.Components = []discord.Component{doorButtons(language, guild, action.Space.Id, *notice.GuestDiscordID)}
	case kind == api.NoticeKindInvitedToRead, kind == api.NoticeKindInvitedToWrite:
		embed.Description += "\n" + linkedSpace(*action.Space)
	case kind == api.NoticeKindShownOut:
		embed.Color = colorGrey
		embed.Description += "\n" + Space(*action.Space)
	case kind == api.NoticeKindMessageMoved:
		embed = Notice(language, guild, "", notice, nil).Embeds[0]
		embed.Description += "\n" + linkedSpace(*action.Space)
	default:
		return draft, false
	}
	draft.Embeds = []discord.Embed{embed}
	return draft, true
}

// doorButtons answer a knock. Their ids end with the access that they give.
func doorButtons(language locale.Language, guild discord.ID, house, guest string) discord.Component {
	button := func(style discord.Style, access api.Access) discord.Component {
		return discord.Button(style, strings.Join([]string{"house", string(guild), house, guest, string(access)}, "/"), language.T("house.access."+string(access)))
	}
	return discord.Row(button(discord.ButtonPrimary, api.AccessRead), button(discord.ButtonSuccess, api.AccessWrite), button(discord.ButtonSecondary, api.AccessNone))
}

// villageDetails adds to a log entry what a list of values would show badly, and takes it out of the event.
func villageDetails(language locale.Language, event *api.LoggedEvent, embed *discord.Embed) (rows []discord.Component) {
	after := maps.Clone(detailsOf(event.After))
	switch event.Kind {
	case api.EventKindVisitorWrote:
		embed.Description = withText(embed.Description, language.T("log.field.text"), event.Reason)
		event.Reason = nil
	case api.EventKindMessageModerated:
		if channel := after.text("channelID"); channel != "" {
			embed.Fields = append(embed.Fields, inline(language.T("log.field.channelID"), discord.MentionChannel(discord.ID(channel))))
		}
		delete(after, "channelID")
	case api.EventKindHearingMoved:
		if id := after.text("hearing"); id != "" {
			rows = []discord.Component{discord.Row(showHearingButton(language, id))}
		}
		delete(after, "hearing")
	}
	event.After = new(map[string]any(after))
	return rows
}

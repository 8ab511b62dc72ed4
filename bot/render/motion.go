package render

import (
	"strconv"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Motion shows a motion with its votes.
func Motion(language locale.Language, motion api.CouncilMotion) discord.Embed {
	voters := map[bool][]string{}
	for _, ballot := range motion.Ballots {
		voter := mention(language, ballot.Voter.DiscordID)
		if ballot.TieBreak {
			voter += " " + language.T("motion.tie_break")
		}
		voters[ballot.InFavour] = append(voters[ballot.InFavour], voter)
	}
	embed := discord.Embed{
		Title:       language.T("motion.title", "Status", language.T("motion.status."+string(motion.Status))),
		Description: plain(motion.Text, discord.MaxEmbedDescription),
		Color:       colorHoney,
		Fields:      []discord.EmbedField{inline(language.T("motion.proposer"), Member(motion.Proposer))},
	}
	switch motion.Status {
	case api.MotionStatusOpen:
		embed.Fields = append(embed.Fields, inline(language.T("motion.closes"), discord.Timestamp(motion.ClosesAt)))
	case api.MotionStatusAdopted:
		embed.Color = colorGreen
	case api.MotionStatusRejected:
		embed.Color = colorGrey
	}
	for _, inFavour := range []bool{true, false} {
		if side := voters[inFavour]; side != nil {
			embed.Fields = append(embed.Fields, discord.EmbedField{Name: Side(language, inFavour) + " · " + strconv.Itoa(len(side)), Value: strings.Join(side, ", ")})
		}
	}
	return embed
}

// Side words a vote on a motion.
func Side(language locale.Language, inFavour bool) string {
	return language.T("motion.side." + strconv.FormatBool(inFavour))
}

// MotionButtons vote for and against. They name their guild, which a private message doesn't.
func MotionButtons(language locale.Language, guild discord.ID, id string) discord.Component {
	path := "motion/" + string(guild) + "/" + id
	return discord.Row(
		discord.Button(discord.ButtonSuccess, path+"/true", Side(language, true)),
		discord.Button(discord.ButtonDanger, path+"/false", Side(language, false)),
	)
}

func motionNotice(language locale.Language, guild discord.ID, kind api.NoticeKind, motion api.CouncilMotion) discord.Draft {
	draft := discord.Draft{Content: aboutNotice(language, kind), Embeds: []discord.Embed{Motion(language, motion)}}
	if motion.Status == api.MotionStatusOpen || motion.Status == api.MotionStatusTied {
		draft.Components = []discord.Component{MotionButtons(language, guild, motion.Id)}
	}
	return draft
}

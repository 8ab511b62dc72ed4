package render

import (
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// finding tells what Ruche saw in one sentence, then when.
func finding(language locale.Language, evidence api.CheatEvidence) string {
	target := language.T("card.anonymous")
	if evidence.Target != nil {
		target = named(evidence.Target.DiscordID, evidence.Target.Name)
	}
	return strings.Join([]string{
		"**" + language.T("cheat.pattern."+string(evidence.Pattern)) + "**",
		language.T("cheat.finding."+string(evidence.Pattern), "Target", target,
			"Votes", language.N("cheat.votes", evidence.VoteCount), "Resources", language.N("cheat.resources", evidence.ResourceCount)),
		language.T("cheat.period", "From", discord.Timestamp(evidence.From), "Until", discord.Timestamp(evidence.Until)),
	}, "\n")
}

// suspectsField lists the most involved suspects, one a line, and counts the others.
func suspectsField(language locale.Language, evidence api.CheatEvidence) discord.EmbedField {
	const roomForOthers = 40
	value := ""
	for i, suspect := range evidence.Suspects {
		line := named(suspect.Member.DiscordID, suspect.Member.Name) + " · " + involvement(language, evidence, suspect) +
			" · " + language.T("cheat.created", "When", discord.Ago(suspect.AccountCreatedAt)) + "\n"
		if discord.Length(value+line) > discord.MaxEmbedFieldValue-roomForOthers {
			value += language.N("cheat.others", len(evidence.Suspects)-i)
			break
		}
		value += line
	}
	return discord.EmbedField{Name: language.N("cheat.suspects", len(evidence.Suspects)), Value: strings.TrimSpace(value)}
}

func involvement(language locale.Language, evidence api.CheatEvidence, suspect api.Suspect) string {
	switch {
	case evidence.Target != nil && evidence.Target.DiscordID == suspect.Member.DiscordID:
		return language.T("cheat.beneficiary")
	case evidence.Pattern == api.CheatPatternShareAndDelete:
		return language.T("cheat.of_shares", "InCase", suspect.InCase, "InAll", suspect.InAll)
	}
	return language.T("cheat.of_votes", "InCase", suspect.InCase, "InAll", suspect.InAll)
}

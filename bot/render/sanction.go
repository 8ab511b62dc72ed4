package render

import (
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// Penalty words what a step does and for how long. With no minutes, it is for good.
func Penalty(language locale.Language, kind api.SanctionKind, minutes *int) string {
	if kind == api.SanctionKindDemotion { // it happens once
		return kindName(language, kind)
	}
	length := language.T("penalty.for_good")
	if minutes != nil {
		length = duration(language, *minutes)
	}
	return kindName(language, kind) + ", " + length
}

func kindName(language locale.Language, kind api.SanctionKind) string {
	return translated(language, "penalty.kind."+string(kind), string(kind))
}

// duration is exact, in as few units as it takes.
func duration(language locale.Language, minutes int) string {
	const hour, day, week = 60, 24 * 60, 7 * 24 * 60
	if minutes%week == 0 {
		return language.N("penalty.weeks", minutes/week)
	}
	var parts []string
	for _, unit := range []struct {
		key   string
		count int
	}{{"penalty.days", minutes / day}, {"penalty.hours", minutes % day / hour}, {"penalty.minutes", minutes % hour}} {
		if unit.count > 0 {
			parts = append(parts, language.N(unit.key, unit.count))
		}
	}
	return strings.Join(parts, " ")
}

// stepOf writes "2/3", and "3/3 ×2" for the second time that the last step is given.
func stepOf(step, steps int) string {
	if step > steps {
		return fmt.Sprintf("%d/%d ×%d", steps, steps, step-steps+1)
	}
	return fmt.Sprintf("%d/%d", step, steps)
}

// NextStep words what a ladder would give.
func NextStep(language locale.Language, next api.OfferedStep) string {
	outcome := Penalty(language, next.Kind, next.Minutes)
	if next.OpensHearing {
		outcome = language.T("hearing.title")
	}
	return outcome + " (" + stepOf(next.Step, len(next.Ladder.Steps)) + ")"
}

// Member names a member, present or not.
func Member(member api.NamedMember) string { return named(member.DiscordID, member.Name) }

// Running words the sanctions that are in force, on one line.
func Running(language locale.Language, sanctions []api.RunningSanction) string {
	if len(sanctions) == 0 {
		return language.T("penalty.none")
	}
	parts := make([]string, len(sanctions))
	for i, sanction := range sanctions {
		end := language.T("penalty.for_good")
		if sanction.EndsAt != nil {
			end = language.T("penalty.until", "When", discord.Timestamp(*sanction.EndsAt))
		}
		parts[i] = sanction.Emoji + " " + kindName(language, sanction.Kind) + ", " + end
	}
	return strings.Join(parts, " · ")
}

// SanctionHeadline gives a sanction's ladder, step, kind and length on one line.
func SanctionHeadline(language locale.Language, s api.SanctionRecord) string {
	step := language.T("hearing.title")
	if s.Ladder != nil {
		step = inert(s.Ladder.Name, maxName) + " " + stepOf(s.Step, len(s.Ladder.Steps))
	}
	return s.Emoji + " " + step + " · " + Penalty(language, s.Kind, s.Minutes)
}

// SanctionEntry returns a sanction as an entry of a history, whose text takes at most room units.
func SanctionEntry(language locale.Language, s api.SanctionRecord, room int) discord.EmbedField {
	given := discord.Timestamp(s.CreatedAt)
	if s.Moderator != nil {
		given = language.T("case.decided_by", "Moderator", Member(*s.Moderator), "When", given)
	}
	facts := []string{language.T("penalty.state." + string(s.State))}
	if s.LiftCause != nil {
		facts[0] += " (" + language.T("penalty.cause."+string(*s.LiftCause)) + ")"
	}
	if !s.Counts {
		facts = append(facts, language.T("penalty.uncounted"))
	}
	facts = append(facts, language.T("penalty.delivery."+string(s.Notice)))
	if s.Appeal != nil {
		facts = append(facts, language.T("appeal.status."+string(s.Appeal.Status)))
	}
	text := given + "\n" + strings.Join(facts, " · ")
	if s.Error != nil {
		text += "\n⚠️ " + inert(*s.Error, (room-discord.Length(text))/2)
	}
	if s.Reason != nil {
		const quote = "\n> "
		text += quote + inert(*s.Reason, room-discord.Length(text+quote))
	}
	return discord.EmbedField{Name: SanctionHeadline(language, s), Value: text}
}

// Appeal shows an appeal whole, with its sanction and the answer that it got. It has no title.
func Appeal(language locale.Language, appeal api.ListedAppeal) discord.Embed {
	// What the longest appeal leaves of an embed.
	const maxSanction, maxAnswer = 700, 500
	embed := discord.Embed{
		Description: plain(appeal.Text, discord.MaxEmbedDescription),
		Fields: []discord.EmbedField{
			{Name: language.T("penalty.field.member"), Value: Member(appeal.Sanction.Member) + " · " + discord.Ago(appeal.CreatedAt)},
			SanctionEntry(language, appeal.Sanction, maxSanction),
		},
	}
	if by := appeal.DecidedBy; by != nil {
		answer := Member(*by)
		if appeal.Answer != nil {
			answer += "\n" + plain(*appeal.Answer, maxAnswer-discord.Length(answer))
		}
		embed.Fields = append(embed.Fields, discord.EmbedField{Name: language.T("appeal.answer"), Value: answer})
	}
	return embed
}

// AppealButtons accept or refuse an appeal. Their ids end with the status that they give it.
func AppealButtons(language locale.Language, id string) discord.Component {
	button := func(style discord.Style, status api.AppealStatus) discord.Component {
		return discord.Button(style, "appeal/"+id+"/"+string(status), language.T("appeal.decide."+string(status)))
	}
	return discord.Row(button(discord.ButtonSuccess, api.AppealStatusAccepted), button(discord.ButtonDanger, api.AppealStatusRefused))
}

// withText adds a member's text to a description, which unlike a field holds the longest reason whole.
func withText(description, heading string, text *string) string {
	if text == nil || strings.TrimSpace(*text) == "" {
		return description
	}
	description = strings.TrimLeft(description+"\n\n**"+heading+"**\n", "\n")
	return description + plain(*text, discord.MaxEmbedDescription-discord.Length(description))
}

func inline(name, value string) discord.EmbedField {
	return discord.EmbedField{Name: name, Value: value, Inline: true}
}

package render

import (
	"ruche/bot/discord"
	"ruche/bot/locale"
)

const maxRefusalReason = 1000

// ReturnedThread returns the private message that gives a member back the
// thread they opened, with why it was refused. Their text is shown as they
// wrote it, and attached as a file, which nothing shortens or reformats.
func ReturnedThread(language locale.Language, thread discord.Channel, text, reason string) discord.Draft {
	return discord.Draft{
		Content: language.T("intake.returned", "Forum", discord.MentionChannel(thread.ParentID), "Reason", plain(reason, maxRefusalReason)),
		Embeds: []discord.Embed{{
			Title:       plain(thread.Name, discord.MaxEmbedTitle),
			Description: discord.Truncate(text, discord.MaxEmbedDescription),
			Color:       colorRed,
		}},
		Files: []discord.File{{
			Name:        "message.txt",
			ContentType: "text/plain; charset=utf-8",
			Data:        []byte(thread.Name + "\n\n" + text),
		}},
	}
}

// RefusedThread returns the last word in a refused thread that has to stay.
func RefusedThread(language locale.Language, reason string) discord.Draft {
	return discord.Draft{Content: language.T("intake.refused", "Reason", plain(reason, maxRefusalReason))}
}

// RepostedThread returns the last word in an accepted thread that has to stay.
func RepostedThread(language locale.Language, forum discord.ID) discord.Draft {
	return discord.Draft{Content: language.T("intake.reposted", "Forum", discord.MentionChannel(forum))}
}

// RepeatedThread returns the private message that says why an accepted thread paid nothing.
func RepeatedThread(language locale.Language, thread discord.Channel) discord.Draft {
	return discord.Draft{Content: language.T("intake.repeat", "Title", inert(thread.Name, discord.MaxEmbedTitle))}
}

// ChangedThread returns the last word in a thread that changed once accepted.
func ChangedThread(language locale.Language, forum discord.ID) discord.Draft {
	return discord.Draft{Content: language.T("intake.changed", "Forum", discord.MentionChannel(forum))}
}

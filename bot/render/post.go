package render

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// PostName returns the name of a resource's post. Discord allows few renames,
// so it holds the title and nothing that changes more often.
func PostName(resource api.PostedResource) string {
	return discord.Truncate(strings.Join(strings.Fields(resource.Title), " "), discord.MaxChannelName)
}

// Post returns the first message of a resource's post. It carries no files: to
// upload them, add them under the names that [FileNames] gives.
func Post(language locale.Language, resource api.PostedResource) discord.Draft {
	return discord.Draft{
		Content:    postHeading(language, resource),
		Embeds:     postEmbeds(language, resource),
		Components: postButtons(language, resource),
	}
}

// MovedPost returns what an old post says once its resource is in another forum.
func MovedPost(language locale.Language, post discord.ID) discord.Draft {
	return discord.Draft{
		Content: language.T("post.moved", "Post", discord.MentionChannel(post)),
		Files:   []discord.File{},
	}
}

// ReplacedPost returns what an old post says once its resource has a new one in
// the same forum.
func ReplacedPost(language locale.Language, post discord.ID) discord.Draft {
	return discord.Draft{
		Content: language.T("post.replaced", "Post", discord.MentionChannel(post)),
		Files:   []discord.File{},
	}
}

// ClosedPost returns what a post that is kept for its replies says once its resource has left.
func ClosedPost(language locale.Language) discord.Draft {
	return discord.Draft{Content: language.T("post.closed"), Files: []discord.File{}}
}

// ClosedPostName returns the name of such a post, which tells nothing of the resource.
func ClosedPostName(language locale.Language) string { return language.T("post.closed_name") }

// ShowsResource reports whether message is a rendering of that resource.
func ShowsResource(message discord.Message, resourceID string) bool {
	return hasButton(message, buttonID(resourceID, ""))
}

func hasButton(message discord.Message, idPrefix string) bool {
	for component := range discord.Walk(message.Components) {
		if strings.HasPrefix(component.CustomID, idPrefix) {
			return true
		}
	}
	return false
}

// ShowsVersion reports whether message renders the resource's present version,
// and so has its files. Its attachments would not tell: Discord leaves out the
// one that an embed shows.
func ShowsVersion(message discord.Message, resource api.PostedResource) bool {
	return slices.ContainsFunc(message.Embeds, func(embed discord.Embed) bool {
		return embed.Footer == versionFooter(resource)
	})
}

func versionFooter(resource api.PostedResource) discord.EmbedFooter {
	return discord.EmbedFooter{Text: fmt.Sprintf("v%d", resource.Version)}
}

// postHeading holds the tags, all of them: the message's text has a budget of
// its own, which leaves that of the embeds to the description.
func postHeading(language locale.Language, resource api.PostedResource) string {
	var heading string
	if resource.Status == api.ResourceStatusObsolete {
		heading += language.T("post.obsolete") + "\n"
	}
	if resource.Author != nil {
		heading += language.T("post.author", "Author", discord.MentionUser(discord.ID(resource.Author.DiscordID))) + "\n"
	}
	names := make([]string, len(resource.Tags))
	for i, tag := range resource.Tags {
		names[i] = tag.Name
	}
	heading += "🏷️ "
	return heading + plain(strings.Join(names, " · "), discord.MaxContent-discord.Length(heading))
}

// postEmbeds returns one embed, or two when the description, once escaped,
// outgrows the first.
func postEmbeds(language locale.Language, resource api.PostedResource) []discord.Embed {
	top := discord.Embed{Title: plain(resource.Title, discord.MaxEmbedTitle), Color: colorHoney}
	if resource.Status == api.ResourceStatusObsolete {
		top.Color = colorGrey
	}
	if resource.Author != nil {
		top.Author.Name = discord.Truncate(resource.Author.Name, discord.MaxEmbedTitle)
	}
	bottom := discord.Embed{Color: top.Color, Footer: versionFooter(resource), Timestamp: resource.CreatedAt, Image: firstImage(resource)}
	if link := resource.Url; link != nil {
		if discord.Length(*link) <= discord.MaxEmbedURL {
			top.URL = *link
		}
		bottom.Fields = []discord.EmbedField{{Name: language.T("post.link"), Value: linkText(*link)}}
	}

	room := discord.MaxEmbedTotal - top.Length() - bottom.Length()
	var rest string
	top.Description, rest = escapeHead(resource.Description, min(room, discord.MaxEmbedDescription))
	if rest == "" {
		bottom.Title, bottom.URL, bottom.Author, bottom.Description = top.Title, top.URL, top.Author, top.Description
		return []discord.Embed{bottom}
	}
	if room -= discord.Length(top.Description); room > 0 {
		bottom.Description = plain(rest, min(room, discord.MaxEmbedDescription))
	}
	return []discord.Embed{top, bottom}
}

// linkText shows a link whole, or only its host: cut short, it would lead elsewhere.
func linkText(link string) string {
	// Percent-encoded, these mean the same to the site and nothing to Discord.
	shown := strings.NewReplacer("<", "%3C", ">", "%3E", " ", "%20").Replace(link)
	if shown = "<" + shown + ">"; discord.Length(shown) <= discord.MaxEmbedFieldValue {
		return shown
	}
	parsed, err := url.Parse(link)
	if err != nil {
		return "…"
	}
	return plain(parsed.Host, discord.MaxEmbedTitle) + "/…"
}

// postButtons puts what readers do on one row, and what the author
// does on the next.
func postButtons(language locale.Language, resource api.PostedResource) []discord.Component {
	button := func(action, emoji, label string) discord.Component {
		return discord.Button(discord.ButtonSecondary, buttonID(resource.Id, action), label).WithEmoji(emoji)
	}
	obsolete := button("obsolete", "⌛", language.T("post.button.obsolete"))
	if resource.Status == api.ResourceStatusObsolete {
		obsolete = button("current", "♻️", language.T("post.button.current"))
	}
	return []discord.Component{
		discord.Row(
			button("vote/useful", "👍", language.T("post.button.useful", "Votes", resource.UsefulCount)),
			button("vote/useless", "👎", language.T("post.button.useless", "Votes", resource.UselessCount)),
			obsolete,
			button("report", "🚩", language.T("report.button")),
		),
		discord.Row(
			button("edit", "✏️", language.T("post.button.edit")),
			button("delete", "🗑️", language.T("post.button.delete")),
		),
	}
}

func buttonID(resourceID, action string) string { return "resource/" + resourceID + "/" + action }

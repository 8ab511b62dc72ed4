package command

import (
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// form is the text of a resource, as the modal holds it.
type form struct{ title, description, tags, link string }

// formOf prefills the form with as much of a resource as a modal takes.
func formOf(resource api.ResourceCard) form {
	tags := each(resource.Tags, func(tag api.ResourceSummaryTagsTag) string { return tag.Name })
	field := func(text string) string {
		head, _ := discord.Cut(text, discord.MaxTextInput)
		return strings.TrimSpace(head)
	}
	return form{field(resource.Title), field(resource.Description), field(strings.Join(tags, ", ")), field(orZero(resource.Link))}
}

func submittedForm(r *route.Request) form {
	field := func(id string) string { return strings.TrimSpace(r.Data.Input(id).Value) }
	return form{field("title"), field("description"), field("tags"), field("link")}
}

// inputs lays the form out, with a field for files that filesHint explains.
func (f form) inputs(r *route.Request, filesHint string) []discord.Component {
	upload := discord.Component{Type: discord.ComponentFileUpload, CustomID: "files", MinValues: new(0), MaxValues: discord.MaxFiles}
	return []discord.Component{
		discord.Label(r.T("form.title"), "", textInput("title", discord.InputShort, f.title, discord.MaxChannelName)),
		discord.Label(r.T("form.description"), r.T("form.description_hint"),
			textInput("description", discord.InputParagraph, f.description, discord.MaxTextInput)),
		discord.Label(r.T("form.tags"), r.T("form.tags_hint"), textInput("tags", discord.InputShort, f.tags, discord.MaxTextInput)),
		discord.Label(r.T("form.link"), r.T("form.link_hint"),
			notRequired(textInput("link", discord.InputShort, f.link, discord.MaxTextInput))),
		discord.Label(r.T("form.files"), filesHint, notRequired(upload)),
	}
}

// tagNames reads "go, web" as two tags.
func (f form) tagNames() []string { return splitList(f.tags, ",;\n") }

// changesFrom holds only the fields that differ from the prefilled form, so that
// what a form can't show exactly, such as a comma in a tag, survives an edit.
// With no prefilled form, it holds them all.
func (f form) changesFrom(prefilled *form) (changes api.UpdateResourceInput) {
	if prefilled == nil || f.title != prefilled.title {
		changes.Title = &f.title
	}
	if prefilled == nil || f.description != prefilled.description {
		changes.Description = &f.description
	}
	if prefilled == nil || f.tags != prefilled.tags {
		changes.Tags = f.tagNames()
	}
	if prefilled == nil || f.link != prefilled.link {
		changes.Link = &f.link
	}
	return changes
}

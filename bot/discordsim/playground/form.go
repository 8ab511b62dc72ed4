package playground

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"ruche/bot/discordsim"
)

// The kinds of field. Those that the template doesn't single out are types of <input>.
const (
	textField      = "text"
	numberField    = "number"
	fileField      = "file"
	checkboxField  = "checkbox"
	paragraphField = "paragraph"
	selectField    = "select"
	noteField      = "note"

	// pickedSuffix names the hidden field that holds the value of a picked suggestion.
	pickedSuffix   = ".picked"
	paragraphStyle = 2
)

// form is the content of a dialog: a command's options, a modal, or a new post.
type form struct {
	V                            *visit
	Title, About, Action, Button string
	Fields                       []field
}

type field struct {
	ID, Name, Kind, Label, Hint, Placeholder, Value string
	Required, Multiple, Disabled                    bool
	MaxLength                                       *int
	Choices                                         []choice
	// Suggest is where the suggestions come from, and Picked the value of the one that was picked.
	Suggest, Picked string
}

type choice struct {
	Value, Label string
	Selected     bool
}

// add appends a field. After a refusal, it holds what the person had entered.
func (f *form) add(added field) {
	added.ID = fmt.Sprintf("field-%d", len(f.Fields))
	if entered := f.V.r.PostForm; len(entered) > 0 && added.Kind != noteField {
		added.Value, added.Picked = entered.Get(added.Name), entered.Get(added.Name+pickedSuffix)
		for i, c := range added.Choices {
			added.Choices[i].Selected = slices.Contains(entered[added.Name], c.Value)
		}
	}
	f.Fields = append(f.Fields, added)
}

func (v *visit) modal() *discordsim.Modal {
	stored, _ := v.modals.Load(v.Person.ID)
	modal, _ := stored.(*discordsim.Modal)
	return modal
}

// ModalForm is the form that the bot has opened for the person, or nil.
func (v *visit) ModalForm() *form {
	modal := v.modal()
	if modal == nil {
		return nil
	}
	f := &form{V: v, Title: modal.Title, Button: v.T("submit"), Action: v.Link("/submit", "view", "modal", "modal", modal.CustomID)}
	inputs := modal.Fields()
	for _, item := range modal.Components {
		if item.Type == discordsim.TextDisplay {
			f.add(field{Kind: noteField, Value: item.Content})
			continue
		}
		input := v.fieldOf(inputs[0])
		input.Hint, inputs = item.Description, inputs[1:]
		f.add(input)
	}
	return f
}

// PostForm is the form that opens a thread by hand, or nil outside a forum.
func (v *visit) PostForm() *form {
	if !v.IsForum() {
		return nil
	}
	f := &form{V: v, Title: v.T("new_post"), Button: v.T("publish"), Action: v.Link("/post", "view", "post")}
	f.add(field{Name: "title", Kind: textField, Label: v.T("title"), Required: true})
	f.add(field{Name: "content", Kind: paragraphField, Label: v.T("message")})
	tags := field{Name: "tags", Kind: selectField, Label: v.T("tags"), Multiple: true}
	for _, tag := range v.Channel.AvailableTags {
		tags.Choices = append(tags.Choices, choice{Value: tag.Name, Label: tag.Name})
	}
	if len(tags.Choices) > 0 {
		f.add(tags)
	}
	f.add(field{Name: "files", Kind: fileField, Label: v.T("files"), Multiple: true})
	return f
}

// fieldOf describes an input of a modal, or a select of a message.
func (v *visit) fieldOf(c discordsim.Component) field {
	f := field{
		Name: c.CustomID, Kind: selectField, Label: cmp.Or(c.Label, c.Placeholder), Placeholder: c.Placeholder, Value: c.Value,
		Required: c.Required == nil || *c.Required, Disabled: c.Disabled, MaxLength: c.MaxLength,
		Multiple: c.MaxValues != nil && *c.MaxValues > 1 || c.Type == discordsim.CheckboxGroup,
	}
	switch c.Type {
	case discordsim.TextInput:
		if f.Kind = textField; c.Style == paragraphStyle {
			f.Kind = paragraphField
		}
	case discordsim.FileUpload:
		f.Kind = fileField
	case discordsim.Checkbox:
		if f.Kind, f.Required = checkboxField, false; c.Default {
			f.Value = "on"
		}
	default:
		f.Choices = v.entities(map[discordsim.ComponentType]discordsim.OptionType{
			discordsim.UserSelect: discordsim.UserOption, discordsim.RoleSelect: discordsim.RoleOption,
			discordsim.MentionableSelect: discordsim.MentionableOption, discordsim.ChannelSelect: discordsim.ChannelOption,
		}[c.Type], c.ChannelTypes)
		for i, entity := range f.Choices {
			f.Choices[i].Selected = slices.ContainsFunc(c.DefaultValues, func(d discordsim.DefaultValue) bool { return d.ID == entity.Value })
		}
		for _, option := range c.Options {
			f.Choices = append(f.Choices, choice{option.Value, strings.TrimSpace(option.Emoji.Name + " " + option.Label), option.Default})
		}
	}
	return f
}

// entities lists the users, roles or channels that can be picked.
func (v *visit) entities(kind discordsim.OptionType, types []discordsim.ChannelType) (choices []choice) {
	if kind == discordsim.UserOption || kind == discordsim.MentionableOption {
		for _, m := range v.Members() {
			choices = append(choices, choice{Value: m.ID, Label: m.Name})
		}
	}
	if kind == discordsim.RoleOption || kind == discordsim.MentionableOption {
		for _, role := range slices.Backward(v.guild.Roles()) {
			choices = append(choices, choice{Value: role.ID, Label: role.Name})
		}
	}
	if kind == discordsim.ChannelOption {
		for _, channel := range v.guild.Channels() {
			if v.sees(channel) && (len(types) == 0 || slices.Contains(types, channel.Type)) {
				choices = append(choices, choice{Value: channel.ID, Label: "#" + channel.Name})
			}
		}
	}
	return choices
}

// picks reads a select, whose empty choice is no pick.
func (v *visit) picks(name string) []string {
	return slices.DeleteFunc(append([]string{}, v.r.PostForm[name]...), func(pick string) bool { return pick == "" })
}

// text reads a field, with its line ends as Discord's client sends them.
func (v *visit) text(name string) string {
	return strings.ReplaceAll(v.r.PostFormValue(name), "\r\n", "\n")
}

func (v *visit) uploads(name string) (files []discordsim.File, err error) {
	if v.r.MultipartForm == nil {
		return nil, nil
	}
	for _, part := range v.r.MultipartForm.File[name] {
		opened, err := part.Open()
		if err != nil {
			return nil, err
		}
		data, err := io.ReadAll(opened)
		if err := cmp.Or(err, opened.Close()); err != nil {
			return nil, err
		}
		files = append(files, discordsim.File{Name: part.Filename, Data: data})
	}
	return files, nil
}

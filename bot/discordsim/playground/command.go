package playground

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"ruche/bot/discordsim"
)

// command is something that can be run: a command, or one of its subcommands.
type command struct {
	// Line has the default names, as in "tag rename", and Label those of the page's language.
	Line, Label, About string
	options            []discordsim.Option
}

func (v *visit) localized(text string, translations map[string]string) string {
	return cmp.Or(translations[v.T("locale")], text)
}

// Commands lists the slash commands that the person is offered here.
func (v *visit) Commands() []command { return v.commands(discordsim.SlashCommand) }

func (v *visit) commands(kind discordsim.CommandType) (commands []command) {
	var add func(parent command, s discordsim.Signature)
	add = func(parent command, s discordsim.Signature) {
		c := command{
			Line: strings.TrimSpace(parent.Line + " " + s.Name), Label: strings.TrimSpace(parent.Label + " " + v.localized(s.Name, s.NameLocalizations)),
			About: v.localized(s.Description, s.DescriptionLocalizations), options: s.Options,
		}
		if len(s.Options) == 0 || s.Options[0].Type > discordsim.GroupOption {
			commands = append(commands, c)
			return
		}
		for _, nested := range s.Options {
			add(c, nested.Signature)
		}
	}
	for _, registered := range v.Person.Commands(v.Channel.ID) {
		if registered.Type == kind {
			add(command{}, registered.Signature)
		}
	}
	slices.SortFunc(commands, func(a, b command) int { return strings.Compare(a.Label, b.Label) })
	return commands
}

// command finds a slash command by either of its names; its Line is empty if there is none.
func (v *visit) command(name string) command {
	return find(v.Commands(), func(c command) bool { return c.Line == name || c.Label == name })
}

func (v *visit) namedCommand() command { return v.command(v.r.URL.Query().Get("command")) }

// CommandForm is the form of the command that the address names, or nil.
func (v *visit) CommandForm() *form {
	c := v.namedCommand()
	if c.Line == "" {
		return nil
	}
	f := &form{V: v, Title: "/" + c.Label, About: c.About, Button: v.T("run"), Action: v.Link("/run", "view", "command", "command", c.Line)}
	for _, option := range c.options {
		f.add(v.optionField(c, option))
	}
	return f
}

func (v *visit) optionField(c command, o discordsim.Option) field {
	f := field{
		Name: o.Name, Label: v.localized(o.Name, o.NameLocalizations), Hint: v.localized(o.Description, o.DescriptionLocalizations),
		Required: o.Required, Kind: selectField,
	}
	switch {
	case len(o.Choices) > 0:
		f.Choices = v.choices(o.Choices)
	case o.Autocomplete:
		f.Kind, f.Suggest = textField, v.Link("/suggest", "command", c.Line, "focused", o.Name)
	case o.Type == discordsim.BooleanOption:
		f.Choices = []choice{{Value: "true", Label: v.T("yes")}, {Value: "false", Label: v.T("no")}}
	case o.Type == discordsim.AttachmentOption:
		f.Kind = fileField
	case o.Type == discordsim.StringOption:
		f.Kind = textField
	case o.Type == discordsim.IntegerOption, o.Type == discordsim.NumberOption:
		f.Kind = numberField
	default:
		f.Choices = v.entities(o.Type, o.ChannelTypes)
	}
	return f
}

func (v *visit) choices(offered []discordsim.Choice) (choices []choice) {
	for _, c := range offered {
		choices = append(choices, choice{Value: fmt.Sprint(c.Value), Label: v.localized(c.Name, c.NameLocalizations)})
	}
	return choices
}

// options reads what was entered for a command. An empty field is an option left out.
func (v *visit) options(c command) (discordsim.Values, error) {
	values := discordsim.Values{}
	for _, o := range c.options {
		uploads, err := v.uploads(o.Name)
		switch text := cmp.Or(v.r.PostFormValue(o.Name+pickedSuffix), v.r.PostFormValue(o.Name)); {
		case len(uploads) > 0:
			values[o.Name] = uploads[0]
		case text == "":
		case o.Type == discordsim.BooleanOption:
			values[o.Name] = text == "true"
		case o.Type == discordsim.IntegerOption, o.Type == discordsim.NumberOption:
			values[o.Name], err = strconv.ParseFloat(text, 64)
		case o.Type == discordsim.StringOption && !o.Autocomplete && len(o.Choices) == 0:
			values[o.Name] = v.withMentions(text, false)
		default:
			values[o.Name] = text
		}
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (v *visit) run() error {
	values, err := v.options(v.namedCommand())
	if err != nil {
		return err
	}
	return v.await(v.Person.Run(v.Channel.ID, v.r.URL.Query().Get("command"), values))
}

// suggest answers with the options of a datalist. Like Discord's client, it shows none when the bot fails.
func (v *visit) suggest() {
	var suggested []discordsim.Choice
	c := v.namedCommand()
	if values, err := v.options(c); err == nil {
		if asked, err := v.Person.Autocomplete(v.Channel.ID, c.Line, v.r.URL.Query().Get("focused"), values); err == nil {
			suggested, _ = asked.Choices(v.r.Context())
		}
	}
	v.render(http.StatusOK, "suggestions", v.choices(suggested))
}

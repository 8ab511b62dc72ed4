package discordsim

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Where an interaction takes place.
const (
	guildContext = 0
	dmContext    = 1
)

// Values holds what a person enters in a command's options or a modal's fields.
//
// An option takes a string, an int, a float64, a bool, a [File], or the ID of a
// user, role or channel. A field takes a string, a []string of picks, a [File]
// or a []File, or a bool for a checkbox.
type Values map[string]any

// Run runs a slash command in a channel. The command is written with its default
// names, and with its subcommand if it has any: "tag rename".
func (p *Person) Run(channelID, command string, values Values) (*Interaction, error) {
	return p.typeCommand(channelID, command, "", values)
}

// Autocomplete asks for suggestions for the focused option, whose text so far
// is in values. Required options may still be missing.
func (p *Person) Autocomplete(channelID, command, focused string, values Values) (*Interaction, error) {
	return p.typeCommand(channelID, command, focused, values)
}

// RunOnMessage runs a command of a message's context menu.
func (p *Person) RunOnMessage(m Message, command string) (*Interaction, error) {
	return p.runOnTarget(m.ChannelID, MessageCommand, command, m.ID, func(r resolver) error {
		target := r.channel.message(m.ID)
		if target == nil {
			return UnknownMessage
		}
		r.add("messages", m.ID, p.sim.show(target))
		return nil
	})
}

// RunOnUser runs a command of a user's context menu, from a channel.
func (p *Person) RunOnUser(channelID, userID, command string) (*Interaction, error) {
	return p.runOnTarget(channelID, UserCommand, command, userID, func(r resolver) error { return r.pickUser(userID) })
}

func (p *Person) runOnTarget(channelID string, kind CommandType, name, targetID string, resolve func(resolver) error) (i *Interaction, err error) {
	err = p.in(channelID, func(channel *Channel) error {
		r := p.resolver(channel)
		command, err := p.command(channel, kind, name)
		if err := cmp.Or(err, resolve(r)); err != nil {
			return err
		}
		data := command.data()
		data["target_id"] = targetID
		i = p.interact(channel, &Interaction{kind: commandInteraction}, r.complete(data))
		return nil
	})
	return i, err
}

func (p *Person) typeCommand(channelID, line, focused string, values Values) (i *Interaction, err error) {
	err = p.in(channelID, func(channel *Channel) error {
		name, subcommand, _ := strings.Cut(strings.TrimPrefix(line, "/"), " ")
		command, err := p.command(channel, SlashCommand, name)
		if err := cmp.Or(err, channel.requireWritable(p.ID, 0)); err != nil {
			return err
		}
		entry := commandEntry{resolver: p.resolver(channel), values: values, focused: focused}
		options, err := entry.descend(command.Options, strings.Fields(subcommand))
		if err != nil {
			return fmt.Errorf("/%s: %w", line, err)
		}
		data := command.data()
		if len(options) > 0 {
			data["options"] = options
		}
		i = &Interaction{kind: autocompleteInteraction, focused: entry.focusedType}
		if focused == "" {
			i.kind = commandInteraction
			channel.reopen()
		}
		p.interact(channel, i, entry.complete(data))
		return nil
	})
	return i, err
}

// command finds a command among those that the client shows to the person.
func (p *Person) command(channel *Channel, kind CommandType, name string) (Command, error) {
	commands, context := p.sim.commands[globalScope], dmContext
	if channel.guild != nil {
		commands, context = channel.guild.commands(), guildContext
	}
	command := findCommand(commands, kind, name)
	if command.ID == "" || !command.availableIn(context) {
		return command, fmt.Errorf("no command %q is registered here", name)
	}
	needed := UseApplicationCommands
	if restriction := command.DefaultMemberPermissions; restriction != nil && context == guildContext && !channel.guild.commandsOpen {
		needed |= cmp.Or(*restriction, Administrator)
	}
	return command, channel.permissions(p.ID).require(needed)
}

func (c Command) availableIn(context int) bool {
	if c.Contexts != nil && c.GuildID == "" {
		return slices.Contains(c.Contexts, context)
	}
	return context == guildContext || valueOr(c.DMPermission, true)
}

func (c Command) data() object {
	data := object{"id": c.ID, "name": c.Name, "type": c.Type}
	if c.GuildID != "" {
		data["guild_id"] = c.GuildID
	}
	return data
}

// commandEntry is a slash command as a person fills it in.
type commandEntry struct {
	resolver
	values      Values
	focused     string
	focusedType OptionType
}

type enteredOption struct {
	Name    string          `json:"name"`
	Type    OptionType      `json:"type"`
	Value   any             `json:"value,omitempty"`
	Focused bool            `json:"focused,omitempty"`
	Options []enteredOption `json:"options,omitzero"`
}

func findOption(options []Option, name string) Option {
	return find(options, func(o Option) bool { return o.Name == name })
}

// descend follows the names of subcommands down to the options to fill in.
func (e *commandEntry) descend(options []Option, path []string) ([]enteredOption, error) {
	if len(path) == 0 {
		if slices.ContainsFunc(options, Option.nests) {
			return nil, fmt.Errorf("a subcommand is needed, such as %q", options[0].Name)
		}
		return e.fill(options)
	}
	next := findOption(options, path[0])
	if !next.nests() {
		return nil, fmt.Errorf("no subcommand %q", path[0])
	}
	nested, err := e.descend(next.Options, path[1:])
	return []enteredOption{{Name: next.Name, Type: next.Type, Options: orEmpty(nested)}}, err
}

func (e *commandEntry) fill(options []Option) (entered []enteredOption, err error) {
	for name := range e.values {
		if findOption(options, name).Name == "" {
			return nil, fmt.Errorf("no option %q", name)
		}
	}
	if e.focused != "" && !findOption(options, e.focused).Autocomplete {
		return nil, fmt.Errorf("no option %q with autocomplete", e.focused)
	}
	for _, option := range options {
		value, given := e.values[option.Name]
		switch {
		case option.Name == e.focused:
			e.focusedType, value = option.Type, fmt.Sprint(cmp.Or[any](value, ""))
		case given:
			if value, err = e.accept(option, value); err != nil {
				return nil, fmt.Errorf("option %q: %w", option.Name, err)
			}
		case option.Required && e.focused == "":
			return nil, fmt.Errorf("option %q is required", option.Name)
		default:
			continue
		}
		entered = append(entered, enteredOption{Name: option.Name, Type: option.Type, Value: value, Focused: option.Name == e.focused})
	}
	return entered, nil
}

// accept returns the value that the bot gets for what the person entered.
func (e *commandEntry) accept(o Option, value any) (any, error) {
	if n, isInt := value.(int); isInt {
		value = float64(n)
	}
	if len(o.Choices) > 0 && !slices.ContainsFunc(o.Choices, func(c Choice) bool { return c.Value == value }) {
		return nil, fmt.Errorf("%v is not one of its choices", value)
	}
	switch value := value.(type) {
	case string:
		if o.Type == StringOption {
			return value, requireLength(value, max(valueOr(o.MinLength, 1), 1), valueOr(o.MaxLength, maxStringValue))
		}
		if UserOption <= o.Type && o.Type <= MentionableOption {
			return value, e.entity(o.Type, value, o.ChannelTypes)
		}
	case float64:
		if value < valueOr(o.MinValue, value) || value > valueOr(o.MaxValue, value) {
			return nil, fmt.Errorf("%v is out of range", value)
		}
		if o.Type == NumberOption || o.Type == IntegerOption && value == math.Trunc(value) {
			return value, nil
		}
	case bool:
		if o.Type == BooleanOption {
			return value, nil
		}
	case File:
		if o.Type == AttachmentOption {
			return e.upload(value)
		}
	}
	return nil, fmt.Errorf("it does not take a %T", value)
}

func requireLength(text string, least, most int) error {
	if n := length(text); n < least || n > most {
		return fmt.Errorf("it takes %d to %d characters, not %d", least, most, n)
	}
	return nil
}

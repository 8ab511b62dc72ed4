package command

import (
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// slash defines a command for guilds. Here and below, name is the default name,
// whose translation the catalogue holds, and about is the key of the description.
func slash(name, about string, options ...discord.CommandOption) discord.Command {
	head := subcommand(name, about)
	return discord.Command{
		Name: head.Name, Names: head.Names,
		Description: head.Description, Descriptions: head.Descriptions,
		Options:  options,
		Contexts: []discord.CommandContext{discord.ContextGuild},
	}
}

func subcommand(name, about string, options ...discord.CommandOption) discord.CommandOption {
	return discord.CommandOption{
		Type: discord.OptionSubcommand,
		Name: name, Names: inFrench("name." + name),
		Description: locale.French.T(about), Descriptions: inEnglish(about),
		Options: options,
	}
}

// trait changes the definition of an option.
type trait func(*discord.CommandOption)

// option defines an optional text, unless its traits say otherwise.
func option(name, about string, traits ...trait) discord.CommandOption {
	defined := subcommand(name, about)
	defined.Type = discord.OptionString
	for _, apply := range traits {
		apply(&defined)
	}
	return defined
}

func required(o *discord.CommandOption) { o.Required = true }

func suggested(o *discord.CommandOption) { o.Autocomplete = true }

func aUser(o *discord.CommandOption) { o.Type = discord.OptionUser }

func aRole(o *discord.CommandOption) { o.Type = discord.OptionRole }

func aNumber(o *discord.CommandOption) { o.Type = discord.OptionInteger }

func yesOrNo(o *discord.CommandOption) { o.Type = discord.OptionBoolean }

// oneOf offers fixed values, named by the keys that start with family.
func oneOf[Value ~string](family string, values ...Value) trait {
	return func(o *discord.CommandOption) {
		for _, value := range values {
			key := family + string(value)
			o.Choices = append(o.Choices, discord.Choice{Name: locale.French.T(key), Names: inEnglish(key), Value: string(value)})
		}
	}
}

func inFrench(key string) discord.Localized {
	return discord.Localized{"fr": locale.French.T(key)}
}

func inEnglish(key string) discord.Localized {
	text := locale.English.T(key)
	return discord.Localized{"en-US": text, "en-GB": text}
}

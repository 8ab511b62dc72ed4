package main

import (
	"fmt"
	"strings"
	"unicode"

	"ruche/ent/core"
)

type guildFlags struct {
	AllowedGuilds guildList `placeholder:"ID,..." help:"Serve only these guilds (default: every guild that the bot is added to)."`
}

type guildList []core.Snowflake

// UnmarshalText reads ids between commas or spaces. A repeated flag adds to them.
func (l *guildList) UnmarshalText(text []byte) error {
	for id := range strings.FieldsFuncSeq(string(text), func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
		guild, err := core.ParseSnowflake(id)
		if err != nil {
			return fmt.Errorf("%q is not a guild's id: with Discord's developer mode on, right-click the server and copy its id", id)
		}
		*l = append(*l, guild)
	}
	return nil
}

func (l guildList) texts() (ids []string) {
	for _, guild := range l {
		ids = append(ids, guild.String())
	}
	return ids
}

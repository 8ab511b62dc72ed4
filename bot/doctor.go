package bot

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ruche/bot/discord"
)

// Checkup is a guild to examine, with the roles that the bot must be able to give there.
type Checkup struct {
	GuildID string
	RoleIDs []string
}

// Finding is the outcome of one check. A problem says what to fix; advice is about what is optional.
type Finding struct {
	Subject string
	Problem error
	Advice  string
}

// Examine checks the Discord token, the intents, and the bot's permissions and role order in each guild. It only
// reads, and doesn't touch the gateway. Allowed are the only guilds that the server serves, if it has such a list.
func Examine(ctx context.Context, config Config, guilds []Checkup, allowed ...string) []Finding {
	config = config.withDefaults()
	client := discord.New(discord.Config{Token: config.DiscordToken, URL: config.DiscordURL, Logger: config.Logger})
	defer client.Close()
	application, err := client.Application(ctx)
	if err != nil {
		return []Finding{{Subject: "Discord token", Problem: explain(err)}}
	}
	intents := Finding{Subject: "Intents"}
	if !application.HasMembersIntent() {
		intents.Problem = discord.ErrMissingIntent
	} else if !application.HasContentIntent() {
		intents.Advice = strings.TrimSpace(withoutContentIntent)
	}
	findings := []Finding{{Subject: "Discord token"}, intents, whoMayAdd(application, allowed)}
	if len(guilds) == 0 {
		findings = append(findings, Finding{Subject: "Guilds", Advice: "none yet. Start the bot, and invite it: " + application.InviteURL()})
	}
	for _, guild := range guilds {
		if len(allowed) > 0 && !slices.Contains(allowed, guild.GuildID) {
			findings = append(findings, Finding{Subject: "Guild " + guild.GuildID, Advice: "it is not in --allowed-guilds, so it isn't served. Its data is kept"})
			continue
		}
		findings = append(findings, examineGuild(ctx, client, guild, application.InviteURL())...)
	}
	return findings
}

func whoMayAdd(application discord.Application, allowed []string) Finding {
	finding := Finding{Subject: "Who can add the bot"}
	if application.Public && len(allowed) == 0 {
		finding.Advice = "anyone can add it to their own guild, and Ruche will serve it. " +
			"Untick Public Bot on the Bot page of its Discord application, or list your guilds in --allowed-guilds (RUCHE_ALLOWED_GUILDS)"
	}
	return finding
}

func examineGuild(ctx context.Context, client *discord.Client, checkup Checkup, invite string) []Finding {
	guild, guildErr := client.Guild(ctx, discord.ID(checkup.GuildID))
	self, selfErr := client.OwnMember(ctx, discord.ID(checkup.GuildID))
	if err := errors.Join(guildErr, selfErr); err != nil {
		return []Finding{{Subject: "Guild " + checkup.GuildID, Problem: fmt.Errorf("the bot can't read it. If it was removed, invite it again: %s (%w)", invite, err)}}
	}
	permissions, order := Finding{Subject: "Permissions in " + guild.Name}, Finding{Subject: "Role order in " + guild.Name}
	var missing, above []string
	for _, permission := range guild.Permissions(self).Missing(discord.NeededPermissions) {
		missing = append(missing, permission.Name())
	}
	for _, role := range guild.Roles {
		if slices.Contains(checkup.RoleIDs, string(role.ID)) && role.ID != guild.ID && !role.Managed && !guild.HighestRole(self).Above(role) {
			above = append(above, role.Name)
		}
	}
	if missing != nil {
		permissions.Problem = fmt.Errorf("give the bot's role %s, under Server Settings › Roles", strings.Join(missing, ", "))
	}
	if above != nil {
		order.Problem = fmt.Errorf("drag the bot's role above %s, under Server Settings › Roles", strings.Join(above, ", "))
	}
	return []Finding{permissions, order}
}

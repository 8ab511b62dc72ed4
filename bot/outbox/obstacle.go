package outbox

import (
	"context"
	"fmt"

	"ruche/bot/discord"
	"ruche/bot/locale"
)

// obstacle is a failure that lasts until staff follow its advice.
type obstacle struct {
	// key and pairs word the advice.
	key   string
	pairs []any
	// cause is Discord's refusal, if it came to one.
	cause error
}

func (o *obstacle) Error() string { return o.in(locale.English) }

func (o *obstacle) in(language locale.Language) string {
	advice := language.T(o.key, o.pairs...)
	if o.cause == nil {
		return advice
	}
	return fmt.Sprintf("%s (%v)", advice, o.cause)
}

func (j *job) blocked(cause error, key string, pairs ...any) error {
	return &obstacle{key: key, pairs: pairs, cause: cause}
}

func (j *job) lacks(cause error, permission discord.Permissions) error {
	return j.blocked(cause, map[discord.Permissions]string{
		discord.ModerateMembers: "obstacle.moderate_members",
		discord.BanMembers:      "obstacle.ban_members",
		discord.ManageRoles:     "obstacle.manage_roles",
		discord.ChangeNickname:  "space.obstacle.change_nickname",
		discord.ManageChannels:  "obstacle.manage_channels",
	}[permission])
}

// explain finds out why Discord forbade a call that needs a permission, and a
// rank above the target's roles. Any other error comes back as it is.
func (j *job) explain(ctx context.Context, refusal error, needed discord.Permissions, target discord.Member) error {
	if discord.KindOf(refusal) != discord.Forbidden {
		return refusal
	}
	guild, bot, err := j.standing(ctx)
	highest := guild.HighestRole(target)
	switch {
	case err != nil, adviceFor(refusal) != "":
		return refusal
	case !guild.Permissions(bot).Has(needed):
		return j.lacks(refusal, needed)
	case needed == discord.ModerateMembers && guild.Permissions(target).Has(discord.Administrator):
		return j.blocked(refusal, "obstacle.administrator")
	case highest.ID != guild.ID && !guild.HighestRole(bot).Above(highest):
		return j.blocked(refusal, "obstacle.order", "Role", highest.Name)
	}
	return refusal
}

// standing reads the guild, and the bot as one of its members.
func (j *job) standing(ctx context.Context) (guild discord.Guild, bot discord.Member, err error) {
	if guild, err = j.Discord.Guild(ctx, j.guild); err == nil {
		bot, err = j.Discord.OwnMember(ctx, j.guild)
	}
	return guild, bot, err
}

package outbox

import (
	"context"
	"slices"

	"ruche/bot/discord"
)

// neededByOnboarding reports Discord's refusal to close a channel that the guild's Onboarding uses.
func neededByOnboarding(err error) bool {
	return discord.HasCode(err, discord.CodeOnboardingChannel, discord.CodeOnboardingTooSmall)
}

// leftReadable is an overwrite without what Onboarding forbids, so that the rest of it can hold.
func (j *job) leftReadable(overwrite discord.Overwrite) discord.Overwrite {
	if overwrite.ID == j.guild {
		overwrite.Deny &^= discord.ViewChannel
	}
	return overwrite
}

// keptOpen names the channels that Onboarding keeps open to everyone, if there are any.
func (j *job) keptOpen(names ...string) error {
	if len(names) == 0 {
		return nil
	}
	return j.blocked(nil, "obstacle.onboarding", "Channels", channelNames(names))
}

// checkClosed fails if everyone can read a space that they shouldn't, and that can't be put right.
func (j *job) checkClosed(ctx context.Context, id string) error {
	space, err := j.findSpace(ctx, id)
	if err != nil || space.ChannelID == nil || slices.Contains(space.Permissions.ReaderRoleIDs, string(j.guild)) {
		return err
	}
	channel, err := j.Discord.Channel(ctx, discord.ID(*space.ChannelID))
	if err == nil && channel.Overwrite(j.guild, discord.OverwriteRole).Deny.Has(discord.ViewChannel) {
		return nil
	}
	return j.syncSpaces(ctx, id)
}

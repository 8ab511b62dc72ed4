package outbox

import (
	"context"
	"fmt"
	"strings"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// longestTimeout leaves room for a clock that is ahead of Discord's.
const longestTimeout = discord.MaxTimeout - time.Minute

// syncSanction handles SYNC_SANCTION.
func (j *job) syncSanction(ctx context.Context) error {
	switch kind := j.action.Sanction.Kind; kind {
	case api.SanctionKindTimeout:
		return j.syncTimeout(ctx)
	case api.SanctionKindBan, api.SanctionKindBanishment:
		return j.syncBan(ctx)
	case api.SanctionKindBanRole, api.SanctionKindJail:
		return j.syncConfined(ctx)
	case api.SanctionKindLimitation, api.SanctionKindInterdiction:
		return j.syncSanctionedSpaces(ctx)
	default:
		return fmt.Errorf("this bot is too old for a sanction of kind %s", kind)
	}
}

// target is the user whom the action is about.
func (j *job) target() discord.ID { return discord.ID(j.action.Member.DiscordID) }

func (j *job) restraints(ctx context.Context) (api.MemberRestraints, error) {
	found, err := api.GetRestraints(ctx, j.server, j.action.Member.DiscordID)
	if err != nil {
		return api.MemberRestraints{}, err
	}
	if found.Member == nil {
		return api.MemberRestraints{}, fmt.Errorf("the server doesn't know the member %s", j.target())
	}
	return found.Member.Restraints, nil
}

// liveMember reads a member from Discord. Their absence is no error.
func (j *job) liveMember(ctx context.Context, user discord.ID) (member discord.Member, present bool, err error) {
	member, err = j.Discord.Member(ctx, j.guild, user)
	if discord.HasCode(err, discord.CodeUnknownMember, discord.CodeUnknownUser) {
		return member, false, nil
	}
	return member, err == nil, err
}

// sanctionReason is for Discord's audit log: one line, which the client shortens.
func (j *job) sanctionReason() string {
	sanction, moderator := j.action.Sanction, "Ruche"
	if sanction == nil {
		return j.confinementReason()
	}
	if sanction.Moderator != nil {
		moderator = sanction.Moderator.Name
	}
	switch {
	case sanction.State != api.SanctionStatePending && sanction.State != api.SanctionStateApplied:
		return j.language().T("outbox.audit.sanction_ended")
	case sanction.Reason == nil:
		return j.language().T("outbox.audit.sanction", "Moderator", moderator)
	}
	return j.language().T("outbox.audit.sanction_reason", "Moderator", moderator, "Reason", strings.Join(strings.Fields(*sanction.Reason), " "))
}

func (j *job) syncTimeout(ctx context.Context) error {
	restraints, err := j.restraints(ctx)
	if err != nil {
		return err
	}
	member, present, err := j.liveMember(ctx, j.target())
	if !present {
		return err
	}
	now, until, sanction := j.Clock.Now(), restraints.TimeoutUntil, j.action.Sanction
	outlasts := func(end *time.Time) bool { return end != nil && member.TimedOutUntil.Sub(*end) > time.Second }
	switch {
	case until == nil && !member.TimedOutUntil.After(now),
		until != nil && member.TimedOutUntil.Sub(*until).Abs() < time.Second:
		return nil
	case until == nil && sanction.State == api.SanctionStateExpired && outlasts(sanction.EndsAt),
		sanction.State != api.SanctionStateLifted && outlasts(until):
		return nil // That one was given by hand.
	case until != nil && until.Sub(now) > longestTimeout:
		until = new(now.Add(longestTimeout))
	}
	err = j.Discord.SetTimeout(ctx, j.guild, j.target(), until, j.sanctionReason())
	if discord.HasCode(err, discord.CodeUnknownMember) {
		return nil
	}
	return j.explain(ctx, err, discord.ModerateMembers, member)
}

func (j *job) syncBan(ctx context.Context) error {
	restraints, err := j.restraints(ctx)
	if err != nil {
		return err
	}
	if !restraints.Banned {
		return j.explain(ctx, j.Discord.Unban(ctx, j.guild, j.target(), j.sanctionReason()), discord.BanMembers, discord.Member{})
	}
	member, _, err := j.liveMember(ctx, j.target())
	if err != nil {
		return err
	}
	err = j.Discord.Ban(ctx, j.guild, j.target(), 0, j.sanctionReason())
	if discord.HasCode(err, discord.CodeUnknownUser) {
		return j.blocked(err, "obstacle.unknown_user")
	}
	return j.explain(ctx, err, discord.BanMembers, member)
}

// checkSanction handles CHECK_SANCTION.
func (j *job) checkSanction(ctx context.Context) error {
	gone, err := j.sanctionGone(ctx)
	if err != nil || !gone {
		return err
	}
	_, err = api.LiftedInDiscord(ctx, j.server, j.action.Sanction.Id)
	return err
}

func (j *job) sanctionGone(ctx context.Context) (bool, error) {
	if kind := j.action.Sanction.Kind; kind == api.SanctionKindBan || kind == api.SanctionKindBanishment {
		banned, err := j.Discord.IsBanned(ctx, j.guild, j.target())
		return !banned, j.explain(ctx, err, discord.BanMembers, discord.Member{})
	}
	member, present, err := j.liveMember(ctx, j.target())
	return j.action.Sanction.Kind == api.SanctionKindTimeout && present && !member.TimedOutUntil.After(j.Clock.Now()), err
}

package command

import (
	"context"
	"regexp"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// logName has "mod" or "log" as a word, unlike #blog or #mode.
var logName = regexp.MustCompile(`(^|[^a-z])(mod(o|erat[a-z]+)?s?|(mod|audit)?logs?)($|[^a-z])`)

// known returns what the server says of a channel, which is nothing for one that it hasn't heard of.
func (s survey) known(id discord.ID) api.KnownChannel {
	for _, channel := range s.Channels {
		if channel.ChannelID == string(id) {
			return channel
		}
	}
	return api.KnownChannel{}
}

// proposedLog is a text channel that is named like a log, that the bot can write in and that only staff read.
func (s survey) proposedLog() (discord.Channel, bool) {
	for _, channel := range s.channels {
		known := s.known(channel.ID)
		usable := channel.Type == discord.ChannelText && s.guild.PermissionsIn(channel, s.bot).Has(logPermissions)
		if usable && known.AllowedAsLog && !orZero(known.ReadableByMembers) && logName.MatchString(fold(channel.Name)) {
			return channel, true
		}
	}
	return discord.Channel{}, false
}

func (h *handlers) ensureLog(ctx context.Context, r *route.Request, s survey, moderators []discord.Role) (err error) {
	if s.hasLog() {
		return nil
	}
	channel, exists := s.proposedLog()
	if !exists {
		overwrites := []discord.Overwrite{
			{ID: s.guild.ID, Type: discord.OverwriteRole, Deny: discord.ViewChannel},
			{ID: s.bot.User.ID, Type: discord.OverwriteMember, Allow: logPermissions},
		}
		for _, role := range slices.Concat(moderators, s.rolesGiving(api.RankAdmin)) {
			overwrites = append(overwrites, discord.Overwrite{ID: role.ID, Type: discord.OverwriteRole, Allow: discord.ViewChannel})
		}
		channel, err = h.discord.CreateChannel(ctx, r.GuildID, discord.NewChannel{
			Name: s.language().T("setup.log.name"), Topic: s.language().T("setup.log.topic"),
			Type: discord.ChannelText, Overwrites: overwrites,
		}, auditReason(r, s))
		if err != nil {
			return err
		}
	}
	return updateCommunity(ctx, r, api.UpdateCommunityInput{LogChannelID: new(string(channel.ID))})
}

func chooseLogChannel(ctx context.Context, r *route.Request, s survey) error {
	id, err := s.pickedChannel(r, "log")
	if err != nil {
		return err
	}
	return updateCommunity(ctx, r, api.UpdateCommunityInput{LogChannelID: id})
}

// chooseAlertChannel sends alerts back to the log when the menu is emptied.
func chooseAlertChannel(ctx context.Context, r *route.Request, s survey) error {
	id, err := s.pickedChannel(r, "alerts")
	if err != nil {
		return err
	}
	return updateCommunity(ctx, r, api.UpdateCommunityInput{AlertChannelID: id, ClearAlertChannel: new(id == nil)})
}

// pickedChannel returns the channel that a button confirms, or that a menu holds. One that members can
// read is a [publicChannel] until it is confirmed, unless the server is about to refuse it.
func (s survey) pickedChannel(r *route.Request, use string) (*string, error) {
	if confirmed := r.Param("channel"); confirmed != "" {
		return &confirmed, nil
	}
	if len(r.Data.Values) == 0 {
		return nil, nil
	}
	id := r.Data.Values[0]
	if known := s.known(discord.ID(id)); known.AllowedAsLog && orZero(known.ReadableByMembers) {
		return nil, publicChannel{use: use, id: id}
	}
	return &id, nil
}

// publicChannel ends a step that needs the admin to confirm their choice.
type publicChannel struct {
	// use is "log" or "alerts".
	use, id string
}

func (p publicChannel) Error() string { return "members can read the channel " + p.id }

func (p publicChannel) warn(r *route.Request) route.Reply {
	return route.Text(r.T("setup.public."+p.use, "Channel", discord.MentionChannel(discord.ID(p.id))), discord.Row(
		discord.Button(discord.ButtonPrimary, "setup/check", r.T("setup.public.back")),
		discord.Button(discord.ButtonDanger, route.Path("setup", p.use, p.id), r.T("setup.public.confirm")),
	))
}

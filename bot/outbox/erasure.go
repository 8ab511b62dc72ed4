package outbox

import (
	"cmp"
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
)

// editMessage handles EDIT_MESSAGE.
func (j *job) editMessage(ctx context.Context) error {
	draft, ok := render.Announcement(j.language(), j.guild, j.action)
	if j.action.Event != nil {
		event, err := j.namedEvent(ctx)
		if err != nil {
			return err
		}
		draft = render.LogEntry(j.language(), j.community, event)
	} else if !ok {
		return nil
	}
	_, err := j.Discord.EditMessage(ctx, discord.ID(j.action.Edit.ChannelID), discord.ID(j.action.Edit.MessageID), draft)
	if discord.KindOf(err) == discord.Gone {
		return nil
	}
	return err
}

// syncErased is sync for a house whose channel may still bear an erased name, which no error must repeat. The name
// comes last, since Discord may make a rename wait.
func (s *site) syncErased(ctx context.Context, house api.PlacedSpace, channel discord.Channel) error {
	err := s.write(ctx, house, channel, s.planSpace(house, channel))
	if name := strings.ToLower(strings.ReplaceAll(house.Name, " ", "-")); name != channel.Name {
		_, renameErr := s.Discord.EditChannel(ctx, channel.ID, discord.ChannelEdit{Name: &name}, s.villageReason())
		err = cmp.Or(err, renameErr)
	}
	if discord.KindOf(err) == discord.Forbidden {
		return s.blocked(err, "privacy.house_obstacle", "Channel", string(channel.ID))
	}
	return err
}

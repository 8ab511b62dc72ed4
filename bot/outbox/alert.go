package outbox

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
)

// syncAlerts handles SYNC_ALERTS.
func (j *job) syncAlerts(ctx context.Context) error {
	c, err := api.FindCase(ctx, j.server.Speaking(j.language()), j.action.Case.Id)
	if err != nil || c == nil {
		return err
	}
	var missing []api.CaseAlert
	for _, alert := range c.Alerts {
		if alert.MessageID == nil {
			missing = append(missing, alert)
			continue
		}
		_, err := j.Discord.EditMessage(ctx, discord.ID(*alert.ChannelID), discord.ID(*alert.MessageID), render.Alert(j.language(), *c, alert))
		if discord.KindOf(err) == discord.Gone {
			missing = append(missing, alert)
		} else if err != nil {
			return err
		}
	}
	if missing == nil {
		return nil
	}
	return j.postAlerts(ctx, *c, missing)
}

// postAlerts gives a message to alerts that have none. One that an earlier try
// left behind is taken over, even after the verdict, which takes its buttons off.
func (j *job) postAlerts(ctx context.Context, c api.CaseFile, alerts []api.CaseAlert) error {
	channel, err := j.staffChannel(ctx, j.community.AlertChannelID, j.community.LogChannelID)
	if err != nil || channel == "" {
		return err
	}
	strays, err := j.strayAlerts(ctx, channel, c)
	if err != nil {
		return err
	}
	for i, alert := range alerts {
		draft := render.Alert(j.language(), c, alert)
		var message discord.Message
		switch {
		case i < len(strays):
			message, err = j.Discord.EditMessage(ctx, channel, strays[i].ID, draft)
		case c.Verdict == nil:
			draft.Nonce = j.nonce(alert.Id)
			message, err = j.Discord.Send(ctx, channel, draft)
		default:
			return nil
		}
		if err == nil {
			_, err = api.LinkAlert(ctx, j.server, alert.Id, string(channel), string(message.ID))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// strayAlerts finds the case's alerts that the server never heard of. A nonce
// alone would not do: Discord forgets it within minutes.
func (j *job) strayAlerts(ctx context.Context, channel discord.ID, c api.CaseFile) ([]discord.Message, error) {
	self, err := j.Discord.Self(ctx)
	if err != nil {
		return nil, err
	}
	messages, err := j.Discord.LatestMessages(ctx, channel)
	return slices.DeleteFunc(messages, func(message discord.Message) bool {
		linked := slices.ContainsFunc(c.Alerts, func(alert api.CaseAlert) bool {
			return alert.MessageID != nil && discord.ID(*alert.MessageID) == message.ID
		})
		return linked || message.Author.ID != self.ID || !render.OffersVerdict(message, c.Id)
	}), err
}

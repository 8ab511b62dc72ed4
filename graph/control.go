package graph

import (
	"context"

	"ruche/ent/core"
	"ruche/server/community"
	"ruche/server/control"
	"ruche/server/fault"
)

func (r query) BotStatus(ctx context.Context) (*control.Status, error) {
	return r.domain.Control.Status(ctx)
}

func (r query) Channels(ctx context.Context) ([]*community.ListedChannel, error) {
	return r.domain.Communities.ListChannels(ctx)
}

func (r mutation) ControlBot(ctx context.Context, action control.Action) (*control.Status, error) {
	return r.domain.Control.Control(ctx, action)
}

func (r mutation) ReportBot(ctx context.Context, input core.BotReport) (bool, error) {
	return r.domain.Control.Report(ctx, input)
}

func (r mutation) ReportBotError(ctx context.Context, message string) (bool, error) {
	return r.domain.History.BotError(ctx, message)
}

func (r mutation) SyncChannels(ctx context.Context, channels []*community.DiscordChannel) (bool, error) {
	return r.domain.Communities.SyncChannels(ctx, channels)
}

func (r subscription) BotOrders(ctx context.Context) (<-chan []*control.Order, error) {
	return r.domain.Control.Orders(ctx, endSubscription(ctx))
}

func (r mutation) ReportTranslatedBotError(ctx context.Context, message fault.Text) (bool, error) {
	return r.domain.History.TranslatedBotError(ctx, message)
}

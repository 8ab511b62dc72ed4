package route

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/Khan/genqlient/graphql"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// Syncer tells the server about a guild or a member that it has not met yet.
type Syncer interface {
	// Guild registers a guild and its roles.
	Guild(ctx context.Context, guild discord.ID) error
	// Member creates or updates one member.
	Member(ctx context.Context, guild discord.ID, member discord.Member) error
}

// actor calls the server for the member behind an interaction.
type actor struct {
	client      api.Client
	sync        Syncer
	interaction *discord.Interaction
	key         func(operation string) string
}

// MakeRequest implements [graphql.Client]. An interaction can outrun the events
// about its guild and its member, so those are synced when the server lacks them.
func (a *actor) MakeRequest(ctx context.Context, req *graphql.Request, resp *graphql.Response) error {
	client := a.client
	if api.IsMutation(req) {
		client = client.WithKey(a.key(req.OpName))
	}
	err := client.MakeRequest(ctx, req, resp)
	if a.interaction.GuildID == "" { // a private message proves no membership
		return err
	}
	for _, step := range []struct {
		unknown string
		sync    func() error
	}{
		{api.UnknownCommunity, func() error { return a.sync.Guild(ctx, a.interaction.GuildID) }},
		{api.UnknownActor, func() error { return a.sync.Member(ctx, a.interaction.GuildID, a.interaction.Member) }},
	} {
		if refusal, ok := errors.AsType[*api.Error](err); !ok || refusal.Unknown != step.unknown {
			continue
		}
		if err := step.sync(); err != nil {
			return fmt.Errorf("sync the %s: %w", step.unknown, err)
		}
		err = client.MakeRequest(ctx, req, resp)
	}
	return err
}

// keysOf numbers an interaction's mutations, so that each has a key of its own
// and gets the same one if the interaction is delivered again.
func keysOf(interaction discord.ID) func(operation string) string {
	var mu sync.Mutex
	sent := map[string]int{}
	return func(operation string) string {
		mu.Lock()
		defer mu.Unlock()
		sent[operation]++
		return fmt.Sprintf("interaction/%s/%s/%d", interaction, operation, sent[operation])
	}
}

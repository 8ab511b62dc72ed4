package command

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/route"
)

// noVote is the choice that withdraws a vote.
const noVote api.VoteValue = "NONE"

func setVote(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	var value *api.VoteValue
	if opinion := api.VoteValue(r.Option("opinion")); opinion != noVote {
		value = &opinion
	}
	done, err := api.Vote(ctx, r.API, id, value)
	if err != nil {
		return route.Reply{}, err
	}
	return say(voteReceipt(r, done))
}

// toggleVote casts a vote, or withdraws it when it is the member's present one.
func toggleVote(value api.VoteValue) resourceHandler {
	return func(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
		resource, err := loadResource(ctx, r, id)
		if err != nil {
			return route.Reply{}, err
		}
		var wanted, opposite *api.VoteValue = &value, nil
		if orZero(resource.ViewerVote) == value {
			wanted, opposite = opposite, wanted
		}
		once := r.Keyed(keyOf(r))
		done, err := api.Vote(ctx, once, id, wanted)
		if api.CodeOf(err) == api.CodeConflict {
			// A click delivered twice finds its own vote, and asks for the opposite under
			// a key that is taken. Asking what it first asked brings back that answer.
			if first, replayErr := api.Vote(ctx, once, id, opposite); replayErr == nil {
				done, err = first, nil
			}
		}
		if err != nil {
			return route.Reply{}, err
		}
		if done.Vote.ViewerVote == nil {
			return say(voteReceipt(r, done))
		}
		return say(lines(voteReceipt(r, done), r.T("vote.undo")))
	}
}

// keyOf is the idempotency key of an interaction's one mutation, where it may be sent again.
func keyOf(r *route.Request) string { return route.Path("interaction", string(r.ID)) }

func voteReceipt(r *route.Request, done *api.VoteResponse) string {
	key := map[api.VoteValue]string{
		api.VoteValueUseful:  "vote.useful",
		api.VoteValueUseless: "vote.useless",
		"":                   "vote.withdrawn",
	}[orZero(done.Vote.ViewerVote)]
	return lines(r.T(key, "Title", label(done.Vote.Title)), votes(done.Vote.UsefulCount, done.Vote.UselessCount))
}

package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/page"
	"ruche/server/village"
)

func (r query) Council(ctx context.Context) (*village.Council, error) {
	return r.domain.Village.Council(ctx)
}

func (r query) Motions(ctx context.Context, first *int, after *page.Cursor) (*page.Connection[*ent.Motion], error) {
	return r.domain.Village.Motions(ctx, page.Args{First: first, After: after})
}

func (r mutation) SetSeats(ctx context.Context, seats []*village.NewSeat) (*village.Council, error) {
	return r.domain.Village.SetSeats(ctx, seats)
}

func (r mutation) NameDelegate(ctx context.Context, discordID *core.Snowflake) (*village.Council, error) {
	return r.domain.Village.NameDelegate(ctx, discordID)
}

func (r mutation) ProposeMotion(ctx context.Context, text string) (*ent.Motion, error) {
	return r.domain.Village.Propose(ctx, text)
}

func (r mutation) VoteOnMotion(ctx context.Context, id core.ID, inFavour bool) (*ent.Motion, error) {
	return r.domain.Village.Vote(ctx, id, inFavour)
}

func (r motionFields) Proposer(ctx context.Context, obj *ent.Motion) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.ProposerID, obj.Edges.Proposer)
}

func (r motionFields) ViewerCanVote(ctx context.Context, obj *ent.Motion) (bool, error) {
	return r.domain.Village.CanVote(ctx, obj)
}

func (r ballotFields) Voter(ctx context.Context, obj *core.Ballot) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.VoterID, nil)
}

func (r actionFields) Motion(ctx context.Context, obj *ent.Action) (*ent.Motion, error) {
	return r.domain.Village.Motion(ctx, obj.MotionID)
}

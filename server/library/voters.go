package library

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/resource"
	"ruche/ent/vote"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/page"
	"ruche/server/rewards"
	"ruche/server/store"
)

// Votes lets staff see who voted on a resource, unless it is their own.
func (s *Service) Votes(ctx context.Context, on *ent.Resource, choice *vote.Choice, args page.Args) (*page.Connection[*ent.Vote], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	if viewer.Is(on.AuthorID) {
		return nil, fault.New(fault.Forbidden,
			"An author doesn’t see who voted on their resource. Ask a colleague.",
			"On ne voit pas qui a voté sur sa propre ressource. Demande à quelqu’un d’autre de l’équipe.")
	}
	query := s.store.DB.Vote.Query().Where(vote.ResourceID(on.ID)).WithVoter()
	if choice != nil {
		query.Where(vote.ChoiceEQ(*choice))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

// AllVotes returns to staff a page of the votes that count, but for those on their own resources.
func (s *Service) AllVotes(ctx context.Context, since *time.Time, args page.Args) (*page.Connection[*ent.Vote], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Vote.Query().Where(vote.CommunityID(viewer.Community.ID), vote.Voided(false)).WithVoter()
	if viewer.Member != nil {
		query.Where(vote.Not(vote.HasResourceWith(resource.AuthorID(viewer.Member.ID))))
	}
	if since != nil {
		query.Where(vote.CastAtGTE(*since))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

// RecordVoters puts the votes of a reported resource in the history: those that stand, and from now on each change.
func RecordVoters(ctx context.Context, tx *store.Tx, reported *ent.Resource) error {
	if reported.Reported {
		return nil
	}
	votes, err := tx.DB.Vote.Query().Where(vote.ResourceID(reported.ID), vote.Voided(false)).Order(vote.ByID()).All(ctx)
	if err != nil {
		return err
	}
	for _, cast := range votes {
		if err := history.Record(ctx, tx, voteEntry(reported, cast.VoterID, history.Values{"vote": cast.Choice, "castAt": cast.CastAt.UTC()})); err != nil {
			return err
		}
	}
	return reported.Update().SetReported(true).Exec(ctx)
}

func voteEntry(on *ent.Resource, voterID int, after history.Values) history.Entry {
	return history.Entry{
		Kind: event.KindVoteRecorded, Target: on, TargetName: on.Title, After: after, Actor: &voterID, HiddenFrom: on.AuthorID, Quiet: true,
	}
}

// VoidVote makes a member's vote on a resource count for nothing, for good, and reverses what it paid. It does
// nothing when they have none that counts.
func VoidVote(ctx context.Context, tx *store.Tx, resourceID, voterID int, reason *string) error {
	voided, err := ent.Maybe(tx.DB.Vote.Query().
		Where(vote.ResourceID(resourceID), vote.VoterID(voterID), vote.Voided(false)).WithResource().WithVoter().Only(ctx))
	if voided == nil {
		return err
	}
	on := voided.Edges.Resource
	after := *on
	tally(&after, voided.Choice, -1)
	if err := saveCounts(ctx, tx, on, &after); err != nil {
		return err
	}
	if err := voided.Update().SetVoided(true).Exec(ctx); err != nil {
		return err
	}
	if err := rewards.VoteReversed(ctx, tx, on, voided); err != nil {
		return err
	}
	return announce(ctx, tx, on, history.Entry{
		Kind: event.KindVoteVoided, Reason: reason, HiddenFrom: on.AuthorID, Quiet: true,
		Before: history.Values{"voter": voided.Edges.Voter.Name, "voterDiscordID": voided.Edges.Voter.DiscordID, "vote": voided.Choice},
	})
}

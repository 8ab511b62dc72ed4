package moderation

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/vote"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/library"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/text"
)

// RuleVoteAbusive lets staff void a useless vote on a standing resource. The voter pays and is told. Staff rule
// neither on their own vote nor on their own resource.
func (s *Service) RuleVoteAbusive(ctx context.Context, resourceID core.ID, voterID core.Snowflake, reason *string) (*ent.Resource, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Resource, error) {
		on, err := library.FindStanding(ctx, tx, resourceID)
		if err != nil {
			return nil, err
		}
		if tx.Viewer.Is(on.AuthorID) || tx.Viewer.Member.DiscordID == voterID {
			return nil, errAboutYourself()
		}
		if reason, err = text.Reason(reason); err != nil {
			return nil, err
		}
		abusive, err := on.QueryVotes().
			Where(vote.HasVoterWith(member.DiscordID(voterID)), vote.ChoiceEQ(vote.ChoiceUseless), vote.Voided(false)).Only(ctx)
		if ent.IsNotFound(err) {
			return nil, fault.Named("voterDiscordID", "Voter", "Votant").Refuse(fault.NotFound,
				"this member has no useless vote on this resource.", "ce membre n’a pas de vote « inutile » sur cette ressource.")
		} else if err != nil {
			return nil, err
		}
		if err := library.VoidVote(ctx, tx, on.ID, abusive.VoterID, reason); err != nil {
			return nil, err
		}
		xp, err := rewards.AbusiveVote(ctx, tx, abusive)
		if err != nil {
			return nil, err
		}
		notice := core.Notice{Kind: core.NoticeVoteAbusive, Reason: reason, XP: xp}
		if err := outbox.Tell(ctx, tx, &abusive.VoterID, outbox.Subject{ResourceID: &on.ID}, notice); err != nil {
			return nil, err
		}
		return library.FindStanding(ctx, tx, resourceID)
	})
}

package moderation

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/resource"
	"ruche/ent/vote"
	"ruche/server/moderation/cheat"
)

// activity reads what the detector examines. It takes no lock, so it delays no writer.
func (s *Service) activity(ctx context.Context, communityID int) (cheat.Activity, error) {
	db, now := s.store.DB, s.store.Now()
	recent := cheat.Activity{Now: now, Accounts: map[int]cheat.Account{}}
	since := now.Add(-cheat.Window)

	// Votes come first: what is read later then holds all that they refer to.
	var votes []struct {
		VoterID    int         `sql:"voter_id"`
		ResourceID int         `sql:"resource_id"`
		Choice     vote.Choice `sql:"choice"`
		CastAt     time.Time   `sql:"cast_at"`
	}
	err := db.Vote.Query().Where(vote.CommunityID(communityID), vote.CastAtGTE(since), vote.Voided(false)).
		Select(vote.FieldVoterID, vote.FieldResourceID, vote.FieldChoice, vote.FieldCastAt).Scan(ctx, &votes)
	if err != nil {
		return recent, err
	}
	resources, err := db.Resource.Query().Where(resource.CommunityID(communityID), resource.AuthorIDNotNil()).
		Select(resource.FieldAuthorID, resource.FieldCreatedAt, resource.FieldDeletedAt).All(ctx)
	if err != nil {
		return recent, err
	}
	members, err := db.Member.Query().Where(member.CommunityID(communityID)).
		Select(member.FieldDiscordID, member.FieldJoinedAt).All(ctx)
	if err != nil {
		return recent, err
	}

	for _, someone := range members {
		account := cheat.Account{CreatedAt: someone.DiscordID.CreatedAt(), JoinedAt: *cmp.Or(someone.JoinedAt, &time.Time{})}
		recent.Accounts[someone.ID] = account
	}
	authors := map[int]int{}
	for _, shared := range resources {
		if authors[shared.ID] = *shared.AuthorID; !shared.CreatedAt.Before(since) {
			deletedAt := *cmp.Or(shared.DeletedAt, &time.Time{})
			recent.Shares = append(recent.Shares, cheat.Share{Author: *shared.AuthorID, Resource: shared.ID, At: shared.CreatedAt, DeletedAt: deletedAt})
		}
	}
	for _, cast := range votes {
		if author, known := authors[cast.ResourceID]; known {
			useful := cast.Choice == vote.ChoiceUseful
			recent.Votes = append(recent.Votes, cheat.Vote{Voter: cast.VoterID, Author: author, Resource: cast.ResourceID, Useful: useful, At: cast.CastAt})
		}
	}
	return recent, nil
}

// suspicions runs the detector on a community.
func (s *Service) suspicions(ctx context.Context, communityID int) ([]*core.CheatEvidence, error) {
	recent, err := s.activity(ctx, communityID)
	if err != nil {
		return nil, err
	}
	var all []*core.CheatEvidence
	for _, finding := range cheat.Detect(recent) {
		evidence := &core.CheatEvidence{Pattern: core.CheatPattern(finding.Pattern)}
		if finding.Target != 0 {
			evidence.TargetID = &finding.Target
		}
		for _, suspect := range finding.Suspects {
			evidence.Suspects = append(evidence.Suspects, &core.Suspect{
				MemberID: suspect.Member, AccountCreatedAt: recent.Accounts[suspect.Member].CreatedAt, InCase: suspect.InCase, InAll: suspect.InAll,
			})
		}
		var times []time.Time
		for _, cast := range finding.Votes {
			evidence.Acts, times = append(evidence.Acts, core.CheatAct{VoterID: cast.Voter, ResourceID: cast.Resource}), append(times, cast.At)
		}
		for _, shared := range finding.Shares {
			evidence.Acts, times = append(evidence.Acts, core.CheatAct{ResourceID: shared.Resource}), append(times, shared.At)
		}
		evidence.From, evidence.Until = slices.MinFunc(times, time.Time.Compare), slices.MaxFunc(times, time.Time.Compare)
		all = append(all, evidence)
	}
	return all, nil
}

package moderation

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/moderationcase"
	"ruche/ent/resource"
	"ruche/ent/vote"
	"ruche/server/auth"
	"ruche/server/history"
	"ruche/server/moderation/cheat"
	"ruche/server/outbox"
	"ruche/server/store"
)

// DetectCheating lets staff look for cheating now. It returns the cases that it opened or added to.
func (s *Service) DetectCheating(ctx context.Context) ([]*ent.ModerationCase, error) {
	guard, viewer := auth.Acting(core.Moderator), auth.From(ctx)
	if err := guard(viewer, s.store.Now()); err != nil {
		return nil, err
	}
	found, err := s.suspicions(ctx, viewer.Community.ID)
	if err != nil {
		return nil, err
	}
	return store.Write(ctx, s.store, guard, func(ctx context.Context, tx *store.Tx) ([]*ent.ModerationCase, error) {
		return suspect(ctx, tx, found)
	})
}

// Patrol looks for cheating in each community where someone has voted or deleted a resource since that time.
func (s *Service) Patrol(ctx context.Context, since time.Time) error {
	db := s.store.DB
	communities, err := db.Community.Query().IDs(ctx)
	errs := []error{err}
	for _, id := range communities {
		voted, voteErr := db.Vote.Query().Where(vote.CommunityID(id), vote.CastAtGTE(since)).Exist(ctx)
		deleted, deleteErr := db.Resource.Query().Where(resource.CommunityID(id), resource.DeletedAtGTE(since)).Exist(ctx)
		if errs = append(errs, voteErr, deleteErr); voted || deleted {
			errs = append(errs, s.patrol(ctx, id))
		}
	}
	return errors.Join(errs...)
}

func (s *Service) patrol(ctx context.Context, communityID int) error {
	found, err := s.suspicions(ctx, communityID)
	if err != nil || len(found) == 0 {
		return err
	}
	return s.store.Transact(ctx, communityID, func(ctx context.Context, tx *store.Tx) error {
		_, err := suspect(ctx, tx, found)
		return err
	})
}

// suspect puts findings in the queue, and returns the cases that changed.
func suspect(ctx context.Context, tx *store.Tx, found []*core.CheatEvidence) (changed []*ent.ModerationCase, err error) {
	known, err := casesOf(tx.DB, tx.Community).Where(moderationcase.KindEQ(moderationcase.KindCheating),
		moderationcase.Or(moderationcase.VerdictIsNil(), moderationcase.DecidedAtGTE(tx.Now.Add(-cheat.Window)))).All(ctx)
	if err != nil {
		return nil, err
	}
	seen := map[core.CheatAct]bool{}
	for _, earlier := range known {
		for _, act := range earlier.Evidence.Acts {
			seen[act] = true
		}
	}
	for _, evidence := range found {
		fresh := slices.DeleteFunc(slices.Clone(evidence.Acts), func(act core.CheatAct) bool { return seen[act] })
		var suspected *ent.ModerationCase
		same := slices.IndexFunc(known, func(open *ent.ModerationCase) bool { return open.Verdict == nil && sameRing(open.Evidence, evidence) })
		switch {
		case same >= 0 && len(fresh) > 0:
			suspected, err = extend(ctx, known[same], evidence, fresh)
			known[same] = suspected
		case 2*len(fresh) > len(evidence.Acts): // staff aren't asked again about what they have mostly seen
			suspected, err = openCheating(ctx, tx, evidence)
		default:
			continue
		}
		if err != nil {
			return nil, err
		}
		if err := announceCheating(ctx, tx, suspected); err != nil {
			return nil, err
		}
		changed = append(changed, suspected)
	}
	return changed, nil
}

func sameRing(a, b *core.CheatEvidence) bool {
	sameTarget := *cmp.Or(a.TargetID, new(0)) == *cmp.Or(b.TargetID, new(0))
	shared := slices.ContainsFunc(suspectIDs(a), func(id int) bool { return slices.Contains(suspectIDs(b), id) })
	return a.Pattern == b.Pattern && sameTarget && shared
}

func suspectIDs(evidence *core.CheatEvidence) []int {
	ids := make([]int, len(evidence.Suspects))
	for i, named := range evidence.Suspects {
		ids[i] = named.MemberID
	}
	return ids
}

func openCheating(ctx context.Context, tx *store.Tx, evidence *core.CheatEvidence) (*ent.ModerationCase, error) {
	create, err := newCase(ctx, tx, moderationcase.KindCheating)
	if err != nil {
		return nil, err
	}
	opened, err := create.SetEvidence(evidence).AddSubjectIDs(suspectIDs(evidence)...).SetAlerted(true).Save(ctx)
	if err != nil {
		return nil, err
	}
	return opened, newAlert(tx, opened).Exec(ctx)
}

// extend adds to an open case. Nothing is taken out of it, so withdrawing votes doesn't clear a suspect.
func extend(ctx context.Context, open *ent.ModerationCase, latest *core.CheatEvidence, fresh []core.CheatAct) (*ent.ModerationCase, error) {
	whole, named := *latest, suspectIDs(latest)
	whole.Acts, whole.From = slices.Concat(open.Evidence.Acts, fresh), open.Evidence.From
	for _, earlier := range open.Evidence.Suspects {
		if !slices.Contains(named, earlier.MemberID) {
			whole.Suspects = append(whole.Suspects, earlier)
		}
	}
	return open.Update().SetEvidence(&whole).ClearSubjects().AddSubjectIDs(suspectIDs(&whole)...).Save(ctx)
}

func announceCheating(ctx context.Context, tx *store.Tx, suspected *ent.ModerationCase) error {
	evidence := suspected.Evidence
	err := record(ctx, tx, suspected, history.Entry{
		Kind: event.KindCheatingSuspected, Quiet: true,
		After: history.Values{"pattern": evidence.Pattern, "suspects": len(evidence.Suspects), "votes": evidence.VoteCount()},
	})
	if err != nil {
		return err
	}
	return outbox.SyncAlerts(ctx, tx, suspected.ID)
}

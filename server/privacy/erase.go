package privacy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/appeal"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/ent/report"
	"ruche/ent/resource"
	"ruche/ent/sanction"
	"ruche/ent/session"
	"ruche/ent/suggestion"
	"ruche/ent/vote"
	"ruche/server/access"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/moderation"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/sanctions"
	"ruche/server/store"
	"ruche/server/village"
)

// eraseAsked is erase for a request, which the history records without a name.
func (s *Service) eraseAsked(ctx context.Context, tx *store.Tx, who *ent.Member, deleteResources bool) error {
	// Nothing that the erasure writes may name its actor.
	tx.Viewer = &auth.Viewer{Community: tx.Community}
	heir, err := s.erase(ctx, tx, who, deleteResources)
	if err == nil {
		err = history.Record(ctx, tx, history.Entry{Kind: event.KindMemberErased, After: history.Values{"resourcesDeleted": deleteResources}})
	}
	// A repeat of the request will come from the heir, who must find its receipt.
	tx.Viewer.Member = heir
	return err
}

// erase returns the member's heir, unless that is sealed at once.
func (s *Service) erase(ctx context.Context, tx *store.Tx, past *ent.Member, deleteResources bool) (*ent.Member, error) {
	marks, err := marksOf(ctx, tx.DB, past)
	if err != nil {
		return nil, err
	}
	who, err := community.SplitMember(ctx, tx, past)
	if err != nil {
		return nil, err
	}
	for _, step := range []func() error{
		func() error { return s.library.Erase(ctx, tx, past, deleteResources) },
		func() error { return moderation.Erase(ctx, tx, past) },
		func() error { return rewards.Erase(ctx, tx, who) },
		func() error { return sanctions.Erase(ctx, tx, who) },
		func() error { return village.Erase(ctx, tx, who) },
		func() error { return access.Erase(ctx, tx, who) },
		func() error { return outbox.Erase(ctx, tx, past, who.Heir) },
		func() error { return history.Erase(ctx, tx, past) },
		func() error { return outbox.EraseMessages(ctx, tx, past) },
		func() error { return tx.ForgetAnswers(ctx, past.ID, marks...) },
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	if needed, err := needsDiscordID(ctx, tx.DB, who.Heir); needed || err != nil {
		return who.Heir, err
	}
	return nil, seal(ctx, tx, who.Heir.ID)
}

// marksOf lists what shows that a stored answer holds a member, or a row that is theirs.
func marksOf(ctx context.Context, db *ent.Client, who *ent.Member) ([]string, error) {
	marks := []string{who.DiscordID.String()}
	for _, column := range []string{"author_id", "host_id", "member_id"} {
		marks = append(marks, fmt.Sprintf(`"%s":%d,`, column, who.ID))
	}
	appealed, err := db.Appeal.Query().Where(appeal.HasSanctionWith(sanction.MemberID(who.ID))).Select(appeal.FieldSanctionID).Ints(ctx)
	for _, key := range appealed {
		marks = append(marks, fmt.Sprintf(`"sanction_id":%d,`, key))
	}
	return marks, err
}

// needsDiscordID reports whether Ruche can't yet do without knowing who a member is.
func needsDiscordID(ctx context.Context, db *ent.Client, of *ent.Member) (bool, error) {
	if of.LeftAt == nil {
		return true, nil
	}
	owed, owedErr := outbox.OwesAbout(ctx, db, of)
	sanctioned, err := sanctions.NeedsDiscordID(ctx, db, of)
	return owed || sanctioned, cmp.Or(owedErr, err)
}

// seal hides an heir's id, or deletes an heir who holds nothing.
func seal(ctx context.Context, tx *store.Tx, heirID int) error {
	heir, err := tx.DB.Member.Get(ctx, heirID)
	if err != nil {
		return err
	}
	kept, keptErr := keptOf(ctx, tx.DB, tx.Community, heir, tx.Now)
	sanctioned, err := tx.DB.Sanction.Query().Where(sanction.MemberID(heirID)).Exist(ctx)
	if err := cmp.Or(keptErr, err, store.Deleted(tx.DB.Action.Delete().Where(action.MemberID(heirID)).Exec(ctx))); err != nil {
		return err
	}
	if *kept == (Kept{}) && !sanctioned {
		return tx.DB.Member.DeleteOne(heir).Exec(ctx)
	}
	return community.Seal(ctx, tx, heir)
}

// EraseDue carries out, in every community, the erasures that need wait no longer, and finishes those of people who
// were still in the guild when they asked and have left since.
func (s *Service) EraseDue(ctx context.Context) error {
	asked, askedErr := s.store.DB.Member.Query().Where(member.EraseAtNotNil()).All(ctx)
	left, err := s.store.DB.Member.Query().Where(member.ErasedAtNotNil(), member.LeftAtNotNil(), member.Anonymous(false), member.EraseAtIsNil()).All(ctx)
	err = errors.Join(askedErr, err)
	for _, each := range append(asked, left...) {
		// The first look spares the lock for those who must go on waiting.
		due, dueErr := isDue(ctx, s.store.DB, each, s.store.Now())
		if due {
			dueErr = s.store.Transact(store.Lengthy(ctx), each.CommunityID, func(ctx context.Context, tx *store.Tx) error { return s.eraseIfDue(ctx, tx, each.ID) })
		}
		err = errors.Join(err, dueErr)
	}
	return err
}

func (s *Service) eraseIfDue(ctx context.Context, tx *store.Tx, memberID int) error {
	who, err := tx.DB.Member.Get(ctx, memberID)
	if err != nil {
		return err
	}
	switch due, err := isDue(ctx, tx.DB, who, tx.Now); {
	case !due || err != nil:
		return err
	case who.EraseAt != nil:
		return s.eraseAsked(ctx, tx, who, who.EraseResources)
	}
	_, err = s.erase(ctx, tx, who, false)
	return err
}

func isDue(ctx context.Context, db *ent.Client, who *ent.Member, now time.Time) (bool, error) {
	if who.EraseAt != nil {
		delay, err := delayOf(ctx, db, who, now)
		return delay == nil && err == nil, err
	}
	if who.ErasedAt == nil || who.Anonymous || who.XP > 0 {
		return false, nil
	}
	// Someone who has taken part again has new data, which only they can give up.
	for _, holdsBack := range []func(context.Context) (bool, error){
		db.Resource.Query().Where(resource.AuthorID(who.ID)).Exist,
		db.Vote.Query().Where(vote.VoterID(who.ID)).Exist,
		db.Report.Query().Where(report.ReporterID(who.ID)).Exist,
		db.Suggestion.Query().Where(suggestion.AuthorID(who.ID)).Exist,
		db.Session.Query().Where(session.DiscordID(who.DiscordID), session.ExpiresAtGT(now)).Exist,
		func(ctx context.Context) (bool, error) { return hasOpenMatter(ctx, db, who) },
		func(ctx context.Context) (bool, error) { return needsDiscordID(ctx, db, who) },
	} {
		if held, err := holdsBack(ctx); held || err != nil {
			return false, err
		}
	}
	return true, nil
}

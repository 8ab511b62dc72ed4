package village

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/settings"
	"ruche/server/store"
)

// AcceptCode makes a visitor who is in the guild a newcomer. Repeating it is harmless.
func (s *Service) AcceptCode(ctx context.Context) (*ent.Member, error) {
	return store.Write(ctx, s.store, Only(auth.InGuild), func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		visitor := tx.Viewer.Member
		if visitor.CodeAcceptedAt != nil {
			return visitor, nil
		}
		if err := history.Record(ctx, tx, history.Entry{Kind: event.KindCodeAccepted, Target: visitor, TargetName: visitor.Name, Quiet: true}); err != nil {
			return nil, err
		}
		return community.Enrol(ctx, tx, visitor)
	})
}

// Sponsor lets a member admit a newcomer. It is a CONFLICT for anyone else.
func (s *Service) Sponsor(ctx context.Context, userID core.Snowflake) (*ent.Member, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Member)), func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		newcomer, err := community.Known(ctx, tx, userID)
		switch {
		case err != nil:
			return nil, err
		case newcomer.Rank > core.Newcomer:
			return nil, fault.New(fault.Conflict, "%s is already a member.", "%s est déjà membre du village.", newcomer.Name)
		case !admissible(newcomer, tx.Now):
			return nil, fault.New(fault.Conflict,
				"%s must first be in the guild, accept the code, and be under no sanction.",
				"%s doit d’abord être sur le serveur, accepter le code et ne subir aucune sanction.", newcomer.Name)
		}
		return admit(ctx, tx, newcomer, &tx.Viewer.Member.Name)
	})
}

func admissible(who *ent.Member, now time.Time) bool {
	return who.Rank == core.Newcomer && (who.BarredUntil == nil || !who.BarredUntil.After(now))
}

// countMessage brings a newcomer nearer to admission. Where no role can admit them, their next message tries again.
func countMessage(ctx context.Context, tx *store.Tx, author *ent.Member) error {
	author, err := author.Update().AddNewcomerMessages(1).Save(ctx)
	if err != nil || author.NewcomerMessages < tx.Setting(settings.AdmissionMessages) {
		return err
	}
	if _, err = admit(ctx, tx, author, nil); fault.As(err) != nil {
		err = nil
	}
	return err
}

func admit(ctx context.Context, tx *store.Tx, newcomer *ent.Member, sponsor *string) (*ent.Member, error) {
	admitted, err := community.MoveTo(ctx, tx, newcomer, core.Member)
	if err != nil {
		return nil, err
	}
	if err := outbox.Tell(ctx, tx, &admitted.ID, outbox.Subject{}, core.Notice{Kind: core.NoticeAdmitted, Excerpt: sponsor}); err != nil {
		return nil, err
	}
	return admitted, history.Record(ctx, tx, history.Entry{Kind: event.KindMemberAdmitted, Target: admitted, TargetName: admitted.Name})
}

// Package moderation takes reports, gathers them in cases, alerts the staff and carries out verdicts.
package moderation

import (
	"cmp"
	"context"
	"fmt"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/moderationcase"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// Service holds the verbs and queries of moderation.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

func casesOf(db *ent.Client, community *ent.Community) *ent.ModerationCaseQuery {
	return db.ModerationCase.Query().Where(moderationcase.CommunityID(community.ID))
}

// newCase starts a case with the community's next number.
func newCase(ctx context.Context, tx *store.Tx, kind moderationcase.Kind) (*ent.ModerationCaseCreate, error) {
	last, err := ent.Maybe(casesOf(tx.DB, tx.Community).Order(moderationcase.ByNumber(sql.OrderDesc())).First(ctx))
	number := 1
	if last != nil {
		number += last.Number
	}
	return tx.DB.ModerationCase.Create().SetCommunityID(tx.Community.ID).SetNumber(number).SetKind(kind).
		SetPriority(core.NormalPriority).SetCreatedAt(tx.Now), err
}

// record writes a step of a case in the history. That of a reported resource is told with the resource's own.
func record(ctx context.Context, tx *store.Tx, of *ent.ModerationCase, entry history.Entry) error {
	entry.Target, entry.TargetName, entry.After["case"] = of, fmt.Sprintf("#%d", of.Number), of.Number
	if of.ResourceID != nil {
		reported, err := tx.DB.Resource.Get(ctx, *of.ResourceID)
		if err != nil {
			return err
		}
		entry.Target, entry.TargetName = reported, reported.Title
	}
	return history.Record(ctx, tx, entry)
}

// tell sends a notice about the target of a case.
func tell(ctx context.Context, tx *store.Tx, memberID *int, about *ent.ModerationCase, notice core.Notice) error {
	if about.Message != nil {
		notice.MessageURL = &about.Message.URL
	}
	return outbox.Tell(ctx, tx, memberID, outbox.Subject{ResourceID: about.ResourceID, CaseID: &about.ID}, notice)
}

// authorLocale is the language of the notices of a case's author.
func authorLocale(ctx context.Context, tx *store.Tx, of *ent.ModerationCase) (core.Locale, error) {
	if of.AuthorID == nil {
		return tx.Community.Locale, nil
	}
	author, err := tx.DB.Member.Get(ctx, *of.AuthorID)
	if err != nil {
		return "", err
	}
	return *cmp.Or(author.Locale, &tx.Community.Locale), nil
}

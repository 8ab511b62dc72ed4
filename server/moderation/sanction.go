package moderation

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/member"
	"ruche/server/fault"
	"ruche/server/sanctions"
	"ruche/server/store"
)

// sanctionSubjects gives the next step of a ladder to the author of an upheld case, or to its suspects.
func sanctionSubjects(ctx context.Context, tx *store.Tx, decided *ent.ModerationCase, ladder string) error {
	subjects, err := decided.QuerySubjects().Order(member.ByID()).All(ctx)
	if err != nil {
		return err
	}
	if len(subjects) == 0 && decided.Message != nil {
		subjects = []*ent.Member{{DiscordID: decided.Message.AuthorDiscordID, Name: decided.Message.AuthorName}}
	}
	if len(subjects) == 0 {
		return fault.Named("ladder", "Sanction", "Sanction").Invalid(
			"this case leaves nobody to sanction.", "ce dossier ne laisse personne à sanctionner.")
	}
	for _, subject := range subjects {
		// Only a cheating case can come without a reason.
		cheating := fault.Text{EN: "Cheating", FR: "Triche"}.In(*cmp.Or(subject.Locale, &tx.Community.Locale))
		order := sanctions.Order{Ladder: ladder, DiscordID: subject.DiscordID, Name: &subject.Name, Reason: cmp.Or(decided.Reason, &cheating)}
		if _, err := sanctions.Give(ctx, tx, order); err != nil {
			return err
		}
	}
	return nil
}

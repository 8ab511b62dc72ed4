package moderation

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/member"
	"ruche/ent/moderationcase"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/sanctions"
	"ruche/server/store"
)

// culprits are those on whom a case's sanction would fall: its author or its suspects. The author of a message may be
// unknown to Ruche, and then has no key.
func culprits(ctx context.Context, db *ent.Client, in *ent.Community, of *ent.ModerationCase) ([]*ent.Member, error) {
	subjects, err := db.ModerationCase.Query().Where(moderationcase.ID(of.ID)).QuerySubjects().Order(member.ByID()).All(ctx)
	if message := of.Message; err == nil && len(subjects) == 0 && message != nil {
		var author *ent.Member
		author, err = community.Lookup(ctx, db, in, message.AuthorDiscordID)
		subjects = []*ent.Member{cmp.Or(author, &ent.Member{DiscordID: message.AuthorDiscordID, Name: message.AuthorName})}
	}
	return subjects, err
}

func withoutErased(members []*ent.Member) []*ent.Member {
	return slices.DeleteFunc(members, func(each *ent.Member) bool { return each.Anonymous })
}

// NextSteps returns what each ladder would give each culprit of a case, while it is open.
func (s *Service) NextSteps(ctx context.Context, of *ent.ModerationCase) ([]*sanctions.NextStep, error) {
	if of.Verdict != nil {
		return nil, nil
	}
	targets, err := culprits(ctx, s.store.DB, auth.From(ctx).Community, of)
	if err != nil {
		return nil, err
	}
	return sanctions.New(s.store).NextSteps(ctx, withoutErased(targets))
}

// sanctionCulprits gives the next step of the decision's ladder to the author of an upheld case, or to its suspects.
func sanctionCulprits(ctx context.Context, tx *store.Tx, decided *ent.ModerationCase, decision Decision) error {
	targets, err := culprits(ctx, tx.DB, tx.Community, decided)
	if err != nil {
		return err
	}
	if len(targets) == 0 {
		return fault.Named("ladder", "Sanction", "Sanction").Invalid(
			"this case leaves nobody to sanction.", "ce dossier ne laisse personne à sanctionner.")
	}
	if targets = withoutErased(targets); len(targets) == 0 {
		return community.ErrAnonymous()
	}
	for _, target := range targets {
		// Only a cheating case can come without a reason.
		cheating := fault.Text{EN: "Cheating", FR: "Triche"}.In(*cmp.Or(target.Locale, &tx.Community.Locale))
		order := sanctions.Order{
			Ladder: *decision.Ladder, DiscordID: target.DiscordID, Name: &target.Name, Reason: cmp.Or(decided.Reason, &cheating), Step: decision.Step,
		}
		if i := slices.IndexFunc(decision.Shown, func(step *sanctions.Shown) bool { return step.DiscordID == target.DiscordID }); i >= 0 {
			order.Shown = decision.Shown[i]
		} else if decision.Shown != nil {
			return errNotShown(target)
		}
		if _, err := sanctions.Give(ctx, tx, order); err != nil {
			return err
		}
	}
	return nil
}

func errNotShown(who *ent.Member) error {
	return fault.New(fault.Conflict,
		"This case now names %s too, so nothing was done. Check it, then send again.",
		"Ce dossier vise maintenant aussi %s : rien n’a été fait. Vérifie-le, puis renvoie.", who.Name).With("field", "suspectDiscordIDs")
}

package sanctions

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/ent/predicate"
	"ruche/ent/sanction"
	"ruche/server/fault"
	"ruche/server/settings"
)

// Record is a member's past in a village, what a heavier sanction needs of it, and the sanctions that it allows.
type Record struct {
	Limitations, RecentInterdictions               int
	LimitationsNeeded, InterdictionsNeeded, Months int
	Allowed                                        []core.SanctionKind
}

func recentInterdiction(in *ent.Community, now time.Time) predicate.Sanction {
	since := now.AddDate(0, -settings.Find(in, settings.BanishmentMonths).Value, 0)
	return sanction.And(sanction.KindEQ(core.Interdiction), sanction.CreatedAtGTE(since))
}

func recordOf(ctx context.Context, db *ent.Client, in *ent.Community, of *ent.Member, ground hearing.Ground, now time.Time) (*Record, error) {
	given := db.Sanction.Query().Where(sanction.MemberID(of.ID), sanction.Counts(true))
	limitations, limitationsErr := given.Clone().Where(sanction.KindEQ(core.Limitation)).Count(ctx)
	interdictions, err := given.Where(recentInterdiction(in, now)).Count(ctx)
	past := &Record{
		Limitations: limitations, LimitationsNeeded: settings.Find(in, settings.InterdictionAfter).Value,
		RecentInterdictions: interdictions, InterdictionsNeeded: settings.Find(in, settings.BanishmentAfter).Value,
		Months: settings.Find(in, settings.BanishmentMonths).Value, Allowed: []core.SanctionKind{core.Limitation},
	}
	if of.Rank >= core.Moderator {
		past.Allowed = append(past.Allowed, core.Demotion)
	}
	if limitations >= past.LimitationsNeeded {
		past.Allowed = append(past.Allowed, core.Interdiction)
	}
	if interdictions >= past.InterdictionsNeeded || ground != hearing.GroundOrdinary {
		past.Allowed = append(past.Allowed, core.Banishment)
	}
	return past, cmp.Or(limitationsErr, err)
}

// allow says why the record doesn't allow a sanction.
func (r *Record) allow(kind core.SanctionKind) error {
	field := fault.Named("kind", "Sanction", "Sanction")
	switch {
	case slices.Contains(r.Allowed, kind):
		return nil
	case kind == core.Interdiction:
		return field.Refuse(fault.Conflict, "an interdiction comes after %d limitation(s), and they have had %d.",
			"une interdiction vient après %d limitation(s), et cette personne en a eu %d.", r.LimitationsNeeded, r.Limitations)
	case kind == core.Banishment:
		return field.Refuse(fault.Conflict, "without fraud or unlawful speech, banishment comes after %d interdiction(s) in %d month(s), and they have had %d.",
			"hors fraude ou propos illicites, le bannissement vient après %d interdiction(s) en %d mois, et cette personne en a eu %d.", r.InterdictionsNeeded, r.Months, r.RecentInterdictions)
	case kind == core.Demotion:
		return field.Refuse(fault.Conflict, "only staff can be demoted.", "seul un membre de l’équipe peut être rétrogradé.")
	}
	return field.Invalid("a hearing gives a limitation, a demotion, an interdiction or banishment.", "une audience prononce une limitation, une rétrogradation, une interdiction ou un bannissement.")
}

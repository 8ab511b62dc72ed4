package sanctions

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/ent/sanction"
	"ruche/server/fault"
)

// What a record must hold for a heavier sanction.
const (
	limitationsNeeded   = 3
	interdictionsNeeded = 3
	monthsRemembered    = 12
)

// Record is a member's past in a village, and the sanctions that it allows.
type Record struct {
	Limitations, RecentInterdictions int
	Allowed                          []core.SanctionKind
}

func recordOf(ctx context.Context, db *ent.Client, of *ent.Member, ground hearing.Ground, now time.Time) (*Record, error) {
	given := db.Sanction.Query().Where(sanction.MemberID(of.ID), sanction.Counts(true))
	limitations, limitationsErr := given.Clone().Where(sanction.KindEQ(core.Limitation)).Count(ctx)
	interdictions, err := given.Where(sanction.KindEQ(core.Interdiction), sanction.CreatedAtGTE(now.AddDate(0, -monthsRemembered, 0))).Count(ctx)
	past := &Record{Limitations: limitations, RecentInterdictions: interdictions, Allowed: []core.SanctionKind{core.Limitation}}
	if of.Rank >= core.Moderator {
		past.Allowed = append(past.Allowed, core.Demotion)
	}
	if limitations >= limitationsNeeded {
		past.Allowed = append(past.Allowed, core.Interdiction)
	}
	if interdictions >= interdictionsNeeded || ground != hearing.GroundOrdinary {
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
		return field.Refuse(fault.Conflict, "an interdiction comes after %d limitations, and they have had %d.",
			"une interdiction vient après %d limitations, et cette personne en a eu %d.", limitationsNeeded, r.Limitations)
	case kind == core.Banishment:
		return field.Refuse(fault.Conflict, "without fraud or unlawful speech, banishment comes after %d interdictions in 12 months, and they have had %d.",
			"hors fraude ou propos illicites, le bannissement vient après %d interdictions en 12 mois, et cette personne en a eu %d.", interdictionsNeeded, r.RecentInterdictions)
	case kind == core.Demotion:
		return field.Refuse(fault.Conflict, "only staff can be demoted.", "seul un membre de l’équipe peut être rétrogradé.")
	}
	return field.Invalid("a hearing gives a limitation, a demotion, an interdiction or banishment.", "une audience prononce une limitation, une rétrogradation, une interdiction ou un bannissement.")
}

package sanctions

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/hearing"
	"ruche/ent/sanction"
	"ruche/ent/space"
	"ruche/server/access"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/text"
	"ruche/server/village"
)

// Decision is a ruling as staff give it.
type Decision struct {
	Kind     *core.SanctionKind
	Days     *int
	SpaceIDs []*core.ID
	Rank     *core.Rank
	Reason   string
}

// DecideHearing lets staff rule on someone below them, once the summons is acknowledged. It is a CONFLICT for a sanction
// that the record doesn't allow. With no sanction, the hearing closes at once, also before that, which withdraws the summons.
func (s *Service) DecideHearing(ctx context.Context, id core.ID, decision Decision) (*ent.Hearing, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Hearing, error) {
		return proceed(ctx, tx, id.Of(ent.TypeHearing), func(p procedure) error {
			actor, err := authorityOf(ctx, tx)
			if err != nil {
				return err
			}
			if err := p.mayDecide(ctx, actor, decision.Kind); err != nil {
				return err
			}
			if p.Ruling, err = decision.ruling(ctx, tx); err != nil {
				return err
			}
			if err := actor.mayRule(p.Ruling, p.Edges.Member); err != nil {
				return err
			}
			if p.DeciderID = tx.Viewer.MemberID(); decision.Kind == nil {
				p.enter(hearing.StageClosed)
			} else {
				p.enter(hearing.StageDecided)
			}
			return cmp.Or(p.note(ctx, core.StepDecided, &p.Ruling.Reason), p.notify(ctx, core.NoticeHearingDecided))
		})
	})
}

func (p procedure) mayDecide(ctx context.Context, actor *authority, kind *core.SanctionKind) error {
	past, pastErr := recordOf(ctx, p.tx.DB, p.tx.Community, p.Edges.Member, p.Ground, p.tx.Now)
	council, err := village.CouncilOf(ctx, p.tx.DB, p.tx.Community)
	if err := cmp.Or(pastErr, err); err != nil {
		return err
	}
	switch err := actor.over(p.Edges.Member); {
	case err != nil:
		return err
	case p.Stage == hearing.StageSummoned && kind == nil:
		return nil
	case p.Stage == hearing.StageSummoned:
		return fault.New(fault.Conflict,
			"They haven’t acknowledged the summons yet. Wait for that, or for its deadline.", "La convocation n’a pas encore été reçue. Attends l’accusé de réception, ou l’échéance.")
	case p.Stage != hearing.StageDeliberating:
		return errMovedOn()
	case kind == nil:
		return nil
	case *kind == core.Banishment && p.tx.Viewer.Rank() != core.Owner && (council.Warden == nil || !p.tx.Viewer.Is(&council.Warden.ID)):
		return forbidden("Only the warden or the owner notifies a banishment.", "Seuls le Garde et le bourgmestre notifient un bannissement.")
	}
	return past.allow(*kind)
}

// ruling checks a decision, and fills in its defaults.
func (d Decision) ruling(ctx context.Context, tx *store.Tx) (*core.Ruling, error) {
	reason, err := text.NeededReason(&d.Reason)
	ruling := &core.Ruling{Kind: d.Kind, Reason: *reason}
	if err != nil || d.Kind == nil || *d.Kind == core.Banishment {
		return ruling, err
	}
	if *d.Kind == core.Demotion {
		if ruling.Rank = cmp.Or(d.Rank, new(core.Member)); *ruling.Rank != core.Member && *ruling.Rank != core.Newcomer {
			return nil, fault.Named("rank", "Rank", "Rang").Invalid("choose MEMBER or NEWCOMER.", "choisis MEMBER ou NEWCOMER.")
		}
		return ruling, nil
	}
	for _, id := range d.SpaceIDs {
		named, err := village.FindSpace(ctx, tx, *id)
		if err != nil {
			return nil, err
		}
		covered, err := village.Within(ctx, tx, named)
		if err != nil {
			return nil, err
		}
		ruling.SpaceIDs = slices.Compact(slices.Sorted(slices.Values(append(ruling.SpaceIDs, covered...))))
	}
	days := fault.Named("days", "Days", "Jours")
	if *d.Kind == core.Interdiction {
		ruling.Days = cmp.Or(d.Days, new(30))
		return ruling, days.Between(*ruling.Days, 30, 92)
	}
	if len(ruling.SpaceIDs) == 0 {
		return nil, fault.Named("spaceIDs", "Spaces", "Espaces").Invalid("a limitation names at least one.", "une limitation en désigne au moins un.")
	}
	ruling.Days = cmp.Or(d.Days, new(tx.Setting(settings.LimitationDays)))
	return ruling, days.Between(*ruling.Days, 1, 365)
}

func (p procedure) leaveToOwner(ctx context.Context) error {
	p.enter(hearing.StageAwaitingOwner)
	council, err := village.CouncilOf(ctx, p.tx.DB, p.tx.Community)
	if err != nil {
		return err
	}
	about := outbox.Subject{HearingID: &p.ID}
	return cmp.Or(
		outbox.Tell(ctx, p.tx, council.OwnerID(), about, core.Notice{Kind: core.NoticeBanishmentWaits}),
		village.Announce(ctx, p.tx, space.PurposeChancellery, about, core.NoticeBanishmentWaits),
	)
}

// CarryOut lets the owner carry out a banishment that has been acknowledged, or drop it.
func (s *Service) CarryOut(ctx context.Context, id core.ID, banish bool) (*ent.Hearing, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Owner), func(ctx context.Context, tx *store.Tx) (*ent.Hearing, error) {
		return proceed(ctx, tx, id.Of(ent.TypeHearing), func(p procedure) error {
			if p.Stage != hearing.StageAwaitingOwner {
				return errMovedOn()
			}
			if !banish {
				return p.drop(ctx, nil)
			}
			actor, err := authorityOf(ctx, tx)
			if err != nil {
				return err
			}
			if err := actor.mayGive(core.Banishment, nil, p.Edges.Member); err != nil {
				return err
			}
			return cmp.Or(access.Banish(ctx, tx, p.Edges.Member), p.apply(ctx))
		})
	})
}

func (p procedure) drop(ctx context.Context, why *string) error {
	p.enter(hearing.StageClosed)
	return p.note(ctx, core.StepDropped, why)
}

// apply turns the ruling into a sanction like any other. Its length counts from now.
func (p procedure) apply(ctx context.Context) error {
	target, step := p.Edges.Member, core.Step{Kind: *p.Ruling.Kind, Color: 0xE67E22, Emoji: "⚖️"}
	if p.Ruling.Days != nil {
		step.Minutes = new(*p.Ruling.Days * day)
	}
	create := draft(p.tx, target, step, &p.Ruling.Reason).SetHearingID(p.ID).SetNillableModeratorID(p.DeciderID).SetSpaces(p.Ruling.SpaceIDs)
	entry := history.Entry{Kind: event.KindSanctionGiven, Actor: p.DeciderID}
	if step.Kind == core.Demotion {
		entry.Before, entry.After = history.Values{"rank": target.Rank}, history.Values{"rank": min(target.Rank, *p.Ruling.Rank)}
		err := community.Demote(ctx, p.tx, target, *p.Ruling.Rank)
		if refusal := fault.As(err); refusal != nil {
			return p.drop(ctx, new(refusal.Message.In(p.tx.Community.Locale)))
		} else if err != nil {
			return err
		}
		create.SetState(sanction.StateApplied)
	}
	given, err := create.Save(ctx)
	if err != nil {
		return err
	}
	p.enter(hearing.StageClosed)
	if err := cmp.Or(p.note(ctx, core.StepApplied, nil), warn(ctx, p.tx, given)); err != nil {
		return err
	}
	_, err = start(ctx, p.tx, given, entry)
	return err
}

// deferToHearing opens a hearing in place of a ladder's permanent step, which stays as a record that doesn't count.
func deferToHearing(ctx context.Context, tx *store.Tx, step *ent.SanctionCreate, target *ent.Member, on *ent.Ladder, reason *string) (*ent.Sanction, error) {
	opened, err := summon(ctx, tx, target, nil, hearing.GroundOrdinary, *cmp.Or(reason, new(Name(on).In(tx.Community.Locale))))
	if err != nil {
		return nil, err
	}
	deferred, err := step.SetHearingID(opened.ID).SetState(sanction.StateDeferred).SetCounts(false).SetNotice(sanction.NoticeDelivered).Save(ctx)
	if err != nil {
		return nil, err
	}
	return find(ctx, tx, deferred.ID)
}

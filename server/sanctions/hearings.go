package sanctions

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/hearing"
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

func hearingsOf(db *ent.Client, of *ent.Community) *ent.HearingQuery {
	return db.Hearing.Query().Where(hearing.CommunityID(of.ID)).WithMember()
}

// procedure moves one hearing within a transaction. Its steps change the row in memory, and save writes it.
type procedure struct {
	tx *store.Tx
	*ent.Hearing
}

// proceed runs steps on the hearing with this key.
func proceed(ctx context.Context, tx *store.Tx, key int, steps func(procedure) error) (*ent.Hearing, error) {
	found, err := hearingsOf(tx.DB, tx.Community).Where(hearing.ID(key)).Only(ctx)
	if ent.IsNotFound(err) {
		err = fault.New(fault.NotFound, "There is no such hearing. Pick one from the list.", "Cette audience n’existe pas. Choisis-en une dans la liste.")
	}
	if err != nil {
		return nil, err
	}
	if err := steps(procedure{tx, found}); err != nil {
		return nil, err
	}
	update := found.Update().SetStage(found.Stage).SetTimeline(found.Timeline).SetRuling(found.Ruling).
		SetNillableDefence(found.Defence).SetNillableDeciderID(found.DeciderID)
	if found.Deadline == nil {
		update.ClearDeadline()
	}
	if found.DueAt == nil {
		update.ClearDueAt()
	}
	return found, update.SetNillableDeadline(found.Deadline).SetNillableDueAt(found.DueAt).Exec(ctx)
}

// enter starts a stage, with its deadline if it has one.
func (p procedure) enter(stage hearing.Stage) {
	p.Stage, p.Deadline, p.DueAt = stage, nil, nil
	if stage == hearing.StageAwaitingOwner || stage == hearing.StageClosed {
		return
	}
	p.Deadline = new(p.tx.Now.Add(time.Duration(p.tx.Setting(settings.HearingDays)) * 24 * time.Hour))
	if p.DueAt = p.Deadline; stage == hearing.StageDeliberating {
		p.DueAt = new(p.Deadline.Add(-reminderLead))
	}
}

// note adds a step to the timeline and the history. With no actor, an acknowledgement is the member's silence.
func (p procedure) note(ctx context.Context, kind core.HearingStepKind, reason *string) error {
	silence := p.tx.Viewer.Member == nil && (kind == core.StepSummonsAcknowledged || kind == core.StepDecisionAcknowledged)
	p.Timeline = append(p.Timeline, &core.HearingStep{Kind: kind, BySilence: silence, At: p.tx.Now})
	return history.Record(ctx, p.tx, history.Entry{
		Kind: event.KindHearingMoved, Target: p.Edges.Member, TargetName: p.Edges.Member.Name, Reason: reason,
		After: history.Values{"hearing": p.NodeID().String(), "step": kind},
	})
}

// notify tells the member at the watchtower, in private, and by e-mail if they have confirmed an address.
func (p procedure) notify(ctx context.Context, kind core.NoticeKind) error {
	about := outbox.Subject{HearingID: &p.ID}
	return cmp.Or(
		village.Announce(ctx, p.tx, space.PurposeWatchtower, about, kind),
		outbox.Tell(ctx, p.tx, &p.MemberID, about, core.Notice{Kind: kind}),
		p.email(ctx),
	)
}

// Summons opens a hearing.
type Summons struct {
	DiscordID core.Snowflake
	Article   int
	Ground    hearing.Ground
	Facts     string
}

// Summon lets staff open a hearing of someone below them. It is a CONFLICT when that member has one open.
func (s *Service) Summon(ctx context.Context, summons Summons) (*ent.Hearing, error) {
	return store.Write(ctx, s.store, village.Only(auth.Acting(core.Moderator)), func(ctx context.Context, tx *store.Tx) (*ent.Hearing, error) {
		actor, actorErr := authorityOf(ctx, tx)
		target, targetErr := community.Known(ctx, tx, summons.DiscordID)
		code, codeErr := village.Of(ctx, tx.DB, tx.Community)
		facts, err := text.Required(fault.Named("facts", "Facts", "Faits"), summons.Facts, text.LongestReason)
		if err := cmp.Or(actorErr, targetErr, codeErr, err); err != nil {
			return nil, err
		}
		if err := cmp.Or(actor.over(target), fault.Named("article", "Article", "Article").Between(summons.Article, 1, len(code.Articles))); err != nil {
			return nil, err
		}
		return summon(ctx, tx, target, code.Articles[summons.Article-1], summons.Ground, facts)
	})
}

func mustHaveNoHearing(ctx context.Context, db *ent.Client, in *ent.Community, target *ent.Member) error {
	if open, err := hearingsOf(db, in).Where(hearing.MemberID(target.ID), hearing.StageNEQ(hearing.StageClosed)).Exist(ctx); !open {
		return err
	}
	return fault.New(fault.Conflict,
		"%s already has a hearing open. Bring that one to its end first, or close it with no sanction.",
		"%s a déjà une audience en cours. Mène-la d’abord à son terme, ou clos-la sans sanction.", target.Name)
}

func summon(ctx context.Context, tx *store.Tx, target *ent.Member, article *core.Article, ground hearing.Ground, facts string) (*ent.Hearing, error) {
	if err := mustHaveNoHearing(ctx, tx.DB, tx.Community, target); err != nil {
		return nil, err
	}
	opened, err := tx.DB.Hearing.Create().SetCommunityID(tx.Community.ID).SetMember(target).SetSummoner(tx.Viewer.Member).SetArticle(article).
		SetGround(ground).SetFacts(facts).SetStage(hearing.StageSummoned).SetCreatedAt(tx.Now).Save(ctx)
	if err != nil {
		return nil, err
	}
	return proceed(ctx, tx, opened.ID, func(p procedure) error {
		p.enter(hearing.StageSummoned)
		return cmp.Or(p.note(ctx, core.StepSummoned, &facts), p.notify(ctx, core.NoticeSummoned))
	})
}

// plead runs steps for the member of a hearing, who may be sanctioned or absent.
func (s *Service) plead(ctx context.Context, id core.ID, steps func(context.Context, procedure) error) (*ent.Hearing, error) {
	return store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (*ent.Hearing, error) {
		return proceed(ctx, tx, id.Of(ent.TypeHearing), func(p procedure) error {
			if !tx.Viewer.Is(&p.MemberID) {
				return forbidden("Only the member who is summoned does this.", "Seule la personne convoquée peut le faire.")
			}
			return steps(ctx, p)
		})
	})
}

func errMovedOn() error {
	return fault.New(fault.Conflict, "This hearing is at another stage. Open it again to see where it stands.", "Cette audience en est à une autre étape. Rouvre-la pour voir où elle en est.")
}

// Acknowledge lets the member acknowledge the summons or the decision. They name the stage, so that a late click on
// the summons never accepts a decision.
func (s *Service) Acknowledge(ctx context.Context, id core.ID, stage hearing.Stage) (*ent.Hearing, error) {
	return s.plead(ctx, id, func(ctx context.Context, p procedure) error {
		if p.Stage != stage {
			return errMovedOn()
		}
		return p.acknowledge(ctx)
	})
}

func (p procedure) acknowledge(ctx context.Context) error {
	switch p.Stage {
	case hearing.StageSummoned:
		p.enter(hearing.StageDeliberating)
		return p.note(ctx, core.StepSummonsAcknowledged, nil)
	case hearing.StageDecided:
		if err := cmp.Or(p.note(ctx, core.StepDecisionAcknowledged, nil), access.EndSessions(ctx, p.tx, p.Edges.Member)); err != nil {
			return err
		}
		if *p.Ruling.Kind == core.Banishment {
			return p.leaveToOwner(ctx)
		}
		return p.apply(ctx)
	}
	return errMovedOn()
}

// Defend lets the member answer, until the decision. That also acknowledges the summons.
func (s *Service) Defend(ctx context.Context, id core.ID, defence string) (*ent.Hearing, error) {
	return s.plead(ctx, id, func(ctx context.Context, p procedure) error {
		defence, err := text.Required(fault.Named("text", "Answer", "Réponse"), defence, LongestAppeal)
		if err == nil && p.Stage == hearing.StageSummoned {
			err = p.acknowledge(ctx)
		}
		if err != nil || p.Stage != hearing.StageDeliberating {
			return cmp.Or(err, errMovedOn())
		}
		p.Defence = &defence
		p.Timeline = slices.DeleteFunc(p.Timeline, func(step *core.HearingStep) bool { return step.Kind == core.StepDefended })
		return p.note(ctx, core.StepDefended, &defence)
	})
}

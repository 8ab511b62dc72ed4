package moderation

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/moderationcase"
	"ruche/ent/report"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/library"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/sanctions"
	"ruche/server/store"
	"ruche/server/text"
)

// Decision is a verdict, with what goes with it.
type Decision struct {
	Verdict         core.Verdict
	RemoveTarget    *bool
	DeleteReplies   *bool
	Reason          *string
	SpareDiscordIDs []core.Snowflake
	// Ladder is the key of the one whose next step those at fault get.
	Ladder *string
	// Step and Shown, when given, must be the next step of each of them.
	Step  *int
	Shown []*sanctions.Shown
	// SuspectDiscordIDs, when given, must hold every suspect.
	SuspectDiscordIDs []core.Snowflake
}

// Decide lets staff give the verdict of a case that isn't about themselves. A second verdict is a CONFLICT that
// names who gave the first. So is one that would fall on other people, or with another step, than its form showed.
func (s *Service) Decide(ctx context.Context, id core.ID, decision Decision) (*ent.ModerationCase, error) {
	return store.Write(store.Lengthy(ctx), s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.ModerationCase, error) {
		open, err := findUndecided(ctx, tx.DB, tx.Viewer, id.Of(ent.TypeModerationCase))
		if err != nil {
			return nil, err
		}
		reason, err := decision.check(ctx, tx, open)
		if err != nil {
			return nil, err
		}
		decided, err := open.Update().SetVerdict(decision.Verdict).SetTargetRemoved(decision.removes()).SetNillableReason(reason).
			SetDeciderID(tx.Viewer.Member.ID).SetDecidedAt(tx.Now).ClearOpenTarget().Save(ctx)
		if err != nil {
			return nil, err
		}
		if err := recordVerdict(ctx, tx, decided, open.Edges.Subjects, decision); err != nil {
			return nil, err
		}
		if decided.Kind == moderationcase.KindCheating {
			err = settleSuspects(ctx, tx, decided, decision.SpareDiscordIDs)
		} else if err = settleAuthor(ctx, tx, decided, decision.deletesReplies(decided)); err == nil {
			err = settleReporters(ctx, tx, decided)
		}
		if err == nil && decision.Ladder != nil {
			err = sanctionCulprits(ctx, tx, decided, decision)
		}
		if err != nil || !decided.Alerted {
			return decided, err
		}
		return decided, outbox.SyncAlerts(ctx, tx, decided.ID)
	})
}

// Obstacle says why Decide would refuse the viewer, whatever the verdict. It is nil when it wouldn't.
func (s *Service) Obstacle(ctx context.Context, of *ent.ModerationCase) (*string, error) {
	viewer := auth.From(ctx)
	err := auth.Acting(core.Moderator)(viewer, s.store.Now())
	if err == nil {
		_, err = findUndecided(ctx, s.store.DB, viewer, of.ID)
	}
	return auth.SayRefusal(ctx, err)
}

// recordVerdict keeps a reason that may name the reporters from the author, and from the log channel if they read it.
func recordVerdict(ctx context.Context, tx *store.Tx, decided *ent.ModerationCase, subjects []*ent.Member, decision Decision) error {
	entry := history.Entry{
		Kind: event.KindCaseDecided, After: history.Values{"verdict": *decided.Verdict, "targetRemoved": decided.TargetRemoved}, Reason: decided.Reason,
	}
	if decision.deletesReplies(decided) {
		entry.After["repliesDeleted"] = true
	}
	if mayNameReporters(decided) {
		entry.HiddenFrom = decided.AuthorID
		entry.Quiet = slices.ContainsFunc(subjects, func(author *ent.Member) bool { return author.Rank >= core.Moderator })
	}
	return record(ctx, tx, decided, entry)
}

// mayNameReporters is true of a reason that wasn't written for the author.
func mayNameReporters(of *ent.ModerationCase) bool {
	return of.Reason != nil && *of.Verdict != core.Upheld && of.AuthorID != nil
}

// findUndecided returns a case that the actor may decide, with its subjects.
func findUndecided(ctx context.Context, db *ent.Client, viewer *auth.Viewer, key int) (*ent.ModerationCase, error) {
	found, err := ent.Maybe(casesOf(db, viewer.Community).Where(moderationcase.ID(key)).WithSubjects().WithDecider().Only(ctx))
	isActor := func(subject *ent.Member) bool { return viewer.Is(&subject.ID) }
	switch {
	case err != nil:
		return nil, err
	case found == nil:
		return nil, fault.New(fault.NotFound, "There is no such case. Pick one from the queue.", "Ce dossier n’existe pas. Choisis-en un dans la file.")
	case found.Verdict != nil:
		decider := cmp.Or(found.Edges.Decider, &ent.Member{Name: "?"})
		return nil, fault.New(fault.Conflict, "%s has already decided this case.", "%s a déjà tranché ce dossier.", decider.Name).
			With("decidedBy", decider.DiscordID.String())
	case slices.ContainsFunc(found.Edges.Subjects, isActor) || found.Evidence != nil && viewer.Is(found.Evidence.TargetID):
		return nil, errAboutYourself()
	}
	return found, nil
}

func errAboutYourself() error {
	return fault.New(fault.Forbidden,
		"This is about you, so a colleague must decide it.", "Cela te concerne : c’est à quelqu’un d’autre de l’équipe de trancher.")
}

func (d Decision) removes() bool { return d.RemoveTarget != nil && *d.RemoveTarget }

func (d Decision) deletesReplies(of *ent.ModerationCase) bool {
	return d.removes() && of.ResourceID != nil && *cmp.Or(d.DeleteReplies, new(of.Priority == core.HighPriority))
}

// check refuses what doesn't go with the case or the verdict, and returns the reason.
func (d Decision) check(ctx context.Context, tx *store.Tx, open *ent.ModerationCase) (*string, error) {
	cheating := open.Kind == moderationcase.KindCheating
	isSpared := func(subject *ent.Member) bool { return slices.Contains(d.SpareDiscordIDs, subject.DiscordID) }
	spared := len(open.Edges.Subjects) - len(slices.DeleteFunc(slices.Clone(open.Edges.Subjects), isSpared))
	unseen := slices.IndexFunc(open.Edges.Subjects, func(subject *ent.Member) bool { return !slices.Contains(d.SuspectDiscordIDs, subject.DiscordID) })
	switch {
	case cheating && d.Verdict == core.Upheld && d.SuspectDiscordIDs != nil && unseen >= 0:
		return nil, errNotShown(open.Edges.Subjects[unseen])
	case cheating && d.Verdict == core.Unjustified:
		return nil, fault.Named("verdict", "Verdict", "Verdict").Invalid(
			"nobody reported this, so uphold it or dismiss it.", "personne ne l’a signalé ; confirme-le ou classe-le sans suite.")
	case d.removes() && (cheating || d.Verdict != core.Upheld):
		return nil, fault.Named("removeTarget", "Removal", "Retrait").Invalid(
			"it goes only with an upheld report.", "il ne va qu’avec un signalement retenu.")
	case d.DeleteReplies != nil && *d.DeleteReplies && !d.deletesReplies(open):
		return nil, fault.Named("deleteReplies", "Replies", "Réponses").Invalid(
			"they are deleted only with a resource that is removed.", "elles ne se suppriment qu’avec une ressource retirée.")
	case d.Ladder != nil && d.Verdict != core.Upheld:
		return nil, fault.Named("ladder", "Sanction", "Sanction").Invalid("it goes only with an upheld case.", "elle ne va qu’avec un dossier retenu.")
	case d.Ladder == nil && (d.Step != nil || len(d.Shown) > 0):
		return nil, fault.Named("step", "Step", "Palier").Invalid("it goes only with a ladder.", "il ne va qu’avec une échelle.")
	case len(d.SpareDiscordIDs) > 0 && (!cheating || spared != len(d.SpareDiscordIDs)):
		return nil, fault.Named("spareDiscordIDs", "Suspects to spare", "Suspects à épargner").Invalid(
			"name only suspects of this case, once each.", "ne désigne que des suspects de ce dossier, une fois chacun.")
	}
	reason, err := text.Reason(d.Reason)
	if reason != nil || err != nil || cheating || d.Verdict != core.Upheld {
		return reason, err
	}
	return reportedFor(ctx, tx, open)
}

// reportedFor names the categories of a case's reports, in its author's language.
func reportedFor(ctx context.Context, tx *store.Tx, open *ent.ModerationCase) (*string, error) {
	locale, err := authorLocale(ctx, tx, open)
	if err != nil {
		return nil, err
	}
	counted, err := tallies(ctx, tx.DB, open)
	names := make([]string, len(counted))
	for i, tally := range counted {
		names[i] = Name(tally.Category).In(locale)
	}
	return new(text.Cut(strings.Join(names, ", "), text.LongestReason)), err
}

// settleAuthor removes the target, cautions its author, or tells an author who knew of the case that it is over.
func settleAuthor(ctx context.Context, tx *store.Tx, decided *ent.ModerationCase, deleteReplies bool) error {
	notice := core.Notice{Kind: core.NoticeCautioned, Reason: decided.Reason}
	switch {
	case *decided.Verdict != core.Upheld && !decided.AuthorTold:
		return nil
	case *decided.Verdict != core.Upheld:
		notice = core.Notice{Kind: core.NoticeCleared}
	case decided.TargetRemoved && decided.ResourceID != nil:
		reported, err := tx.DB.Resource.Get(ctx, *decided.ResourceID)
		if err == nil {
			_, err = library.Remove(ctx, tx, reported, decided.Reason)
		}
		if err != nil || !deleteReplies {
			return err
		}
		return library.DeleteReplies(ctx, tx, reported)
	case decided.TargetRemoved:
		notice.Kind = core.NoticeMessageRemoved
		if err := outbox.DeleteMessage(ctx, tx, decided.ID); err != nil {
			return err
		}
	}
	return tell(ctx, tx, decided.AuthorID, decided, notice)
}

// settleReporters pays or charges each reporter, and tells them the outcome.
func settleReporters(ctx context.Context, tx *store.Tx, decided *ent.ModerationCase) error {
	notice := map[core.Verdict]core.Notice{
		core.Upheld:      {Kind: core.NoticeReportUpheld},
		core.Dismissed:   {Kind: core.NoticeReportDismissed},
		core.Unjustified: {Kind: core.NoticeReportUnjustified, Reason: decided.Reason},
	}[*decided.Verdict]
	if err := tx.DB.Report.Update().Where(report.CaseID(decided.ID)).SetOutcome(*decided.Verdict).Exec(ctx); err != nil {
		return err
	}
	reports, err := tx.DB.Report.Query().Where(report.CaseID(decided.ID)).WithCategory().WithReporter().Order(report.ByID()).All(ctx)
	if err != nil {
		return err
	}
	figures.Count(tx, figures.ReportsHandled, tx.Now, len(reports))
	for _, filed := range reports {
		if filed.Edges.Reporter.Anonymous { // their erasure left the comment for this verdict
			if err := filed.Update().ClearComment().Exec(ctx); err != nil {
				return err
			}
			continue
		}
		if notice.XP, err = rewards.ReportDecided(ctx, tx, filed, decided); err != nil {
			return err
		}
		if err := tell(ctx, tx, &filed.ReporterID, decided, notice); err != nil {
			return err
		}
	}
	return nil
}

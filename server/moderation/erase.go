package moderation

import (
	"cmp"
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/moderationcase"
	"ruche/ent/predicate"
	"ruche/ent/report"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// Against matches the cases whose verdict can fall on a member.
func Against(memberID int) predicate.ModerationCase {
	return moderationcase.HasSubjectsWith(member.ID(memberID))
}

// Erase takes a member out of the cases. The reports that they filed stay, with no comment once they are decided.
func Erase(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	// The author of a message and a spared suspect may be named in the evidence alone.
	mayName := moderationcase.Or(Against(who.ID), moderationcase.KindEQ(moderationcase.KindCheating),
		moderationcase.And(moderationcase.KindEQ(moderationcase.KindMessage), moderationcase.AuthorIDIsNil()))
	err := store.Each(ctx, casesOf(tx.DB, tx.Community).Where(mayName), func(each *ent.ModerationCase) error {
		switch {
		case anonymise(tx, each, who):
			return eraseCase(ctx, tx, each)
		case each.Alerted && each.Evidence != nil && each.Evidence.TargetID != nil && *each.Evidence.TargetID == who.ID:
			return outbox.SyncAlerts(ctx, tx, each.ID)
		}
		return nil
	})
	return cmp.Or(err, eraseFromAlerts(ctx, tx, who), tx.DB.Report.Update().
		Where(report.ReporterID(who.ID), report.HasCaseWith(moderationcase.VerdictNotNil())).ClearComment().Exec(ctx))
}

// eraseFromAlerts is for the cases that aren't about a member, but name them as a reporter, a host or their moderator.
func eraseFromAlerts(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	reported, reportedErr := tx.DB.Report.Query().Where(report.ReporterID(who.ID)).QueryCase().Where(moderationcase.Alerted(true)).IDs(ctx)
	named, err := casesOf(tx.DB, tx.Community).
		Where(moderationcase.Alerted(true), moderationcase.Or(moderationcase.HostID(who.ID), moderationcase.DeciderID(who.ID))).IDs(ctx)
	return cmp.Or(reportedErr, err, outbox.SyncAlerts(ctx, tx, append(reported, named...)...))
}

// anonymise changes a case's evidence in memory, and reports whether the case is about the member.
func anonymise(tx *store.Tx, c *ent.ModerationCase, who *ent.Member) (about bool) {
	about = c.AuthorID != nil && *c.AuthorID == who.ID
	if message := c.Message; message != nil && message.AuthorDiscordID == who.DiscordID {
		message.AuthorDiscordID, message.AuthorName = core.StandIn(who.ID), community.AnonymousName(tx.Community)
		message.Text, message.FileNames, about = "", []string{}, true
	}
	for _, suspect := range cmp.Or(c.Evidence, &core.CheatEvidence{}).Suspects {
		if suspect.MemberID == who.ID { // to the millisecond, the date is most of a Discord id
			suspect.AccountCreatedAt, about = time.Date(suspect.AccountCreatedAt.Year(), time.January, 1, 12, 0, 0, 0, time.UTC), true
		}
	}
	return about
}

func eraseCase(ctx context.Context, tx *store.Tx, c *ent.ModerationCase) error {
	update := c.Update().ClearReason()
	if c.Message != nil {
		update.SetMessage(c.Message)
	}
	if c.Evidence != nil {
		update.SetEvidence(c.Evidence)
	}
	err := cmp.Or(
		update.Exec(ctx),
		tx.DB.Report.Update().Where(report.CaseID(c.ID)).ClearComment().ClearMessageText().Exec(ctx),
		history.ClearReasons(ctx, tx, c),
	)
	if err != nil || !c.Alerted {
		return err
	}
	return outbox.SyncAlerts(ctx, tx, c.ID)
}

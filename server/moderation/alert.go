package moderation

import (
	"context"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/alert"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/report"
	"ruche/ent/reportcategory"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// Tally is how many reports of one category a case has.
type Tally struct {
	Category *ent.ReportCategory
	Count    int
}

// tallies counts a case's reports by category, most chosen first.
func tallies(ctx context.Context, db *ent.Client, of *ent.ModerationCase) ([]*Tally, error) {
	keys, err := db.Report.Query().Where(report.CaseID(of.ID)).Select(report.FieldCategoryID).Ints(ctx)
	if err != nil {
		return nil, err
	}
	counts := map[int]int{}
	for _, key := range keys {
		counts[key]++
	}
	categories, err := db.ReportCategory.Query().Where(reportcategory.IDIn(slices.Collect(maps.Keys(counts))...)).Order(reportcategory.ByID()).All(ctx)
	all := make([]*Tally, len(categories))
	for i, category := range categories {
		all[i] = &Tally{Category: category, Count: counts[category.ID]}
	}
	slices.SortStableFunc(all, func(a, b *Tally) int { return b.Count - a.Count })
	return all, err
}

// assess brings an open case in line with its reports: its count, its priority, and an alert for each category that
// has reached its threshold.
func assess(ctx context.Context, tx *store.Tx, open *ent.ModerationCase) error {
	counted, err := tallies(ctx, tx.DB, open)
	if err != nil {
		return err
	}
	reports, priority := 0, core.NormalPriority
	for _, tally := range counted {
		if reports += tally.Count; tally.Category.Priority == core.HighPriority {
			priority = core.HighPriority
		}
		if tally.Count >= tally.Category.Threshold {
			if err := raise(ctx, tx, open, tally); err != nil {
				return err
			}
		}
	}
	err = tx.DB.ModerationCase.UpdateOne(open).
		SetReportCount(reports).SetPriority(priority).SetAlerted(open.Alerted).SetAuthorTold(open.AuthorTold).Exec(ctx)
	if err != nil || !open.Alerted {
		return err
	}
	return outbox.SyncAlerts(ctx, tx, open.ID)
}

// raise alerts the staff, once a case and category, and marks the case for the caller to save. The author is told
// once a case, and not of a high-priority threshold: that could make them cover their tracks.
func raise(ctx context.Context, tx *store.Tx, open *ent.ModerationCase, reached *Tally) error {
	category := reached.Category
	if raised, err := tx.DB.Alert.Query().Where(alert.CaseID(open.ID), alert.CategoryID(category.ID)).Exist(ctx); raised || err != nil {
		return err
	}
	open.Alerted = true
	if err := newAlert(tx, open).SetCategoryID(category.ID).Exec(ctx); err != nil {
		return err
	}
	err := record(ctx, tx, open, history.Entry{
		Kind: event.KindCaseAlerted, After: history.Values{"category": category.Key, "reports": reached.Count}, HiddenFrom: open.AuthorID, Quiet: true,
	})
	if err != nil || open.AuthorTold || category.Priority == core.HighPriority {
		return err
	}
	open.AuthorTold = true
	locale, err := authorLocale(ctx, tx, open)
	if err != nil {
		return err
	}
	return tell(ctx, tx, open.AuthorID, open, core.Notice{Kind: core.NoticeReported, Reason: new(Name(category).In(locale))})
}

func newAlert(tx *store.Tx, about *ent.ModerationCase) *ent.AlertCreate {
	return tx.DB.Alert.Create().SetCommunityID(tx.Community.ID).SetCaseID(about.ID).SetCreatedAt(tx.Now)
}

// LinkAlert lets the bot record the message of an alert.
func (s *Service) LinkAlert(ctx context.Context, id core.ID, channelID, messageID core.Snowflake) (*ent.Alert, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Alert, error) {
		linked, err := tx.DB.Alert.UpdateOneID(id.Of(ent.TypeAlert)).Where(alert.CommunityID(tx.Community.ID)).
			SetChannelID(channelID).SetMessageID(messageID).Save(ctx)
		if ent.IsNotFound(err) {
			return nil, fault.New(fault.NotFound, "There is no such alert.", "Cette alerte n’existe pas.")
		}
		return linked, err
	})
}

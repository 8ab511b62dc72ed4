package rewards

import (
	"context"
	"time"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/activeday"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/goal"
	"ruche/ent/investment"
	"ruche/ent/predicate"
	"ruche/ent/report"
	"ruche/ent/resource"
	"ruche/ent/tag"
	"ruche/ent/tagging"
)

// gauge reads a measure that doesn't add up, such as a streak, from one member's own facts. Its counter keeps the
// last reading, for life.
type gauge func(ctx context.Context, db *ent.Client, memberID int) (int, error)

func gauges() map[core.Measure]gauge {
	return map[core.Measure]gauge{
		core.CleanStreak: cleanStreak, core.BestResource: bestResource, core.UpheldStreak: upheldStreak,
		core.ActiveStreak: activeStreak, core.Level: level, core.TagsAdopted: tagsAdopted,
	}
}

func standingOf(db *ent.Client, authorID int) *ent.ResourceQuery {
	return db.Resource.Query().Where(resource.AuthorID(authorID), resource.Stands())
}

func cleanStreak(ctx context.Context, db *ent.Client, memberID int) (int, error) {
	disliked, err := standingOf(db, memberID).Where(resource.UselessCountGT(0)).Order(resource.ByID(sql.OrderDesc())).FirstID(ctx)
	if ent.MaskNotFound(err) != nil {
		return 0, err
	}
	return standingOf(db, memberID).Where(resource.IDGT(disliked), resource.Repeat(false)).Count(ctx)
}

func bestResource(ctx context.Context, db *ent.Client, memberID int) (int, error) {
	best, err := standingOf(db, memberID).Order(resource.ByUsefulCount(sql.OrderDesc())).Limit(1).Select(resource.FieldUsefulCount).Int(ctx)
	return best, ent.MaskNotFound(err)
}

func upheldStreak(ctx context.Context, db *ent.Client, memberID int) (int, error) {
	return streakOf(ctx, db.Report.Query().Where(report.ReporterID(memberID)))
}

func streakOf(ctx context.Context, reports *ent.ReportQuery) (int, error) {
	broken, err := reports.Clone().Where(report.OutcomeEQ(core.Unjustified)).
		Order(report.ByVerdictOrder(sql.OrderDesc())).Limit(1).Select(report.FieldVerdictOrder).Int(ctx)
	if ent.MaskNotFound(err) != nil {
		return 0, err
	}
	return reports.Where(report.Credited(true), report.VerdictOrderGT(broken)).Count(ctx)
}

func activeStreak(ctx context.Context, db *ent.Client, memberID int) (longest int, err error) {
	days, err := db.ActiveDay.Query().Where(activeday.MemberID(memberID)).Order(activeday.ByDay()).Select(activeday.FieldDay).Strings(ctx)
	run, next := 0, ""
	for _, day := range days {
		if run++; day != next {
			run = 1
		}
		date, _ := time.Parse(time.DateOnly, day)
		longest, next = max(longest, run), date.AddDate(0, 0, 1).Format(time.DateOnly)
	}
	return longest, err
}

func level(ctx context.Context, db *ent.Client, memberID int) (int, error) {
	return db.Investment.Query().Where(investment.MemberID(memberID)).Count(ctx)
}

func tagsAdopted(ctx context.Context, db *ent.Client, memberID int) (int, error) {
	byAnother := tagging.HasResourceWith(resource.Stands(), resource.AuthorIDNEQ(memberID))
	return db.Tag.Query().Where(tag.CreatorID(memberID), tag.HasTaggingsWith(byAnother)).Count(ctx)
}

// weeklyQuestsPercent is the one measure with no counter: it depends on the catalogue, so it is read when needed.
// A quest isn't asked of a week that ended before the quest began.
func weeklyQuestsPercent(ctx context.Context, db *ent.Client, community *ent.Community, memberID int, month time.Time, among ...predicate.Award) (int, error) {
	quests, err := goalsOf(db, community).Where(goal.KindEQ(core.Quest), goal.PeriodEQ(core.Week), goal.Enabled(true)).All(ctx)
	if err != nil {
		return 0, err
	}
	in := calendarOf(community)
	var asked []predicate.Award
	for _, thursday := range in.thursdays(month) {
		for _, quest := range quests {
			if quest.Since == nil || quest.Since.Before(in.end(core.Week, thursday)) {
				asked = append(asked, award.And(award.GoalID(quest.ID), award.Period(in.key(core.Week, thursday))))
			}
		}
	}
	if len(asked) == 0 {
		return 0, nil
	}
	done, err := db.Award.Query().Where(award.MemberID(memberID), award.Or(asked...)).Where(among...).Count(ctx)
	return 100 * done / len(asked), err
}

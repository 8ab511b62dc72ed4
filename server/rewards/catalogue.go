package rewards

import (
	"cmp"
	"context"
	"crypto/rand"
	_ "embed" // for the default catalogue
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"sync"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/goal"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
)

//go:embed catalogue.csv
var defaultCatalogue string

// defaultGoals parses the catalogue once. It is part of the binary, and a test compares it with the rules.
var defaultGoals = sync.OnceValue(func() (goals []*ent.Goal) {
	rows, _ := csv.NewReader(strings.NewReader(defaultCatalogue)).ReadAll()
	for _, row := range rows[1:] {
		target, _ := strconv.Atoi(row[4])
		xp, _ := strconv.Atoi(row[5])
		goals = append(goals, &ent.Goal{
			Key: row[0], Kind: core.RewardKind(row[1]), Period: core.Period(row[2]), Measure: core.Measure(row[3]),
			Target: target, XP: xp, FrenchName: row[6], EnglishName: row[7],
		})
	}
	return goals
})

// Default is what a goal starts with. Both are nil for one that an admin added.
type Default struct {
	Target, XP *int
}

// DefaultOf returns a goal's.
func DefaultOf(of *ent.Goal) Default {
	for _, usual := range defaultGoals() {
		if usual.Key == of.Key {
			return Default{new(usual.Target), new(usual.XP)}
		}
	}
	return Default{}
}

// Seed gives a new community its first season, and the default quests, badges and activity bonus.
func Seed(ctx context.Context, tx *store.Tx) (err error) {
	if tx.Community.Season != "" {
		return nil
	}
	if tx.Community, err = tx.Community.Update().SetSeason(presentSeason(tx.Community, tx.Now)).SetGoalsStamp(rand.Text()).Save(ctx); err != nil {
		return err
	}
	var creates []*ent.GoalCreate
	for _, usual := range defaultGoals() {
		creates = append(creates, createGoal(tx, usual))
	}
	return tx.DB.Goal.CreateBulk(creates...).Exec(ctx)
}

func createGoal(tx *store.Tx, wanted *ent.Goal) *ent.GoalCreate {
	return tx.DB.Goal.Create().SetCommunityID(tx.Community.ID).SetKey(wanted.Key).SetKind(wanted.Kind).SetPeriod(wanted.Period).
		SetMeasure(wanted.Measure).SetTarget(wanted.Target).SetXP(wanted.XP).SetFrenchName(wanted.FrenchName).SetEnglishName(wanted.EnglishName)
}

func goalsOf(db *ent.Client, community *ent.Community) *ent.GoalQuery {
	return db.Goal.Query().Where(goal.CommunityID(community.ID))
}

// Name returns both names of a goal.
func Name(of *ent.Goal) fault.Text { return fault.Text{EN: of.EnglishName, FR: of.FrenchName} }

// Goals lists the goals of a kind to members: quests by period, badges by measure and target. The disabled ones are
// for staff.
func (s *Service) Goals(ctx context.Context, kind core.RewardKind, includeDisabled bool) ([]*ent.Goal, error) {
	viewer, err := auth.Reader(ctx, auth.StaffIf(includeDisabled))
	if err != nil {
		return nil, err
	}
	return s.goals(ctx, viewer.Community, kind, includeDisabled)
}

func (s *Service) goals(ctx context.Context, of *ent.Community, kind core.RewardKind, includeDisabled bool) ([]*ent.Goal, error) {
	query := goalsOf(s.store.DB, of).Where(goal.KindEQ(kind)).Order(goal.ByID())
	if !includeDisabled {
		query.Where(goal.Enabled(true))
	}
	all, err := query.All(ctx)
	slices.SortStableFunc(all, func(a, b *ent.Goal) int {
		if kind == core.Badge {
			return cmp.Or(declared(a.Measure)-declared(b.Measure), a.Target-b.Target)
		}
		return declared(a.Period) - declared(b.Period)
	})
	return all, err
}

// declared is the place of a value in its enum.
func declared[T interface {
	~string
	Values() []string
}](value T) int {
	return slices.Index(value.Values(), string(value))
}

// ActivityBonus returns the weekly bonus to members.
func (s *Service) ActivityBonus(ctx context.Context) (*ent.Goal, error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	return goalsOf(s.store.DB, viewer.Community).Where(goal.KindEQ(core.ActivityBonus)).Only(ctx)
}

package moderation

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/moderationcase"
	"ruche/ent/report"
	"ruche/ent/reportcategory"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	// mostCategories is what a menu in Discord holds.
	mostCategories      = 25
	longestCategoryName = 100
	highestThreshold    = 1000
)

func usualCategories() []ent.ReportCategory {
	return []ent.ReportCategory{
		{Key: "illegal", FrenchName: "Contenu illégal", EnglishName: "Illegal content", Priority: core.HighPriority, Threshold: 1},
		{Key: "minors", FrenchName: "Contenu impliquant des mineur(e)s", EnglishName: "Content involving minors", Priority: core.HighPriority, Threshold: 1},
		{Key: "sexual", FrenchName: "Contenu sexuellement inapproprié", EnglishName: "Sexually inappropriate content", Priority: core.HighPriority, Threshold: 1},
		{Key: "harassment", FrenchName: "Offensant / harcèlement ou menace", EnglishName: "Offensive, harassing or threatening", Priority: core.NormalPriority, Threshold: 5},
		{Key: "other", FrenchName: "Autres", EnglishName: "Other", Priority: core.NormalPriority, Threshold: 7},
		{Key: "spam", FrenchName: "Spam", EnglishName: "Spam", Priority: core.NormalPriority, Threshold: 10},
	}
}

// DefaultThreshold is the one that a usual category starts with, and nil for another.
func DefaultThreshold(of *ent.ReportCategory) *int {
	for _, usual := range usualCategories() {
		if usual.Key == of.Key {
			return &usual.Threshold
		}
	}
	return nil
}

// Seed gives a new community the six usual report categories.
func Seed(ctx context.Context, tx *store.Tx) error {
	if seeded, err := categoriesOf(tx.DB, tx.Community).Exist(ctx); seeded || err != nil {
		return err
	}
	defaults := usualCategories()
	creates := make([]*ent.ReportCategoryCreate, len(defaults))
	for i := range defaults {
		creates[i] = createCategory(tx, &defaults[i])
	}
	return tx.DB.ReportCategory.CreateBulk(creates...).Exec(ctx)
}

func createCategory(tx *store.Tx, wanted *ent.ReportCategory) *ent.ReportCategoryCreate {
	return tx.DB.ReportCategory.Create().SetCommunityID(tx.Community.ID).SetKey(wanted.Key).
		SetFrenchName(wanted.FrenchName).SetEnglishName(wanted.EnglishName).SetPriority(wanted.Priority).SetThreshold(wanted.Threshold)
}

func categoriesOf(db *ent.Client, community *ent.Community) *ent.ReportCategoryQuery {
	return db.ReportCategory.Query().Where(reportcategory.CommunityID(community.ID))
}

// Categories lists the reasons for a report to members, high priority first. The retired ones are for staff.
func (s *Service) Categories(ctx context.Context, includeRetired bool) ([]*ent.ReportCategory, error) {
	viewer, err := auth.Reader(ctx, auth.StaffIf(includeRetired))
	if err != nil {
		return nil, err
	}
	query := categoriesOf(s.store.DB, viewer.Community).Order(reportcategory.ByPriority(), reportcategory.ByID())
	if !includeRetired {
		query.Where(reportcategory.Retired(false))
	}
	return query.All(ctx)
}

// Category returns a report category to members, or nil. It saves the query when one is already loaded.
func (s *Service) Category(ctx context.Context, key *int, loaded *ent.ReportCategory) (*ent.ReportCategory, error) {
	if loaded != nil || key == nil {
		return loaded, nil
	}
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(categoriesOf(s.store.DB, viewer.Community).Where(reportcategory.ID(*key)).Only(ctx))
}

// Name returns both names of a category.
func Name(of *ent.ReportCategory) fault.Text {
	return fault.Text{EN: of.EnglishName, FR: of.FrenchName}
}

// NewCategory is a report category to create.
type NewCategory struct {
	Key, Name   string
	EnglishName *string
	Priority    *core.Priority
	Threshold   int
}

// CreateCategory lets an admin add a reason to report. It is a CONFLICT when the key is taken.
func (s *Service) CreateCategory(ctx context.Context, input NewCategory) (*ent.ReportCategory, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.ReportCategory, error) {
		if err := text.Key(input.Key); err != nil {
			return nil, err
		}
		changes := CategoryChanges{Name: &input.Name, EnglishName: cmp.Or(input.EnglishName, &input.Name), Priority: input.Priority, Threshold: &input.Threshold}
		wanted, err := changes.onto(ctx, tx, ent.ReportCategory{Key: input.Key, Priority: core.NormalPriority})
		if err != nil {
			return nil, err
		}
		created, err := createCategory(tx, wanted).Save(ctx)
		if ent.IsConstraintError(err) {
			return nil, text.KeyTaken(input.Key)
		} else if err != nil {
			return nil, err
		}
		return created, recordCategory(ctx, tx, nil, created)
	})
}

// CategoryChanges are what an admin changes of a report category. A nil field stays as it is.
type CategoryChanges struct {
	Name, EnglishName *string
	Priority          *core.Priority
	Threshold         *int
	Retired           *bool
}

// UpdateCategory lets an admin change or retire a reason to report. Open cases follow its priority, and those that
// have reached a lower threshold are alerted.
func (s *Service) UpdateCategory(ctx context.Context, id core.ID, changes CategoryChanges) (*ent.ReportCategory, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.ReportCategory, error) {
		before, err := findCategory(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		wanted, err := changes.onto(ctx, tx, *before)
		if err != nil {
			return nil, err
		}
		after, err := before.Update().SetFrenchName(wanted.FrenchName).SetEnglishName(wanted.EnglishName).
			SetPriority(wanted.Priority).SetThreshold(wanted.Threshold).SetRetired(wanted.Retired).Save(ctx)
		if err != nil {
			return nil, err
		}
		if err := recordCategory(ctx, tx, categoryValues(before), after); err != nil {
			return nil, err
		}
		open, err := tx.DB.Report.Query().Where(report.CategoryID(after.ID), report.OutcomeIsNil()).QueryCase().Order(moderationcase.ByID()).All(ctx)
		if err != nil {
			return nil, err
		}
		for _, waiting := range open {
			if err := assess(ctx, tx, waiting); err != nil {
				return nil, err
			}
		}
		return after, nil
	})
}

// onto checks the changes, and returns the category as they would leave it.
func (c CategoryChanges) onto(ctx context.Context, tx *store.Tx, wanted ent.ReportCategory) (_ *ent.ReportCategory, err error) {
	names, err := text.Names(*cmp.Or(c.Name, &wanted.FrenchName), *cmp.Or(c.EnglishName, &wanted.EnglishName), longestCategoryName)
	if err != nil {
		return nil, err
	}
	wanted.FrenchName, wanted.EnglishName = names.FR, names.EN
	wanted.Priority, wanted.Threshold = *cmp.Or(c.Priority, &wanted.Priority), *cmp.Or(c.Threshold, &wanted.Threshold)
	wanted.Retired = *cmp.Or(c.Retired, &wanted.Retired)
	if err := fault.Named("threshold", "Threshold", "Seuil").Between(wanted.Threshold, 1, highestThreshold); err != nil {
		return nil, err
	}
	inUse, err := categoriesOf(tx.DB, tx.Community).Where(reportcategory.Retired(false), reportcategory.IDNEQ(wanted.ID)).Count(ctx)
	if err != nil {
		return nil, err
	}
	if !wanted.Retired {
		inUse++
	}
	return &wanted, fault.Named("retired", "Categories in use", "Catégories en usage").Between(inUse, 1, mostCategories)
}

func findCategory(ctx context.Context, tx *store.Tx, id core.ID) (*ent.ReportCategory, error) {
	found, err := categoriesOf(tx.DB, tx.Community).Where(reportcategory.ID(id.Of(ent.TypeReportCategory))).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, categoryField().Refuse(fault.NotFound, "pick one from the list.", "choisis-en un dans la liste.")
	}
	return found, err
}

func categoryField() fault.Field {
	return fault.Named("categoryID", "Reason for the report", "Motif du signalement")
}

func recordCategory(ctx context.Context, tx *store.Tx, before history.Values, after *ent.ReportCategory) error {
	return history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindReportCategoryChanged, Target: after, TargetName: after.Key, Before: before, After: categoryValues(after),
	})
}

func categoryValues(of *ent.ReportCategory) history.Values {
	return history.Values{"name": of.FrenchName, "englishName": of.EnglishName, "priority": of.Priority, "threshold": of.Threshold, "retired": of.Retired}
}

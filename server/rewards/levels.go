package rewards

import (
	"cmp"
	"context"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/settings"
	"ruche/server/store"
)

func balance(of *ent.Member) int { return of.XP - of.InvestedXP }

func nextCost(of *ent.Member, in *ent.Community) int {
	return settings.Find(in, settings.LevelCost).Value + settings.Find(in, settings.LevelCostStep).Value*of.Level
}

func affordsNext(someone *ent.Member, in *ent.Community) bool {
	return balance(someone) >= nextCost(someone, in)
}

// shownFigure reads a public figure of a member's levels, as the viewer may know them.
func (s *Service) shownFigure(ctx context.Context, of *ent.Member, read func(*ent.Member, *ent.Community) int) (int, error) {
	return public(ctx, of, func(viewer *auth.Viewer) (int, error) {
		shown, err := s.shownInvestor(ctx, viewer, of)
		return read(shown, viewer.Community), err
	})
}

// Level returns a member's level.
func (s *Service) Level(ctx context.Context, of *ent.Member) (int, error) {
	return s.shownFigure(ctx, of, func(shown *ent.Member, _ *ent.Community) int { return shown.Level })
}

// Balance returns the XP that a member hasn't invested.
func (s *Service) Balance(ctx context.Context, of *ent.Member) (int, error) {
	return s.shownFigure(ctx, of, func(shown *ent.Member, _ *ent.Community) int { return balance(shown) })
}

// NextLevelCost returns what a member's next level costs.
func (s *Service) NextLevelCost(ctx context.Context, of *ent.Member) (int, error) {
	return s.shownFigure(ctx, of, nextCost)
}

// LevelUp lets anyone in the guild invest in one level, or in all that their balance covers. It is a CONFLICT when
// that is none.
func (s *Service) LevelUp(ctx context.Context, all bool) (*ent.Member, error) {
	return s.LevelUpTo(ctx, nil, all)
}

// LevelUpTo is LevelUp from a button that offered a level. It is also a CONFLICT when that isn't their next one.
func (s *Service) LevelUpTo(ctx context.Context, offered *int, all bool) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Newcomer), func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		investor := tx.Viewer.Member
		if offered != nil && *offered != investor.Level+1 {
			return nil, fault.New(fault.Conflict,
				"You are at level %d already, so nothing more was invested.", "Tu es déjà au niveau %d : rien de plus n’a été investi.", investor.Level)
		}
		if cost := nextCost(investor, tx.Community); balance(investor) < cost {
			return nil, fault.New(fault.Conflict,
				"Level %d costs %d XP, and you have %d to invest. Earn %d more.", "Le niveau %d coûte %d XP, et tu en as %d à investir. Il t’en manque %d.",
				investor.Level+1, cost, balance(investor), cost-balance(investor))
		}
		if _, _, err := invest(ctx, tx, *investor, all); err != nil {
			return nil, err
		}
		return Settled(ctx, tx, investor.ID)
	})
}

// invest buys levels that the balance covers. It returns the level reached, and the grade's name if that is a new one.
func invest(ctx context.Context, tx *store.Tx, investor ent.Member, all bool) (reached int, grade *fault.Text, err error) {
	from := investor.Level
	for affordsNext(&investor, tx.Community) && (all || investor.Level == from) {
		cost := nextCost(&investor, tx.Community)
		investor.Level, investor.InvestedXP = investor.Level+1, investor.InvestedXP+cost
		err := tx.DB.Investment.Create().SetCommunityID(tx.Community.ID).SetMemberID(investor.ID).
			SetLevel(investor.Level).SetCost(cost).SetCreatedAt(tx.Now).Exec(ctx)
		if err != nil {
			return 0, nil, err
		}
	}
	update := tx.DB.Member.UpdateOneID(investor.ID).SetLevel(investor.Level).SetInvestedXP(investor.InvestedXP)
	if affordsNext(&investor, tx.Community) { // they are looking at their balance: no notice
		update.SetLevelOffered(investor.Level + 1)
	}
	tallyOf(tx).refresh(investor.ID, core.Level)
	gradeLevel := investor.Level - investor.Level%tx.Setting(settings.GradeLevels)
	if err := update.Exec(ctx); err != nil || gradeLevel <= from {
		return investor.Level, nil, err
	}
	role := gradeRole(gradeLevel)
	_, err = community.GiveBotRole(ctx, tx, investor.ID, role)
	return investor.Level, &role.Title, err
}

// addXP also says whether considerLevels would have anything to do, which spares most votes a reading of their author.
const addXP = `UPDATE members SET xp = xp + $1 WHERE id = $2
	RETURNING xp - invested_xp >= $3 + $4 * level AND (level_offered <= level OR coalesce(auto_level_up, $5))`

func (t *tally) addXP(ctx context.Context, memberID, amount int) error {
	rows, err := t.tx.DB.QueryContext(ctx, addXP, amount, memberID,
		t.tx.Setting(settings.LevelCost), t.tx.Setting(settings.LevelCostStep), t.tx.Setting(settings.AutoLevelUp) == 1)
	if err != nil {
		return err
	}
	defer rows.Close()
	t.levelling[memberID], err = sql.ScanBool(rows)
	return cmp.Or(err, rows.Err())
}

// considerLevels invests for those who want that done, and offers the next level, once, to the others.
func (t *tally) considerLevels(ctx context.Context, memberIDs []int) error {
	for _, memberID := range memberIDs {
		earner, err := t.tx.DB.Member.Get(ctx, memberID)
		switch {
		case err != nil || !affordsNext(earner, t.tx.Community):
		case preferencesOf(earner, t.tx.Community).AutoLevelUp:
			err = t.investAll(ctx, earner)
		case earner.LevelOffered <= earner.Level:
			t.earnedBy(memberID).AffordableLevel = new(earner.Level + 1)
			err = earner.Update().SetLevelOffered(earner.Level + 1).Exec(ctx)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *tally) investAll(ctx context.Context, earner *ent.Member) error {
	reached, grade, err := invest(ctx, t.tx, *earner, true)
	earned := t.earnedBy(earner.ID)
	if earned.Level = &reached; grade != nil {
		earned.Grade = new(grade.In(*cmp.Or(earner.Locale, &t.tx.Community.Locale)))
	}
	return err
}

package rewards

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/settings"
	"ruche/server/store"
)

// Preferences are what a member has chosen.
type Preferences struct {
	MuteRewards, HideFromLeaderboard, AutoLevelUp bool
}

func preferencesOf(someone *ent.Member, in *ent.Community) *Preferences {
	auto := *cmp.Or(someone.AutoLevelUp, new(settings.Find(in, settings.AutoLevelUp).Value == 1))
	return &Preferences{MuteRewards: someone.MuteRewards, HideFromLeaderboard: someone.OffLeaderboard, AutoLevelUp: auto}
}

// PreferencesOf returns a member's preferences, to themselves and to staff.
func (s *Service) PreferencesOf(ctx context.Context, of *ent.Member) (*Preferences, error) {
	viewer, err := auth.SelfOr(ctx, of.ID, core.Moderator)
	if err != nil {
		return nil, err
	}
	return preferencesOf(of, viewer.Community), nil
}

// PreferenceChanges are what a member changes. A nil field stays as it is.
type PreferenceChanges struct {
	MuteRewards, HideFromLeaderboard, AutoLevelUp *bool
}

// SetPreferences lets anyone in the guild change their own. Turning automatic levels on invests at once.
func (s *Service) SetPreferences(ctx context.Context, changes PreferenceChanges) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Newcomer), func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		own := tx.Viewer.Member.ID
		err := tx.DB.Member.UpdateOneID(own).SetNillableMuteRewards(changes.MuteRewards).
			SetNillableOffLeaderboard(changes.HideFromLeaderboard).SetNillableAutoLevelUp(changes.AutoLevelUp).Exec(ctx)
		if err != nil {
			return nil, err
		}
		if err := tallyOf(tx).considerLevels(ctx, []int{own}); err != nil {
			return nil, err
		}
		return Settled(ctx, tx, own)
	})
}

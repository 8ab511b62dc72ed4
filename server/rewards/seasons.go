package rewards

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/podiumplace"
	"ruche/ent/standing"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/settings"
	"ruche/server/store"
)

const podiumFamily = "podium"

// presentSeason is the season that XP counts for. It never goes back to a closed one, as a change of time zone could
// make it.
func presentSeason(of *ent.Community, now time.Time) string {
	return max(calendarOf(of).quarter(now).key(), of.Season)
}

// Season is a calendar quarter.
type Season struct {
	Key              string
	StartsAt, EndsAt time.Time
	Closed           bool
	Podium           []*ent.PodiumPlace
}

// Seasons lists to members every season since the community began, the present one first.
func (s *Service) Seasons(ctx context.Context) (seasons []*Season, err error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	ours, in := viewer.Community, calendarOf(viewer.Community)
	places, err := podiumsOf(s.store.DB, ours).Order(podiumplace.ByPlace()).All(ctx)
	present, _ := parseQuarter(presentSeason(ours, s.store.Now()))
	for q := present; q >= min(in.quarter(ours.CreatedAt), present); q-- {
		podium := slices.DeleteFunc(slices.Clone(places), func(place *ent.PodiumPlace) bool { return place.Season != q.key() })
		seasons = append(seasons, &Season{Key: q.key(), StartsAt: in.opening(q), EndsAt: in.opening(q + 1), Closed: q.key() < ours.Season, Podium: podium})
	}
	return seasons, err
}

func podiumsOf(db *ent.Client, of *ent.Community) *ent.PodiumPlaceQuery {
	return db.PodiumPlace.Query().Where(podiumplace.CommunityID(of.ID)).WithMember()
}

// Podium returns the place that a member holds from the last closed season, or nil.
func (s *Service) Podium(ctx context.Context, of *ent.Member) (*ent.PodiumPlace, error) {
	return public(ctx, of, func(viewer *auth.Viewer) (*ent.PodiumPlace, error) {
		open, _ := parseQuarter(viewer.Community.Season)
		return ent.Maybe(podiumsOf(s.store.DB, viewer.Community).Where(podiumplace.Season((open - 1).key()), podiumplace.MemberID(of.ID)).Only(ctx))
	})
}

// CloseSeasons archives every season that has ended. XP is filed under its season as it is paid, so closing late, or
// from several servers at once, gives the same podium.
func (s *Service) CloseSeasons(ctx context.Context) error {
	communities, err := s.store.DB.Community.Query().All(ctx)
	errs := []error{err}
	for _, each := range communities {
		if hasEnded(each, s.store.Now()) {
			errs = append(errs, s.store.Transact(ctx, each.ID, closeEnded))
		}
	}
	return errors.Join(errs...)
}

func hasEnded(in *ent.Community, now time.Time) bool {
	return in.Season != "" && in.Season != presentSeason(in, now)
}

func closeEnded(ctx context.Context, tx *store.Tx) error {
	for hasEnded(tx.Community, tx.Now) {
		ended, _ := parseQuarter(tx.Community.Season)
		top, err := archive(ctx, tx, ended.key())
		if err != nil {
			return err
		}
		if tx.Community, err = tx.Community.Update().SetSeason((ended + 1).key()).Save(ctx); err != nil {
			return err
		}
		if !hasEnded(tx.Community, tx.Now) { // only the latest podium holds the roles
			return crown(ctx, tx, top)
		}
	}
	return nil
}

// archive records a season's podium, and returns it.
func archive(ctx context.Context, tx *store.Tx, season string) ([]*ent.Standing, error) {
	top, err := board(tx.DB, tx.Community, season).Where(standing.XPGT(0)).Order(ent.Desc(standing.FieldScore)).
		Limit(tx.Setting(settings.PodiumPlaces)).WithMember().All(ctx)
	if err != nil {
		return nil, err
	}
	names := []string{}
	for i, row := range top {
		names = append(names, row.Edges.Member.Name)
		err := tx.DB.PodiumPlace.Create().SetCommunityID(tx.Community.ID).SetSeason(season).SetPlace(i + 1).SetMemberID(row.MemberID).SetXP(row.XP).Exec(ctx)
		if err != nil {
			return nil, err
		}
	}
	return top, history.Record(ctx, tx, history.Entry{Kind: event.KindSeasonClosed, TargetName: season, After: history.Values{"podium": names}})
}

// crown moves the podium's roles to its new holders, and tells them.
func crown(ctx context.Context, tx *store.Tx, top []*ent.Standing) error {
	if err := community.TakeBotRoles(ctx, tx, podiumFamily); err != nil {
		return err
	}
	medals, colors := []string{"🥇", "🥈", "🥉"}, []int{0xF1C40F, 0xA8B2BD, 0xCD7F32}
	for i, row := range top {
		title := medals[i] + " Podium"
		role := community.BotRoleSpec{Family: podiumFamily, Name: strconv.Itoa(i + 1), Title: fault.Text{EN: title, FR: title}, Color: colors[i]}
		if _, err := community.GiveBotRole(ctx, tx, row.MemberID, role); err != nil {
			return err
		}
		earned := tallyOf(tx).earnedBy(row.MemberID)
		earned.PodiumPlace, earned.Season = new(i+1), &row.Season
	}
	return nil
}

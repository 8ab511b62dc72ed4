package sanctions

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/community"
)

// This file runs the checks of the verbs without acting, so that a client offers only what can work.

// reader is authorityOf outside a transaction.
func (s *Service) reader(ctx context.Context) (*authority, error) {
	viewer, err := s.officer(ctx)
	if err != nil {
		return nil, err
	}
	ranking, err := community.LoadRanking(ctx, s.store.DB, viewer.Community)
	return &authority{db: s.store.DB, now: s.store.Now(), viewer: viewer, community: viewer.Community, ranking: ranking}, err
}

// obstacle words the refusal of a check, or of any act by this viewer. It is nil when there is none.
func (a *authority) obstacle(ctx context.Context, check func() error) (*string, error) {
	err := auth.Acting(core.Newcomer)(a.viewer, a.now)
	if err == nil {
		err = check()
	}
	return auth.SayRefusal(ctx, err)
}

func (s *Service) obstacle(ctx context.Context, check func(*authority) error) (*string, error) {
	reader, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	return reader.obstacle(ctx, func() error { return check(reader) })
}

// LiftObstacle tells those who may sanction why Lift would refuse them.
func (s *Service) LiftObstacle(ctx context.Context, of *ent.Sanction) (*string, error) {
	return s.obstacle(ctx, func(a *authority) error {
		inForce, err := a.db.Sanction.Query().Where(sanction.ID(of.ID), sanction.InForce(a.now)).Exist(ctx)
		if !inForce {
			return cmp.Or(err, errNotInForce())
		}
		return a.mayLift(of)
	})
}

// RetryObstacle tells those who may sanction why Retry would refuse them.
func (s *Service) RetryObstacle(ctx context.Context, of *ent.Sanction) (*string, error) {
	return s.obstacle(ctx, func(a *authority) error { return a.mayRetry(ctx, of) })
}

// ResetObstacle tells those who may sanction why ResetWarnings would refuse them.
func (s *Service) ResetObstacle(ctx context.Context, of *ent.Warning) (*string, error) {
	return s.obstacle(ctx, func(a *authority) error { return a.over(of.Edges.Member) })
}

// AppealObstacle tells those who may sanction why DecideAppeal would refuse them.
func (s *Service) AppealObstacle(ctx context.Context, of *ent.Appeal) (*string, error) {
	return s.obstacle(ctx, func(a *authority) error {
		if err := a.viewer.Needs(core.Moderator); err != nil {
			return err
		}
		_, _, err := a.findUndecided(ctx, of.ID)
		return err
	})
}

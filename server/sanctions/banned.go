package sanctions

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/sanction"
)

// Banned tells those who may sanction whether a ban or a banishment of a member is in force.
func (s *Service) Banned(ctx context.Context, of *ent.Member) (bool, error) {
	if _, err := s.officer(ctx); err != nil || of.BarredUntil == nil {
		return false, err
	}
	return s.store.DB.Sanction.Query().
		Where(sanction.MemberID(of.ID), sanction.KindIn(core.Ban, core.Banishment), sanction.InForce(s.store.Now())).Exist(ctx)
}

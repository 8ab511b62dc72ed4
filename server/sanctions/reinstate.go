package sanctions

import (
	"context"
	"fmt"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
)

// rankBefore is the rank that a demotion took, as the history has it.
func rankBefore(ctx context.Context, db *ent.Client, demotion *ent.Sanction) (former core.Rank, _ error) {
	given, err := db.Event.Query().Where(event.CommunityID(demotion.CommunityID), event.KindEQ(event.KindSanctionGiven),
		event.TargetType(ent.TypeMember), event.TargetKey(demotion.MemberID)).All(ctx)
	for _, each := range given {
		if rank, known := each.Before["rank"]; known && each.After["sanction"] == demotion.NodeID().String() {
			err = former.UnmarshalText(fmt.Append(nil, rank))
		}
	}
	return former, err
}

// mayReview refuses to let anyone rule on the demotion of someone who was their equal, or above them.
func (a *authority) mayReview(ctx context.Context, contested *ent.Sanction) error {
	if contested.Kind != core.Demotion {
		return nil
	}
	former, err := rankBefore(ctx, a.db, contested)
	if err == nil && former >= a.viewer.Rank() {
		return forbidden("Before this demotion, %s’s rank was equal to yours or higher. Ask someone above that rank.",
			"Avant cette rétrogradation, le rang de %s était égal ou supérieur au tien. Demande à quelqu’un de plus haut placé.", contested.Edges.Member.Name)
	}
	return err
}

// reinstate undoes a demotion. Someone who has left the guild has lost their roles anyway.
func reinstate(ctx context.Context, tx *store.Tx, demotion *ent.Sanction, reason *string) error {
	target := demotion.Edges.Member
	former, err := rankBefore(ctx, tx.DB, demotion)
	switch {
	case err != nil, target.LeftAt != nil, target.Rank >= former:
	case target.Jailed:
		err = fault.New(fault.Conflict,
			"Their rank can’t be given back in jail. Release them first.", "Son rang ne peut pas lui être rendu en prison. Libère d’abord cette personne.")
	default:
		_, err = community.MoveTo(ctx, tx, target, former)
	}
	if err != nil {
		return err
	}
	lifted, err := change(ctx, tx, demotion.Update().SetState(sanction.StateLifted).SetLiftCause(sanction.LiftCauseAppeal).SetEndedAt(tx.Now))
	if err != nil {
		return err
	}
	return record(ctx, tx, lifted, history.Entry{
		Kind: event.KindSanctionLifted, Reason: reason, Quiet: true,
		Before: history.Values{"rank": target.Rank}, After: history.Values{"rank": lifted.Edges.Member.Rank, "cause": sanction.LiftCauseAppeal},
	})
}

package outbox

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/moderationcase"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/page"
	"ruche/server/store"
)

// readable keeps from staff the actions that would name who reported them, or who voted against them.
func readable(viewer *auth.Viewer) predicate.Action {
	ours := action.CommunityID(viewer.Community.ID)
	if viewer.Member == nil {
		return ours
	}
	toVoter := action.And(action.KindEQ(action.KindSendNotice), action.MemberIDNEQ(viewer.Member.ID), action.HasResourceWith(resource.AuthorID(viewer.Member.ID)))
	return action.And(ours, action.Not(toVoter), action.Not(action.HasCaseWith(moderationcase.AuthorID(viewer.Member.ID))))
}

// Actions lists for staff what Discord still has to do, and what failed.
func (s *Service) Actions(ctx context.Context, state *action.State, args page.Args) (*page.Connection[*ent.Action], error) {
	if state == nil {
		return s.ActionsIn(ctx, nil, args)
	}
	return s.ActionsIn(ctx, []action.State{*state}, args)
}

// ActionsIn is Actions for any of several states, or for all when none is given.
func (s *Service) ActionsIn(ctx context.Context, states []action.State, args page.Args) (*page.Connection[*ent.Action], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Action.Query().Where(readable(viewer))
	if len(states) > 0 {
		query.Where(action.StateIn(states...))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

// Counts returns how many of a community's actions are in each state.
func Counts(ctx context.Context, db *ent.Client, of *ent.Community) (map[action.State]int, error) {
	return countByState(ctx, db.Action.Query().Where(action.CommunityID(of.ID)))
}

func countByState(ctx context.Context, actions *ent.ActionQuery) (map[action.State]int, error) {
	var rows []struct {
		State action.State
		Count int
	}
	err := actions.GroupBy(action.FieldState).Aggregate(ent.Count()).Scan(ctx, &rows)
	counts := map[action.State]int{}
	for _, row := range rows {
		counts[row.State] = row.Count
	}
	return counts, err
}

// Action returns an action to staff, or nil.
func (s *Service) Action(ctx context.Context, key int) (*ent.Action, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(s.store.DB.Action.Query().Where(action.ID(key), readable(viewer)).Only(ctx))
}

// Retry lets staff offer an action that was given up on to the bot again. It is NOT_FOUND for any other.
func (s *Service) Retry(ctx context.Context, id core.ID) (*ent.Action, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Action, error) {
		key := id.Of(ent.TypeAction)
		offered, err := offer(ctx, tx, tx.Now, action.ID(key), readable(tx.Viewer), action.Not(open()))
		if err != nil {
			return nil, err
		}
		if offered == 0 {
			return nil, fault.New(fault.NotFound,
				"No failed action has this id. It may have been retried already.",
				"Aucune action en échec ne porte cet identifiant. Elle a peut-être déjà été relancée.")
		}
		retried, err := tx.DB.Action.Get(ctx, key)
		if err != nil {
			return nil, err
		}
		return retried, s.mayRetry(ctx, tx.DB, tx.Viewer, retried)
	})
}

// Reconcile lets an admin or the bot ask for every forum, open alert, space and confinement to be checked, and for every failed
// action to be retried. It returns how many actions are waiting.
func (s *Service) Reconcile(ctx context.Context) (int, error) {
	return store.Write(ctx, s.store, auth.BotOr(auth.Acting(core.Admin)), func(ctx context.Context, tx *store.Tx) (int, error) {
		// An old role change may have been overtaken, so it waits for someone to ask for it by name.
		if _, err := offer(ctx, tx, tx.Now, action.StateEQ(action.StateFailed), action.KindNEQ(action.KindChangeRoles)); err != nil {
			return 0, err
		}
		if err := SyncForums(ctx, tx); err != nil {
			return 0, err
		}
		if err := SyncOpenAlerts(ctx, tx); err != nil {
			return 0, err
		}
		if err := SyncWholeVillage(ctx, tx); err != nil {
			return 0, err
		}
		if _, err := SyncConfinement(ctx, tx); err != nil {
			return 0, err
		}
		return tx.DB.Action.Query().Where(action.CommunityID(tx.Community.ID), open()).Count(ctx)
	})
}

// offer makes actions pending, with all their tries ahead of them.
func offer(ctx context.Context, tx *store.Tx, due time.Time, which ...predicate.Action) (int, error) {
	tx.Signal(topic)
	return tx.DB.Action.Update().Where(action.CommunityID(tx.Community.ID)).Where(which...).
		SetState(action.StatePending).SetFailures(0).SetDueAt(due).Save(ctx)
}

package outbox

import (
	"context"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/fault"
)

// RetryGuard refuses a viewer who may not have an action tried again.
type RetryGuard func(ctx context.Context, db *ent.Client, viewer *auth.Viewer, failed *ent.Action) error

// GuardRetries names the domain's rule for that. Call it before serving.
func (s *Service) GuardRetries(guard RetryGuard) { s.mayRetry = guard }

// RetryObstacle tells staff why trying an action again can't work at present, or returns nil.
func (s *Service) RetryObstacle(ctx context.Context, of *ent.Action, sendsMail bool) (*string, error) {
	err := auth.Acting(core.Moderator)(auth.From(ctx), s.store.Now())
	if err == nil {
		err = s.mayRetry(ctx, s.store.DB, auth.From(ctx), of)
	}
	if err != nil {
		return auth.SayRefusal(ctx, err)
	}
	say := func(en, fr string) (*string, error) { return new(auth.Say(ctx, fault.Text{EN: en, FR: fr}, nil)), nil }
	switch {
	case of.State == action.StatePending || of.State == action.StateRunning:
		return say("The bot hasn’t given up on it.", "Le bot n’a pas abandonné cette action.")
	case of.Kind == action.KindSendEmail && !sendsMail:
		return say("Whoever hosts Ruche must first set an SMTP server.", "La personne qui héberge Ruche doit d’abord configurer un serveur SMTP.")
	case of.Kind != action.KindSendNotice: // any other has nothing left to do to an absent member, and so succeeds
		return nil, nil
	}
	absent, err := s.store.DB.Member.Query().Where(member.ID(*of.MemberID), member.LeftAtNotNil()).Exist(ctx)
	if !absent {
		return nil, err
	}
	return say("This member isn’t in the server. It can be tried again if they come back.", "Ce membre n’est pas sur le serveur. Tu pourras réessayer s’il revient.")
}

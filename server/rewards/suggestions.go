package rewards

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/suggestion"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	longestSuggestion = 2000
	longestExcerpt    = 200
	mostPending       = 5
)

// Suggest lets a member propose a feature. It is a CONFLICT when five of theirs are already waiting.
func (s *Service) Suggest(ctx context.Context, proposal string) (*ent.Suggestion, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Member), func(ctx context.Context, tx *store.Tx) (*ent.Suggestion, error) {
		proposal, err := text.Required(fault.Named("text", "Suggestion", "Suggestion"), proposal, longestSuggestion)
		if err != nil {
			return nil, err
		}
		author := tx.Viewer.Member
		pending, err := tx.DB.Suggestion.Query().Where(suggestion.AuthorID(author.ID), suggestion.StatusEQ(suggestion.StatusPending)).Count(ctx)
		if err != nil {
			return nil, err
		}
		if pending >= mostPending {
			return nil, fault.New(fault.Conflict,
				"%d of your suggestions are waiting. Make another once an admin has answered one.",
				"%d de tes suggestions sont en attente. Tu pourras en faire une autre quand un admin aura répondu.", pending)
		}
		made, err := tx.DB.Suggestion.Create().SetCommunityID(tx.Community.ID).SetAuthorID(author.ID).SetText(proposal).
			SetStatus(suggestion.StatusPending).SetCreatedAt(tx.Now).Save(ctx)
		if err != nil {
			return nil, err
		}
		return made, history.Record(ctx, tx, history.Entry{Kind: event.KindSuggestionMade, Target: made, TargetName: made.Text})
	})
}

// DecideSuggestion lets an admin reject a suggestion, or approve another's. A second decision is a CONFLICT.
func (s *Service) DecideSuggestion(ctx context.Context, id core.ID, approve bool, reason *string) (*ent.Suggestion, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Suggestion, error) {
		pending, err := findPending(ctx, tx, id, approve)
		if err != nil {
			return nil, err
		}
		if reason, err = text.Reason(reason); err != nil {
			return nil, err
		}
		status, kind := suggestion.StatusRejected, core.NoticeSuggestionRejected
		if approve {
			status, kind = suggestion.StatusApproved, core.NoticeSuggestionApproved
		}
		decided, err := pending.Update().SetStatus(status).SetNillableReason(reason).SetDecidedAt(tx.Now).Save(ctx)
		if err != nil {
			return nil, err
		}
		tallyOf(tx).count(+1, suggestionMarks(decided)...)
		excerpt := text.Cut(decided.Text, longestExcerpt)
		if err := outbox.Tell(ctx, tx, &decided.AuthorID, outbox.Subject{}, core.Notice{Kind: kind, Reason: reason, Excerpt: &excerpt}); err != nil {
			return nil, err
		}
		return decided, history.Record(ctx, tx, history.Entry{
			Kind: event.KindSuggestionDecided, Target: decided, TargetName: excerpt, After: history.Values{"approved": approve}, Reason: reason,
		})
	})
}

func findPending(ctx context.Context, tx *store.Tx, id core.ID, toApprove bool) (*ent.Suggestion, error) {
	found, err := tx.DB.Suggestion.Query().Where(suggestion.ID(id.Of(ent.TypeSuggestion)), suggestion.CommunityID(tx.Community.ID)).Only(ctx)
	switch {
	case ent.IsNotFound(err):
		return nil, fault.New(fault.NotFound, "There is no such suggestion. Pick one from the list.", "Cette suggestion n’existe pas. Choisis-en une dans la liste.")
	case err != nil:
		return nil, err
	case found.Status != suggestion.StatusPending:
		return nil, fault.New(fault.Conflict, "This suggestion has already been answered.", "Cette suggestion a déjà reçu une réponse.")
	case toApprove && tx.Viewer.Is(&found.AuthorID):
		return nil, fault.New(fault.Forbidden, "Another admin must approve your suggestion.", "C’est à un autre admin d’approuver ta suggestion.")
	}
	return found, nil
}

// Suggestions returns a page of a member's own suggestions, or to staff of everyone's.
func (s *Service) Suggestions(ctx context.Context, status *suggestion.Status, args page.Args) (*page.Connection[*ent.Suggestion], error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Suggestion.Query().Where(suggestion.CommunityID(viewer.Community.ID)).WithAuthor()
	if !viewer.IsStaff() {
		query.Where(suggestion.AuthorID(viewer.Member.ID))
	}
	if status != nil {
		query.Where(suggestion.StatusEQ(*status))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

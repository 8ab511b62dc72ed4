package sanctions

import (
	"cmp"
	"context"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/appeal"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

// LongestAppeal is in characters.
const LongestAppeal = 2000

// Appeal lets a member answer one of their sanctions, also when barred or absent. A second appeal is a CONFLICT.
func (s *Service) Appeal(ctx context.Context, id core.ID, plea string) (*ent.Appeal, error) {
	return store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (*ent.Appeal, error) {
		contested, err := find(ctx, tx, id.Of(ent.TypeSanction))
		if err != nil || !tx.Viewer.Is(&contested.MemberID) {
			return nil, cmp.Or(err, forbidden("You can appeal only your own sanctions.", "Tu ne peux contester que tes propres sanctions."))
		}
		if contested.State == sanction.StateFailed || contested.State == sanction.StateDeferred {
			return nil, fault.New(fault.Conflict,
				"This sanction wasn’t applied and doesn’t count, so there is nothing to appeal.",
				"Cette sanction n’a pas été appliquée et ne compte pas : il n’y a rien à contester.")
		}
		if plea, err = text.Required(fault.Named("text", "Appeal", "Appel"), plea, LongestAppeal); err != nil {
			return nil, err
		}
		filed, err := tx.DB.Appeal.Create().SetCommunityID(tx.Community.ID).SetSanction(contested).SetText(plea).
			SetStatus(appeal.StatusPending).SetCreatedAt(tx.Now).Save(ctx)
		if ent.IsConstraintError(err) {
			return nil, fault.New(fault.Conflict, "You have already appealed this sanction.", "Tu as déjà fait appel de cette sanction.")
		} else if err != nil {
			return nil, err
		}
		return filed, record(ctx, tx, contested, history.Entry{Kind: event.KindAppealFiled, After: history.Values{"appeal": filed.NodeID().String()}, Reason: &plea})
	})
}

// Holder returns the sanction that an appeal link names, and a context that acts for its member. Pass that context
// to nothing but Appeal, AppealOf and InForce.
func (s *Service) Holder(ctx context.Context, secret string) (context.Context, *ent.Sanction, error) {
	found, err := s.store.DB.Sanction.Query().Where(sanction.AppealSecret(text.Cut(secret, longestName))).WithMember().WithCommunity().Only(ctx)
	if ent.IsNotFound(err) {
		err = fault.New(fault.NotFound,
			"This appeal link doesn’t work. Copy it whole from the bot’s message.", "Ce lien d’appel ne fonctionne pas. Copie-le en entier depuis le message du bot.")
	}
	if err == nil && found.Edges.Member.Anonymous {
		err = fault.New(fault.NotFound,
			"Your data was erased, so this link no longer says who you are. To appeal, sign in with Discord or write to the staff.",
			"Tes données ont été effacées : ce lien ne dit plus qui tu es. Pour faire appel, connecte-toi avec Discord ou écris à l’équipe.")
	}
	if err != nil {
		return ctx, nil, err
	}
	return auth.With(ctx, &auth.Viewer{Scope: auth.ScopeLink, Community: found.Edges.Community, Member: found.Edges.Member}), found, nil
}

// DecideAppeal lets staff answer the appeal of someone below them. Accepting it lifts the sanction and takes its step
// off the count. A second answer is a CONFLICT that names who gave the first.
func (s *Service) DecideAppeal(ctx context.Context, id core.ID, accept bool, given *string) (*ent.Appeal, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Appeal, error) {
		actor, err := authorityOf(ctx, tx)
		if err != nil {
			return nil, err
		}
		open, contested, err := actor.findUndecided(ctx, id.Of(ent.TypeAppeal))
		if err != nil {
			return nil, err
		}
		answer, err := text.Note(fault.Named("answer", "Answer", "Réponse"), given, text.LongestReason)
		if err != nil {
			return nil, err
		}
		status, notice := appeal.StatusRefused, core.NoticeAppealRefused
		if accept {
			status, notice = appeal.StatusAccepted, core.NoticeAppealAccepted
			if contested, err = overturn(ctx, tx, contested, answer); err != nil {
				return nil, err
			}
		}
		err = record(ctx, tx, contested, history.Entry{
			Kind: event.KindAppealDecided, After: history.Values{"appeal": open.NodeID().String(), "accepted": accept}, Reason: answer,
		})
		if err != nil {
			return nil, err
		}
		if err := tell(ctx, tx, contested, notice, answer); err != nil {
			return nil, err
		}
		return open.Update().SetStatus(status).SetNillableAnswer(answer).SetDecider(tx.Viewer.Member).SetDecidedAt(tx.Now).Save(ctx)
	})
}

// findUndecided returns an appeal that the viewer may answer, and its sanction.
func (a *authority) findUndecided(ctx context.Context, key int) (*ent.Appeal, *ent.Sanction, error) {
	open, err := appealsOf(a.db, a.community).Where(appeal.ID(key)).WithDecider().Only(ctx)
	switch {
	case ent.IsNotFound(err):
		return nil, nil, fault.New(fault.NotFound, "There is no such appeal. Pick one from the queue.", "Cet appel n’existe pas. Choisis-en un dans la file.")
	case err != nil:
		return nil, nil, err
	case open.Status != appeal.StatusPending:
		decider := cmp.Or(open.Edges.Decider, &ent.Member{Name: "?"})
		return nil, nil, fault.New(fault.Conflict, "%s has already answered this appeal.", "%s a déjà répondu à cet appel.", decider.Name).
			With("decidedBy", decider.DiscordID.String())
	}
	contested, err := sanctionsOf(a.db, a.community).Where(sanction.ID(open.SanctionID)).Only(ctx)
	if err != nil {
		return nil, nil, err
	}
	return open, contested, cmp.Or(a.overKind(contested.Kind, contested.Edges.Member), a.mayReview(ctx, contested))
}

func overturn(ctx context.Context, tx *store.Tx, contested *ent.Sanction, answer *string) (_ *ent.Sanction, err error) {
	if contested.Kind == core.Demotion {
		err = reinstate(ctx, tx, contested, answer)
	} else {
		_, err = lift(ctx, tx, contested.MemberID, sanction.ID(contested.ID), sanction.LiftCauseAppeal, answer)
	}
	if err != nil {
		return nil, err
	}
	return change(ctx, tx, contested.Update().SetCounts(false))
}

func appealsOf(db *ent.Client, community *ent.Community) *ent.AppealQuery {
	return db.Appeal.Query().Where(appeal.CommunityID(community.ID))
}

// Appeals returns to staff a page of the appeals that wait, oldest first, or of the decided ones.
func (s *Service) Appeals(ctx context.Context, decided bool, args page.Args) (*page.Connection[*ent.Appeal], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	query := appealsOf(s.store.DB, viewer.Community)
	if decided {
		return page.Fetch(ctx, query.Where(appeal.StatusNEQ(appeal.StatusPending)), page.Newest(), args)
	}
	oldest := page.Order{Name: "oldest", Rank: func(s *sql.Selector, b *sql.Builder) { b.WriteString("-" + s.C(appeal.FieldID)) }}
	return page.Fetch(ctx, query.Where(appeal.StatusEQ(appeal.StatusPending)), oldest, args)
}

// AppealByKey returns an appeal to whoever may read its sanction, or nil.
func (s *Service) AppealByKey(ctx context.Context, key int) (*ent.Appeal, error) {
	readable, err := s.readable(ctx)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(s.store.DB.Appeal.Query().Where(appeal.ID(key), appeal.HasSanctionWith(readable)).Only(ctx))
}

// AppealOf returns the appeal of a sanction that the viewer may read, or nil.
func (s *Service) AppealOf(ctx context.Context, of *ent.Sanction) (*ent.Appeal, error) {
	return ent.Maybe(s.store.DB.Appeal.Query().Where(appeal.SanctionID(of.ID)).Only(ctx))
}

// AppealSecret returns the secret of a sanction's appeal link, to its member and to the bot, which sends it to them.
func (s *Service) AppealSecret(ctx context.Context, of *ent.Sanction) (string, error) {
	if viewer := auth.From(ctx); !viewer.IsBot() && (!viewer.Is(&of.MemberID) || auth.Pleading(viewer, s.store.Now()) != nil) {
		return "", forbidden("Only the sanctioned member gets this link.", "Seule la personne sanctionnée reçoit ce lien.")
	}
	return s.store.DB.Sanction.Query().Where(sanction.ID(of.ID)).Select(sanction.FieldAppealSecret).String(ctx)
}

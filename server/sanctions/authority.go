package sanctions

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/token"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/store"
)

// officer returns the viewer, provided that they may sanction.
func (s *Service) officer(ctx context.Context) (*auth.Viewer, error) {
	viewer, err := auth.Reader(ctx, core.Newcomer)
	if err != nil || viewer.IsStaff() {
		return viewer, err
	}
	ranking, err := community.LoadRanking(ctx, s.store.DB, viewer.Community)
	if err == nil && ranking.SanctionRank(viewer.Member) < core.Moderator {
		err = viewer.Needs(core.Moderator)
	}
	return viewer, err
}

// MaySanction reports whether the viewer may.
func (s *Service) MaySanction(ctx context.Context) (bool, error) {
	_, err := s.officer(ctx)
	may := err == nil
	if fault.As(err) != nil {
		err = nil
	}
	return may, err
}

// selfOrOfficer is officer for what a member may always read about themselves.
func (s *Service) selfOrOfficer(ctx context.Context, memberID int) (*auth.Viewer, error) {
	if viewer := auth.From(ctx); viewer.Is(&memberID) {
		return viewer, nil
	}
	return s.officer(ctx)
}

// authority is what a viewer may do to others.
type authority struct {
	db        *ent.Client
	now       time.Time
	viewer    *auth.Viewer
	community *ent.Community
	ranking   *community.Ranking
}

// authorityOf refuses an actor who may not sanction at all.
func authorityOf(ctx context.Context, tx *store.Tx) (*authority, error) {
	ranking, err := community.LoadRanking(ctx, tx.DB, tx.Community)
	if err == nil && ranking.SanctionRank(tx.Viewer.Member) < core.Moderator {
		err = tx.Viewer.Needs(core.Moderator)
	}
	return &authority{db: tx.DB, now: tx.Now, viewer: tx.Viewer, community: tx.Community, ranking: ranking}, err
}

// officiate is store.Write for a verb of those who may sanction.
func officiate[T any](ctx context.Context, s *Service, verb func(context.Context, *store.Tx, *authority) (T, error)) (T, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Newcomer), func(ctx context.Context, tx *store.Tx) (result T, _ error) {
		actor, err := authorityOf(ctx, tx)
		if err != nil {
			return result, err
		}
		return verb(ctx, tx, actor)
	})
}

func forbidden(en, fr string, args ...any) error { return fault.New(fault.Forbidden, en, fr, args...) }

// over refuses a target who isn't below the actor.
func (a *authority) over(target *ent.Member) error {
	actor, bot := a.viewer.Member, a.community.BotAccount
	switch {
	case target.ID == actor.ID:
		return forbidden("You can’t sanction or release yourself.", "Tu ne peux ni te sanctionner ni te libérer toi-même.")
	case target.Anonymous:
		return community.ErrAnonymous()
	case bot != nil && bot.DiscordID == target.DiscordID:
		return forbidden("The bot can’t be sanctioned.", "Le bot ne peut pas être sanctionné.")
	case a.ranking.TargetRank(target) >= a.ranking.SanctionRank(actor):
		return forbidden("%s’s rank is equal to yours or higher. Ask someone above them.",
			"Le rang de %s est égal ou supérieur au tien. Demande à quelqu’un de plus haut placé.", target.Name)
	}
	return nil
}

// overKind is over for what concerns one sanction: only the owner gives or undoes a banishment.
func (a *authority) overKind(kind core.SanctionKind, target *ent.Member) error {
	if kind == core.Banishment {
		return cmp.Or(a.viewer.Needs(core.Owner), a.over(target))
	}
	return a.over(target)
}

// power is the permission that Discord asks for a kind of sanction, with its name there.
func power(kind core.SanctionKind) (core.DiscordPower, fault.Text) {
	switch kind {
	case core.Timeout:
		return core.ModerateMembers, fault.Text{EN: "Moderate Members", FR: "Exclure temporairement des membres"}
	case core.Ban, core.Banishment:
		return core.BanMembers, fault.Text{EN: "Ban Members", FR: "Bannir des membres"}
	}
	return core.ManageRoles, fault.Text{EN: "Manage Roles", FR: "Gérer les rôles"}
}

// mayUse asks an actor who is in Discord for its permission to time out or to ban. The ban ladder asks for none.
func (a *authority) mayUse(kind core.SanctionKind, on *ent.Ladder) error {
	actor := a.viewer.Member
	needed, name := power(kind)
	if a.viewer.Scope != token.ScopeBot || on == nil || on.Key == banLadder || needed == core.ManageRoles ||
		actor.Rank == core.Owner || a.ranking.Grants(actor.Roles, needed) {
		return nil
	}
	return forbidden("You need the “%s” permission for this. Ask an admin to give it to your role.",
		"Il te faut la permission « %s ». Demande à un admin de l’ajouter à ton rôle.", name)
}

// mayGive refuses all that Discord would, as far as the bot has described the guild.
func (a *authority) mayGive(kind core.SanctionKind, on *ent.Ladder, target *ent.Member) error {
	if err := a.overKind(kind, target); err != nil {
		return err
	}
	if err := a.mayUse(kind, on); err != nil {
		return err
	}
	actor, top := a.viewer.Member, a.ranking.Highest(target.Roles)
	if actor.Rank != core.Owner && !a.ranking.Above(actor.Roles, top) {
		return forbidden("Their role “%s” isn’t below yours in Discord’s list. Ask an admin to move your role above it.",
			"Son rôle « %s » n’est pas sous le tien dans la liste de Discord. Demande à un admin de placer le tien au-dessus.", top.Name)
	}
	return a.botCan(kind, target, top)
}

// mayRule refuses a hearing's sanction that Discord wouldn't enforce. A banishment is checked when it is carried out.
func (a *authority) mayRule(ruling *core.Ruling, target *ent.Member) error {
	if ruling.Kind == nil || *ruling.Kind == core.Banishment {
		return nil
	}
	var lost []core.Snowflake
	if ruling.Rank != nil {
		lost = slices.DeleteFunc(a.ranking.RolesReaching(*ruling.Rank+1), func(id core.Snowflake) bool { return !slices.Contains(target.Roles, id) })
	}
	return a.botCan(*ruling.Kind, target, a.ranking.Highest(lost))
}

// botCan is the bot's part of mayGive. It must be above the role top, which may be nil.
func (a *authority) botCan(kind core.SanctionKind, target *ent.Member, top *ent.Role) error {
	bot := a.community.BotAccount
	needed, name := power(kind)
	switch {
	case slices.Contains([]core.SanctionKind{core.Timeout, core.BanRole, core.Limitation, core.Interdiction}, kind) && a.ranking.Administrator(target.Roles):
		return forbidden("Discord doesn’t restrain an Administrator. Take that role from them first.",
			"Discord ne restreint pas un Administrateur. Retire-lui d’abord ce rôle.")
	case bot == nil:
		return nil
	case !a.ranking.Grants(bot.RoleIDs, needed):
		return forbidden("The bot lacks the “%s” permission. Give it to the bot’s role.", "Il manque au bot la permission « %s ». Ajoute-la à son rôle.", name)
	case !a.ranking.Above(bot.RoleIDs, top):
		return forbidden("Their role “%s” isn’t below the bot’s. Move the bot’s role above it, in the server’s settings.",
			"Son rôle « %s » n’est pas sous celui du bot. Place le rôle du bot au-dessus, dans les paramètres du serveur.", top.Name)
	}
	return nil
}

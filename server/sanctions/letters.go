package sanctions

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"ruche/ent/core"
	"ruche/ent/space"
	"ruche/server/fault"
	"ruche/server/mail"
	"ruche/server/series"
)

// email sends the summons or, once there is one, the decision.
func (p procedure) email(ctx context.Context) error {
	locale := *cmp.Or(p.Edges.Member.Locale, &p.tx.Community.Locale)
	say := func(en, fr string, args ...any) string {
		return fmt.Sprintf(fault.Text{EN: en, FR: fr}.In(locale), args...)
	}
	subject, lines := say("You are summoned to a hearing", "Tu es convoqué à une audience"), []string{}
	switch {
	case p.Ruling != nil:
		subject = say("The decision of your hearing", "La décision de ton audience")
		outcome := map[core.SanctionKind]string{
			"": say("no sanction", "aucune sanction"), core.Limitation: "limitation", core.Interdiction: "interdiction",
			core.Demotion: say("demotion", "rétrogradation"), core.Banishment: say("banishment", "bannissement"),
		}[*cmp.Or(p.Ruling.Kind, new(core.SanctionKind))]
		if days := p.Ruling.Days; days != nil {
			outcome += say(", for %d day(s)", ", pour %d jour(s)", *days)
		}
		covered, err := p.tx.DB.Space.Query().Where(space.IDIn(p.Ruling.SpaceIDs...)).Order(space.ByID()).Select(space.FieldName).Strings(ctx)
		if err != nil {
			return err
		}
		if len(covered) > 0 {
			outcome += " (" + strings.Join(covered, ", ") + ")"
		}
		lines = append(lines, say("Decision: %s.", "Décision : %s.", outcome), say("Reason: %s", "Motif : %s", p.Ruling.Reason))
	case p.Article != nil:
		lines = append(lines, fmt.Sprintf("Article %d, %s\n%s", p.Article.Number, p.Article.Title, p.Article.Text))
		fallthrough
	default:
		lines = append(lines, say("What you are said to have done: %s", "Ce qui t’est reproché : %s", p.Facts))
	}
	if p.Deadline != nil {
		lines = append(lines, say(
			"Acknowledge this in Discord, with /hearing show, or on the dashboard. From %s, silence counts as that.",
			"Accuses-en réception dans Discord, avec /audience afficher, ou sur le tableau de bord. À partir du %s, le silence en tiendra lieu.",
			p.Deadline.In(series.Zone(p.tx.Community)).Format(say("2 January 2006, 15:04 MST", "02/01/2006 à 15:04 MST"))))
	}
	return mail.ToMember(ctx, p.tx, p.MemberID, subject, strings.Join(lines, "\n\n"))
}

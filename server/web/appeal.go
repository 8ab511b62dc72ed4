package web

import (
	"cmp"
	"net/http"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/fault"
	"ruche/server/sanctions"
	"ruche/server/series"
)

const appealPath = "/appeal/"

// AppealPath is where a sanction is appealed. The link is the secret.
func AppealPath(secret string) string { return appealPath + secret }

// appealView is the page where a sanctioned person writes their appeal and reads the answer.
type appealView struct {
	pageView
	Sanction *ent.Sanction
	Appeal   *ent.Appeal
	Draft    string
	// Others are the member's other sanctions that are in force.
	Others []*ent.Sanction
}

func (v *appealView) Limit() int { return sanctions.LongestAppeal }

func (v *appealView) Kind(of *ent.Sanction) string {
	switch of.Kind {
	case core.Timeout:
		return v.Say("Timeout", "Exclusion temporaire")
	case core.BanRole:
		return v.Say("Ban role", "Rôle de ban")
	case core.Jail:
		return v.Say("Jail", "Prison")
	case core.Limitation:
		return "Limitation"
	case core.Interdiction:
		return "Interdiction"
	case core.Demotion:
		return v.Say("Demotion", "Rétrogradation")
	}
	return v.Say("Ban", "Bannissement")
}

// MayReturn is true once a ban is over and no other keeps the member out.
func (v *appealView) MayReturn() bool {
	bans := func(given *ent.Sanction) bool { return slices.Contains(core.Ban.Alike(), given.Kind) }
	return bans(v.Sanction) && v.Sanction.EndedAt != nil && v.Sanction.Edges.Member.LeftAt != nil && !slices.ContainsFunc(v.Others, bans)
}

func (v *appealView) Date(at time.Time) string {
	return at.In(series.Zone(v.Sanction.Edges.Community)).Format(v.Say("2 January 2006, 15:04 MST", "02/01/2006 à 15:04 MST"))
}

func (d door) appeal(r *http.Request) (*appealView, error) {
	ctx, contested, err := d.domain.Sanctions.Holder(r.Context(), r.PathValue("secret"))
	view := &appealView{Sanction: contested}
	if err != nil {
		return view, d.gate.failed(r, err, fault.NotFound)
	}
	view.Locale = *cmp.Or(contested.Edges.Member.Locale, &contested.Edges.Community.Locale)
	var refused error
	if r.Method == http.MethodPost {
		if view.Draft, refused = formText(r, "text"); refused == nil {
			_, refused = d.domain.Sanctions.Appeal(ctx, contested.NodeID(), view.Draft)
		}
	}
	inForce, inForceErr := d.domain.Sanctions.InForce(ctx, contested.MemberID)
	view.Others = slices.DeleteFunc(inForce, func(other *ent.Sanction) bool { return other.ID == contested.ID })
	view.Appeal, err = d.domain.Sanctions.AppealOf(ctx, contested)
	return view, cmp.Or(refused, inForceErr, err)
}

package web

import (
	"cmp"
	"net/http"
	"time"

	"ruche/ent"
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
}

func (v *appealView) Limit() int { return sanctions.LongestAppeal }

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
	view.Appeal, err = d.domain.Sanctions.AppealOf(ctx, contested)
	return view, cmp.Or(refused, err)
}

package web

import (
	"cmp"
	"net/http"

	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/village"
)

const contactPath = "/contact/"

// How many letters an hour one address may write, and one village may get.
const (
	lettersFromAnAddress = 3
	lettersToAVillage    = 30
)

// ContactPath is where a visitor writes to a village's staff.
func ContactPath(guildID core.Snowflake) string { return contactPath + guildID.String() }

type contactView struct {
	pageView
	Village string
	Letter  village.Letter
	Sent    bool
}

func (d door) contact(r *http.Request) (*contactView, error) {
	view := &contactView{Sent: r.URL.Query().Has("sent") && r.Method == http.MethodGet}
	visitor, err := d.gate.Authenticate(r.Context(), r, auth.Credentials{Community: r.PathValue("guild")})
	if err != nil || visitor.Community == nil || !visitor.Community.IsVillage {
		return view, cmp.Or[error](err, fault.New(fault.NotFound, "There is no village at this address.", "Il n’y a pas de village à cette adresse."))
	}
	view.Village, view.Locale = visitor.Community.Name, visitor.Community.Locale
	if r.Method != http.MethodPost {
		return view, nil
	}
	if view.Letter.Text, err = formText(r, "text"); err != nil {
		return view, err
	}
	view.Letter.Name, view.Letter.ReplyTo = r.PostForm.Get("name"), r.PostForm.Get("replyTo")
	if err := d.writers.Spend(auth.Network(d.Address(r)), d.domain.Store.Now()); err != nil {
		return view, err
	}
	if err := d.villages.Spend(visitor.Community.DiscordID.String(), d.domain.Store.Now()); err != nil {
		return view, err
	}
	return view, d.domain.Village.WriteToStaff(auth.With(r.Context(), visitor), view.Letter)
}

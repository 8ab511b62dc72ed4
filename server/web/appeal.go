package web

import (
	"cmp"
	"context"
	"crypto/sha256"
	_ "embed" // the page and its style
	"encoding/base64"
	"html/template"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server"
	"ruche/server/fault"
	"ruche/server/sanctions"
	"ruche/server/series"
)

const (
	appealPath  = "/appeal/"
	largestForm = 256 << 10
)

// AppealPath is where a sanction is appealed.
func AppealPath(secret string) string { return appealPath + secret }

var (
	//go:embed appeal.html
	appealHTML string
	//go:embed page.css
	pageStyle string
)

// appeals serves the page where a sanctioned person writes their appeal and reads the answer. It needs no script and
// no sign-in: the link is the secret.
type appeals struct {
	domain *server.Domain
	logger *slog.Logger
	page   *template.Template
}

func newAppeals(domain *server.Domain, logger *slog.Logger) appeals {
	return appeals{domain, logger, template.Must(template.New("appeal").Parse(appealHTML))}
}

// appealView is what the page shows. Without a sanction, that is only the problem.
type appealView struct {
	Locale         core.Locale
	Sanction       *ent.Sanction
	Appeal         *ent.Appeal
	Draft, Problem string
}

func (v *appealView) Say(en, fr string) string { return fault.Text{EN: en, FR: fr}.In(v.Locale) }

func (v *appealView) Style() template.CSS { return template.CSS(pageStyle) }

func (v *appealView) Limit() int { return sanctions.LongestAppeal }

func (v *appealView) Date(at time.Time) string {
	return at.In(series.Zone(v.Sanction.Edges.Community)).Format(v.Say("2 January 2006, 15:04 MST", "02/01/2006 à 15:04 MST"))
}

func (a appeals) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	view, code := &appealView{}, http.StatusOK
	r.Body = http.MaxBytesReader(w, r.Body, largestForm)
	err := a.answer(r, view)
	if err == nil && r.Method == http.MethodPost {
		http.Redirect(w, r, r.URL.Path, http.StatusSeeOther)
		return
	}
	view.Locale = cmp.Or(Credentials(r.Header).Locale, view.Locale, core.French)
	if err != nil {
		refusal := refusalOf(r, a.logger, err)
		view.Problem, code = refusal.Message.In(view.Locale), status(refusal.Code)
	}
	styleHash := sha256.Sum256([]byte(pageStyle))
	header := w.Header()
	header.Set("Content-Type", "text/html; charset=utf-8")
	header.Set("Content-Security-Policy",
		"default-src 'none'; form-action 'self'; frame-ancestors 'none'; style-src 'sha256-"+base64.StdEncoding.EncodeToString(styleHash[:])+"'")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("Cache-Control", "no-store")
	w.WriteHeader(code)
	if err := a.page.Execute(w, view); err != nil {
		a.logger.Debug("writing an appeal page", "error", err)
	}
}

// answer files the appeal of a POST, and fills the view.
func (a appeals) answer(r *http.Request, view *appealView) error {
	ctx, contested, err := a.domain.Sanctions.Holder(r.Context(), r.PathValue("secret"))
	if err != nil {
		return err
	}
	view.Sanction, view.Locale = contested, *cmp.Or(contested.Edges.Member.Locale, &contested.Edges.Community.Locale)
	var refused error
	if r.Method == http.MethodPost {
		refused = a.file(ctx, r, view)
	}
	view.Appeal, err = a.domain.Sanctions.AppealOf(ctx, contested)
	return cmp.Or(refused, err)
}

func (a appeals) file(ctx context.Context, r *http.Request, view *appealView) error {
	if err := r.ParseForm(); err != nil {
		return fault.New(fault.TooLarge,
			"This text is far too long, or can’t be read. Go back and shorten it.", "Ce texte est bien trop long, ou illisible. Reviens en arrière et raccourcis-le.")
	}
	view.Draft = strings.ReplaceAll(r.PostForm.Get("text"), "\r\n", "\n")
	_, err := a.domain.Sanctions.Appeal(ctx, view.Sanction.NodeID(), view.Draft)
	return err
}

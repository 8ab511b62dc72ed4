package web

import (
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"log/slog"
	"net/http"
	"strings"

	"ruche/ent/core"
	"ruche/server/fault"
)

const largestForm = 256 << 10

var (
	//go:embed *.html
	pageFiles embed.FS
	//go:embed page.css
	pageStyle string
)

// pageView is what every plain page shows. These pages need no script and no sign-in.
type pageView struct {
	// Locale is the page's own, which the browser's overrides.
	Locale  core.Locale
	Problem string
}

func (v *pageView) Say(en, fr string) string { return fault.Text{EN: en, FR: fr}.In(v.Locale) }

func (v *pageView) Style() template.CSS { return template.CSS(pageStyle) }

func (v *pageView) base() *pageView { return v }

// plainPage serves a form. answer takes a POST, and fills the view in any case.
func plainPage[V interface{ base() *pageView }](name string, logger *slog.Logger, answer func(*http.Request) (V, error)) http.Handler {
	page, styleHash := template.Must(template.ParseFS(pageFiles, "page.html", name)), sha256.Sum256([]byte(pageStyle))
	policy := "default-src 'none'; form-action 'self'; frame-ancestors 'none'; style-src 'sha256-" + base64.StdEncoding.EncodeToString(styleHash[:]) + "'"
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Body = http.MaxBytesReader(w, r.Body, largestForm)
		view, err := answer(r)
		if err == nil && r.Method == http.MethodPost {
			http.Redirect(w, r, r.URL.Path+"?sent", http.StatusSeeOther)
			return
		}
		shown, code := view.base(), http.StatusOK
		shown.Locale = cmp.Or(Credentials(r.Header).Locale, shown.Locale, core.French)
		if err != nil {
			refusal := refusalOf(r, logger, err)
			shown.Problem, code = refusal.Message.In(shown.Locale), Status(w.Header(), refusal)
		}
		header := w.Header()
		header.Set("Content-Type", "text/html; charset=utf-8")
		header.Set("Content-Security-Policy", policy)
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("Cache-Control", "no-store")
		w.WriteHeader(code)
		if err := page.Execute(w, view); err != nil {
			logger.Debug("writing a page", "error", err)
		}
	})
}

// formText returns a field of a posted form, with plain line breaks.
func formText(r *http.Request, name string) (string, error) {
	if err := r.ParseForm(); err != nil {
		return "", fault.New(fault.TooLarge,
			"This text is far too long, or can’t be read. Go back and shorten it.", "Ce texte est bien trop long, ou illisible. Reviens en arrière et raccourcis-le.")
	}
	return strings.ReplaceAll(r.PostForm.Get(name), "\r\n", "\n"), nil
}

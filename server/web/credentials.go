package web

import (
	"net/http"
	"strings"

	"golang.org/x/text/language"

	"ruche/ent/core"
	"ruche/server/auth"
)

// Credentials reads what a request's headers say about it.
func Credentials(header http.Header) auth.Credentials {
	token := header.Get("Authorization")
	if scheme, rest, _ := strings.Cut(token, " "); strings.EqualFold(scheme, "Bearer") {
		token = strings.TrimSpace(rest)
	}
	credentials := auth.Credentials{
		Token: token, Community: header.Get("Ruche-Community"), Actor: header.Get("Ruche-Actor"),
		Locale: locale(header.Get("Accept-Language")),
	}
	// A blank actor is a client's slip. Taken for no actor, it would get the bot's own rights.
	if credentials.Actor == "" && len(header.Values("Ruche-Actor")) > 0 {
		credentials.Actor = "blank"
	}
	return credentials
}

// locale is the first of the accepted languages that Ruche speaks, if any.
func locale(accepted string) core.Locale {
	tags, _, _ := language.ParseAcceptLanguage(accepted)
	for _, tag := range tags {
		switch base, _ := tag.Base(); base.String() {
		case "fr":
			return core.French
		case "en":
			return core.English
		}
	}
	return ""
}

package discordsim

import (
	"bytes"
	"crypto/rand"
	"html/template"
	"maps"
	"mime"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"
)

const (
	codeLifetime   = 10 * time.Minute
	accessLifetime = 7 * 24 * time.Hour
	// The two scopes that are simulated.
	identifyScope = "identify"
	emailScope    = identifyScope + " email"
)

// oauth is the application as an OAuth2 client, with what people have granted it.
type oauth struct {
	secret    string
	redirects []string
	codes     map[string]consent
	tokens    map[string]consent
	emails    map[string]string
}

// consent is what a code or an access token stands for.
type consent struct {
	person   *Person
	redirect string
	expires  time.Time
	scope    string
}

func newOAuth() oauth {
	return oauth{secret: rand.Text(), codes: map[string]consent{}, tokens: map[string]consent{}, emails: map[string]string{}}
}

// ClientSecret is the application's OAuth2 secret. Its client ID is [Sim.BotID].
func (s *Sim) ClientSecret() string { return s.oauth.secret }

// AddRedirect registers an OAuth2 redirect URI, as the developer portal does.
func (s *Sim) AddRedirect(uri string) {
	s.lock()
	defer s.commit()
	s.oauth.redirects = append(s.oauth.redirects, uri)
}

// SetEmail gives a person a verified address, which the scope "email" shows.
func (s *Sim) SetEmail(person *Person, address string) {
	s.lock()
	defer s.commit()
	s.oauth.emails[person.ID] = address
}

var consentPage = template.Must(template.New("").Parse(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Simulated Discord</title>
<style>
body { font: 1rem system-ui; max-width: 40rem; margin: 3rem auto; padding: 0 1rem }
button { font: inherit; margin: .2rem; padding: .5rem 1rem }
</style>
<main>
<h1>Simulated Discord</h1>
<form method="post">
<p>Sign in to Ruche as · <span lang="fr">Se connecter à Ruche en tant que</span></p>
<p>{{range .}}<button name="user" value="{{.ID}}">{{.Name}}</button>{{end}}</p>
<p><button name="cancel" value="1">Cancel · <span lang="fr">Annuler</span></button></p>
</form>
</main>
</html>
`))

// onAuthorization checks an authorization request. As on Discord, a bad one is
// shown to the person, and redirects nowhere.
func (s *Sim) onAuthorization(handle handler) handler {
	return func(c *call) (any, error) {
		switch {
		case c.query("client_id") != s.bot.ID:
			return oauthError(http.StatusBadRequest, "invalid_client", "Unknown client_id."), nil
		case !slices.Contains(s.oauth.redirects, c.query("redirect_uri")):
			return oauthError(http.StatusBadRequest, "invalid_request", "The redirect_uri is not registered."), nil
		case c.query("response_type") != "code":
			return oauthError(http.StatusBadRequest, "unsupported_response_type", "Only code is simulated."), nil
		case c.query("scope") != identifyScope && c.query("scope") != emailScope:
			return oauthError(http.StatusBadRequest, "invalid_scope", "Only identify and email are simulated."), nil
		}
		return handle(c)
	}
}

func (s *Sim) askConsent(*call) (any, error) {
	var people []*Person
	for _, id := range slices.SortedFunc(maps.Keys(s.people), compareIDs) {
		if person := s.people[id]; !person.user.Bot {
			people = append(people, person)
		}
	}
	var page bytes.Buffer
	err := consentPage.Execute(&page, people)
	return response{status: http.StatusOK, contentType: "text/html; charset=utf-8", body: page.Bytes()}, err
}

// takeConsent sends the person back with a code, or with their refusal.
func (s *Sim) takeConsent(c *call) (any, error) {
	back, err := url.Parse(c.query("redirect_uri"))
	if err != nil {
		return oauthError(http.StatusBadRequest, "invalid_request", err.Error()), nil
	}
	answer, form := back.Query(), c.form()
	switch person := s.people[form.Get("user")]; {
	case form.Has("cancel"):
		answer.Set("error", "access_denied")
	case person == nil || person.user.Bot:
		return nil, UnknownUser
	default:
		code := rand.Text()
		s.oauth.codes[code] = consent{person, c.query("redirect_uri"), s.now().Add(codeLifetime), c.query("scope")}
		answer.Set("code", code)
	}
	if state := c.query("state"); state != "" {
		answer.Set("state", state)
	}
	back.RawQuery = answer.Encode()
	return response{status: http.StatusSeeOther, header: http.Header{"Location": {back.String()}}}, nil
}

// exchangeCode spends a code as soon as its client shows it, even in vain.
func (s *Sim) exchangeCode(c *call) (any, error) {
	form := c.form()
	if form == nil {
		return oauthError(http.StatusBadRequest, "invalid_request", "The body must be application/x-www-form-urlencoded."), nil
	}
	id, secret, basic := c.BasicAuth()
	if !basic {
		id, secret = form.Get("client_id"), form.Get("client_secret")
	}
	if id != s.bot.ID || secret != s.oauth.secret {
		return oauthError(http.StatusUnauthorized, "invalid_client", "Wrong client_id or client_secret."), nil
	}
	if form.Get("grant_type") != "authorization_code" {
		return oauthError(http.StatusBadRequest, "unsupported_grant_type", "Only authorization_code is simulated."), nil
	}
	given := s.oauth.codes[form.Get("code")]
	delete(s.oauth.codes, form.Get("code"))
	if !s.now().Before(given.expires) || form.Get("redirect_uri") != given.redirect {
		return oauthError(http.StatusBadRequest, "invalid_grant", "Invalid code or redirect_uri."), nil
	}
	token := rand.Text()
	s.oauth.tokens[token] = consent{person: given.person, expires: s.now().Add(accessLifetime), scope: given.scope}
	return object{
		"access_token": token, "token_type": "Bearer", "expires_in": int(accessLifetime.Seconds()),
		"refresh_token": rand.Text(), "scope": given.scope,
	}, nil
}

// getOwnUser answers the bot, or whoever an access token stands for.
func (s *Sim) getOwnUser(c *call) (any, error) {
	authorization := c.Header.Get("Authorization")
	if authorization == "Bot "+s.token {
		return s.bot, nil
	}
	token, bearer := strings.CutPrefix(authorization, "Bearer ")
	if given := s.oauth.tokens[token]; bearer && s.now().Before(given.expires) {
		if email := s.oauth.emails[given.person.ID]; given.scope == emailScope && email != "" {
			return object{"id": given.person.ID, "username": given.person.Name, "email": email, "verified": true}, nil
		}
		return given.person.user, nil
	}
	return nil, statusError(http.StatusUnauthorized)
}

// form returns a form-encoded body, and nil for any other.
func (c *call) form() url.Values {
	mediaType, _, _ := mime.ParseMediaType(c.Header.Get("Content-Type"))
	form, err := url.ParseQuery(string(c.raw))
	if err != nil || mediaType != "application/x-www-form-urlencoded" {
		return nil
	}
	return form
}

func oauthError(status int, code, description string) response {
	return jsonResponse(status, object{"error": code, "error_description": description})
}

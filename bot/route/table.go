package route

import (
	"context"
	"net/url"
	"strings"

	"ruche/bot/discord"
)

// Handler works out the reply to an interaction. It never talks to Discord about
// the interaction itself: the [Router] sends the reply, or explains the error.
type Handler func(context.Context, *Request) (Reply, error)

// Route ties interactions to a handler. Its pattern is a path, in which a segment
// written {name} matches any value: see [Request.Param].
type Route struct {
	kind    discord.InteractionType
	pattern []string
	handler Handler
	inPlace bool
	private bool
	always  bool
	slow    bool
}

// Table is a list of routes. The first that matches wins.
type Table []Route

// Command routes a command by its default names, such as "tag/rename".
func Command(pattern string, handler Handler) Route {
	return newRoute(discord.InteractionCommand, pattern, handler)
}

// Suggest routes autocompletion by command and option, such as "tag/rename/name".
func Suggest(pattern string, suggest func(ctx context.Context, r *Request, typed string) ([]discord.Choice, error)) Route {
	return newRoute(discord.InteractionAutocomplete, pattern, func(ctx context.Context, r *Request) (Reply, error) {
		choices, err := suggest(ctx, r, strings.TrimSpace(string(r.Data.Focused().Value)))
		return Reply{choices: choices}, err
	})
}

// Component routes a button or a select by its custom id.
func Component(pattern string, handler Handler) Route {
	return newRoute(discord.InteractionComponent, pattern, handler)
}

// Modal routes a submitted modal by its custom id.
func Modal(pattern string, handler Handler) Route {
	return newRoute(discord.InteractionModal, pattern, handler)
}

// InPlace makes the reply replace the ephemeral message that was clicked. A public
// message is never replaced, and neither is any message by an error.
func (r Route) InPlace() Route {
	r.inPlace = true
	return r
}

// AlsoInPrivate lets the route answer in a private message. Discord names no guild
// there, so the pattern's {guild} does; the server checks that the user is in it.
func (r Route) AlsoInPrivate() Route {
	r.private = true
	return r
}

// EvenIfStopped lets the route answer where the bot is stopped.
func (r Route) EvenIfStopped() Route {
	r.always = true
	return r
}

// Deferred defers the reply at once, for one whose upload could outlast Discord's three seconds.
func (r Route) Deferred() Route {
	r.slow = true
	return r
}

// Path joins segments into a custom id. They may hold any character.
func Path(segments ...string) string {
	escaped := make([]string, len(segments))
	for i, segment := range segments {
		escaped[i] = url.PathEscape(segment)
	}
	return strings.Join(escaped, "/")
}

func newRoute(kind discord.InteractionType, pattern string, handler Handler) Route {
	return Route{kind: kind, pattern: strings.Split(pattern, "/"), handler: handler}
}

// Handles reports whether the table has a route for an interaction.
func (t Table) Handles(i *discord.Interaction) bool {
	_, _, found := t.find(i)
	return found
}

func (t Table) find(i *discord.Interaction) (route Route, params map[string]string, found bool) {
	segments := strings.Split(pathOf(i), "/")
	for _, route := range t {
		if params, ok := route.match(segments); ok && route.kind == i.Type {
			return route, params, true
		}
	}
	return Route{}, nil, false
}

func (r Route) match(segments []string) (params map[string]string, ok bool) {
	if len(segments) != len(r.pattern) {
		return nil, false
	}
	params = map[string]string{}
	for i, want := range r.pattern {
		value, err := url.PathUnescape(segments[i])
		switch {
		case err == nil && strings.HasPrefix(want, "{"):
			params[strings.Trim(want, "{}")] = value
		case segments[i] != want:
			return nil, false
		}
	}
	return params, true
}

func pathOf(i *discord.Interaction) string {
	command, _ := i.Data.Command()
	switch i.Type {
	case discord.InteractionCommand:
		return command
	case discord.InteractionAutocomplete:
		return command + "/" + i.Data.Focused().Name
	default:
		return i.Data.CustomID
	}
}

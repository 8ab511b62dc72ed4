package route

import (
	"context"
	"errors"
	"log/slog"
	"strings"

	"github.com/Khan/genqlient/graphql"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// maxRefusal leaves room in a message for a refusal's escapes, and for a few lines around it.
const maxRefusal = 600

// Request is an interaction, with the member's language and a way to act for them.
type Request struct {
	*discord.Interaction
	locale.Language
	// Guild is the one that the request is about, in a private message too.
	Guild discord.ID
	// API calls the server with the member's rights. Each mutation gets a key that
	// derives from the interaction, so one that is delivered again changes nothing.
	API graphql.Client

	actor  *actor
	params map[string]string
	logger *slog.Logger
}

// Param returns the path segment that matched {name} in the route's pattern.
func (r *Request) Param(name string) string { return r.params[name] }

// Option returns a command's option without the spaces around it, or "" if it was left out.
func (r *Request) Option(name string) string { return strings.TrimSpace(r.Data.Option(name)) }

// Keyed is API under a key of the caller's choice, to send one mutation again.
func (r *Request) Keyed(key string) graphql.Client {
	keyed := *r.actor
	keyed.key = func(string) string { return key }
	return &keyed
}

// Download is [api.Client.DownloadAtMost] with the member's rights.
func (r *Request) Download(ctx context.Context, path string, limit int64) ([]byte, error) {
	return r.actor.client.DownloadAtMost(ctx, path, limit)
}

// Refusal is an error whose text, already worded and escaped, is meant for the member.
type Refusal string

// Error implements the error interface.
func (r Refusal) Error() string { return string(r) }

// Explain words an error for the member, and logs it unless it is a mere refusal.
func (r *Request) Explain(err error) string {
	if refusal, ok := errors.AsType[Refusal](err); ok {
		return string(refusal)
	}
	if refusal, ok := errors.AsType[*api.Error](err); ok && concernsMember(refusal.Code) {
		return discord.Escape(discord.Truncate(refusal.Message, maxRefusal))
	}
	r.logger.Error("interaction failed", "error", err)
	if errors.Is(err, api.ErrUnreachable) {
		return r.T("route.unreachable")
	}
	return r.T("route.failed")
}

// concernsMember is false for the refusals that only the bot's operator can act on.
func concernsMember(code api.Code) bool {
	return code != "" && code != api.CodeInternal && code != api.CodeUnauthenticated
}
